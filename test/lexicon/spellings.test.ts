import { expect, it } from 'vitest';
import { loadHierarchy } from '../../src/lexicon/index.js';
import { parseLexicon } from '../../src/lexicon/parse.js';

const read = (ja: string) =>
  parseLexicon(
    { name: 'own.tsv', text: `ja\tpos\tclass\ten\tde\n${ja}\tphrase\tthank\tthanks\tdanke` },
    loadHierarchy(),
  );

it('expands choices in a spelling, the first one first', () => {
  expect(read('{どうも|}ありがとう{|ね},感謝').entries[0]?.spellings).toEqual([
    'どうもありがとう',
    'どうもありがとうね',
    'ありがとう',
    'ありがとうね',
    '感謝',
  ]);
});

it.each([
  ['{どうも|ありがとう', /brace/],
  ['{あ|い}'.repeat(40), /more than 2000 spellings/],
])('refuses %s by line', (ja, message) => {
  expect(read(ja).problems).toEqual([{ file: 'own.tsv', line: 2, message: expect.stringMatching(message) }]);
});
