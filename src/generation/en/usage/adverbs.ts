import type { Adverb, Clause } from '../../../rqlf/target.js';
import { type Adjunct, fieldOf } from '../adverb-order.js';
import { isCommand } from '../coordination.js';
import { phraseText } from '../phrase.js';
import { timePhrase } from '../time.js';
import { wordMap } from '../words.js';
import { hasAdverb, withAdverb, withoutAdjunct } from './parts.js';

/** The second already says what the first would. */
const IMPLIED_BY = wordMap(
  'nearly:almost now:just also:too maybe:probably so:then no_longer:anymore yet:never only:just necessarily:always very_much:too_much anymore:any_further',
);
const IN_STATEMENTS = wordMap('by_all_means:definitely without_fail:definitely surely:definitely');

const isBare = (adjunct: Adjunct): adjunct is Adverb => adjunct.kind === 'adverb' && !adjunct.before && !adjunct.after;

/** An ending and an adverb often say the same: "just just", "almost nearly". */
function withoutRepeats(clause: Clause): Clause {
  const { adjuncts = [] } = clause;
  const repeated = adjuncts.find(
    (adjunct, index) =>
      isBare(adjunct) &&
      !adjunct.wh &&
      (clause.verb.endsWith(` ${adjunct.text}`) ||
        (adjunct.text === 'for some time' && adjuncts.some(isSpan)) ||
        adjuncts.slice(0, index).some((earlier) => isBare(earlier) && earlier.text === adjunct.text) ||
        (hasAdverb(clause, IMPLIED_BY.get(adjunct.text) ?? '') && (adjunct.text !== 'now' || clause.perfect))),
  );
  return repeated ? withoutRepeats(withoutAdjunct(clause, repeated)) : clause;
}

const isSpan = (adjunct: Adjunct): boolean =>
  adjunct.kind === 'prepositional' && adjunct.position === 'when' && /^(?:for|since)$/.test(adjunct.preposition);

/** "all the time" merges with the time that it fills: all next week, for a month. */
function withSpanMerged(clause: Clause): Clause {
  const { adjuncts = [], following = [] } = clause;
  const throughout = adjuncts.find((adjunct) => isBare(adjunct) && adjunct.text === 'all the time');
  if (!throughout) return clause;
  const plain = withoutAdjunct(clause, throughout);
  if (adjuncts.some(isSpan) || following.some(({ conjunction }) => conjunction === 'since')) return plain;
  const when = adjuncts.find((adjunct) => adjunct.kind === 'prepositional' && adjunct.preposition === 'when');
  if (when?.kind !== 'prepositional' || when.object.kind !== 'time' || when.object.time.hour !== undefined)
    return clause;
  const text = timePhrase(when.object.time, 'nominal');
  const isDay = /day$|tomorrow$|\d|\dth$/.test(text);
  const all: Adverb = {
    kind: 'adverb',
    text: isDay ? `all day ${timePhrase(when.object.time, 'adverbial')}` : `all ${text.replace(/^the /, '')}`,
    position: 'when',
  };
  return { ...plain, adjuncts: plain.adjuncts?.map((adjunct) => (adjunct === when ? all : adjunct)) };
}

/** "late last night". */
function withTimeGraded(clause: Clause): Clause {
  const { adjuncts = [] } = clause;
  const when = adjuncts.find((adjunct) => adjunct.kind === 'prepositional' && adjunct.preposition === 'when');
  if (when?.kind !== 'prepositional' || when.object.kind !== 'time' || when.before) return clause;
  const { dayPart, hour } = when.object.time;
  if (!dayPart || dayPart === 'noon' || hour !== undefined) return clause;
  const said = (adjunct: Adjunct): string =>
    isBare(adjunct)
      ? adjunct.text
      : adjunct.kind === 'adjective' && !adjunct.degree && !adjunct.intensifiers?.length
        ? adjunct.lemma
        : '';
  const grade = adjuncts.find((adjunct) => /^(?:early|late)$/.test(said(adjunct)));
  if (!grade) return clause;
  const graded = { ...when, before: said(grade) };
  return {
    ...clause,
    adjuncts: adjuncts.filter((adjunct) => adjunct !== grade).map((adjunct) => (adjunct === when ? graded : adjunct)),
  };
}

function withAssurance(clause: Clause): Clause {
  const assurance = clause.adjuncts?.find(
    (adjunct): adjunct is Adverb => isBare(adjunct) && IN_STATEMENTS.has(adjunct.text),
  );
  if (!assurance) return clause;
  const plain = withoutAdjunct(clause, assurance);
  if (
    clause.mood === 'imperative' &&
    !clause.negated &&
    !clause.coordinated?.length &&
    assurance.text === 'without fail'
  ) {
    const { mood, please, subject, preceding, following, ...action } = plain;
    return {
      kind: 'clause',
      verb: 'be sure',
      mood,
      please,
      subject,
      preceding,
      following,
      governs: { ...action, form: 'to' },
    };
  }
  if (isCommand(clause)) return clause;
  const adverb: Adverb = { kind: 'adverb', text: IN_STATEMENTS.get(assurance.text) ?? '', position: 'sentence' };
  return { ...plain, adjuncts: [...(plain.adjuncts ?? []), adverb] };
}

/** "If, anyway, it rains" is "Anyway, if it rains". */
function withOpenersLifted(clause: Clause): Clause {
  const [first, ...others] = clause.preceding ?? [];
  const opens = (adjunct: Adjunct): boolean =>
    adjunct.kind === 'adverb' &&
    fieldOf(adjunct, false) === 'front' &&
    !/^(?:maybe|perhaps|at first)$/.test(adjunct.text);
  if (!first?.adjuncts?.some(opens)) return clause;
  return {
    ...clause,
    adjuncts: [...first.adjuncts.filter(opens), ...(clause.adjuncts ?? [])],
    preceding: [{ ...first, adjuncts: first.adjuncts.filter((adjunct) => !opens(adjunct)) }, ...others],
  };
}

/** "as much as possible" takes in the adverb that it grades: as well as possible. */
function withUtmostMerged(clause: Clause): Clause {
  const { adjuncts = [] } = clause;
  const utmost = adjuncts.find((adjunct) => isBare(adjunct) && adjunct.text === 'as much as possible');
  const graded = adjuncts.find(
    (adjunct) =>
      adjunct.kind === 'adjective' || (isBare(adjunct) && adjunct.position === 'manner' && !adjunct.text.includes(' ')),
  );
  if (!utmost || !graded) return clause;
  const merged: Adverb = { kind: 'adverb', text: `as ${phraseText(graded, {})} as possible`, position: 'manner' };
  return {
    ...clause,
    adjuncts: adjuncts
      .filter((adjunct) => adjunct !== utmost)
      .map((adjunct) => (adjunct === graded ? merged : adjunct)),
  };
}

/** "never again" goes around the verb: Never do that again. */
function withNeverAgainSplit(clause: Clause): Clause {
  const both = clause.adjuncts?.find((adjunct) => isBare(adjunct) && adjunct.text === 'never again');
  return both ? withAdverb(withAdverb(withoutAdjunct(clause, both), 'never', 'frequency'), 'again', 'when') : clause;
}

export function withAdverbsTidied(clause: Clause): Clause {
  const lifted = withNeverAgainSplit(withOpenersLifted(clause));
  return lifted.adjuncts?.length
    ? withAssurance(withTimeGraded(withSpanMerged(withUtmostMerged(withoutRepeats(lifted)))))
    : lifted;
}
