import { dayAt, isoDay, type Moment, momentOf } from './dates.js';
import type { Description } from './mention.js';
import type { Span } from './span.js';

/** What a time is read against. */
export interface Setting {
  now: Moment;
  /** The time under discussion, which completes a bare 3時, 木曜 or 15日. */
  focus?: Span;
  /** The time named last, from which 翌日 counts. */
  named?: Span;
  /** What その日 stands for. */
  pointedAt?: Span;
  /** The slots so far, latest first. */
  known: readonly Span[];
  /** Those of them that a bare hour may pick. */
  offered?: readonly Span[];
  /** What 同じ時間 stands for. */
  clocked?: Span;
  /** The clause tells of the past. */
  past?: boolean;
  /** The talk is of dinner or drinks. */
  evening?: boolean;
}

export interface Days {
  first: Moment;
  last?: Moment;
  /** Further readings. */
  others?: Moment[];
  problem?: string;
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
/** February 29 comes round within this many years, and a fifth Friday within as many months. */
const CYCLES = [0, 1, 2, 3, 4];
/** As days of a month; 0 is its last. */
const MONTH_PARTS = {
  beginning: [1, 1],
  early: [1, 10],
  middle: [11, 20],
  late: [21, 0],
  end: [0, 0],
  'first-half': [1, 15],
  'second-half': [16, 0],
};
const WEEK_PARTS = {
  beginning: [1, 1],
  early: [1, 2],
  middle: [3, 3],
  late: [4, 5],
  end: [5, 5],
  'first-half': [1, 3],
  'second-half': [4, 5],
};
const YEAR_PARTS = {
  beginning: [1, 1],
  early: [1, 4],
  middle: [5, 8],
  late: [9, 12],
  end: [12, 12],
  'first-half': [1, 6],
  'second-half': [7, 12],
};

const inWeekOf = (day: Moment, weekday: number): Moment => day.plus({ days: weekday - day.weekday });
const lastOf = (month: Moment): Moment => month.endOf('month').startOf('day');
const dayOf = (span: Span | undefined): Moment | undefined => (span && !span.undated ? momentOf(span.day) : undefined);
const between = (first: Moment, last: Moment): Days => (last > first ? { first, last } : { first });

/** What the description picks out of one month; undefined if that month lacks it. */
function inMonth(month: Moment, { day, nth, weekday, part }: Description): Days | undefined {
  if (day !== undefined) {
    const first = dayAt(month.year, month.month, day);
    return first && { first };
  }
  const end = lastOf(month);
  if (nth !== undefined && weekday !== undefined) {
    const first =
      nth < 0
        ? end.minus({ days: (end.weekday - weekday + 7) % 7 })
        : month.plus({ days: ((weekday - month.weekday + 7) % 7) + 7 * (nth - 1) });
    return first.month === month.month ? { first } : undefined;
  }
  if (nth !== undefined) {
    const monday = nth < 0 ? inWeekOf(end, 1) : inWeekOf(month, 1).plus({ weeks: nth - 1 });
    const sunday = monday.plus({ days: 6 });
    return monday > end ? undefined : between(monday < month ? month : monday, sunday > end ? end : sunday);
  }
  const [from, to] = part ? MONTH_PARTS[part] : [1, 0];
  return between(from ? month.set({ day: from }) : end, to ? month.set({ day: to }) : end);
}

/** The months that may be meant, the likeliest first. */
function monthsFor(time: Description, base: Moment, { past, focus }: Setting): Moment[] {
  const { year, month, relative, partOf, part, which } = time;
  const start = base.startOf('month');
  const sign = past || which === 'last' ? -1 : 1;
  const named = month ?? (partOf === 'year' ? (part === 'end' ? 12 : 1) : undefined);
  if (relative?.unit === 'month') return [start.plus({ months: relative.offset })];
  if (year !== undefined || relative?.unit === 'year')
    return [start.set({ year: year ?? base.year + (relative?.offset ?? 0), month: named ?? 1 })];
  if (named !== undefined) return CYCLES.map((step) => start.set({ month: named }).plus({ years: sign * step }));
  const months = CYCLES.map((step) => start.plus({ months: sign * step }));
  const discussed = past ? undefined : dayOf(focus);
  if (!discussed || discussed <= base) return months;
  // After 1月28日, a bare 2日 is in February; after 3月10日, 15日 is in March.
  const distance = (other: Moment): number => {
    const days = inMonth(other, time)?.first.diff(discussed).as('days') ?? Infinity;
    return focus?.lastDay && other.month === discussed.month ? 0 : days < 0 ? -1.5 * days : days;
  };
  const near = [-1, 0, 1].map((step) => discussed.startOf('month').plus({ months: step }));
  return [...near.sort((one, other) => distance(one) - distance(other)), ...months];
}

function byMonth(time: Description, base: Moment, setting: Setting): Days | undefined {
  const today = setting.now.startOf('day');
  const found = monthsFor(time, base, setting).flatMap((month) => inMonth(month, time) ?? []);
  const looksBack = setting.past || time.which === 'last';
  const best = found.find(({ first, last = first }) => (looksBack ? first <= today : last >= today)) ?? found[0];
  if (!best || time.year !== undefined || time.relative) return best;
  // A date that is just over may still be meant, most of all where its weekday says so.
  const [over] = time.month === undefined || time.month === today.month ? [inMonth(today.startOf('month'), time)] : [];
  if (!over || +over.first === +best.first || over.first > today) return best;
  if (time.day === undefined) return time.nth && time.month === undefined ? { ...best, others: [over.first] } : best;
  return over.first.weekday === time.weekday && best.first.weekday !== time.weekday
    ? { ...over, others: [best.first] }
    : best;
}

function byWeekday(weekday: number, { which }: Description, { now, focus, known, past }: Setting): Days {
  const today = now.startOf('day');
  const ahead = (weekday - today.weekday + 7) % 7;
  if (which === 'last' || (past && which !== 'next')) return { first: today.plus({ days: ahead - 7 }) };
  const coming = today.plus({ days: ahead || 7 });
  const discussed = which ? undefined : dayOf(focus);
  if (discussed) {
    const inFocus = inWeekOf(discussed, weekday);
    const slots = known.filter((span) => !span.lastDay).flatMap((span) => dayOf(span) ?? []);
    const isNamedWeek = focus?.lastDay !== undefined || slots.every((day) => +day !== +discussed);
    const slot = isNamedWeek ? undefined : slots.find((day) => day.weekday === weekday && day >= today);
    if (slot ?? inFocus > today) return { first: slot ?? inFocus };
  }
  if (ahead === 0) return which === 'this' ? { first: today, others: [coming] } : { first: coming, others: [today] };
  // Said on Thursday, 次の金曜 is tomorrow to some and next week to others.
  return which === 'next' && ahead === 1 ? { first: coming, others: [coming.plus({ weeks: 1 })] } : { first: coming };
}

function byWeek(week: Moment, { weekday, part, relative, sameWeekday }: Description): Days {
  if (sameWeekday) return { first: week };
  if (weekday !== undefined) return { first: inWeekOf(week, weekday) };
  const [from = 1, to = 7] = relative?.unit === 'weekend' ? [6, 7] : part ? WEEK_PARTS[part] : [];
  return between(inWeekOf(week, from), inWeekOf(week, to));
}

function unchecked(time: Description, base: Moment, setting: Setting): Days | undefined {
  const { relative, year, month, day, nth, weekday, part, partOf } = time;
  const unit = relative?.unit ?? partOf;
  const offset = relative?.offset ?? 0;
  const isDated = day !== undefined || month !== undefined || nth !== undefined;
  if (unit === 'day' && !isDated) return { first: base.plus({ days: offset }) };
  if ((unit === 'week' || unit === 'weekend') && !isDated) {
    const days = byWeek(base.plus({ weeks: offset }), time);
    // Some begin the week on Sunday.
    if (base.weekday === 7 && offset > 0 && !time.anchored && weekday !== undefined && weekday < 7)
      return { ...days, others: [days.first.plus({ weeks: 1 })] };
    // 翌週 after a single day is that day a week on.
    return time.anchored && days.last && !part && !setting.named?.lastDay
      ? { first: base.plus({ weeks: offset }) }
      : days;
  }
  if (!isDated && (year !== undefined || relative?.unit === 'year')) {
    const [from = 1, to = 12] = part ? YEAR_PARTS[part] : [];
    const start = base.set({ year: year ?? base.year + offset, month: from, day: 1 });
    if (part === 'beginning' || part === 'end') return { first: part === 'end' ? lastOf(start) : start };
    return between(start, lastOf(start.set({ month: to })));
  }
  if (weekday !== undefined && !isDated && !unit) return byWeekday(weekday, time, setting);
  return byMonth(time, base, setting);
}

/** The days that a description names. Undefined if it counts from a day that nobody named; a string if there is no such day. */
export function daysOf(time: Description, setting: Setting): Days | string | undefined {
  if (time.sameDay) {
    const span = time.sameDay === 'named' ? setting.pointedAt : setting.focus;
    const first = dayOf(span);
    return first && (span?.lastDay && span.loose ? { first, last: momentOf(span.lastDay) } : { first });
  }
  const anchor = dayOf(setting.named);
  const { anchored, relative, sameWeekday, weekday } = time;
  if ((anchored && relative?.unit !== 'month' && relative?.unit !== 'year' && !anchor) || (sameWeekday && !anchor))
    return undefined;
  const described = sameWeekday ? { ...time, sameWeekday: false, weekday: anchor?.weekday } : time;
  const days = unchecked(described, (anchored && anchor) || setting.now.startOf('day'), setting);
  if (!days?.first.isValid) return 'there is no such date';
  if (weekday === undefined || days.last || days.first.weekday === weekday) return days;
  return {
    ...days,
    problem: `${isoDay(days.first)} is a ${WEEKDAYS[days.first.weekday - 1]}, not a ${WEEKDAYS[weekday - 1]}`,
  };
}
