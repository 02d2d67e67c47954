import type { CalendarUnit, TimeExpression } from '../../rqlf/time.js';
import { cardinal, ordinal, ordinalInDigits } from './numerals.js';
import { words } from './words.js';

/** A time as a nominal, with the preposition that makes it an adverbial. */
export interface Stretch {
  preposition: '' | 'at' | 'in' | 'on';
  text: string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const NEAR_DAYS = ['the day before yesterday', 'yesterday', 'today', 'tomorrow', 'the day after tomorrow'];

const plain = (text: string): Stretch => ({ preposition: '', text });

function relativeText(unit: CalendarUnit, offset: number): string {
  const near =
    unit === 'day'
      ? NEAR_DAYS
      : [`the ${unit} before last`, `last ${unit}`, `this ${unit}`, `next ${unit}`, `the ${unit} after next`];
  return near[offset + 2] ?? `${cardinal(Math.abs(offset))} ${unit}s ${offset < 0 ? 'ago' : 'from now'}`;
}

function anchoredText(unit: CalendarUnit, offset: number): string {
  const near = ['previous', 'same', 'following'][offset + 1];
  return near ? `the ${near} ${unit}` : `${cardinal(Math.abs(offset))} ${unit}s ${offset < 0 ? 'earlier' : 'later'}`;
}

/** "next week", "every month": what is said of these units without naming one. */
function unnamed({ relative, every, anchored }: TimeExpression, ...units: CalendarUnit[]): string {
  return words(
    every && units.includes(every) && `every ${every}`,
    relative &&
      units.includes(relative.unit) &&
      (anchored ? anchoredText : relativeText)(relative.unit, relative.offset),
  );
}

function monthName(month: number): string {
  return MONTHS[month - 1] ?? `month ${month}`;
}

function monthOrYear(time: TimeExpression): Stretch | undefined {
  const { month, year, which, weekday } = time;
  const frame = words(unnamed(time, 'month', 'year'), year !== undefined && String(year));
  if (month === undefined) return frame ? { preposition: /^\d+$/.test(frame) ? 'in' : '', text: frame } : undefined;
  if (frame === 'every year') return plain(`every ${monthName(month)}`);
  if (which && weekday === undefined) return plain(words(which, monthName(month), frame));
  return { preposition: 'in', text: words(monthName(month), frame) };
}

function partOf(whole: Stretch, part: NonNullable<TimeExpression['part']>): Stretch {
  if (part === 'early' || part === 'late') {
    if (/^(?:the|every) /.test(whole.text)) return plain(`${part} in ${whole.text}`);
    return { ...whole, text: `${part} ${whole.text}` };
  }
  const distance = /^two (\w+)s (later|earlier)$/.exec(whole.text);
  if (distance)
    return partOf(plain(`the ${distance[1]} ${distance[2] === 'later' ? 'after next' : 'before last'}`), part);
  if (part === 'middle' && /^[A-Z]/.test(whole.text)) return { preposition: 'in', text: `mid-${whole.text}` };
  const preposition = part === 'beginning' || part === 'end' ? 'at' : 'in';
  return { preposition, text: `the ${part.replace('-', ' ')} of ${whole.text}` };
}

/** Everything larger than a day. */
function period(time: TimeExpression): Stretch | undefined {
  let whole = monthOrYear(time);
  const week = unnamed(time, 'week', 'weekend');
  if (week) whole = plain(words(week, whole && words(whole.preposition, whole.text)));
  if (time.nth !== undefined && time.weekday === undefined) {
    whole = { preposition: 'in', text: words(`the ${ordinal(time.nth)} week`, whole && `of ${whole.text}`) };
  }
  if (!time.part) return whole;
  return partOf(whole ?? { preposition: 'in', text: `the ${time.partOf ?? 'month'}` }, time.part);
}

function dayOfMonth(time: TimeExpression, day: number): string {
  const { month, year } = time;
  if (month === undefined) {
    const within = period(time)?.text;
    const isDistance = /(?:later|earlier)$/.test(within ?? '');
    return words(`the ${ordinalInDigits(day)}`, within && (isDistance ? `, ${within}` : `of ${within}`));
  }
  const frame = unnamed(time, 'week', 'weekend', 'month', 'year');
  return words(monthName(month), String(day), year !== undefined && `, ${year}`, frame);
}

function dayOfWeek(time: TimeExpression, name: string): Stretch {
  const { nth, which, every, relative } = time;
  const within = period(time);
  if (nth !== undefined) {
    return { preposition: 'on', text: words(`the ${ordinal(nth)} ${name}`, within && `of ${within.text}`) };
  }
  const nearWeek =
    relative?.unit === 'week' && !time.anchored ? ['last', 'this', 'next'][relative.offset + 1] : undefined;
  const determiner = every === 'week' ? 'every' : (nearWeek ?? which);
  const absorbed = (every === 'week' || nearWeek) && /^\w+ week$/.test(within?.text ?? '');
  const rest = within && !absorbed && words(within.text.startsWith('the') ? 'of' : within.preposition, within.text);
  return { preposition: determiner ? '' : 'on', text: words(determiner, name, rest) };
}

function namedDay(time: TimeExpression): Stretch | undefined {
  const { day, weekday, which, relative } = time;
  const name = weekday === undefined ? undefined : (WEEKDAYS[weekday - 1] ?? `day ${weekday}`);
  if (day === undefined) return name ? dayOfWeek(time, name) : undefined;
  // A week frames the weekday, not the date: next Monday, the 20th.
  const inWeek = relative?.unit === 'week' && !time.anchored;
  const date = dayOfMonth(inWeek ? { ...time, relative: undefined } : time, day);
  const lead = name ? dayOfWeek({ which, relative: inWeek ? relative : undefined }, name) : undefined;
  if (lead) return { ...lead, text: `${lead.text}, ${date}` };
  return { preposition: 'on', text: words(date, inWeek && unnamed(time, 'week')) };
}

/** The calendar part of a time: all but the part of the day and the clock. */
export function date(time: TimeExpression): Stretch | undefined {
  const named = namedDay(time) ?? period(time);
  const day = unnamed(time, 'day');
  if (!day || !named) return day ? plain(day) : named;
  return plain(named.preposition === 'on' ? `${day}, ${named.text}` : words(day, named.preposition, named.text));
}
