import type { Adverb, Clause } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { type Adjunct, fieldOf } from '../adverb-order.js';
import { phraseText } from '../phrase.js';
import { timePhrase } from '../time.js';
import { splitFirst } from '../words.js';
import { withAdverb, withoutAdjunct } from './parts.js';

const LEADING = wordList('en', 'leads-verb');
const ASSURANCES = wordList('en', 'assurance-as-verb');

const isBare = (adjunct: Adjunct): adjunct is Adverb => adjunct.kind === 'adverb' && !adjunct.before && !adjunct.after;

/** An ending and an adverb often say the same: "just just". */
export function withoutRepeats(clause: Clause): Clause {
  const { adjuncts = [] } = clause;
  const repeated = adjuncts.find(
    (adjunct, index) =>
      isBare(adjunct) &&
      !adjunct.wh &&
      (clause.verb.endsWith(` ${adjunct.text}`) ||
        (adjunct.text === 'for some time' && adjuncts.some(isSpan)) ||
        adjuncts.slice(0, index).some((earlier) => isBare(earlier) && earlier.text === adjunct.text)),
  );
  return repeated ? withoutRepeats(withoutAdjunct(clause, repeated)) : clause;
}

/** "firmly decline" is cited with its adverb, but it is the verb that inflects. */
export function withAdverbOutOfVerb(clause: Clause): Clause {
  const [first, verb] = splitFirst(clause.verb);
  return verb && LEADING.has(first) ? withAdverb({ ...clause, verb }, first, 'frequency') : clause;
}

const isSpan = (adjunct: Adjunct): boolean =>
  adjunct.kind === 'prepositional' && adjunct.position === 'when' && /^(?:for|since)$/.test(adjunct.preposition);

/** "all the time" merges with the time that it fills: all next week, for a month. */
export function withSpanMerged(clause: Clause): Clause {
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
export function withTimeGraded(clause: Clause): Clause {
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

/** "Come without fail" is "Be sure to come". */
export function withAssuranceAsVerb(clause: Clause): Clause {
  if (clause.mood !== 'imperative' || clause.negated || clause.coordinated?.length) return clause;
  const assurance = clause.adjuncts?.filter(isBare).find(({ text }) => ASSURANCES.has(text));
  const verb = assurance && ASSURANCES.get(assurance.text);
  if (!verb) return clause;
  const { mood, please, subject, preceding, following, ...action } = withoutAdjunct(clause, assurance);
  return { kind: 'clause', verb, mood, please, subject, preceding, following, governs: { ...action, form: 'to' } };
}

/** "If, anyway, it rains" is "Anyway, if it rains". */
export function withOpenersLifted(clause: Clause): Clause {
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
export function withUtmostMerged(clause: Clause): Clause {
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
export function withNeverAgainSplit(clause: Clause): Clause {
  const both = clause.adjuncts?.find((adjunct) => isBare(adjunct) && adjunct.text === 'never again');
  return both ? withAdverb(withAdverb(withoutAdjunct(clause, both), 'never', 'frequency'), 'again', 'when') : clause;
}
