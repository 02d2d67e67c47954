import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Argument, Clause, Coordination, Time } from '../../../rqlf/source.js';
import { onCalendarDay, type TimeExpression } from '../../../rqlf/time.js';
import { predicateIs } from '../../forms.js';
import { isMeasure, OPEN } from '../roles.js';
import { chooseSense } from '../senses.js';
import { nounOf, suppliedEntry } from '../../supplied.js';
import { argumentOf, hasModifier, isA, modifiersOf, replaceArgument } from '../../traits.js';

/* Times and durations that the targets divide up differently. */

/** 水曜の2時から3時まで is "on Wednesday from 2 to 3". */
export function splitRange(clause: Clause, lexicon: Lexicon): void {
  const from = argumentOf(clause, 'から');
  // 10日から12日は: the end may go without まで.
  const next = from && clause.arguments[clause.arguments.indexOf(from) + 1];
  const ends =
    from?.value.kind === 'time' && next?.value.kind === 'time' && [OPEN, 'predicate', 'の間', 'で'].includes(next.role);
  const to = argumentOf(clause, 'まで') ?? (ends ? next : undefined);
  if (!from || !to) return;
  const between = to.role === 'の間' ? to.postposition : undefined;
  Object.assign(to, { role: 'まで', postposition: undefined });
  splitDay(clause, from, to);
  if (!between || from.value.kind !== 'time' || to.value.kind !== 'time') return;
  const value: Coordination = { kind: 'coordination', conjunction: 'and', items: [from.value, to.value] };
  replaceArgument(clause, from);
  replaceArgument(clause, to, {
    role: 'の間',
    postposition: chooseSense(lexicon.lookup('の間', 'postp'), { object: value }),
    value,
    marks: [],
  });
}

/** 水曜の2時と3時の間 is "on Wednesday between 2 and 3". */
export function splitSpan(clause: Clause): void {
  const span = argumentOf(clause, 'の間');
  const [first, second, third] = span?.value.kind === 'coordination' ? span.value.items : [];
  if (!span || first?.kind !== 'time' || second?.kind !== 'time' || third) return;
  const [day, start] = dayAndClock(first.time);
  const [endDay, end] = dayAndClock(second.time);
  if (start.hour === undefined || end.hour === undefined || start.overnight) return;
  if (Object.keys(day).length === 0 || Object.keys(endDay).length > 0) return;
  replaceArgument(clause, span, { role: 'time', value: { ...first, time: day }, marks: [] }, span);
  Object.assign(first, { time: start, modifiers: [] });
}

const CLOCK_FIELDS = new Set(['dayPart', 'hour', 'minute', 'second', 'overnight', 'after', 'approximate']);

function dayAndClock(time: TimeExpression): [TimeExpression, TimeExpression] {
  const fields = (onClock: boolean): TimeExpression =>
    Object.fromEntries(Object.entries(time).filter(([field]) => CLOCK_FIELDS.has(field) === onClock));
  return [fields(false), fields(true)];
}

function splitDay(clause: Clause, from: Argument, to: Argument): void {
  to.marks = to.marks.filter((mark) => mark !== 'predicate' && mark !== 'topic');
  if (from.value.kind !== 'time' || to.value.kind !== 'time') return;
  const [day, start] = dayAndClock(onCalendarDay(from.value.time));
  const [endDay, end] = dayAndClock(to.value.time);
  if (start.hour === undefined || end.hour === undefined || Object.keys(endDay).length > 0) return;
  // 午後2時から4時: the end is in the same half of the day.
  const part = end.dayPart ?? (end.hour > start.hour && end.hour < 12 ? start.dayPart : undefined);
  to.value.time = { ...(part && { dayPart: part }), ...end };
  if (Object.keys(day).length === 0 || start.overnight) return;
  const clock: Time = { kind: 'time', time: start, modifiers: [] };
  replaceArgument(clause, from, { role: 'time', value: { ...from.value, time: day }, marks: [] }, from);
  from.value = clock;
}

/** 30分ほど時間がある is "have about 30 minutes". */
export function mergeAmountOfTime(clause: Clause): void {
  const time = clause.arguments.find(
    ({ value }) =>
      value.kind === 'noun' && value.word === '時間' && value.entry?.pos === 'n' && value.modifiers.length === 0,
  );
  const amount = clause.arguments.find(
    ({ role, value }) =>
      role === OPEN &&
      (isA(value, 'period')
        ? modifiersOf(value).length > 0
        : isA(value, 'wh') && isA(value, 'quantifier') && has(clause.entry, 'measures')),
  );
  if (!time || !amount || clause.type !== 'verb' || !['を', 'が', OPEN].includes(time.role)) return;
  replaceArgument(clause, amount);
  time.value = amount.value;
  time.role = has(clause.entry, 'measures') ? 'extent' : time.role || 'が';
  time.marks.push('amount');
}

const PERIODS = new Map([
  ['日', '日'],
  ['週', '週間'],
  ['月', 'か月'],
  ['年', '年'],
]);

/** 週に二回, 一日に三回: に before a count is "per". */
export function markRate(clause: Clause, lexicon: Lexicon): void {
  clause.arguments.forEach((argument, index) => {
    const { value, role } = argument;
    const next = clause.arguments[index + 1];
    if (
      value.kind !== 'noun' ||
      (role !== 'に' && role !== OPEN) ||
      next?.role !== OPEN ||
      !hasModifier(next.value, 'count')
    )
      return;
    const once = value.modifiers.every((modifier) => modifier.type === 'count' && modifier.count.numeral.value === 1);
    const entry =
      value.entry?.pos === 'counter' && isA(value, 'period')
        ? value.entry
        : lexicon.usual(PERIODS.get(value.word) ?? '', 'counter');
    if (once && entry) Object.assign(argument, { role: 'per', value: nounOf(entry) });
  });
}

/** 9時から30分間 is "at 9 for 30 minutes"; あと5分で is "in 5 minutes". */
export function anchorDuration(clause: Clause): void {
  const from = argumentOf(clause, 'から');
  const length =
    from && (predicateIs(clause, 'petitions') || clause.type !== 'verb')
      ? clause.arguments.find(({ role, value }) => role === 'で' && isA(value, 'period'))
      : undefined;
  if (length) length.role = OPEN;
  const lasts = clause.arguments.some(({ role, value }) => role === OPEN && isA(value, 'period'));
  if (
    from?.value.kind === 'time' &&
    from.value.time.hour !== undefined &&
    (lasts || from.value.time.every) &&
    !argumentOf(clause, 'まで')
  )
    from.role = 'time';
  for (const modifier of modifiersOf(argumentOf(clause, 'で')?.value ?? clause)) {
    if (modifier.type === 'count' && modifier.count.bound === 'あと') delete modifier.count.bound;
  }
}

/** 越してきて3年になる is "it has been three years since I moved here". */
export function markElapsedTime(clause: Clause): void {
  const since = clause.linked.findLast(({ link }) => link === 'te' || link === 'after');
  const amount = clause.arguments.some(
    ({ value }) => isA(value, 'period') || (isA(value, 'wh') && isA(value, 'quantifier')),
  );
  if (!since || !amount || !predicateIs(clause, 'elapses') || since.type !== 'verb') return;
  since.link = 'ever-since';
  if (!since.operators.includes('past')) since.operators.push('past');
}

/** 火曜日の何時 is "what time on Tuesday", and 明日の同じ時間 "the same time tomorrow". */
export function splitAskedTime(clause: Clause): void {
  for (const asked of clause.arguments) {
    const { value } = asked;
    const isPointedAt = hasModifier(value, 'determiner') && isA(value, '時間');
    const [day] =
      value.kind === 'noun' && isA(value, 'time') && (isA(value, 'wh') || isPointedAt) ? value.modifiers : [];
    if (day?.type !== 'of' || !isA(day.value, 'time')) continue;
    modifiersOf(asked.value).shift();
    replaceArgument(clause, asked, asked, { role: 'time', value: day.value, marks: [] });
  }
}

/** 10分遅れて始まる is "start ten minutes late". */
export function foldDelay(clause: Clause, lexicon: Lexicon): void {
  const delay = clause.linked.at(-1);
  const entry = suppliedEntry('belated', lexicon);
  if (
    !delay ||
    !predicateIs(delay, 'lags') ||
    delay.link !== 'te' ||
    !entry ||
    !argumentOf(delay, 'extent') ||
    !predicateIs(clause, 'thing', 'motion')
  )
    return;
  clause.linked.splice(-1, 1, ...delay.linked);
  clause.adverbs.push(...delay.adverbs);
  clause.arguments.push(...delay.arguments, {
    role: 'manner',
    value: { kind: 'quality', word: entry.word, entry, adverbs: [], operators: [] },
    marks: [],
  });
}

/** 1時間あれば足りる is "an hour is enough", and 1時間あれば終わる "it will end in an hour". */
export function foldSufficientTime(clause: Clause): void {
  const condition = clause.linked.at(-1);
  const [amount, ...others] = condition?.arguments ?? [];
  if (condition?.word !== 'ある' || condition.link !== 'if' || !amount || others.length > 0) return;
  if (!isMeasure(amount.value) || !isA(amount.value, 'period') || condition.operators.length > 0) return;
  clause.linked.splice(-1, 1, ...condition.linked);
  clause.adverbs.push(...condition.adverbs);
  clause.arguments.push({ role: 'で', value: amount.value, marks: [] });
}

/** 注文から三日で is "three days after the order", and 購入から一週間以内 "within a week of the purchase". */
export function foldStartOfPeriod(clause: Clause, lexicon: Lexicon): void {
  const start = argumentOf(clause, 'から');
  const period = start && clause.arguments[clause.arguments.indexOf(start) + 1];
  const postposition = suppliedEntry('counts-from', lexicon);
  if (!start || !postposition || period?.value.kind !== 'noun' || start.value.kind !== 'noun') return;
  const isEvent = ['event', 'activity'].some((name) => isA(start.value, name)) || start.value.entry?.pos === 'v';
  if (!isEvent || !isMeasure(period.value) || !isA(period.value, 'period') || period.role === 'が') return;
  period.value.modifiers.push({ type: 'of', role: postposition.word, postposition, value: start.value });
  replaceArgument(clause, start);
}
