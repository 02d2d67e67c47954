import { argumentOf, asksWh, modifiersOf, everyConstituent, isA } from '../analysis/traits.js';
import type { Discourse } from '../dialogue/discourse.js';
import { hasTone, isEcho, predicateIs } from '../analysis/forms.js';
import { traitsInTurn } from '../dialogue/participants.js';
import { subjectOf } from '../dialogue/referents.js';
import { has } from '../lexicon/entry.js';
import type { Clause, Constituent } from '../rqlf/source.js';
import { compound, type Term } from '../rqlf/term.js';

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
  if (value.kind !== 'time' || value.time.every || value.time.anchored) return undefined;
  return value.time.relative?.offset ?? (value.time.which === 'last' ? -1 : value.time.which ? 1 : undefined);
}

const spansTime = (value: Constituent): boolean =>
  ['から', 'まで'].every((role) =>
    modifiersOf(value).some((modifier) => modifier.type === 'of' && modifier.role === role),
  );

const TESTS: Record<string, (clause: Clause, parent: Clause | undefined) => boolean | undefined> = {
  question: (clause) => clause.question,
  wh: asksWh,
  echo: isEcho,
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
  going: (clause) => has(clause.entry, 'goes') && !argumentOf(clause, 'に') && !argumentOf(clause, 'へ'),
  // Its たら clause names something that is sure to happen: "when", not "if".
  awaited: (clause) =>
    clause.linked.some(
      ({ link, entry, operators }) =>
        link === 'when' && !operators.includes('not') && (has(entry, 'awaited') || operators.includes('finish')),
    ),
  booking: (clause) => has(clause.entry, 'books'),
  favour: (clause) => has(clause.entry, 'create') || has(clause.entry, 'acquire'),
  timed: (clause) => argumentOf(clause, 'time') !== undefined,
  announces: (clause) => hasTone(clause, 'announces'),
  owning: (clause) =>
    hasTone(clause, 'stresses-owner') || predicateIs(clause, 'existential', 'possess', 'acquire', 'create', 'covets'),
  under_way: (clause) => hasTone(clause, 'under-way'),
  explains: (clause) => hasTone(clause, 'explains'),
  able: (clause) => clause.operators.includes('can'),
  tries: (clause) => hasTone(clause, 'tries'),
  giving: (clause) => has(clause.entry, 'give'),
  range: (clause) =>
    clause.arguments.some(({ value }) => spansTime(value)) ||
    Boolean(
      argumentOf(clause, 'から') &&
      (argumentOf(clause, 'まで') ?? (has(clause.entry, 'schedule') && argumentOf(clause, 'に'))),
    ),
  duration: (clause) =>
    clause.arguments.some(
      ({ role, value, postposition }) =>
        (role === 'extent' && isA(value, 'period')) ||
        (role === 'から' && isA(value, 'time')) ||
        has(postposition, 'since'),
    ),
  definite_time: (clause) =>
    timesOf(clause).some((time) => direction(time) !== 0) ||
    clause.arguments.some(({ postposition }) => has(postposition, 'ago')),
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
  // 私がやる
  volunteers: (clause) =>
    clause.arguments.some(
      ({ role, marks, value }) =>
        role === 'が' &&
        marks.length === 0 &&
        value.kind === 'person' &&
        value.person === 1 &&
        value.number === 'singular',
    ),
  today: (clause) =>
    timesOf(clause).some(
      (time) =>
        time.kind === 'time' &&
        Object.keys(time.time).length === 1 &&
        time.time.relative?.unit === 'day' &&
        direction(time) === 0,
    ),
  scheduling: (clause) =>
    [...everyConstituent(clause)].some((value) => isA(value, 'meeting') || isA(value, 'time')) ||
    has(clause.entry, 'attend'),
};

const NAMED_TESTS = Object.entries(TESTS);

export const CONTEXT_NAMES = Object.keys(TESTS);

/** The `context/1` facts: what rules can ask about the clause at hand without searching its term. */
export function contextOf(clause: Clause, parent: Clause | undefined): string[] {
  return NAMED_TESTS.filter(([, holds]) => holds(clause, parent)).map(([name]) => name);
}

/** The facts `speaker/1`, `hearer/1` and `participant/2`. */
export function participantFacts(discourse: Discourse): Term[] {
  const inTurn = Object.entries(traitsInTurn(discourse));
  const { participants = [] } = discourse;
  return [
    ...inTurn.flatMap(([who, traits]) => traits.map((trait) => compound(who, trait))),
    ...participants.flatMap(({ name, traits }) => traits.map((trait) => compound('participant', name, trait))),
  ];
}
