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
  approximate?: boolean;
}

export interface Numeral {
  value: number;
  /** Upper end of a range: two or three days. */
  upTo?: number;
  ordinal?: boolean;
  /** Target words that stand before the numeral: "about", "mindestens". */
  qualifier?: string;
}
