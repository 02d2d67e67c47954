import { readFileSync, writeFileSync } from 'node:fs';

/* Writes words.model from a TSV with the columns ja, videos and pos: one line of words for each band. */

/** The fewest videos that a word of each band occurs in. */
const BANDS = [2000, 300, 60];
const CONTENT = /^(?:名詞-普通|代名詞|動詞|形容詞|形状詞|副詞|接尾辞)/;
const SHORT_WORD = /^[々ぁ-ー一-鿿]{1,4}$/;

const [path] = process.argv.slice(2);
if (!path) throw new Error('usage: tsx models/build-words.ts word-frequencies.tsv');
const [header = [], ...rows] = readFileSync(path, 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const bands = BANDS.map((): string[] => []);
for (const row of rows) {
  const [word = '', videos, pos = ''] = ['ja', 'videos', 'pos'].map((column) => row[header.indexOf(column)]);
  const band = bands[BANDS.findIndex((fewest) => Number(videos) >= fewest)];
  if (CONTENT.test(pos) && SHORT_WORD.test(word)) band?.push(word);
}
writeFileSync(new URL('words.model', import.meta.url), bands.map((band) => band.join(' ')).join('\n'));
