import type { TimeExpression } from '../rqlf/time.js';

export interface Shift {
  months?: number;
  days?: number;
  minutes?: number;
}

/** What the words say of a time, before the calendar and the dialogue are asked. */
export interface Description extends TimeExpression {
  /** Added to the rest or, if there is none, to now; with `anchored`, to the time under discussion. */
  shift?: Shift;
  /** その日 is the day just named; 当日 and もう一方の日 are the one under discussion. */
  sameDay?: 'named' | 'discussed';
  sameClock?: boolean;
  sameWeekday?: boolean;
  /** The hour is that of a 24-hour clock. */
  exact?: boolean;
  /** It bounds a time that is still to be chosen. */
  loose?: boolean;
  /** 2泊, 1時間. */
  lasts?: Shift;
  until?: Description;
}

/** A time expression, with its place in the utterance. */
export interface TimeMention {
  start: number;
  end: number;
  time: Description;
}

export function namesDay(time: Description): boolean {
  const { year, month, day, weekday, nth, relative, part, sameDay, sameWeekday, shift } = time;
  return [year, month, day, weekday, nth, relative, part, sameDay, sameWeekday, shift].some(Boolean);
}

export const namesClock = ({ hour, dayPart, sameClock }: Description): boolean =>
  hour !== undefined || Boolean(dayPart ?? sameClock);
