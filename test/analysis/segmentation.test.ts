import { expect, test } from 'vitest';
import { romanise } from '../../src/analysis/words/romanise.js';
import { translate, wordsOf } from './reading.js';

test.each([
  ['毎日本を買う', ['毎日', '本', '買う']],
  ['弟が戻ってきた', ['弟', '戻ってくる']],
  ['それって高い', ['それ', '高い']],
  ['新たな計画', ['新た', '計画']],
  ['高いよー', ['高い']],
  ['行きます〜', ['行く']],
  ['もう一回読む', ['もう一回', '読む']],
])('cuts %s', (source, words) => {
  expect(wordsOf(source).map(({ word }) => word)).toEqual(words);
});

test('an idiom that the tokenizer has as one word is found', () => {
  expect(translate('en', '母は音に気がついた').text).toMatch(/noticed (?:a|the) (?:sound|noise)/);
});

test('月 is a month before a count, and the moon otherwise', () => {
  expect(translate('en', '月に2回泳ぎます').text).toMatch(/month/);
  expect(translate('en', '月が明るい').text).toMatch(/moon/);
});

test('another spelling of a word needs no warning', () => {
  const { text, warnings } = translate('en', 'ためいきが聞こえました');
  expect(text).toMatch(/sigh/);
  expect(warnings.filter((warning) => !warning.startsWith('unsure'))).toEqual([]);
});

test.each(['かねが鳴る', '尻馬です'])('a guess at a word in %s comes with a warning', (source) => {
  expect(translate('en', source)).toMatchObject({
    status: 'partial',
    warnings: [expect.stringMatching(/^uncertain word: /)],
  });
});

test('an unknown word in katakana is capitalised', () => {
  expect(translate('en', '私はゾルフェを見た').text).toContain('Zorufe');
});

test.each([
  ['トウキョウ', 'tokyo'],
  ['フォティ', 'foti'],
  ['ルナ・パル', 'runa paru'],
])('romanises %s', (reading, latin) => {
  expect(romanise(reading)).toBe(latin);
});
