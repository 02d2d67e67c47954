import { matchFraction } from '../words/count-fractions.js';
import { matchAt, NUMBER, numberValue } from '../words/numbers.js';
import { matchAnyTime } from '../words/time.js';
import type { Lexicon } from '../../lexicon/index.js';
import { type Description, namesClock, namesDay, type Shift, type TimeMention } from '../../calendar/mention.js';

/* Finds times with the time grammar alone, so that a sentence that parses badly keeps its dates. */

const sticky = (source: string): RegExp => new RegExp(source, 'y');

const AMOUNT = `(${NUMBER}|半)(年|[かヶケカヵ箇]月|週間?|日間?|時間|分間?)(半)?`;
const UNITS: [RegExp, keyof Shift, number][] = [
  [/年/, 'months', 12],
  [/月/, 'months', 1],
  [/週/, 'days', 7],
  [/日/, 'days', 1],
  [/時/, 'minutes', 60],
  [/分/, 'minutes', 1],
];
const LONGEST_SHIFT = 100_000;
const EARLIER = '早め|早く|早ま|前倒|繰り?上|前に(?:ずら|倒)';
const LATER = '遅らせ|遅く(?:し|でき)|遅め|ずら|延期|延ば|後ろ|繰り?下|[後先]に(?:ずら|延)';
const SHIFT = sticky(
  `(その|それより|今から|いまから)?((?:${AMOUNT}[と、]?){1,4})(?:ほど|くらい|ぐらい|程度|だけ)?` +
    `(?:(?=(?<moved>${EARLIER}|${LATER}))|(?<side>後(?!半)|前(?![後半])|先(?![生方])))`,
);
const LASTS = sticky(
  `(?:から|より|~)?[、の]?(?:(${NUMBER})泊|((?:${AMOUNT}){1,2})(?<=間半?|分)(?![ほく]?[前後早遅ず]))`,
);
const REFERENCES: [RegExp, Description][] = [
  [sticky('(?:その|同じ|この)日時'), { sameDay: 'discussed', sameClock: true }],
  [sticky('(?:その|この)日(?![程本々])'), { sameDay: 'named' }],
  [sticky('当日|(?:もう一方|もう片方|残り)の日(?!程)'), { sameDay: 'discussed' }],
  [sticky('(?:同じ|その)お?時[間刻]帯?|同時刻|同時間|時間は(?:そのまま|同じ|変えず)'), { sameClock: true }],
  [sticky('同じ曜日'), { sameWeekday: true }],
  [sticky('週末'), { relative: { unit: 'weekend', offset: 0 } }],
  [sticky('土日(?!祝)'), { relative: { unit: 'weekend', offset: 0 } }],
  [sticky('今年中|年内'), { relative: { unit: 'year', offset: 0 } }],
];
const DAYS = '月火水木金土日';
const SHORT_WEEKDAY = sticky(
  `(?<![\\d一-鿿])[${DAYS}](?=[・か、~/][${DAYS}](?![一-鿿])|[・か、~/][${DAYS}]曜)|(?<=(?<!\\d)[${DAYS}][・か、~/]|週の?)[${DAYS}](?![一-鿿])`,
);
/** The grammar wants a particle after a date, which talk leaves out. */
const BARE_DATE = sticky(
  '(\\d\\d?)日(?![間目後前中分半連程]|以[内上]|ほど|くらい|ぐらい|かか|ごと|おき|あ[たれ]|だけ|で[でき終仕])',
);
const SURELY_A_DATE = sticky('って|どう|空|あい|で(?:お願|どう|いかが|大丈夫)');
const SHARED_UNIT = sticky('(\\d\\d?)(?=[~\\-・か、]\\d\\d?(時(?!間)|日(?![間前後])))');
const JOINS = /^ ?(?:の|は|で|なら|だと|ですと|でしたら|だったら|も|って)?[、, ]?$/;
const RANGE = /^ ?(?:から|より|[~\-–—ー])[、 ]?$/;
const MOVED_TO = sticky('に(?:変|ずら|移|延|早|繰|し[てたまよ]|な[りっ])|へ');
const WINDOW = sticky('(?:まで)?の?(?:間|あいだ|どこか|うち|いずれか)|以降|以後|台');

function amountOf(written: string, sign: number): Shift {
  const shift: Shift = {};
  for (const [, number = '', unit = '', half] of written.matchAll(new RegExp(AMOUNT, 'g'))) {
    const [, field, size] = UNITS.find(([pattern]) => pattern.test(unit)) ?? [];
    const count = (number === '半' ? 0.5 : numberValue(number)) + (half ? 0.5 : 0);
    if (field && size) shift[field] = (shift[field] ?? 0) + sign * Math.min(count * size, LONGEST_SHIFT);
  }
  return shift;
}

function shiftAt(text: string, start: number): TimeMention | undefined {
  const match = matchAt(SHIFT, text, start);
  if (!match) return undefined;
  const [written, lead = '', amount = ''] = match;
  const { moved, side } = match.groups ?? {};
  const isEarlier = side === '前' || new RegExp(`^(?:${EARLIER})`).test(moved ?? '');
  const anchored = moved !== undefined || lead.startsWith('そ');
  return {
    start,
    end: start + written.length,
    time: { shift: amountOf(amount, isEarlier ? -1 : 1), ...(anchored && { anchored }) },
  };
}

/** 朝日, べんきょう, 一時預かり and 1泊2日 hold no time. */
function isInsideWord(text: string, start: number, end: number): boolean {
  const [before, word, after] = [text.charAt(start - 1), text.slice(start, end), text.charAt(end)];
  if (word.length === 1) return /[一-鿿]/.test(before) || /[一-鿿]/.test(after.replace(/[空行会集大無]/, ''));
  if (/^[ぁ-ん]+$/.test(word)) return /[^はもでらあゃ、。!? ]/.test(before);
  return before === '泊' || (word === '一時' && !/[にかまではのでご頃]/.test(after));
}

function grammarAt(text: string, start: number, lexicon: Lexicon): TimeMention | undefined {
  const match = matchAnyTime(text, start);
  if (!match || isInsideWord(text, start, match.end) || matchFraction(text, start, lexicon)) return undefined;
  const written = text.slice(start, match.end);
  const exact = /(?<!\d)0\d[:時]/.test(written);
  const loose =
    match.time.part !== undefined &&
    !/[末終]日/.test(written) &&
    match.time.weekday === undefined &&
    match.time.day === undefined;
  return { start, end: match.end, time: { ...match.time, ...(exact && { exact }), ...(loose && { loose }) } };
}

function shorthandAt(text: string, start: number): TimeMention | undefined {
  const found = (length: number, time: Description): TimeMention => ({ start, end: start + length, time });
  for (const [pattern, time] of REFERENCES) {
    const match = matchAt(pattern, text, start);
    if (match) return found(match[0].length, time);
  }
  if (matchAt(SHORT_WEEKDAY, text, start)) return found(1, { weekday: DAYS.indexOf(text.charAt(start)) + 1 });
  const [, first, unit] = matchAt(SHARED_UNIT, text, start) ?? [];
  const number = Number(first);
  if (first && unit === '時' && number < 24) return found(first.length, { hour: number });
  if (first && unit === '日' && number > 0 && (number > 3 || text[start - 1] === '月'))
    return found(first.length, { day: number });
  const [date, day] = matchAt(BARE_DATE, text, start) ?? [];
  const isDate =
    date &&
    text[start - 1] !== '泊' &&
    (Number(day) > 3 || text[start - 1] === '月' || matchAt(SURELY_A_DATE, text, start + date.length));
  return isDate && Number(day) > 0 && Number(day) < 40 ? found(date.length, { day: Number(day) }) : undefined;
}

function pieces(text: string, lexicon: Lexicon): TimeMention[] {
  const found: TimeMention[] = [];
  for (let start = 0; start < text.length; start++) {
    if (
      /[\d.:/A-Za-z]/.test(text.charAt(start - 1)) &&
      /[\d]/.test(text.charAt(start)) &&
      found.at(-1)?.end !== start - 1
    )
      continue;
    const [longest] = [shiftAt(text, start), grammarAt(text, start, lexicon), shorthandAt(text, start)]
      .filter((piece) => piece !== undefined)
      .sort((one, other) => other.end - one.end);
    if (!longest) continue;
    found.push(longest);
    start = longest.end - 1;
  }
  return found;
}

const isPeriod = ({ day, weekday, relative, sameDay, shift, sameWeekday }: Description): boolean =>
  !day && !weekday && relative?.unit !== 'day' && !sameDay && !shift && !sameWeekday;

/** One time from two that complete each other: 来週は火曜, 15日、10時, 昨日の2日前. */
function joined(first: Description, gap: string, second: Description): Description | undefined {
  if (second.shift)
    return /^(?:の|から)$/.test(gap) && !second.anchored && !first.shift ? { ...first, ...second } : undefined;
  if (!JOINS.test(gap)) return undefined;
  const both = { ...first, ...second };
  if (!namesDay(second)) {
    const fits = !namesClock(first) || (first.hour === undefined && second.hour !== undefined && !second.dayPart);
    return fits ? both : undefined;
  }
  if (namesClock(first)) return undefined;
  if (first.relative?.unit === 'year' && second.relative?.unit === 'month')
    return { ...second, shift: { months: 12 * first.relative.offset } };
  if (first.relative?.unit === 'week' && second.relative?.unit === 'weekend')
    return { ...second, relative: { unit: 'weekend', offset: first.relative.offset } };
  if (second.relative || second.sameDay || (first.month && second.month) || second.year) return undefined;
  if (isPeriod(first)) return { ...both, loose: second.loose };
  const addsWeekday = !first.weekday && second.weekday && !second.day && !second.month;
  const addsDate = !first.day && second.day && /^[、, の]?$/.test(gap);
  return addsWeekday || addsDate ? both : undefined;
}

/** The mentions, after `combine` has been tried on each with the one before it. */
function combined(
  mentions: readonly TimeMention[],
  combine: (first: TimeMention, second: TimeMention) => Description | undefined,
): TimeMention[] {
  const result: TimeMention[] = [];
  for (const mention of mentions) {
    const first = result.at(-1);
    const time = first && combine(first, mention);
    if (first && time) result[result.length - 1] = { start: first.start, end: mention.end, time };
    else result.push(mention);
  }
  return result;
}

function withExtent(text: string, mention: TimeMention): TimeMention {
  const { end, time } = mention;
  const window = matchAt(WINDOW, text, end);
  if (window) return { ...mention, time: { ...time, loose: true } };
  const [written, nights, amount] = (!time.until && matchAt(LASTS, text, end)) || [];
  if (!written || (amount && time.hour === undefined)) return mention;
  const lasts = nights ? { days: Math.min(numberValue(nights), LONGEST_SHIFT) } : amountOf(amount ?? '', 1);
  return { ...mention, end: end + written.length, time: { ...time, lasts } };
}

/** The times in an utterance, which `plainText` has normalised. What repeats (毎週月曜) has no date, and is left out. */
export function japaneseTimes(text: string, lexicon: Lexicon): TimeMention[] {
  const gap = (first: TimeMention, second: TimeMention): string => text.slice(first.end, second.start);
  const whole = combined(pieces(text, lexicon), (first, second) => joined(first.time, gap(first, second), second.time));
  const ranges = combined(whole, (first, second) => {
    const isAlike = namesDay(second.time) || namesClock(first.time);
    const isRange = RANGE.test(gap(first, second)) && isAlike && !first.time.until && !second.time.shift;
    return isRange && !matchAt(MOVED_TO, text, second.end) ? { ...first.time, until: second.time } : undefined;
  });
  return ranges.filter(({ time }) => !time.every).map((mention) => withExtent(text, mention));
}
