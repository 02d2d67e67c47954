import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import kuromoji from 'kuromoji';
import { afterAll, describe, expect, it } from 'vitest';
import { variedSentences } from '../../bench/sentences.js';
import { createTranslator, type Tokenizer, type TranslatorOptions } from '../../src/index.js';

const SENTENCES = variedSentences(20);

const looping = mkdtempSync(join(tmpdir(), 'tsuyaku-loop-'));
writeFileSync(join(looping, 'domain.pl'), "\ntransfer(np(Q, '猫') ==> T) :- transfer(np(Q, '猫') ==> T).\n");
afterAll(() => rmSync(looping, { recursive: true }));

const onBothEngines = (options: TranslatorOptions) =>
  Promise.all([createTranslator({ ...options, engine: 'tau' }), createTranslator({ ...options, engine: 'swi' })]);

const ENGINES = { de: await onBothEngines({ to: 'de' }), en: await onBothEngines({ to: 'en' }) };

it.each(['de', 'en'] as const)('gives the same translations and reasons on both engines into %s', (to) => {
  const [tau, swi] = [ENGINES[to][0].session(), ENGINES[to][1].session()];
  for (const sentence of SENTENCES) expect(tau.translate(sentence)).toEqual(swi.translate(sentence));
});

describe('an endless sentence', () => {
  it.each([
    ['clauses', `${'本を読んで、'.repeat(40)}寝ます。`],
    ['genitives', `${'友達の'.repeat(70)}本です。`],
    ['katakana', 'ヌ'.repeat(5000)],
  ])('of %s comes out alike on both engines', (_, utterance) => {
    const [tau, swi] = ENGINES.de;
    const translation = swi.translate(utterance);
    expect(translation.text).not.toMatch(/[\u3041-\u9fff]/);
    expect(tau.translate(utterance)).toEqual(translation);
  });

  it('loses no word, up to the length limit', () => {
    const [, swi] = ENGINES.en;
    expect(swi.translate(`${'本を読んで、'.repeat(830)}寝ます。`).text.match(/book/g)).toHaveLength(830);
    expect(swi.translate(`${'友達の'.repeat(1000)}本です。`).text.match(/friend/gi)).toHaveLength(1000);
  });
});

it('names a looping rule alike on both engines, and translates the rest', async () => {
  const [tau, swi] = await onBothEngines({ to: 'en', domains: [looping] });
  const translation = swi.translate('猫。犬がいます。');
  expect(translation).toMatchObject({ status: 'partial', text: expect.stringMatching(/cat.*dog/i) });
  expect(translation.warnings.join()).toMatch(/domain\.pl:2: the inference budget/);
  expect(tau.translate('猫。犬がいます。')).toEqual(translation);
});

it("translates the same with the kuromoji package's tokenizer", async () => {
  const dicPath = join(dirname(createRequire(import.meta.url).resolve('kuromoji/package.json')), 'dict');
  const built = await new Promise<Tokenizer>((resolve, reject) => {
    kuromoji.builder({ dicPath }).build((error, tokenizer) => (error ? reject(error) : resolve(tokenizer)));
  });
  const seen: string[] = [];
  const tokenizer: Tokenizer = { tokenize: (text) => (seen.push(text), built.tokenize(text)) };
  const [usual, other] = await Promise.all([createTranslator({ to: 'de' }), createTranslator({ to: 'de', tokenizer })]);
  for (const sentence of [...SENTENCES.slice(0, 10), '😀😀猫がいます。']) {
    expect(other.translate(sentence)).toEqual(usual.translate(sentence));
  }
  expect(seen.join()).toContain('猫がいます');
});
