import type { DayPart } from '../rqlf/time.js';

/** A place on the calendar. Days are `2027-03-04` and clocks `09:30`, so that both compare as text. */
export interface Span {
  day: string;
  /** Where it covers several days. */
  lastDay?: string;
  clock?: string;
  endClock?: string;
  dayPart?: DayPart;
  /** It only bounds a time that is still to be chosen: next week, between 1 and 5. */
  loose?: boolean;
  /** No day was named, so today stands in. */
  undated?: boolean;
}

const HOURS: Record<DayPart, [string, string]> = {
  morning: ['04:00', '11:00'],
  forenoon: ['00:00', '11:59'],
  noon: ['11:00', '14:00'],
  afternoon: ['12:00', '18:59'],
  evening: ['15:00', '23:59'],
  night: ['17:00', '23:59'],
};

export const startOf = ({ day, clock }: Span): string => (clock ? `${day}T${clock}` : day);

export function endOf({ day, lastDay, endClock }: Span): string | undefined {
  return endClock ? `${lastDay ?? day}T${endClock}` : lastDay;
}

function hoursOf({ clock, endClock, dayPart, loose }: Span): [string, string] {
  if (clock) return [clock, endClock ?? (loose ? '23:59' : clock)];
  return dayPart ? HOURS[dayPart] : ['00:00', '23:59'];
}

/** Whether `inner` starts inside `outer`, and is no wider. */
export function covers(outer: Span, inner: Span): boolean {
  const lastDay = outer.lastDay ?? outer.day;
  if (inner.day < outer.day || (inner.loose ? (inner.lastDay ?? inner.day) : inner.day) > lastDay) return false;
  const [[from, to], [start, end]] = [hoursOf(outer), hoursOf(inner)];
  if (outer.clock && outer.day < lastDay) return true;
  // What lasts until 11:00 leaves 11:00 free.
  if (inner.clock && !inner.loose)
    return from <= start && (start < to || start === from || (!outer.endClock && start === to));
  return from <= start && end <= to;
}

export const isSame = (one: Span, other: Span): boolean =>
  startOf(one) === startOf(other) &&
  Boolean(one.loose) === Boolean(other.loose) &&
  (!one.loose || endOf(one) === endOf(other)) &&
  (one.clock !== undefined || one.dayPart === other.dayPart);
