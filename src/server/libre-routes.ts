import type { FastifyInstance } from 'fastify';
import type { Language } from '../rqlf/target.js';
import { abandonment } from './errors.js';
import { acceptForms } from './forms.js';
import type { Pool } from './pool.js';
import { DETECT, LANGUAGES, TRANSLATE } from './schemas.js';

interface TranslateBody {
  q: string | string[];
  source: 'ja' | 'auto';
  target: Language;
  format: 'text' | 'html';
  alternatives: number;
}

const MOST_ALTERNATIVES = 10;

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
  return { confidence: Math.ceil((100 * japanese.length) / letters.length), language: 'ja' };
}

/** LibreTranslate's protocol. Its clients include pages on other origins, so these routes allow them. */
export function addLibreRoutes(app: FastifyInstance, pool: Pool): void {
  acceptForms(app);
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'Authorization, Content-Type',
    });
  });
  for (const url of ['/translate', '/detect', '/languages']) {
    app.options(url, { schema: { hide: true } }, (_, reply) => reply.code(204).send());
  }

  app.get('/languages', { schema: LANGUAGES }, () => OFFERED);

  app.post<{ Body: { q: string } }>('/detect', { schema: DETECT }, ({ body }) => [detect(body.q)]);

  app.post<{ Body: TranslateBody }>('/translate', { schema: TRANSLATE }, async ({ body }, reply) => {
    const { q, source, target, format } = body;
    const texts = [q].flat();
    const alternatives = Math.min(body.alternatives, MOST_ALTERNATIVES);
    const results = await pool.run('texts', { texts, target, format, alternatives }, abandonment(reply));
    const shaped = <Value>(values: Value[]): Value | Value[] | undefined => (Array.isArray(q) ? values : values[0]);
    const withoutTags = (text: string): string => (format === 'html' ? text.replace(/<[^<>]*>/g, '') : text);
    return {
      translatedText: shaped(results.map(({ text }) => text)),
      ...(source === 'auto' && { detectedLanguage: shaped(texts.map(withoutTags).map(detect)) }),
      ...(alternatives > 0 && { alternatives: shaped(results.map((result) => result.alternatives)) }),
    };
  });
}
