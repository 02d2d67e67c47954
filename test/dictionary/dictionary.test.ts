import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildIndexes } from '../../src/dictionary/import.js';
import { IndexFile, keyOf, printIndex } from '../../src/dictionary/index-file.js';
import { openDictionary } from '../../src/dictionary/open.js';
import { createTranslator } from '../../src/index.js';
import { runCli } from '../run-cli.js';

// The words are rare or made up, so that the lexicon lacks them.
const EDICT = `ポルモン /(n) (1) (food) moon cherry (Prunus lunae)/lunar fruit/(n) (2) small ball/
竪琴 [しゅきん] /(n) (arch) old zither/
竪琴;豎琴 [たてごと] /(n) lyre/(P)/EntL1000000X/
嘶く [いななく] /(v5k,vi) (uk) to neigh/to whinny/
乳化 [にゅうか] /(n,vs) emulsification/
芳しい [かんばしい] /(adj-i) balmy/
本 [ほん] /(n) tome/
石頭 [いしあたま] /(n) diehard/
猫電話 [ねこでんわ] /(n) purrphone/
学生達 [がくせいたち] /(n) studentry/
`;
const NOUN = '(noun (common) (futsuumeishi))';
const FREEDICT = [
  `ポルモン /poɽɯmoɴ/\n${NOUN}\n(1) (f) Mondkirsche (eine Frucht, rot), (2) (m) Ball\n`,
  ` [news1]  竪琴 /x/, 豎琴 /x/,  [news1] たてごと /x/\n${NOUN}\nkleine (f) Leier\n`,
  `ザルミング /x/\n${NOUN}\nVersalzung\n`,
  "嘶く /x/, いななく /x/\n(Godan verb with `ku' ending)\n (intransitive verb)\n\n" +
    '         Note: word usually written using kana aloneaufwiehern, wiehern\n',
  `乳化 /x/, にゅうか /x/\n${NOUN}\n (noun or participle which takes the aux. verb suru)\n` +
    `(1) (f) Emulgierung, (2) (f) Emulsion, etw. emulgieren\n`,
  '芳しい /x/, かんばしい /x/\n(adjective (keiyoushi))\n{香る}würzig, von gutem Geruch\n',
];

const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-dictionary-'));
const path = (name: string) => join(folder, name);
const dictionary = path('index');

function dictdIndex(articles: string[]): string {
  const base64 = (number: number) =>
    Buffer.of(0, number >> 8, number & 255)
      .toString('base64')
      .replace(/^A+(?=.)/, '');
  return articles
    .map((article, at) => {
      const start = Buffer.byteLength(articles.slice(0, at).join(''));
      return `word${at}\t${base64(start)}\t${base64(Buffer.byteLength(article))}\n`;
    })
    .join('');
}

beforeAll(() => {
  writeFileSync(path('edict'), EDICT);
  writeFileSync(path('jpn-deu.dict.dz'), gzipSync(FREEDICT.join('')));
  writeFileSync(path('jpn-deu.index'), dictdIndex(FREEDICT));
  const { status, stdout } = runCli([
    'dictionary',
    'import',
    path('edict'),
    path('jpn-deu.dict.dz'),
    '--output',
    dictionary,
  ]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/English: \d+ words from EDICT\nGerman: \d+ words from FreeDict/),
  ]);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [
    'en',
    [
      ['ポルモンを3個買いました。', /moon cherries/],
      ['竪琴を買いました。', /a lyre/],
      ['馬が嘶きました。', /neighed/],
      ['油を乳化しました。', /emulsified/],
      ['芳しい花を買いました。', /balmy flower/],
    ],
  ],
  [
    'de',
    [
      ['ポルモンを3個買いました。', /drei Mondkirschen/],
      ['竪琴を買いました。', /eine kleine Leier/],
      ['馬が嘶きました。', /aufgewiehert|wieherte auf/],
      ['油を乳化しました。', /emulgiert/],
      ['芳しい花を買いました。', /würzigen? Blume/],
      ['このザルミングを見ました。', /diese Versalzung/],
    ],
  ],
] as const)('inflects its words in %s, and warns of each', async (to, cases) => {
  const translator = await createTranslator({ to, dictionary });
  for (const [source, expected] of cases) {
    expect.soft(translator.translate(source), source).toMatchObject({
      text: expect.stringMatching(expected),
      status: 'partial',
      warnings: [expect.stringMatching(/^dictionary word: .*from (EDICT|FreeDict)\)$/)],
    });
  }
  expect(translator.translate('本を買いました。')).toMatchObject({
    text: expect.stringMatching(/book|Buch/),
    warnings: [],
  });
});

test('prefers its word to a compound guessed from parts, but not to grammar', async () => {
  const [plain, helped] = [await createTranslator({ to: 'en' }), await createTranslator({ to: 'en', dictionary })];
  expect(plain.translate('石頭を見ました。').status).toBe('partial');
  expect(helped.translate('石頭を見ました。').text).toMatch(/diehard/);
  expect(helped.translate('猫電話を買いました。').text).toMatch(/purrphone/);
  expect(helped.translate('学生達が来ました。').text).toMatch(/students/);
});

test('the command line consults it only when asked', () => {
  const translate = (...flags: string[]) =>
    runCli(['translate', '--to', 'en', ...flags], { input: 'ポルモンを買いました。' }).stdout;
  expect(translate('--dictionary', dictionary)).toMatch(/moon cherry/);
  expect(translate()).toMatch(/porumon/i);
});

test('finds other spellings, and readings of words that are written in kana', () => {
  const { lookup } = openDictionary(dictionary, 'de')!;
  expect(lookup('豎琴', 'n')).toMatchObject([{ de: 'klein~ Leier', gender: 'f' }]);
  expect(lookup('いななく', 'v')).toMatchObject([{ de: 'auf|wiehern' }]);
  expect(lookup('にゅうか', 'n')).toEqual([]);
});

test('reads EDICT packed and in EUC-JP', () => {
  const header = Buffer.from('a1a1a1a9a1a9a1a9', 'hex');
  writeFileSync(
    path('edict.gz'),
    gzipSync(
      Buffer.concat([header, Buffer.from(' /EDICT/\n'), Buffer.from('c7ad', 'hex'), Buffer.from(' /(n) cat/\n')]),
    ),
  );
  expect(buildIndexes([path('edict.gz')])[0]?.content).toContain('猫\tn\tcat\t');
});

test('bisection finds every word and no other', () => {
  const words = Array.from(
    { length: 300 },
    (_, at) => String.fromCodePoint(at % 2 ? 0xff00 + (at % 90) : 0x20000 + at).repeat(1 + (at % 4)) + at,
  );
  const index = new IndexFile(
    Buffer.from(printIndex('test', new Map(words.map((text) => [keyOf(text, 'n'), { text }])))),
    'test',
  );
  expect(words.map((word) => index.find(word, 'n')?.text)).toEqual(words);
  expect(words.flatMap((word) => index.find(word, 'v') ?? index.find(`${word}x`, 'n') ?? [])).toEqual([]);
});

test('refuses a missing, newer or damaged index', () => {
  const content = readFileSync(join(dictionary, 'en.index'), 'utf8');
  mkdirSync(path('bad'));
  expect(() => openDictionary(path('bad'), 'en')).toThrow(/holds no dictionary/);
  for (const [changed, message] of [
    [content.replace('\t1\t', '\t2\t'), /version 2/],
    [content.slice(0, -9), /damaged/],
    ['x', /not a dictionary/],
  ] as const) {
    writeFileSync(path('bad/en.index'), changed);
    expect(() => openDictionary(path('bad'), 'en')).toThrow(message);
  }
  expect(openDictionary(path('bad'), 'de')).toBeUndefined();
});

test('a file that is no dictionary gets one line, and leaves the index as it was', () => {
  const before = readFileSync(join(dictionary, 'en.index'));
  writeFileSync(path('notes.txt'), 'just some notes\n');
  for (const file of [path('notes.txt'), path('absent'), folder]) {
    const { status, stderr } = runCli(['dictionary', 'import', file, '-o', dictionary]);
    expect([status, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringContaining(file)]]);
  }
  expect(readFileSync(join(dictionary, 'en.index'))).toEqual(before);
});
