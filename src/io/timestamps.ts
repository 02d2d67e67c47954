const DIGIT = '[0-9０-９]';
const WEEKDAY = '(?: ?[(（][^()（）]{1,3}[)）])?';
const DATE = `${DIGIT}{1,4}[-/.／年]${DIGIT}{1,2}(?:[-/.／月]${DIGIT}{1,4})?[日月]?${WEEKDAY},?[ 　T]?`;
const AFTER_CLOCK = '(?:\\s?[APap][Mm]|Z|\\+\\d\\d:?\\d\\d)?';
const CLOCK = `(?:午[前後] ?)?${DIGIT}{1,2}(?:[:：]${DIGIT}{2}){1,2}(?:[.,]\\d{1,3})?${AFTER_CLOCK}`;

/** The pattern of a clock time as programs write it, with or without a date. */
export const TIME = `(?:${DATE})?${CLOCK}`;
export const BRACKETED_TIME = `[[(（［【]${TIME}[\\])）］】]`;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;
const YEAR_FIRST = /(?:(?<!\d)(\d{4})|(?:令和|\br)(\d{1,2})) ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2})/;
const YEAR_LAST = /(?<!\d)(\d{1,2})([-/.])(\d{1,2})\2(\d{4})/;
const MONTH_NAMED = new RegExp(`(?:(\\d{1,2}) ${MONTH}|${MONTH} (\\d{1,2})(?:st|nd|rd|th)?),? (\\d{4})`);
const BEFORE_REIWA = 2018;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

function dayOf(year: number, month: number, day: number): Date | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

function findDay(text: string): Date | undefined {
  const [, year, reiwa, month, day] = YEAR_FIRST.exec(text) ?? [];
  if (day) return dayOf(Number(year ?? BEFORE_REIWA + Number(reiwa)), Number(month), Number(day));
  const named = MONTH_NAMED.exec(text);
  if (named) {
    return dayOf(Number(named[5]), MONTHS.indexOf(named[2] ?? named[3] ?? '') + 1, Number(named[1] ?? named[4]));
  }
  const [first = 0, , second = 0, last] = YEAR_LAST.exec(text)?.slice(1).map(Number) ?? [];
  if (!last) return undefined;
  // 03/09/2026 has two readings, unless one is impossible or a weekday decides.
  const weekday = WEEKDAYS.findIndex((name) => text.includes(name));
  const readings = [dayOf(last, first, second), first === second ? undefined : dayOf(last, second, first)].filter(
    (date) => date && (weekday < 0 || date.getUTCDay() === weekday),
  );
  return readings.length === 1 ? readings[0] : undefined;
}

function findClock(text: string): string | undefined {
  const [, before, hour, minute, after] = /(午[前後])? ?(\d{1,2})[:時](\d\d)(?::\d\d)?\s?([ap]m)?/.exec(text) ?? [];
  const half = before ?? after;
  const hours = half ? (Number(hour) % 12) + (half === '午後' || half === 'pm' ? 12 : 0) : Number(hour);
  return hours < 24 && Number(minute) < 60 ? `${twoDigits(hours)}:${minute}` : undefined;
}

/** An instant in this machine's time zone, as `2027-03-01T09:00`. */
export function localTimeOf(instant: Date): string {
  return new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/**
 * A timestamp as `2027-03-01T09:00` or `2027-03-01`. A bare clock time belongs to `day`; without one it may be the
 * time into a recording, and tells nothing. Nor does a date that has no year or two readings.
 */
export function readTimestamp(stamp: string, day?: string): string | undefined {
  const text = stamp.normalize('NFKC').toLowerCase();
  const hasDate = /\d[-/月]\d|\d\.\d+\.\d|\d{4}/.test(text);
  const date = hasDate ? findDay(text)?.toISOString().slice(0, 10) : day?.slice(0, 10);
  const clock = findClock(text);
  if (!date || !clock) return date;
  // UTC is how a program stores a time, not what the speakers' clocks showed.
  return /\dz\b/.test(text) ? localTimeOf(new Date(`${date}T${clock}Z`)) : `${date}T${clock}`;
}

const DAY_NAME = `(?:[月火水木金土日](?:曜日?)?|(?:${WEEKDAYS.join('|')})[a-z]*)`;
const DAY_LINE = new RegExp(
  `^[-=─ ]*(?:${DAY_NAME},? )?(?:(?:令和|r)?\\d{1,4}[-/.年]\\d{1,2}[-/.月]\\d{1,4}日?|\\d{1,2}月\\d{1,2}日|` +
    `${MONTH} \\d{1,2}(?:st|nd|rd|th)?(?:, \\d{4})?)(?: ?\\(?${DAY_NAME}\\)?)?[-=─ ]*$`,
);

/** A line with only a date, which chats put above each day's messages. */
export const isDayLine = (line: string): boolean =>
  line.length < 60 && /[\d０-９]/.test(line) && DAY_LINE.test(line.normalize('NFKC').toLowerCase().trim());
