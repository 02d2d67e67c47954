import { addDays, isoClock, isoDay, type Moment, momentOf } from './dates.js';
import { daysOf, type Setting } from './days.js';
import { type Description, namesClock, namesDay, type Shift } from './mention.js';
import { type Span, startOf } from './span.js';

export interface Resolution {
  /** None if the date does not exist, or counts from a time that nobody named. */
  span?: Span;
  /** The starts of further readings. */
  others?: string[];
  /** What a user should be told. */
  problem?: string;
}

/** Up to this hour, a bare hour is in the afternoon. */
const LAST_EVENING_HOUR = 7;
const NEAR_HOURS = 2;

const hourIn = (clock: string): number => Number(clock.slice(0, 2));

function inDayPart(hour: number, dayPart: NonNullable<Span['dayPart']>): number {
  if (dayPart === 'morning' || dayPart === 'forenoon') return hour === 12 && dayPart === 'forenoon' ? 0 : hour;
  if (dayPart === 'noon') return hour < 5 ? hour + 12 : hour;
  // 今夜1時 is tomorrow.
  if (dayPart === 'night' && (hour < 5 || hour === 12)) return (hour % 12) + 24;
  return (hour % 12) + 12;
}

/** The hours from midnight that the hour may be, the likeliest first. */
function hoursOf(
  { hour = 0, minute = 0, dayPart, overnight, exact }: Description,
  day: string | undefined,
  setting: Setting,
): number[] {
  if (overnight) return [hour + 24];
  if (hour > 12 || exact) return [hour];
  if (dayPart) return [inDayPart(hour, dayPart)];
  if (hour === 0 || hour === 12) return [hour];
  const { focus, known, now, evening, past } = setting;
  const both = [hour, hour + 12];
  const said = both.find((one) => known.some(({ clock }) => clock === isoClock(one, minute)));
  const near = both.find((one) => focus?.clock && Math.abs(one - hourIn(focus.clock)) <= NEAR_HOURS);
  if (said ?? near) return [said ?? near ?? hour];
  if (
    focus?.dayPart &&
    focus.day === day &&
    hour > 5 &&
    hour < 12 &&
    /night|evening|morning|forenoon/.test(focus.dayPart)
  )
    return [inDayPart(hour, focus.dayPart)];
  if (hour < 6) return [hour + 12];
  const isOver = !past && day === isoDay(now) && hour < now.hour;
  if (isOver || (evening && hour < 10)) return [hour + 12];
  return hour > 8 ? [hour] : hour <= LAST_EVENING_HOUR ? both.reverse() : both;
}

function at(moment: Moment): Span {
  return { day: isoDay(moment), clock: isoClock(moment.hour, moment.minute) };
}

function shifted(span: Span, shift: Shift): Span {
  const moved = at(momentOf(startOf(span)).plus(shift));
  if (!span.clock && !shift.minutes) return { day: moved.day };
  const end = span.endClock && at(momentOf(`${span.lastDay ?? span.day}T${span.endClock}`).plus(shift));
  return end && end.day === moved.day ? { ...moved, endClock: end.clock } : moved;
}

/** A bare clock is on the day of the slot that has it, or else on the day under discussion. */
function impliedDay(time: Description, { focus, offered = [], now }: Setting): Span {
  const clocks = [0, 12].map((half) => isoClock((time.hour ?? 99) + half, time.minute ?? 0));
  const slots = offered.filter(({ clock }) => clock && clocks.includes(clock));
  const slot = slots.find(({ day }) => day === focus?.day) ?? slots[0];
  if (slot) return { day: slot.day, undated: slot.undated };
  if (!focus) return { day: isoDay(now), undated: true };
  return focus.lastDay && focus.loose && !focus.clock
    ? { day: focus.day, lastDay: focus.lastDay, loose: true }
    : { day: focus.day, undated: focus.undated };
}

function withClock(days: Span, time: Description, setting: Setting): Span[] {
  if (time.sameClock) {
    const { clock, endClock } = setting.focus?.clock ? setting.focus : (setting.clocked ?? days);
    return clock || namesDay(time) ? [{ ...days, clock, endClock }] : [];
  }
  if (time.hour === undefined) return [{ ...days, dayPart: time.dayPart }];
  return hoursOf(time, days.undated ? undefined : days.day, setting).map((hour) => ({
    ...days,
    day: hour < 24 ? days.day : addDays(days.day, 1),
    clock: isoClock(hour % 24, time.minute ?? 0),
  }));
}

function resolvePoint({ shift, ...time }: Description, setting: Setting): Resolution {
  const isDated = namesDay(time);
  if (shift && !isDated) {
    // 10分前にお越しください counts from the appointment.
    const isLeadTime = !setting.past && (shift.minutes ?? shift.days ?? 0) < 0;
    const { pointedAt = setting.focus, clocked } = setting;
    const meant = clocked?.day === pointedAt?.day && !pointedAt?.clock ? clocked : pointedAt;
    const from = time.anchored || isLeadTime ? meant : undefined;
    const lacksAnchor = shift.minutes ? (time.anchored || isLeadTime) && !from?.clock : time.anchored && !from;
    if (lacksAnchor) return {};
    const start = from ?? (shift.minutes ? at(setting.now) : { day: isoDay(setting.now) });
    const moved = shifted(
      time.hour !== undefined && shift.minutes ? (resolvePoint(time, setting).span ?? start) : start,
      shift,
    );
    return { span: shift.minutes || !namesClock(time) ? moved : withClock(moved, time, setting)[0] };
  }
  const days = isDated ? daysOf(time, setting) : undefined;
  if (typeof days === 'string') return { problem: days };
  if (isDated && !days) return {};
  const dated = days
    ? { day: isoDay(days.first), ...(days.last && { lastDay: isoDay(days.last), loose: true }) }
    : impliedDay(time, setting);
  const [span, ...otherHours] = withClock(dated, time, setting);
  if (!span) return {};
  const otherDays = (days?.others ?? []).map((day) => startOf({ ...span, day: isoDay(day) }));
  const readings = [startOf(span), ...otherDays].join(' or ');
  return {
    span: shift ? shifted(span, shift) : span,
    others: [...otherDays, ...otherHours.map(startOf)],
    problem: days?.problem ?? (otherDays.length > 0 ? `it may be ${readings}; the first is taken` : undefined),
  };
}

function withEnd(span: Span, until: Description, setting: Setting): Resolution {
  const start = momentOf(startOf(span));
  // 明日 counts from now, but a bare 22日 or 金曜 from the start of the range.
  const from = until.relative
    ? setting
    : {
        now: start
          .minus({ minutes: 1 })
          .startOf('day')
          .plus({ days: span.clock ? 0 : 1 }),
        known: [],
      };
  const { span: end, problem } = resolvePoint(until, { ...from, focus: { day: span.day }, named: span, known: [] });
  if (!end) return { span, problem };
  let last = momentOf(startOf({ ...end, day: end.lastDay ?? end.day }));
  if (end.clock && span.clock && !namesDay(until)) {
    const isOpen = (until.hour ?? 0) <= 12 && !until.dayPart && !until.exact;
    const step = { hours: isOpen ? 12 : 24 };
    last = last.minus({ days: 2 });
    while (last <= start) last = last.plus(step);
  }
  const lastDay = isoDay(last) > span.day ? isoDay(last) : undefined;
  return {
    span: { ...span, lastDay, endClock: end.clock && at(last).clock, loose: span.loose ?? (!span.clock || undefined) },
    problem,
  };
}

/** 4月の最終月曜から10月1日まで, said in July, is under way. */
function startOfRange(time: Description, until: Description, setting: Setting): Resolution {
  const coming = resolvePoint(time, setting);
  const end = until.month === undefined ? undefined : resolvePoint(until, setting).span;
  return end && coming.span && end.day < coming.span.day ? resolvePoint(time, { ...setting, past: true }) : coming;
}

const withoutGaps = (span: Span): Span =>
  Object.fromEntries(Object.entries(span).filter(([, value]) => value)) as unknown as Span;

export function resolve({ until, lasts, loose, ...time }: Description, setting: Setting): Resolution {
  if ((time.hour ?? 0) > 24 || (time.minute ?? 0) > 59) return {};
  const start = until ? startOfRange(time, until, setting) : resolvePoint(time, setting);
  let { span, problem } = start;
  if (!span || !/^\d{4}-/.test(span.day)) return { problem };
  if (until) {
    const whole = withEnd(span, until, setting);
    span = whole.span ?? span;
    problem ??= whole.problem;
  } else if (lasts) {
    const end = shifted(span, lasts);
    span = {
      ...span,
      lastDay: end.day > span.day ? end.day : undefined,
      endClock: lasts.minutes ? end.clock : undefined,
    };
  }
  // 月末の3時 names no day yet, but 午後の間 is no looser than 午後.
  return { ...start, problem, span: withoutGaps(loose && (span.clock ?? !span.dayPart) ? { ...span, loose } : span) };
}
