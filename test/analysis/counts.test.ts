import { expect, test } from 'vitest';
import { numberValue } from '../../src/analysis/words/numbers.js';
import { both, wordsOf } from './reading.js';

test.each([
  ['二十四', 24],
  ['三千五百', 3500],
  ['1万2千', 12000],
  ['2億300万', 203e6],
  ['4,800', 4800],
  ['2.5万', 25000],
  ['二〇一九', 2019],
])('%s is %d', (text, value) => expect(numberValue(text)).toBe(value));

test.each([
  ['約40人', { numeral: { value: 40 }, bound: '約' }],
  ['4、5個', { numeral: { value: 4, upTo: 5 } }],
  ['6番目', { numeral: { value: 6, ordinal: true } }],
  ['１．８キロ', { numeral: { value: 1.8 } }],
  ['7割5分', { numeral: { value: 75 } }],
  ['第2四半期', { numeral: { value: 2, ordinal: true } }],
  ['数百人', { numeral: { value: 100 }, vague: 'several' }],
])('reads %s', (source, count) => {
  expect(wordsOf(`${source}です`)[0]?.count).toMatchObject(count);
});

test.each([
  ['学生の4分の3が来た', /three quarters of the students/i, /drei Viertel der/i],
  ['半分の学生が来た', /half of the students/i, /die Hälfte der/i],
  ['6割の学生が来た', /(?:60|sixty) percent of the students/i, /60 Prozent der/],
  ['2割引です', /(?:20|twenty) percent off/, /20 Prozent Rabatt/],
  ['8歳の犬がいます', /eight-year-old dog/, /achtjährigen Hund/],
  ['3日間の旅行でした', /three-day trip/, /dreitägige Reise/],
  ['6人の部屋です', /room for six/, /für sechs Personen/],
  ['1個200円です', /per piece/, /pro Stück/],
  ['私たち4人は学生です', /The four of us/, /Wir vier/],
  ['7歳の時に来ました', /at the age of seven/, /mit sieben/],
])('translates %s', (source, en, de) => {
  expect(both(source)).toEqual({ en: expect.stringMatching(en), de: expect.stringMatching(de) });
});

test.each([
  ['番号は080の2468の1357です', '080-2468-1357'],
  ['番号は００４２です', '0042'],
  ['大阪府大阪市北区梅田1丁目4番9号です', '1-4-9 Umeda, Kita-ku, Osaka'],
])('keeps every digit of %s', (source, written) => {
  expect(both(source)).toEqual({ en: expect.stringContaining(written), de: expect.stringContaining(written) });
});
