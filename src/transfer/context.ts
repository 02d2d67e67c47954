import { argumentOf, asksWh, modifiersOf, everyConstituent, isA } from '../analysis/traits.js';
import { subjectOf } from '../dialogue/referents.js';
import { has } from '../lexicon/entry.js';
import type { Clause, Constituent } from '../rqlf/source.js';

/** Nobody is named as its subject, so it can be an infinitive. */
export function isControlled(clause: Clause): boolean {
  const subject = subjectOf(clause);
  return subject?.kind === 'person' && subject.guessed !== undefined;
}

function timesOf(clause: Clause): Constituent[] {
  return clause.arguments.map(({ value }) => value).filter((value) => value.kind === 'time');
}

/** Negative for the past, positive for the future, undefined if the time does not tell. */
function direction(value: Constituent): number | undefined {
  if (value.kind !== 'time' || value.time.every) return undefined;
  return value.time.relative?.offset ?? (value.time.which === 'last' ? -1 : value.time.which ? 1 : undefined);
}

const spansTime = (value: Constituent): boolean =>
  ['から', 'まで'].every((role) =>
    modifiersOf(value).some((modifier) => modifier.type === 'of' && modifier.role === role),
  );

const TESTS: Record<string, (clause: Clause, parent: Clause | undefined) => boolean | undefined> = {
  question: (clause) => clause.question,
  wh: asksWh,
  past: (clause) => clause.operators.includes('past'),
  negative: (clause) => clause.operators.includes('not'),
  ongoing: (clause) => clause.operators.includes('progressive'),
  adjective: (clause) => clause.type === 'adjective',
  action: (clause) =>
    clause.type === 'verb' &&
    !has(clause.entry, 'state') &&
    clause.operators.every((operator) => ['probably', 'not', 'passive', 'agreement'].includes(operator)),
  same_subject: (clause) => clause.sharesSubject,
  under_past: (_, parent) => parent?.operators.includes('past'),
  wish: (clause) => clause.operators.some((operator) => /^(?:want|try-out|intend)/.test(operator)),
  comparison: (clause) => clause.arguments.some(({ role, marks }) => role === 'より' || marks.includes('の方')),
  going: (clause) => clause.word === '行く' && !argumentOf(clause, 'に') && !argumentOf(clause, 'へ'),
  // Its たら clause names something that is sure to happen: "when", not "if".
  awaited: (clause) =>
    clause.linked.some(
      ({ link, word, operators }) =>
        link === 'when' &&
        !operators.includes('not') &&
        /終|済|分かる|決ま|確定|完[成了]|出来|でき[るあ]|届く|始まる|まとまる|整う|揃う/.test(word),
    ),
  booking: (clause) => has(clause.entry, 'books'),
  favour: (clause) => has(clause.entry, 'create') || has(clause.entry, 'acquire'),
  timed: (clause) => argumentOf(clause, 'time') !== undefined,
  announces: (clause) => clause.text.endsWith('でございます'),
  owning: (clause) =>
    /自分自身の/.test(clause.text) ||
    ['existential', 'possess', 'acquire', 'create', '欲しい'].some(
      (name) => has(clause.entry, name) || clause.word === name,
    ),
  under_way: (clause) => /中(?:だ|で|な)[ぁ-ん]{0,8}$/.test(clause.text),
  giving: (clause) => has(clause.entry, 'give'),
  range: (clause) =>
    clause.arguments.some(({ value }) => spansTime(value)) ||
    Boolean(
      argumentOf(clause, 'から') &&
      (argumentOf(clause, 'まで') ?? (has(clause.entry, 'schedule') && argumentOf(clause, 'に'))),
    ),
  duration: (clause) =>
    clause.arguments.some(
      ({ role, value }) =>
        (role === 'extent' && isA(value, 'period')) || (role === 'から' && isA(value, 'time')) || role === '以来',
    ),
  definite_time: (clause) =>
    timesOf(clause).some((time) => direction(time) !== 0) || clause.arguments.some(({ role }) => role === '前'),
  past_time: (clause) => timesOf(clause).some((time) => (direction(time) ?? 0) < 0),
  future_time: (clause) =>
    timesOf(clause).some((time) => (direction(time) ?? -1) >= 0) ||
    clause.adverbs.some(({ entry }) => has(entry, 'future')),
  frequency_adverb: (clause) =>
    clause.adverbs.some(({ entry }) => has(entry, 'frequency')) ||
    timesOf(clause).some((time) => time.kind === 'time' && time.time.every),
  likely_adverb: (clause) => clause.adverbs.some(({ entry }) => has(entry, 'likely')),
  still: (clause) => clause.adverbs.some(({ entry }) => has(entry, 'still')),
  // The speaker undertakes it, where a stated 私は would more often tell a habit.
  agreed: (clause) =>
    isControlled(clause) || clause.registers.includes('humble') || !argumentOf(clause, 'が')?.marks.includes('topic'),
  scheduling: (clause) =>
    [...everyConstituent(clause)].some((value) => isA(value, 'meeting') || isA(value, 'time')) ||
    has(clause.entry, 'attend'),
};

const NAMED_TESTS = Object.entries(TESTS);

/** The `context/1` facts: what rules can ask about the clause at hand without searching its term. */
export function contextOf(clause: Clause, parent: Clause | undefined): string[] {
  return NAMED_TESTS.filter(([, holds]) => holds(clause, parent)).map(([name]) => name);
}
