import { describe, expect, test } from 'vitest';
import { both, phrasesOf, wordsOf } from './reading.js';

const KANJI = '〇一二三四五六七八九';

function inKanji(digits: string) {
  const [tens, ones] = [Math.floor(Number(digits) / 10), Number(digits) % 10];
  if (digits.length > 2) return [...digits].map((digit) => KANJI[Number(digit)]).join('');
  return (tens > 1 ? KANJI[tens] : '') + (tens > 0 ? '十' : '') + (ones > 0 ? KANJI[ones] : '');
}

const SCRIPTS: [string, (text: string) => string][] = [
  ['ASCII', (text) => text],
  ['full-width', (text) => text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)))],
  ['kanji', (text) => text.replace(/\d+/g, inKanji)],
];

const timesIn = (source: string) => wordsOf(source).flatMap(({ time }) => time ?? []);

describe.each(SCRIPTS)('in %s digits', (_, write) => {
  test.each([
    ['6月18日', { month: 6, day: 18 }],
    ['20日', { day: 20 }],
    ['2031年11月2日', { year: 2031, month: 11, day: 2 }],
    ['令和8年7月', { year: 2026, month: 7 }],
    ['平成12年', { year: 2000 }],
    ['来月の9日', { relative: { unit: 'month', offset: 1 }, day: 9 }],
    ['第2水曜日', { nth: 2, weekday: 3 }],
    ['8月下旬', { month: 8, part: 'late' }],
    ['4時半', { hour: 4, minute: 30 }],
    ['17時45分', { hour: 17, minute: 45 }],
    ['午前11時頃', { dayPart: 'forenoon', hour: 11, approximate: true }],
    ['8時5分前', { hour: 7, minute: 55 }],
    ['26時', { dayPart: 'night', hour: 2, overnight: true }],
    ['再来週の木曜の午後2時', { relative: { unit: 'week', offset: 2 }, weekday: 4, dayPart: 'afternoon', hour: 2 }],
  ])('reads %s', (source, time) => {
    expect(timesIn(write(`${source}に来ます`))).toEqual([time]);
  });

  test.each([
    ['1時〜4時', { hour: 1 }, { hour: 4 }],
    ['9〜11時', { hour: 9 }, { hour: 11 }],
    ['13時-15時', { hour: 13 }, { hour: 15 }],
    ['7月6日～8日', { month: 7, day: 6 }, { day: 8 }],
    ['7月6〜8日', { month: 7, day: 6 }, { day: 8 }],
    ['2〜5月', { month: 2 }, { month: 5 }],
  ])('reads the range %s as から and まで', (source, from, to) => {
    const [first, second] = phrasesOf(write(`${source}は留守です`));
    expect([first?.role, first?.words[0]?.time, second?.role, second?.words[0]?.time]).toEqual([
      'から',
      from,
      'まで',
      to,
    ]);
  });

  test.each([
    ['45分間', 45, '分'],
    ['2時間半', 2.5, '時間'],
    ['6日間', 6, '日'],
    ['3週間', 3, '週間'],
    ['8か月', 8, 'か月'],
  ])('reads the duration %s', (source, value, counter) => {
    const count = wordsOf(write(`${source}待ちました`))[0]?.count;
    expect([count?.numeral.value, count?.counter?.word]).toEqual([value, counter]);
  });

  test('tells a deadline from an end', () => {
    expect(both(write('6時までに戻ります')).en).toMatch(/\bby 6|by six/);
    expect(both(write('6時まで待ちます')).en).toMatch(/until/);
  });
});

test.each([
  ['9:15', { hour: 9, minute: 15 }],
  ['１６：３０', { hour: 16, minute: 30 }],
  ['7pm', { dayPart: 'afternoon', hour: 7 }],
  ['AM9時', { dayPart: 'forenoon', hour: 9 }],
  ['6/12(木曜日)', { month: 6, day: 12, weekday: 4 }],
  ['2031-02-14', { year: 2031, month: 2, day: 14 }],
  ['明々後日', { relative: { unit: 'day', offset: 3 } }],
  ['週の後半', { part: 'second-half', partOf: 'week' }],
  ['ついたち', { day: 1 }],
])('reads %s', (source, time) => {
  expect(timesIn(`${source}に来ます`)).toEqual([time]);
});

test.each([
  ['火・木・土', [2, 4, 6]],
  ['土日', [6, 7]],
  ['水木曜', [3, 4]],
  ['月〜金', [1, 5]],
  ['来週の月か水', [1, 3]],
])('reads the weekdays %s', (source, weekdays) => {
  expect(timesIn(`${source}は留守です`).map(({ weekday }) => weekday)).toEqual(weekdays);
});

test.each(['火と水は大切だ', '月日がたつ', '3〜5日かかる', '1日2回飲む'])('finds no date in %s', (source) => {
  expect(timesIn(source)).toEqual([]);
});

test.each([
  ['2日おきに走ります', /every two days/, /alle zwei Tage/],
  ['1週間おきに来ます', /every other week/, /jede zweite Woche/],
  ['半年待ちました', /half a year/, /ein halbes Jahr/],
  ['過去2年で増えた', /the past two years/, /den letzten zwei Jahren/],
  ['来年の秋に行きます', /next (?:fall|autumn)/, /nächsten Herbst/],
  ['1970年代に生まれた', /in the 1970s/, /in den 1970er-Jahren/],
  ['試合の2時間前に食べます', /two hours before/, /zwei Stunden vor/],
  ['翌週の金曜に届きます', /following week/, /folgenden Woche/],
  ['毎週火曜と金曜に泳ぎます', /every Tuesday and (?:every )?Friday/, /jeden Dienstag und (?:jeden )?Freitag/],
  ['何月に来ますか', /what month/i, /welchem Monat/],
  ['来月いっぱい休みます', /the end of next month/, /Ende nächsten Monats/],
])('translates %s', (source, en, de) => {
  expect(both(source)).toEqual({ en: expect.stringMatching(en), de: expect.stringMatching(de) });
});
