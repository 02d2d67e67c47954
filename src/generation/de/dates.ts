import type { CalendarUnit, TimeExpression } from '../../rqlf/time.js';
import { cardinal, ordinal } from './numerals.js';
import { COMMA, join } from './punctuation.js';
import { deictic, followedBy, invariable, named, type Segment, shortest, withArticle } from './time-segments.js';
import {
  ANCHORED_STEMS,
  DAY_PARTS,
  DAYS_FROM_NOW,
  MONTHS,
  OFFSET_STEMS,
  PART_NOUNS,
  type TimeNoun,
  UNITS,
  WEEKDAYS,
  WHICH_STEMS,
} from './time-words.js';

/** A week, month or year, and how it follows a part of it: "am 8. nächsten Monats", "Anfang Juni". */
interface Period {
  segment: Segment;
  attribute: string;
  /** A month or year by its name, which needs "im" after a weekday. */
  named?: boolean;
}

/** The segments of everything but the clock, from the largest to the smallest. */
export function dateSegments(spoken: TimeExpression): Segment[] {
  const time = withWeekAsWhich(spoken);
  const { relative, every, part, day, weekday, nth, dayPart } = time;
  const inMonth = day !== undefined || nth !== undefined;
  const partOfDay = part !== undefined && dayPart !== undefined;
  const today = relative?.unit === 'day' && !time.anchored;
  const fused = !partOfDay && !inMonth && (weekday !== undefined || today || every === 'day');

  // A period that the date does not fill stands on its own: "nächste Woche am 15.", "jedes Jahr im März".
  const container = containerOf(time);
  const deictics = [
    relative && (time.anchored ? anchoredPeriod : relativePeriod)(relative),
    every && everyPeriod(every),
  ];
  const inner =
    relative && relative.unit === container ? deictics[0] : every && every === container ? deictics[1] : undefined;
  const outer = deictics.filter((period) => period !== undefined && period !== inner) as Period[];
  const segments = outer.map(({ segment }) => segment);
  if (every === 'week' && weekday !== undefined && !inMonth) segments.pop();

  let period = calendarPeriod(time, inner);
  if (part && !partOfDay) {
    segments.push(partSegment(part, period, time.partOf ?? (today ? 'day' : undefined)));
    period = undefined;
  }
  const date = daySegment(time, period, fused) ?? period?.segment;
  if (date) segments.push(date);
  if (!dayPart) return !part && !date && time.partOf ? [...segments, withArticle(UNITS[time.partOf])] : segments;
  return withDayPart(segments, time, fused);
}

/** The Tuesday of next week is "nächsten Dienstag". */
function withWeekAsWhich(time: TimeExpression): TimeExpression {
  const { relative, ...rest } = time;
  if (relative?.unit !== 'week' || time.anchored || time.weekday === undefined || time.day !== undefined) return time;
  const which = (['last', 'this', 'next'] as const)[relative.offset + 1];
  return which ? { ...rest, which } : time;
}

/** The unit that can follow the rest as a genitive. */
function containerOf({
  year,
  month,
  day,
  nth,
  part,
  dayPart,
  relative,
  every,
}: TimeExpression): CalendarUnit | undefined {
  if (year !== undefined) return undefined;
  if (month !== undefined) return every ? undefined : 'year';
  const unit = relative?.unit ?? every;
  if (part && !dayPart) return unit === 'day' ? undefined : unit;
  return day !== undefined || nth !== undefined ? 'month' : undefined;
}

function relativePeriod({ unit, offset }: NonNullable<TimeExpression['relative']>): Period {
  const stem = OFFSET_STEMS.get(offset);
  if (unit !== 'day' && stem) return deicticPeriod(stem, unit);
  const distance = `${offset < 0 ? 'vor' : 'in'} ${cardinal(Math.abs(offset))} ${UNITS[unit].dativePlural}`;
  const text = (unit === 'day' && DAYS_FROM_NOW.get(offset)) || distance;
  return {
    segment: unit === 'weekend' ? followedBy(withArticle(UNITS.weekend), text) : invariable(text),
    attribute: text,
  };
}

function anchoredPeriod({ unit, offset }: NonNullable<TimeExpression['relative']>): Period {
  const stem = ANCHORED_STEMS.get(offset);
  const distance = `${cardinal(Math.abs(offset))} ${UNITS[unit].dativePlural.replace(/(?<!Woche)n$/, '')}`;
  const segment = withArticle(UNITS[unit], (ending) => `${stem}${ending}`);
  return {
    segment: Math.abs(offset) > 1 ? invariable(`${distance} ${offset < 0 ? 'vorher' : 'später'}`) : segment,
    attribute: segment.full('gen'),
  };
}

function everyPeriod(unit: CalendarUnit): Period {
  return deicticPeriod('jed', unit);
}

function deicticPeriod(stem: string, unit: CalendarUnit): Period {
  const segment = deictic(stem, UNITS[unit]);
  return { segment, attribute: shortest(segment, 'gen') };
}

function calendarPeriod(time: TimeExpression, container: Period | undefined): Period | undefined {
  const { year, month, which, weekday } = time;
  if (month === undefined) {
    if (year === undefined) return container;
    return { segment: invariable(String(year)), attribute: String(year), named: true };
  }
  const noun: TimeNoun = { word: MONTHS[month - 1] ?? `${month}. Monat`, gender: 'm', when: 'in' };
  const tail = year === undefined ? (container?.attribute ?? '') : String(year);
  const stem = which && weekday === undefined && time.day === undefined ? WHICH_STEMS[which] : undefined;
  const segment = followedBy(stem ? deictic(stem, noun) : named(noun), tail);
  return { segment, attribute: shortest(segment, 'gen'), named: true };
}

function partSegment(part: NonNullable<TimeExpression['part']>, period?: Period, unit?: CalendarUnit): Segment {
  const ofUnit = withArticle(UNITS[unit ?? 'month']).full('gen');
  if (part === 'first-half' || part === 'second-half') {
    const half = withArticle({ word: 'Hälfte', gender: 'f', when: 'in' }, (ending) =>
      ordinal(part === 'first-half' ? 1 : 2, ending),
    );
    return followedBy(half, period?.named ? genitiveOf(period) : (period?.attribute ?? ofUnit));
  }
  if (!period && unit === 'weekend') return withArticle(UNITS.weekend);
  const text = `${PART_NOUNS[part]} ${period?.attribute ?? ofUnit}`;
  return invariable(text, !period && unit === 'day' && part !== 'middle' ? `am ${text}` : text);
}

function genitiveOf({ segment, attribute }: Period): string {
  return /^\d+$/.test(attribute) ? `des Jahres ${attribute}` : segment.full('gen');
}

function daySegment(time: TimeExpression, period: Period | undefined, fused: boolean): Segment | undefined {
  const { day, nth, weekday } = time;
  const within = (period?.named ? period.segment.when : period?.attribute) ?? '';
  const stem = time.which && weekday === undefined ? WHICH_STEMS[time.which] : undefined;
  const which = stem && stem !== 'dies' ? (ending: string): string => stem + ending : undefined;
  const date =
    day === undefined
      ? undefined
      : withArticle({ word: join(`${day}.`, period?.attribute), gender: 'm', when: 'an' }, which);
  if (weekday === undefined && nth === undefined) return date;
  const noun = weekday === undefined ? UNITS.week : weekdayNoun(weekday, fused ? time.dayPart : undefined);
  const head = nth === undefined ? weekdaySegment(time, noun) : withArticle(noun, (ending) => ordinal(nth, ending));
  return followedBy(head, date ? (grammaticalCase) => COMMA + date.full(grammaticalCase) : within);
}

function weekdayNoun(weekday: number, dayPart: TimeExpression['dayPart']): TimeNoun {
  const part = dayPart && DAY_PARTS[dayPart];
  const word = (WEEKDAYS[weekday - 1] ?? WEEKDAYS[6]) + (part?.word.toLowerCase() ?? '');
  return part?.gender === 'f' ? { ...part, word } : { word, gender: 'm', when: 'an', genitive: `${word}s` };
}

function weekdaySegment({ every, which, day }: TimeExpression, noun: TimeNoun): Segment {
  if (every === 'week' && day === undefined) return deictic('jed', noun);
  if (which) return deictic(WHICH_STEMS[which], noun);
  return noun.gender === 'f' ? invariable(noun.word) : named(noun);
}

function withDayPart(segments: Segment[], time: TimeExpression, fused: boolean): Segment[] {
  const { dayPart = 'morning', part, relative, every, which, weekday } = time;
  const noun = DAY_PARTS[dayPart];
  const last = segments.at(-1);
  if (part === 'middle') return [...segments, invariable(`mitten ${withArticle(noun).when}`)];
  if (part) {
    const stem = part === 'late' || part === 'end' || part === 'second-half' ? 'spät' : 'früh';
    return [...segments, withArticle(noun, (ending) => stem + ending)];
  }
  if (!last) return [which ? deictic(WHICH_STEMS[which], noun) : withArticle(noun)];
  if (fused && weekday !== undefined) return segments;
  const earlier = segments.slice(0, -1);
  if (fused && every === 'day') return [...earlier, deictic('jed', noun)];
  if (fused && relative && DAYS_FROM_NOW.has(relative.offset)) {
    return [...earlier, followedBy(last, dayPart === 'morning' && relative.offset > 0 ? 'früh' : noun.word)];
  }
  return [...segments, invariable(dayPartAdverb(dayPart))];
}

export function dayPartAdverb(dayPart: NonNullable<TimeExpression['dayPart']>): string {
  return `${DAY_PARTS[dayPart].word.toLowerCase()}s`;
}
