import type { TimeExpression } from '../../rqlf/time.js';
import { matchAt, NUMBER, numberValue } from './numbers.js';
import { ERAS, PARTS, Rank, TIME_WORDS, type TimeWord } from './time-words.js';

export interface TimeMatch {
  end: number;
  time: TimeExpression;
}

type Piece = TimeWord & { end: number };
type Reader = (match: RegExpExecArray, sofar: TimeExpression) => TimeWord | undefined;

const WEEKS_IN_YEAR = 53;
const LATEST_HOUR = 30;
const N = `(${NUMBER})`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');
const longestFirst = (words: Iterable<string>): string =>
  [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[()]/g, '\\$&'))
    .join('|');
const value = (text: string | undefined): number => numberValue(text ?? '0');
const before = ({ input, index }: RegExpExecArray, length: number): string =>
  input.slice(Math.max(0, index - length), index);
const within = (n: number, low: number, high: number): boolean => Number.isInteger(n) && n >= low && n <= high;

/** What follows N日 when it is a date, and what makes it a number of days all the same. */
const AFTER_DATE = sticky(
  'に|の|は|が|を|で|と|か(?!か|け)|も(?![かた経待])|まで|しか(?=空|あ[いき]|無理)|な[らのん]|より[前後も]|あたり|って|だ(?!け)|以降|頃|ごろ|付|締|必着|開始|[、・~(?。-]|午[前後]|\\d{1,2}[時:](?!間)|朝|夕方|夜|[月火水木金土日]曜|$',
);
const AFTER_DAYS = sticky(
  '(?<=(?<![\\d十])[1一]日)に[^、]{1,5}[\\d一二三四五六七八九十何][回度杯本個錠]|に(?:つき|\\d|[一二三四五六七八九十何])|で(?![すしはもお、]|いい|大丈|ど[うー]|いかが|よろ|構|$)|と\\d+時間|の(?:休|旅|うち|間|仕事)|を(?:過|すご)',
);

function date(match: RegExpExecArray, sofar: TimeExpression): TimeWord | undefined {
  const day = value(match[1]);
  const end = match.index + match[0].length;
  if (!within(day, 1, 31) || /^[二三四五][三四五六]/.test(match[0])) return undefined;
  const listed = /日[かと、・]$/.test(before(match, 2)) && day > 3;
  const endsRange =
    /\d日(?:\(.\))?(?:から|~)$/.test(before(match, 8)) && /^の(?:間|あいだ)/.test(match.input.slice(end));
  const beforeWeekday = /^ ?\([月火水木金土日]/.test(match.input.slice(end, end + 3));
  const anchored =
    listed ||
    endsRange ||
    beforeWeekday ||
    sofar.month !== undefined ||
    sofar.relative?.unit === 'month' ||
    sofar.every === 'month';
  // 3泊のうち1日
  if (!anchored && /(?:うち|内)、?$/.test(before(match, 3)) && day < 4) return undefined;
  const dated =
    matchAt(AFTER_DATE, match.input, end) &&
    !matchAt(AFTER_DAYS, match.input, end) &&
    (match[1] !== '一' || /^(?:に(?![はもし])|から|付)/.test(match.input.slice(end, end + 3)));
  return anchored || dated ? { rank: Rank.Day, time: { day } } : undefined;
}

function clock(hour: number, minute: number, second = 0): TimeWord | undefined {
  if (!within(hour, 0, LATEST_HOUR) || !within(minute, 0, 59) || !within(second, 0, 59)) return undefined;
  const rest = { ...((minute || second) && { minute }), ...(second && { second }) };
  // Timetables count on past midnight: 25時.
  if (hour <= 24) return { rank: Rank.Clock, time: { hour, ...rest } };
  return {
    rank: Rank.Clock,
    time: { dayPart: hour < 29 ? 'night' : 'morning', hour: hour - 24, ...rest, overnight: true },
  };
}

function numericDate(year: string | undefined, month: number, day: number): TimeWord | undefined {
  if (!within(month, 1, 12) || !within(day, 1, 31)) return undefined;
  return { rank: Rank.Day, time: { ...(year && { year: value(year) }), month, day } };
}

/** 第2水曜, 最終週. */
function nthWeek([written, first, second, day]: RegExpExecArray): TimeWord | undefined {
  const nth = first ?? second ?? (written.startsWith('最初') ? '1' : undefined);
  if (nth && !within(value(nth), 1, WEEKS_IN_YEAR)) return undefined;
  return {
    rank: day ? Rank.Weekday : Rank.Week,
    time: { nth: nth ? value(nth) : -1, ...(day && TIME_WORDS.get(`${day}曜`)?.time) },
  };
}

const PIECES: [RegExp, Reader][] = [
  // 次の日曜 and 次の日程 do not start with 次の日.
  [sticky(`(?:${longestFirst(TIME_WORDS.keys())})(?<![のじ]日(?=[曜程時付本]))`), ([word]) => TIME_WORDS.get(word)],
  [
    sticky(`(${longestFirst(ERAS.keys())})(元|${NUMBER})年度?`),
    ([, era, year]) => ({
      rank: Rank.Year,
      time: { year: (ERAS.get(era ?? '') ?? 0) + (year === '元' ? 1 : value(year)) },
    }),
  ],
  [
    sticky(`${N}年(?![間前後代生分]|以上)度?`),
    ([, year]) =>
      within(value(year), 1001, 2200) && (value(year) % 1000) + Number(/\d/.test(year ?? '')) > 0
        ? { rank: Rank.Year, time: { year: value(year) } }
        : undefined,
  ],
  [
    sticky(`${N}月(?!曜|ぶり|ほど|かか|以上|足らず)`),
    ([, month]) => (within(value(month), 1, 12) ? { rank: Rank.Month, time: { month: value(month) } } : undefined),
  ],
  [sticky('(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d)'), ([, y, m, d]) => numericDate(y, value(m), value(d))],
  [sticky('(\\d{1,2})\\.(\\d{1,2})\\.(20\\d\\d)(?![\\d.])'), ([, d, m, y]) => numericDate(y, value(m), value(d))],
  [sticky('(\\d{1,2})/(\\d{1,2})(?![\\d/])'), ([, m, d]) => numericDate(undefined, value(m), value(d))],
  [sticky(`(?:第${N}の?|${N}(?:[番つ回週]目)の|最初の|最終の?|最後の)(?:([月火水木金土日])曜日?|週目?)`), nthWeek],
  // The first of 第2と第4の金曜 borrows the weekday.
  [
    sticky(`第${N}(?=[とか・、]第${NUMBER}の?([月火水木金土日])曜)`),
    ([, nth, day]) => ({ rank: Rank.Weekday, time: { nth: value(nth), ...TIME_WORDS.get(`${day}曜`)?.time } }),
  ],
  [
    sticky(longestFirst(PARTS.keys())),
    ([word], sofar) => {
      const large = sofar.year ?? sofar.month ?? (sofar.relative?.unit !== 'day' && sofar.relative);
      if (!large || sofar.day || sofar.weekday) return undefined;
      return {
        rank: sofar.relative?.unit === 'week' ? Rank.WeekPart : Rank.MonthPart,
        time: { part: PARTS.get(word) },
      };
    },
  ],
  [sticky(`${N}日(?![間目後前中分]|以[内上])`), date],
  [
    sticky(`${N}時(?![間的代点期])(?:(半)|${N}分(?:(前)|${N}秒)?)?`),
    ([, hour, half, minute, short, second]) =>
      short
        ? clock((value(hour) + 23) % 24 || 12, 60 - value(minute))
        : clock(value(hour), half ? 30 : value(minute), value(second)),
  ],
  [
    sticky('(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?![\\d:])(?:時(?!間)|分)?'),
    ([, hour, minute, second]) => clock(value(hour), value(minute), value(second)),
  ],
  [
    sticky('(\\d{1,2})(?::(\\d\\d))? ?([apAP])[mM](?![A-Za-z])'),
    ([, hour, minute, half]) => {
      const read = clock(value(hour), value(minute));
      return read && { ...read, time: { dayPart: /a/i.test(half ?? '') ? 'forenoon' : 'afternoon', ...read.time } };
    },
  ],
  [
    sticky('([apAP])[mM](?= ?\\d{1,2}[時:])'),
    ([, half]) => ({ rank: Rank.DayPart, time: { dayPart: /a/i.test(half ?? '') ? 'forenoon' : 'afternoon' } }),
  ],
];

const JOINER = sticky('の| - (?=\\d{1,2}:)| ');
const SHORTLY_AFTER = sticky('(?:過ぎ|すぎ)(?![るたてまれな])');
const APPROXIMATE = sticky('(?<=[時分半])(?:近く|位(?!置))|頃|ごろ|ころ|くらい|ぐらい|前後|あたり|辺り');
/** 明日の午前中 is one time; in 明日昼ご飯 the 昼 belongs to the next word. */
const WORD_GOES_ON = sticky(
  '(?<=[朝昼晩夜])(?:一(?![時〇一二])|イチ|食(?!べ)|飯|ご飯|御飯|ごはん|休み|寝|間|空|景|明け|日|刊|礼|勤|会)|(?<=午後)(?:一(?![時〇一二])|イチ)',
);
const EXACTLY = sticky('ちょうど|丁度|きっかり|ぴったり|ジャスト');

function nextPiece(text: string, position: number, sofar: TimeExpression, after: number): Piece | undefined {
  let best: Piece | undefined;
  for (const [pattern, read] of PIECES) {
    const match = matchAt(pattern, text, position);
    const word = match && read(match, sofar);
    // 今夜午後8時 names the part of the day twice.
    const repeats = after === Rank.DayPart && /^午[前後]$/.test(match?.[0] ?? '');
    if (!match || !word || (word.rank <= after && !repeats)) continue;
    const end = position + match[0].length;
    if (word.rank === Rank.DayPart && matchAt(WORD_GOES_ON, text, end) && !word.time.relative) continue;
    if (!best || end > best.end) best = { ...word, end };
  }
  return best;
}

const STARTS = new Set(
  [...TIME_WORDS.keys(), ...ERAS.keys(), ...'0123456789〇零一二三四五六七八九十千第最APap'].map((w) => w[0]),
);

/** The longest date or time that starts here, unless it is better left to the lexicon: 翌日, 元日. */
export function matchTime(text: string, start: number): TimeMatch | undefined {
  const match = matchAnyTime(text, start);
  const isWord = match && TIME_WORDS.has(text.slice(start, match.end));
  const { anchored, relative, month } = match?.time ?? {};
  // In 会議の翌日 the noun before is the anchor.
  if (anchored && text[start - 1] === 'の') return undefined;
  return isWord && ((anchored && Math.abs(relative?.offset ?? 0) < 2) || month) ? undefined : match;
}

/** The longest date or time that starts here. */
export function matchAnyTime(text: string, start: number): TimeMatch | undefined {
  if (!STARTS.has(text[start])) return undefined;
  let time: TimeExpression = {};
  let rank = -1;
  let end = start;
  for (;;) {
    const joined = end + ((end > start && matchAt(JOINER, text, end)?.[0].length) || 0);
    const piece = nextPiece(text, joined, time, rank);
    if (!piece || Object.keys(piece.time).some((field) => field in time && field !== 'dayPart')) break;
    if (rank === Rank.Which && piece.time.weekday === undefined && piece.time.month === undefined) break;
    time = { ...time, ...piece.time };
    ({ rank, end } = piece);
  }
  if (rank <= Rank.Which || text[end - 1] === 'の') return undefined;
  if (rank === Rank.Clock) {
    const after = matchAt(SHORTLY_AFTER, text, end);
    if (after) time = { ...time, after: true };
    end += (after ?? matchAt(EXACTLY, text, end))?.[0].length ?? 0;
  }
  const approximate = matchAt(APPROXIMATE, text, end);
  return approximate ? { end: end + approximate[0].length, time: { ...time, approximate: true } } : { end, time };
}
