import type { Lexicon } from '../../lexicon/index.js';
import type { TimeExpression } from '../../rqlf/time.js';
import type { Chain } from './chain.js';
import { matchAt, NUMBER } from './numbers.js';
import { PARTICLES } from '../phrases/particles.js';
import { matchTime, type TimeMatch } from './time.js';
import { type Unit, UNIT_COST } from './unit.js';

/* Times as units. Shorthand is spelt out in `parts`: 3時~5時 is 3時から5時まで, and 月・水 is 月曜と水曜. */

const COST = UNIT_COST - 3;
const DAYS = '月火水木金土日';
const DASH = /[~\-–—ー]|から/y;
/** The first end of 2~4時 and 5月3~5日 borrows the unit of the second. */
const SHARED_UNIT =
  /([^~\-、]{0,10}?[\d一二三四五六七八九十]+)(?=[~-][\d一二三四五六七八九十]{1,3}(時(?!間)|月|日(?!間)))/y;
const AFTER_RANGE = /(?:まで(?!に)|に(?![しすな変]))?/y;
/** Nothing becomes a range, so this is です. */
const STATES_RANGE = /(?:まで)?[とに]な(?:ります|って(?:おり|い)ます)$/y;
const BETWEEN = /の(?:間|あいだ)/y;
/** After these, 9時から5時 is a range without its まで. Before に it would be a change. */
const ENDS_RANGE = /の(?:間|あいだ)|です|でござ|とな(?:ります|って)|(?<=時間は.*)になります|、(?=[^、]{1,8}は)/y;
const WEEKDAY_LIST =
  /の?([月火水木金土日](?:[・、/とかや~]?[月火水木金土日]){1,6})(?:(曜日?)|(?![\u4e00-\u9fff々])|(?=午[前後]|以外))/y;
/** In 明日の朝一番 the day and the adverb each stand alone. */
const BEFORE_TIME_ADVERB = /の(?=(?:朝|午後)(?:一(?![時〇一二])|イチ)|終日)/y;
const LISTED = /か?、/y;
const RANGE_JOINER = /[~\-–—]|から/y;
const LISTED_RANGE = /、?(か|または|もしくは)、?|、?(?:と|および|及び)、?|[、/・ ]/y;
/** 月曜から3日後 is 月曜の3日後. */
const COUNTED_FROM = new RegExp(`から(?=${NUMBER}(?:日|週間|.月|年|時間|分)半?[後前])`, 'y');
/** In 当日5月3日 the date says all. */
const BEFORE_DATE = /(?:予約|旅行)?当日[の、]?(?=\d{1,2}[/月]の?\d)/y;
const OPEN_START = /(?<=^|[、は])~/y;
const LONGEST_LIST = 8;
const WHOLE = /(?:いっぱい|一杯)(?=(で(?![すし])|まで|に)?)/y;

function timeUnit(text: string, start: number, { end, time }: TimeMatch): Unit {
  return { category: 'time', start, end, word: text.slice(start, end), entries: [], cost: COST, time };
}

/** A particle that the shorthand stands for. */
export function impliedParticle(word: string, position: number): Unit {
  return {
    category: 'particle',
    start: position,
    end: position,
    word,
    entries: [],
    cost: 0,
    particle: PARTICLES.get(word),
  };
}

function spelt(parts: Unit[], end: number): Unit {
  const last = parts.at(-1) as Unit;
  return { ...(parts[0] as Unit), end, parts: [...parts.slice(0, -1), { ...last, end }] };
}

function politeCopula(start: number, end: number): Unit {
  const chain: Chain = { end, form: 'closed', operators: [], registers: ['polite'], question: false, steps: 1 };
  return { category: 'copula', start, end, word: 'だ', entries: [], cost: 0, chain };
}

function range(text: string, from: Unit, to: Unit): Unit {
  if (matchAt(BETWEEN, text, to.end)) return spelt([from, impliedParticle('と', from.end), to], to.end);
  const parts = [from, impliedParticle('から', from.end), to, impliedParticle('まで', to.end)];
  if (matchAt(STATES_RANGE, text, to.end)) return spelt([...parts, politeCopula(to.end, text.length)], text.length);
  return spelt(parts, to.end + (matchAt(AFTER_RANGE, text, to.end)?.[0].length ?? 0));
}

function rangeFrom(text: string, from: Unit): Unit | undefined {
  const dash = matchAt(DASH, text, from.end)?.[0];
  if (!dash) return undefined;
  const start = from.end + dash.length;
  const to = matchTime(text, start);
  if (to && (dash !== 'から' || matchAt(ENDS_RANGE, text, to.end))) return range(text, from, timeUnit(text, start, to));
  return dash === '~' ? spelt([from, impliedParticle('から', from.end)], start) : undefined;
}

function rangeWithSharedUnit(text: string, start: number): Unit | undefined {
  const [, first = '', unit] = matchAt(SHARED_UNIT, text, start) ?? [];
  const from = unit ? matchTime(`${first}${unit}に`, 0) : undefined;
  // 3~5日 without a month is a number of days.
  if (from?.end !== first.length + 1 || (unit === '日' && Object.keys(from.time).length === 1)) return undefined;
  const dash = start + first.length;
  const to =
    unit === '日' ? matchTime(text.slice(dash + 1).replace(/日.*/, '日に'), 0) : matchTime(text.slice(dash + 1), 0);
  const second = to && timeUnit(text, dash + 1, { ...to, end: dash + 1 + to.end });
  return second && range(text, timeUnit(text, start, { ...from, end: dash }), second);
}

/** 月・水・金, 土日, 月~金; `week` is the 来週 or 毎週 before them. */
function weekdayList(text: string, start: number, week?: TimeMatch): Unit | undefined {
  const from = week?.end ?? start;
  const match = matchAt(WEEKDAY_LIST, text, from);
  if (!match || (!week && (text[start] === 'の' || /[\d一二三四五六七八九十何]/.test(text.charAt(start - 1)))))
    return undefined;
  const [written, list = '', suffix] = match;
  const weekdays = [...list].map((character) => DAYS.indexOf(character) + 1).filter(Boolean);
  const inOrder = weekdays.every((day, index) => day > (weekdays[index - 1] ?? 0));
  // 月日 and 火と水 are no weekdays.
  if (!inOrder || list === '月日' || (!suffix && !week && /[とかや]/.test(list))) return undefined;
  const end = from + written.length;
  const days = weekdays.map((weekday, index) =>
    timeUnit(text, index > 0 ? end : start, { end, time: { ...(index === 0 && week?.time), weekday } }),
  );
  if (list.includes('~')) return range(text, days[0] as Unit, days.at(-1) as Unit);
  const joiner = impliedParticle(list.includes('か') ? 'か' : 'および', end);
  return spelt(
    days.flatMap((day, index) => (index > 0 ? [joiner, day] : [day])),
    end,
  );
}

/** 6日、7日、9日 and 月曜の朝か、火曜の夜: like times with commas between them are a list. */
function list(text: string, first: Unit): Unit | undefined {
  const parts = [first];
  const kind = (time: TimeExpression | undefined): string | undefined =>
    Object.keys(time ?? {})
      .filter((field) => field !== 'minute')
      .at(-1)
      ?.replace('relative', time?.relative?.unit ?? '');
  for (let last = first; parts.length < 2 * LONGEST_LIST;) {
    const comma = matchAt(LISTED, text, last.end)?.[0];
    const next = comma ? matchTime(text, last.end + comma.length) : undefined;
    const isEither = comma === 'か、';
    if (
      !comma ||
      !next ||
      (!isEither &&
        (kind(next.time) !== kind(first.time) || Object.keys(next.time).length > Object.keys(first.time ?? {}).length))
    )
      break;
    const unit = timeUnit(text, last.end + comma.length, next);
    parts.push(impliedParticle(isEither ? 'か' : 'および', last.end), unit);
    last = unit;
  }
  return parts.length > 1 ? spelt(parts, (parts.at(-1) as Unit).end) : undefined;
}

/** 10時から12時 or 10:00~12:00 as one time. */
function wholeRange(text: string, start: number): Unit | undefined {
  const from = matchTime(text, start);
  const dash = from && matchAt(RANGE_JOINER, text, from.end)?.[0];
  const to = from && dash && matchTime(text, from.end + dash.length);
  if (!from || !to) return undefined;
  const end = to.end + (text.startsWith('まで', to.end) ? 2 : 0);
  return timeUnit(text, start, { end, time: { ...from.time, until: to.time } });
}

/** 9時から12時と、13時から17時: in a list each range stays together, and so does one that is the whole sentence. */
function rangeList(text: string, start: number): Unit | undefined {
  let last = wholeRange(text, start);
  if (!last || (start === 0 && last.end === text.length)) return last;
  const parts = [last];
  while (parts.length < 2 * LONGEST_LIST) {
    const joiner = matchAt(LISTED_RANGE, text, last.end);
    const next: Unit | undefined = joiner ? wholeRange(text, last.end + joiner[0].length) : undefined;
    if (!joiner || !next) break;
    parts.push(impliedParticle(joiner[1] ? 'か' : 'および', last.end), next);
    last = next;
  }
  return parts.length > 1 ? spelt(parts, last.end) : undefined;
}

const isWeek = ({ relative, every, ...rest }: TimeExpression): boolean =>
  (relative?.unit ?? every) === 'week' && Object.keys(rest).length === 0;

/** Readings that go on past the time itself. */
function extended(text: string, unit: Unit, time: TimeExpression, lexicon: Lexicon): Unit | undefined {
  const { end } = unit;
  if (matchAt(BEFORE_TIME_ADVERB, text, end)) return { ...unit, end: end + 1 };
  if (matchAt(COUNTED_FROM, text, end)) return spelt([unit, impliedParticle('の', end)], end + 2);
  // 3時台 is between three and four.
  if (text[end] === '台' && time.hour !== undefined && !time.minute) {
    const next = { ...unit, start: end, time: { hour: (time.hour % 24) + 1 } };
    const between: Unit = {
      category: 'postposition',
      start: end,
      end,
      word: 'の間',
      entries: lexicon.lookup('の間', 'postp'),
      cost: 0,
    };
    return spelt([unit, impliedParticle('と', end), next, between], end + 1);
  }
  // 今月いっぱい lasts until the end of this month.
  const isLong = time.day === undefined && time.relative?.unit !== 'day' && !time.weekday && !time.dayPart;
  const whole = isLong && matchAt(WHOLE, text, end);
  if (!whole) return rangeFrom(text, unit) ?? list(text, unit);
  const last = { ...unit, time: { ...time, part: 'end' as const } };
  const after = end + whole[0].length;
  if (whole[1] === 'で') return spelt([last, impliedParticle('に', end)], after + 1);
  return spelt(whole[1] ? [last] : [last, impliedParticle('まで', end)], after);
}

export function timeUnits(text: string, start: number, lexicon: Lexicon): Unit[] {
  const idle = matchAt(BEFORE_DATE, text, start)?.[0];
  if (idle) return timeUnits(text, start + idle.length, lexicon).map((unit) => ({ ...unit, start }));
  // ~15時 is until then.
  const limit = matchAt(OPEN_START, text, start) && matchTime(text, start + 1);
  if (limit)
    return [
      spelt(
        [timeUnit(text, start, limit), impliedParticle('まで', limit.end)],
        limit.end + (matchAt(/まで/y, text, limit.end)?.[0].length ?? 0),
      ),
    ];
  const match = matchTime(text, start);
  const plain = match && timeUnit(text, start, match);
  const mayBeRange =
    (match || /[\d一二三四五六七八九十]/.test(text.charAt(start))) && /[~-]/.test(text.slice(start, start + 14));
  const longer =
    (match && rangeList(text, start)) ||
    (mayBeRange && rangeWithSharedUnit(text, start)) ||
    (DAYS.includes(text.charAt(start)) && weekdayList(text, start)) ||
    (match && isWeek(match.time) && weekdayList(text, start, match)) ||
    (plain && extended(text, plain, match.time, lexicon));
  return [plain, longer].filter((unit) => typeof unit === 'object');
}
