import { beforeAll, describe, expect, it } from 'vitest';
import { createTranslator } from '../../src/index.js';
import { workspace } from '../harness/workspace.js';
import { book, withLines } from './book.js';

const LINES = [
  '{X}に舌を巻く ; admire {X:def} ; {X:acc:def} bewundern',
  '{X?}の棚卸しをする ; take [inventory:bare] of {X:def:pl} ; [Inventur,f,Inventuren:acc:bare] bei {X:dat:def:pl} machen',
  '{X:person}に鍵を託す ; SPEAKER leave [key:def] with {X} ; SPEAKER [Schlüssel:acc:def] bei {X:dat} lassen',
  '{X}模様の{Y} ; {Y} with {X:pl:bare} on it ; {Y} mit {X:dat:pl:bare} darauf',
  '{N}号棟 ; Warehouse {N} ; Lager {N}',
  '{N}日間のコース ; [course] of {N} <day|days> ; [Kurs] von {N} <Tag|Tagen>',
  '{X}の合図で… ; on {X:def} ; bei {X:dat:def}',
  '{X}はお口に合いますか？ ; do you like {X:def}? ; <schmeckt|schmecken> {Ihnen|dir} {X:def}? ;  ; confirm',
  '{V}ことに挑む ; venture to {V} ; wagen, zu {V}',
  '{S}拍子に、… ; just as {S} ; gerade_als {S}',
];
const ENDINGS = { 'endings.tsv': 'after\tja\tnext\teffects\nattr\t拍子に\tlink\t>拍子に\n' };

describe.each(['tau', 'swi'] as const)('a line on %s', (engine) => {
  let translate: (source: string) => string[];
  beforeAll(async () => {
    translate = await withLines(LINES, ENDINGS, engine);
  });

  it.each([
    ['a clause', '私は絵に舌を巻きました。', 'I admired the picture.', 'Ich habe das Bild bewundert.'],
    [
      'negation and a question',
      '彼は絵に舌を巻かなかったのですか。',
      "Didn't he admire the picture?",
      'Hat er das Bild nicht bewundert?',
    ],
    [
      'another order and は',
      '鍵は田中さんに託しました。',
      'I left the key with Tanaka-san.',
      'Ich habe den Schlüssel bei Tanaka-san gelassen.',
    ],
    [
      'a modifier of the fixed noun',
      '母に古い鍵を託しました。',
      'I left the old key with my mother.',
      'Ich habe den alten Schlüssel bei meiner Mutter gelassen.',
    ],
    ['an empty slot', '昨日棚卸しをしました。', 'I took inventory yesterday.', 'Ich habe gestern Inventur gemacht.'],
    [
      'a slot as head',
      '星模様のシャツを買いました。',
      'I bought a shirt with stars on it.',
      'Ich habe ein Hemd mit Sternen darauf gekauft.',
    ],
    ['a label', '3号棟を見ました。', 'I saw Warehouse 3.', 'Ich habe Lager 3 gesehen.'],
    [
      'a number with its noun',
      'この1日間のコースを選びました。',
      'I chose this course of 1 day.',
      'Ich habe diesen Kurs von 1 Tag gewählt.',
    ],
    ['a set phrase', 'スープはお口に合いますでしょうか。', 'Do you like the soup?', 'Schmeckt Ihnen die Suppe?'],
    ['a clause slot', '私は泳ぐことに挑みました。', 'I ventured to swim.', 'Ich habe gewagt zu schwimmen.'],
  ])('covers %s', (_, source, english, german) => {
    expect(translate(source)).toEqual([english, german]);
  });

  it('translates an adverbial and a link of its own', () => {
    expect(translate('鐘の合図で始めます。')[0]).toMatch(/ on the bell\.$/);
    expect(translate('立った拍子に、落としました。').map((text) => text.split(' ', 2).join(' '))).toEqual([
      'Just as',
      'Gerade als',
    ]);
  });

  it('keeps to the class of a slot', () => {
    expect(translate('箱に鍵を託しました。')[0]).not.toMatch(/left the key with/);
  });
});

describe('the choice between lines', () => {
  const general = '{X}に舌を巻く ; admire {X:def} ; {X:acc:def} bewundern';
  const special = '{X:person}に舌を巻く ; look up to {X} ; zu {X:dat} auf|blicken';

  it.each([[[general, special]], [[special, general]]])('takes the most specific, in any order', async (lines) => {
    const translate = await withLines(lines);
    expect(translate('私は彼に舌を巻きました。')[0]).toBe('I looked up to him.');
    expect(translate('私は絵に舌を巻きました。')[0]).toBe('I admired the picture.');
  });

  it("puts a domain's line before a shipped one", async () => {
    expect((await withLines(['{N}号館 ; Hall {N} ; Halle {N}']))('4号館を見ました。')).toEqual([
      'I saw Hall 4.',
      'Ich habe Halle 4 gesehen.',
    ]);
  });

  it("lets a shipped line give way to a domain's word or rule", async () => {
    const source = '予算を抑えました。';
    const entry = { 'lexicon.tsv': 'ja\tpos\ten\tde\tgender\tplural\n予算\tn\tallowance\tEtat\tm\tEtats\n' };
    const rule = { 'domain.pl': "transfer(np(_, '予算') ==> np(_, allowance)).\n" };
    expect((await withLines([]))(source)[0]).toBe('I kept costs down.');
    for (const files of [entry, rule]) expect((await withLines([], files))(source)[0]).toMatch(/allowance/);
  });
});

it('gives the speech act and the reason for its subject', async () => {
  const translator = await createTranslator({
    to: 'en',
    domains: [workspace({ 'phrasebook.tsv': book(...LINES), ...ENDINGS })],
  });
  expect(translator.translate('スープはお口に合いますか。').speechAct).toBe('confirm');
  expect(translator.translate('母に鍵を託しました。').guesses).toMatchObject([
    { referent: 'speaker', reason: 'phrasebook' },
  ]);
});

it('warns of a named ending that no line translates', async () => {
  const translator = await createTranslator({
    to: 'en',
    domains: [workspace({ 'phrasebook.tsv': book(), ...ENDINGS })],
  });
  expect(translator.translate('立った拍子に、落としました。').warnings).toContain('not translated: the ending 拍子に');
});
