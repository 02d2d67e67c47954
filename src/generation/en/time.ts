import { type DayPart, clockDigits, onCalendarDay, type TimeExpression } from '../../rqlf/time.js';
import { date, type Stretch } from './dates.js';
import { wordMap, words } from './words.js';

/** On Monday; Monday (as subject or object); by Monday. */
export type TimeUse = 'adverbial' | 'nominal' | 'after-preposition';

const FUSED = wordMap(`
  today_morning:this_morning today_afternoon:this_afternoon today_evening:this_evening today_night:tonight
  yesterday_night:last_night every_day_morning:every_morning every_day_afternoon:every_afternoon
  every_day_evening:every_evening every_day_night:every_night`);

/** Days that a part of the day can follow directly. */
const SIMPLE_DAY = /^(?:tomorrow|yesterday|(?:(?:next|last|this|every) )?[A-Z][a-z]+day)$/;

function isAfterNoon(hour: number, dayPart: DayPart | undefined): boolean | undefined {
  if (hour > 12) return hour < 24;
  if (dayPart === 'night') return hour > 4 && hour < 12;
  if (dayPart === 'noon') return hour < 10 || hour === 12;
  if (dayPart) return dayPart === 'afternoon' || dayPart === 'evening';
  return hour === 0 ? false : undefined;
}

function clock(
  { hour = 0, minute, second, dayPart, approximate }: TimeExpression,
  halfIsKnown: boolean,
  standsAlone: boolean,
): string {
  const afterNoon = isAfterNoon(hour, dayPart);
  if (!minute && !second && hour % 12 === 0 && afterNoon !== undefined) return afterNoon ? 'noon' : 'midnight';
  const shown = hour % 12 || 12;
  const digits = clockDigits(shown, minute, second);
  if (afterNoon !== undefined && !halfIsKnown) return `${digits} ${afterNoon ? 'p.m.' : 'a.m.'}`;
  return standsAlone && !minute && !second && !approximate ? `${digits} o'clock` : digits;
}

function withDayPart(day: Stretch | undefined, part: string): Stretch {
  const alone: Stretch =
    part === 'night' ? { preposition: 'at', text: part } : { preposition: 'in', text: `the ${part}` };
  if (!day) return alone;
  if (SIMPLE_DAY.test(day.text)) return { ...day, text: `${day.text} ${part}` };
  if (day.preposition === 'on') return { ...day, text: `the ${part} of ${day.text}` };
  return { ...day, text: words(day.text, alone.preposition, alone.text) };
}

/** The day with its part, and the time on the clock. */
function dayAndClock(time: TimeExpression, use: TimeUse): [Stretch | undefined, string | undefined] {
  const day = date(time);
  const part = time.dayPart === 'forenoon' ? 'morning' : time.dayPart;
  if (time.overnight && day) return [withDayPart(day, 'night'), clock(time, false, false)];
  const fused = FUSED.get(`${day?.text} ${part}`);
  const hasClock = time.hour !== undefined;
  // 今日の午後3時 is "today at 3 p.m.", but 今夜8時 is "tonight at 8".
  if (fused && !(hasClock && (time.dayPart === 'forenoon' || part === 'afternoon'))) {
    return [{ preposition: '', text: fused }, hasClock ? clock(time, true, false) : undefined];
  }
  if (hasClock) return [day, clock(time, false, use === 'nominal' && !day)];
  if (time.minute !== undefined) return [day, `${time.minute} minutes past the hour`];
  if (part === 'noon') return [day, part];
  return [part ? withDayPart(day, part) : day, undefined];
}

function adverbial({ preposition, text }: Stretch): string {
  return words(preposition, text).replace(/^(\S+ \w+s) from now/, 'in $1');
}

/** "on Monday from 10 to 12", "May 3 to the 5th". */
function range({ until, ...start }: TimeExpression & { until: TimeExpression }, use: TimeUse): string {
  const spansNoon = (start.hour ?? 12) < 12 && (until.hour ?? 0) > 12;
  const from: TimeExpression = spansNoon ? { dayPart: 'forenoon', ...start } : start;
  const [day, onClock] = dayAndClock(onCalendarDay(from), 'adverbial');
  const end = timePhrase(until, 'after-preposition');
  const once = (text: string): string =>
    /^[\d:]+ [ap]\.m\.$/.test(end) ? text.replace(new RegExp(`${end.slice(-5)}$`), '') : text;
  if (day && onClock && !date(until))
    return words(use === 'adverbial' ? adverbial(day) : day.text, 'from', once(onClock), 'to', end);
  return words(use === 'adverbial' && 'from', once(timePhrase(from, 'after-preposition')), 'to', end);
}

export function timePhrase(spoken: TimeExpression, use: TimeUse): string {
  if (spoken.until) return range({ ...spoken, until: spoken.until }, use);
  const time = onCalendarDay(spoken);
  const [day, onClock] = dayAndClock(time, use);
  const around = time.after ? 'shortly after' : time.approximate && 'around';
  if (!onClock) {
    if (!day) return words(around, time.which && `${time.which} time`);
    return use === 'adverbial' && !around ? adverbial(day) : words(around, day.text);
  }
  if (use === 'after-preposition' || (use === 'nominal' && !day)) return words(around, onClock, day && adverbial(day));
  return words(day && (use === 'adverbial' ? adverbial(day) : day.text), around || 'at', onClock);
}
