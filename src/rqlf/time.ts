export type CalendarUnit = 'day' | 'week' | 'weekend' | 'month' | 'year';

export type DayPart = 'morning' | 'forenoon' | 'noon' | 'afternoon' | 'evening' | 'night';

/** A point or stretch on the calendar, the same in every language. Durations are noun phrases. */
export interface TimeExpression {
  year?: number;
  /** 1 to 12. */
  month?: number;
  day?: number;
  /** 1 is Monday, 7 is Sunday. */
  weekday?: number;
  /** With `weekday`, the second Wednesday; without, the second week of the month. -1 is the last. */
  nth?: number;
  /** Counted from now: day 1 is tomorrow, week -2 the week before last. */
  relative?: { unit: CalendarUnit; offset: number };
  /** `relative` counts from a day that was named, not from now: the following month. */
  anchored?: boolean;
  /** "next Friday", "last April", "this Friday", where no week or year is named. */
  which?: 'next' | 'last' | 'this';
  /** Repeats: every day, every Monday (week), every morning (day). */
  every?: CalendarUnit;
  /** Part of the smallest unit named: the end of next month, early June. */
  part?: 'beginning' | 'early' | 'middle' | 'late' | 'end' | 'first-half' | 'second-half';
  /** The unit of `part` where nothing else names one: 月末 is the end of the month. */
  partOf?: CalendarUnit;
  dayPart?: DayPart;
  /** 0 to 24, as the speaker said it; `dayPart` may tell the half of the day. */
  hour?: number;
  minute?: number;
  second?: number;
  /** The hour lies in the night after the day named: 25時. */
  overnight?: boolean;
  /** Shortly after the time on the clock: 8時過ぎ. */
  after?: boolean;
  approximate?: boolean;
  /** The end of a range that is one item of a list. A range on its own is two arguments. */
  until?: TimeExpression;
}

/** 9, 9:05, 9:00:30. */
export function clockDigits(hour: number, minute = 0, second = 0): string {
  const rest = second ? [minute, second] : minute ? [minute] : [];
  return [hour, ...rest.map((part) => String(part).padStart(2, '0'))].join(':');
}

const SHORTEST_MONTH = 28;

/** 15日の25時 is 1:00 on the 16th. Where the next day has no name without a calendar, it stays `overnight`. */
export function onCalendarDay(time: TimeExpression): TimeExpression {
  const { overnight, ...plain } = time;
  const { day, weekday, relative, nth, every, which, part } = time;
  if (!overnight) return time;
  const endsWeek = weekday === 7 && relative?.unit === 'week';
  if (nth || every || which || part || endsWeek || (day ?? 0) >= SHORTEST_MONTH) return time;
  return {
    ...plain,
    ...(day && { day: day + 1 }),
    ...(weekday && { weekday: (weekday % 7) + 1 }),
    ...(relative?.unit === 'day' && { relative: { unit: 'day', offset: relative.offset + 1 } }),
  };
}

export interface Numeral {
  value: number;
  /** Upper end of a range: two or three days. */
  upTo?: number;
  ordinal?: boolean;
  /** Target words that stand before the numeral: "about", "mindestens". */
  qualifier?: string;
}
