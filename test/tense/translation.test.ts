import { expect, it } from 'vitest';
import { runCli } from '../run-cli.js';

const CASES = [
  ['本をお送りします。', /'ll send/, /schicke/],
  ['毎日手紙を読みます。', /^I read/, /lese/],
  ['毎朝走って、水を飲みます。', /^(?!.*ll ).*drink/, /trinke/],
  ['もう本を送りました。', /'ve already sent/, /habe .*geschickt/],
  ['昨日本を送りました。', /I sent/, /habe .*geschickt/],
  ['まだ本を読んでいません。', /(have not|haven't) read/, /habe .*gelesen/],
  ['今手紙を書いています。', /(am|'m) writing/, /schreibe/],
  ['二年間働いています。', /been working for two years/, /seit zwei Jahren/],
  ['明日雨が降ったら、本を読みます。', /it rains.*'ll read/, /regnet.*lese/],
  ['彼は行くと言った。', /would go/, /geht/],
  ['彼は手紙を書いた。', /wrote/, /schrieb/],
  ['明日行けます。', /can go/, /kann/],
];

it.each([
  ['en', 1],
  ['de', 2],
])('chooses the tense in %s', (to, column) => {
  const input = CASES.map(([japanese]) => japanese).join('\n');
  const lines = runCli(['translate', '--to', to, '--isolated'], { input }).stdout.trimEnd().split('\n');
  expect(lines).toEqual(CASES.map((row) => expect.stringMatching(row[column])));
});
