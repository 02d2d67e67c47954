import type { FastifyInstance } from 'fastify';
import type { Language } from '../rqlf/target.js';
import { isChinese } from '../text/chinese.js';
import { abandonment } from './errors.js';
import { addFileRoutes, FILE_FORMATS } from './file-routes.js';
import { acceptForms } from './forms.js';
import { type Limits, refuseOverLimits } from './limits.js';
import { planHtml, planText } from './plans.js';
import type { Pool } from './pool.js';
import { DETECT, LANGUAGES, SETTINGS, TRANSLATE } from './schemas.js';
import { runPlans } from './slices.js';

interface TranslateBody {
  q: string | string[];
  source: 'ja' | 'auto';
  target: Language;
  format: 'text' | 'html';
  alternatives: number;
}

const MOST_ALTERNATIVES = 10;
const TYPING_PAUSE_MS = 500;

const OFFERED = [
  { code: 'ja', name: 'Japanese', targets: ['de', 'en'] },
  { code: 'de', name: 'German', targets: [] },
  { code: 'en', name: 'English', targets: [] },
];

/** The share of letters in Japanese scripts. Without any, the answer is LibreTranslate's own for "unknown". */
function detect(text: string): { confidence: number; language: string } {
  const letters = text.replace(/\P{L}+/gu, '');
  const japanese = letters.replace(/[^\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Han}]+/gu, '');
  if (!japanese) return { confidence: 0, language: 'en' };
  return { confidence: Math.ceil((100 * japanese.length) / letters.length), language: isChinese(text) ? 'zh' : 'ja' };
}

/** LibreTranslate's protocol. Its clients include pages on other origins, so these routes allow them. */
export function addLibreRoutes(app: FastifyInstance, pool: Pool, limits: Limits): void {
  acceptForms(app);
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'Authorization, Content-Type',
    });
  });
  for (const url of ['/translate', '/translate_file', '/detect', '/languages', '/frontend/settings']) {
    app.options(url, { schema: { hide: true } }, (_, reply) => reply.code(204).send());
  }

  app.get('/languages', { schema: LANGUAGES }, () => OFFERED);

  app.get('/frontend/settings', { schema: SETTINGS }, () => ({
    apiKeys: false,
    keyRequired: false,
    suggestions: false,
    charLimit: limits.charLimit ?? -1,
    frontendTimeout: TYPING_PAUSE_MS,
    filesTranslation: true,
    supportedFilesFormat: FILE_FORMATS,
    language: { source: { code: 'ja', name: 'Japanese' }, target: { code: 'en', name: 'English' } },
  }));

  app.post<{ Body: Pick<TranslateBody, 'q'> }>('/detect', { schema: DETECT }, ({ body }) => [
    detect([body.q].flat().join('\n')),
  ]);

  addFileRoutes(app, pool, limits);

  app.post<{ Body: TranslateBody }>('/translate', { schema: TRANSLATE }, async ({ body }, reply) => {
    const { q, source, target, format } = body;
    const texts = [q].flat();
    const alternatives = Math.min(body.alternatives, MOST_ALTERNATIVES);
    refuseOverLimits(texts, limits);
    const plans = texts.map((text) => (format === 'html' ? planHtml(text) : planText(text)));
    const results = await runPlans(plans, { target, alternatives }, pool, abandonment(reply));
    const shaped = <Value>(values: Value[]): Value | Value[] | undefined => (Array.isArray(q) ? values : values[0]);
    const withoutTags = (text: string): string => (format === 'html' ? text.replace(/<[^<>]*>/g, '') : text);
    return {
      translatedText: shaped(results.map(([text]) => text)),
      ...(source === 'auto' && { detectedLanguage: shaped(texts.map(withoutTags).map(detect)) }),
      ...(alternatives > 0 && { alternatives: shaped(results.map(([, ...others]) => others)) }),
    };
  });
}
