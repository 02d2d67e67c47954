import { clockDigits, type DayPart, onCalendarDay, type TimeExpression } from '../../rqlf/time.js';
import { dateSegments, dayPartAdverb } from './dates.js';
import { type Case, wordSet } from './grammar.js';
import { cardinal } from './numerals.js';
import { contract, type Preposition } from './preposition-table.js';
import { join } from './punctuation.js';
import { invariable, type Segment, shortest } from './time-segments.js';

/** "ab Montag" and "auf nächste Woche", against "vor dem Montag". */
const WITHOUT_ARTICLE = wordSet('ab auf bis für seit von zwischen als wie');
/** "morgen ab 10 Uhr". */
const GOVERN_CLOCK = wordSet('ab nach vor von');
/** "bis Freitag 12 Uhr". */
const WITHOUT_UM = /^bis/;

/** "am Montag um 10 Uhr". */
export function timeWhen(time: TimeExpression): string {
  return render(time, (first) => first.when);
}

/** "Montag", "der 20.". */
export function timeAsNominal(time: TimeExpression, grammaticalCase: Case): string {
  return render(time, (first) => shortest(first, grammaticalCase));
}

/** "bis Freitag", "bis zum 20.", "ab nächster Woche". */
export function timeAfter({ before, case: governed }: Preposition, time: TimeExpression): string {
  if (time.until) return timeWhen(time);
  if (before === 'außer') return join(before, timeWhen(time));
  const segments = segmentsOf(time);
  const clock = time.hour === undefined ? undefined : segments.at(-1);
  if (clock && segments.length > 1 && GOVERN_CLOCK.has(before)) {
    return join(...segments.slice(0, -1).map(({ when }) => when), before, clock.full('dat'));
  }
  const text = render(time, (first) => {
    if (before === 'bis' || before === 'bis zu') {
      return first.bare ? `bis ${first.bare('acc')}` : contract('bis zu', first.full('dat'));
    }
    if (WITHOUT_ARTICLE.has(before)) return contract(before, shortest(first, governed));
    const full = first.full(governed);
    // An adverb cannot show a genitive: "im Laufe von morgen".
    return contract(governed === 'gen' && full === first.full('nom') ? join(before, 'von') : before, full);
  });
  return (WITHOUT_UM.test(before) ? text.replace(/ um (?=\d)/, ' ') : text)
    .replace(/^seit vor /, 'seit ')
    .replace(/^gegen etwa /, 'gegen ');
}

/** "am Montag von 10 bis 12 Uhr". */
function range(from: TimeExpression, until: TimeExpression): string {
  const end = timeAfter({ before: 'bis', after: '', case: 'acc' }, until);
  const start = timeAfter({ before: 'von', after: '', case: 'dat' }, from);
  return join(/^bis [\d:]+ Uhr/.test(end) ? start.replace(/ Uhr$/, '') : start, end);
}

function render({ until, ...time }: TimeExpression, renderFirst: (first: Segment) => string): string {
  if (until) return range(time, until);
  const [first, ...rest] = segmentsOf(time);
  const hedged = time.approximate && time.hour === undefined;
  return first ? join(hedged && 'etwa', renderFirst(first), ...rest.map(({ when }) => when)) : '';
}

function segmentsOf(spoken: TimeExpression): Segment[] {
  const time = onCalendarDay(spoken);
  const { hour, minute, second, weekday, day, relative } = time;
  if (hour === undefined) {
    const minutes = minute === undefined ? [] : [invariable(`${minute} Minuten nach der vollen Stunde`)];
    return [...dateSegments(time), ...minutes];
  }
  // The 24-hour clock already says that it is afternoon.
  const dayPart = time.dayPart === 'afternoon' ? undefined : spokenDayPart(time.dayPart, hour);
  const afterNoon = (time.dayPart === 'afternoon' && hour < 12) || (time.dayPart === 'noon' && hour < 4);
  const late = dayPart === 'evening' || dayPart === 'night';
  const isNear = (relative?.unit === 'day' && !time.anchored) || time.every === 'day';
  // "Dienstagnacht um 1 Uhr" would be Wednesday.
  const withDay = day === undefined && !spoken.overnight && (weekday === undefined ? isNear : late);
  const clock = join(
    clockTime(afterNoon ? hour + 12 : hour, minute, second, time.dayPart === undefined),
    time.overnight ? 'in der Nacht darauf' : dayPart && !withDay && hour <= 12 && !afterNoon && dayPartAdverb(dayPart),
  );
  const date = dateSegments({
    ...time,
    dayPart: withDay ? dayPart : undefined,
    part: time.dayPart ? undefined : time.part,
  });
  if (time.after) return [...date, invariable(`kurz nach ${clock}`)];
  return [...date, time.approximate ? invariable(`etwa ${clock}`, `gegen ${clock}`) : invariable(clock, `um ${clock}`)];
}

/** "2:30 Uhr" would be read as night, so a small hour that may be either is said as on a dial. */
function clockTime(hour: number, minute: number | undefined, second: number | undefined, open: boolean): string {
  if (open && !second && minute === 30 && hour >= 1 && hour <= 7) return `halb ${cardinal(hour + 1)}`;
  return `${clockDigits(hour, minute, second)} Uhr`;
}

/** 午前 covers all hours before noon, Vormittag only the late ones. */
function spokenDayPart(dayPart: DayPart | undefined, hour: number): DayPart | undefined {
  if (dayPart !== 'forenoon') return dayPart;
  return hour === 0 || hour === 12 ? 'night' : hour < 10 ? 'morning' : 'forenoon';
}
