import { beforeAll, expect, it } from 'vitest';
import { withLines } from './book.js';

let translate;
beforeAll(async () => {
  translate = await withLines([
    '{X}に舌を巻く ; admire fine~ {X:indef} ; schön~ {X:acc:indef} bewundern',
    '{X}模様の{Y} ; {Y} with small~ {X:pl:bare} ; {Y} mit klein~ {X:dat:pl:bare}',
    '腕を磨く ; improve [technique:own] ; [Technik,f,Techniken:acc:own] verbessern',
    '{S}ないこともない ; it is not true that {S:not} ; es ist nicht wahr, dass {S:not}',
    '{X:person}がご厄介になります。 ; thank you for hosting {X}. ; danke, dass Sie {X:acc} aufnehmen.',
    '{X}はどうなさいますか？ ; what about {X:def}? ; was ist mit {X:dat:def}?',
    '旅の地図 ; [atlas] ; [Atlas,m,Atlanten]',
    '{X}に物申す ; SPEAKER would like to criticize {X:def} ; SPEAKER {X:acc:def} kritisieren möchten',
  ]);
}, 60_000);

it.each([
  ['私は絵に舌を巻いた。', 'I admired a fine picture.', 'Ich habe ein schönes Bild bewundert.'],
  ['彼女は腕を磨きました。', 'She improved her technique.', 'Sie hat ihre Technik verbessert.'],
  ['私は行けないこともない。', "It's not true that I can't go.", 'Es ist nicht wahr, dass ich nicht gehen kann.'],
  ['日付はどうなさいますか？', 'What about the date?', 'Was ist mit dem Datum?'],
  ['旅の地図はどうなさいますか？', 'What about the atlas?', 'Was ist mit dem Atlas?'],
  ['私は計画に物申した。', 'I wanted to criticize the plan.', 'Ich wollte den Plan kritisieren.'],
])('translates %s', (source, en, de) => {
  expect(translate(source)).toEqual([en, de]);
});

it('inflects an adjective after the head of a noun phrase', () => {
  expect(translate('星模様の傘を買った。')[1]).toContain('mit kleinen Sternen');
});

it('puts no adjective before a pronoun', () => {
  expect(translate('私は彼に舌を巻いた。')[0]).not.toContain('admire');
});

it('keeps the verb last in the subordinate clause of a set phrase', () => {
  expect(translate('明日息子がご厄介になります。')[1]).toBe('Danke, dass Sie morgen meinen Sohn aufnehmen.');
});

it.each([
  ['{X}を洗う ; washes {X} ; {X:acc} waschen', /infinitive where "washes" stands.*read as the clause 洗う/],
  ['{X}を洗う ; wash {X} ; ich {X:acc} waschen', /write SPEAKER, HEARER or WE for "ich"/],
  ['{X}を洗う ; wash {X} ; {X:acc} mit warm~ Wasser waschen', /"warm~" must stand before a slot/],
])('names the cause in %s', async (line, message) => {
  await expect(withLines([line])).rejects.toThrow(message);
});
