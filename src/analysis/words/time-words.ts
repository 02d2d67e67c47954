import type { CalendarUnit, DayPart, TimeExpression } from '../../rqlf/time.js';

/** Pieces of a time expression follow each other from the largest unit to the smallest. */
export enum Rank {
  Which,
  Year,
  Month,
  MonthPart,
  Week,
  WeekPart,
  Day,
  Weekday,
  DayPart,
  Clock,
}

export interface TimeWord {
  rank: Rank;
  time: TimeExpression;
}

export const TIME_WORDS = new Map<string, TimeWord>();

function define(spellings: string, rank: Rank, time: TimeExpression): void {
  for (const spelling of spellings.split(' ')) TIME_WORDS.set(spelling, { rank, time });
}

function defineRelative(unit: CalendarUnit, rank: Rank, firstOffset: number, series: string[]): void {
  series.forEach((spellings, step) => define(spellings, rank, { relative: { unit, offset: firstOffset + step } }));
}

defineRelative('year', Rank.Year, -2, [
  '一昨年 おととし',
  '去年 昨年 昨年度',
  '今年 本年 ことし 今年度',
  '来年 来年度',
  '再来年',
]);
defineRelative('month', Rank.Month, -2, ['先々月', '先月', '今月', '来月', '再来月']);
defineRelative('week', Rank.Week, -2, ['先々週', '先週', '今週', '来週', '再来週']);
defineRelative('weekend', Rank.Day, -1, [
  '先週末 先週の週末',
  '今週末 この週末 今週の週末 今度の週末',
  '来週末 来週の週末 次の週末',
]);
defineRelative('day', Rank.Day, -3, [
  '一昨昨日 一昨々日 さきおととい',
  '一昨日 おととい おとつい',
  '昨日 きのう',
  '今日 本日 きょう',
  '明日 あした あす',
  '明後日 あさって',
  '明々後日 明明後日 しあさって',
]);

/** Alone these are words of the lexicon, except for those that go two steps. */
const ANCHORED: [CalendarUnit, Rank, string[]][] = [
  ['year', Rank.Year, ['前々年', '前年', '同年', '翌年 その翌年', '翌々年']],
  ['month', Rank.Month, ['前々月', '前月', '同月', '翌月 その翌月 その次の月', '翌々月']],
  ['week', Rank.Week, ['前々週', '前週 その前の週', '同じ週 その週', '翌週 その翌週 その次の週 次の週', '翌々週']],
  [
    'day',
    Rank.Day,
    ['前々日', '前日 その前日 その前の日 前の日', '同日 同じ日', '翌日 その翌日 その次の日 次の日', '翌々日'],
  ],
];
for (const [unit, rank, series] of ANCHORED) {
  series.forEach((spellings, step) =>
    define(spellings, rank, { relative: { unit, offset: step - 2 }, anchored: true }),
  );
}

define('元日 元旦', Rank.Day, { month: 1, day: 1 });
define('大晦日 大みそか', Rank.Day, { month: 12, day: 31 });
define('廿日', Rank.Day, { day: 20 });
define('ついたち', Rank.Day, { day: 1 });
define('毎年', Rank.Year, { every: 'year' });
define('毎月', Rank.Month, { every: 'month' });
define('毎週', Rank.Week, { every: 'week' });
define('毎週末', Rank.Day, { every: 'weekend' });
define('毎日', Rank.Day, { every: 'day' });
define('次の 今度の つぎの こんどの', Rank.Which, { which: 'next' });
define('次の次の', Rank.Week, { relative: { unit: 'week', offset: 2 } });
define('この', Rank.Which, { which: 'this' });
define('この前の この間の 前の', Rank.Which, { which: 'last' });

[...'月火水木金土日'].forEach((day, index) => {
  define(`${day}曜日 ${day}曜`, Rank.Weekday, { weekday: index + 1 });
  define(`(${day}) (${day}曜) (${day}曜日)`, Rank.Weekday, { weekday: index + 1 });
});

const DAY_PARTS: [DayPart, string][] = [
  ['morning', '朝 朝方 朝のうち'],
  ['forenoon', '午前中 午前'],
  ['noon', '昼 お昼 正午 昼時 お昼時'],
  ['afternoon', '午後 昼過ぎ'],
  ['evening', '夕方 晩'],
  ['night', '夜 深夜 夜間'],
];
for (const [dayPart, spellings] of DAY_PARTS) define(spellings, Rank.DayPart, { dayPart });

const FUSED: [string, number, DayPart][] = [
  ['今朝 けさ', 0, 'morning'],
  ['今晩', 0, 'evening'],
  ['今夜 こんや', 0, 'night'],
  ['明朝', 1, 'morning'],
  ['明晩', 1, 'evening'],
  ['昨夜 ゆうべ 夕べ 昨晩', -1, 'night'],
];
for (const [spellings, offset, dayPart] of FUSED) {
  define(spellings, Rank.DayPart, { relative: { unit: 'day', offset }, dayPart });
}
define('翌朝', Rank.DayPart, { relative: { unit: 'day', offset: 1 }, anchored: true, dayPart: 'morning' });
define('毎朝', Rank.DayPart, { every: 'day', dayPart: 'morning' });
define('毎晩 毎夜', Rank.DayPart, { every: 'day', dayPart: 'night' });

define('月末 月の終わり 月の末', Rank.MonthPart, { part: 'end', partOf: 'month' });
define('月初め 月初 月の初め 月のはじめ 月の頭 月頭', Rank.MonthPart, { part: 'beginning', partOf: 'month' });
for (const [unit, partOf, rank] of [
  ['週', 'week', Rank.WeekPart],
  ['月', 'month', Rank.MonthPart],
] as const) {
  define(`${unit}の前半 ${unit}前半`, rank, { part: 'first-half', partOf });
  define(`${unit}の後半 ${unit}後半`, rank, { part: 'second-half', partOf });
  define(`${unit}の半ば ${unit}半ば ${unit}の中頃`, rank, { part: 'middle', partOf });
}
define('週の初め 週のはじめ 週の頭 週初め', Rank.WeekPart, { part: 'beginning', partOf: 'week' });
define('週の終わり', Rank.WeekPart, { part: 'end', partOf: 'week' });
define('年末 年度末', Rank.MonthPart, { part: 'end', partOf: 'year' });
define('年始 年初 年明け', Rank.MonthPart, { part: 'beginning', partOf: 'year' });
define('週明け', Rank.WeekPart, { part: 'beginning', relative: { unit: 'week', offset: 1 } });

/** These only follow a year, month or week. */
export const PARTS = new Map<string, TimeExpression['part']>([
  ['上旬', 'early'],
  ['初旬', 'early'],
  ['中旬', 'middle'],
  ['半ば', 'middle'],
  ['中頃', 'middle'],
  ['下旬', 'late'],
  ['末', 'end'],
  ['末日', 'end'],
  ['最終日', 'end'],
  ['終わり', 'end'],
  ['初め', 'beginning'],
  ['始め', 'beginning'],
  ['はじめ', 'beginning'],
  ['頭', 'beginning'],
  ['前半', 'first-half'],
  ['後半', 'second-half'],
]);

/** The year before each era's first. */
export const ERAS = new Map([
  ['令和', 2018],
  ['平成', 1988],
  ['昭和', 1925],
  ['大正', 1911],
  ['明治', 1867],
]);
