import type { Adverb, Coordination, Phrase, Prepositional, Time } from '../../rqlf/target.js';
import type { TimeExpression } from '../../rqlf/time.js';
import { prepositional } from './prepositions.js';

type Timed = Prepositional & { object: Time };

const WHICH_RANGE: Adverb = { kind: 'adverb', text: 'von wann bis wann', position: 'when', wh: true };

/** Says once what both ends share: "von 14 bis 15 Uhr", "vom 3. bis zum 5. Mai", "von 10 auf 11 Uhr". */
export function withRanges<Item extends Phrase>(items: Item[]): (Item | Adverb)[] {
  const [since, till] = [/^(?:von|ab)\b/, /^bis\b/].map((preposition) =>
    items.find((item) => asksTime(item, preposition)),
  );
  if (since && till) return items.filter((item) => item !== till).map((item) => (item === since ? WHICH_RANGE : item));
  const start = items.find((item) => isTimed(item, /^(?:von|ab)\b/));
  const end = start && items.find((item) => isTimed(item, /^(?:bis|auf)\b/));
  if (!isTimed(start, /^/) || !isTimed(end, /^/)) return items;
  const [from, to] = withMonthLast(start.object.time, end.object.time);
  const [first, second] = [said({ ...start, preposition: 'von+dat' }, from), said(end, to)];
  const text = `${/^\S+ \d+(?::\d+)? Uhr/.test(second) ? first.replace(/ Uhr$/, '') : first} ${second}`;
  const position = end.preposition.startsWith('auf') ? 'goal' : 'when';
  const range: Adverb = { kind: 'adverb', text, position, fronted: start.fronted ?? end.fronted };
  return items.filter((item) => item !== end).map((item) => (item === start ? range : item));
}

/** "am 1. oder am 3. April". */
export function joinedDates(coordination: Coordination): Coordination {
  const [first, last] = [coordination.items[0], coordination.items.at(-1)];
  if (first?.kind !== 'time' || last?.kind !== 'time' || first === last) return coordination;
  if (coordination.items.slice(1, -1).some((item) => item.kind !== 'time' || item.time.month)) return coordination;
  const [from, to] = withMonthLast(first.time, last.time);
  return {
    ...coordination,
    items: [{ ...first, time: from }, ...coordination.items.slice(1, -1), { ...last, time: to }],
  };
}

function asksTime(item: Phrase, preposition: RegExp): boolean {
  if (item.kind !== 'prepositional' || item.object.kind !== 'word') return false;
  return preposition.test(item.preposition) && /^(?:wann|wie viel Uhr)$/.test(item.object.lemma);
}

function isTimed(item: Phrase | undefined, preposition: RegExp): item is Timed {
  if (item?.kind !== 'prepositional' || item.object.kind !== 'time' || item.before || item.after) return false;
  return preposition.test(item.preposition);
}

function said(phrase: Timed, time: TimeExpression): string {
  return prepositional({ ...phrase, object: { ...phrase.object, time } }, {});
}

function withMonthLast(from: TimeExpression, to: TimeExpression): [TimeExpression, TimeExpression] {
  const { month, day, ...rest } = from;
  const plain = Object.keys(rest).length === 0 && to.relative === undefined && to.year === undefined;
  if (!plain || !month || !day || !to.day || to.day <= day || (to.month ?? month) !== month) return [from, to];
  return [{ day }, { ...to, month }];
}
