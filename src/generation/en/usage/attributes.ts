import type { Adjective, Clause, NounPhrase, Prepositional } from '../../../rqlf/target.js';
import { isFiniteClause } from '../../phrases.js';
import { wordList } from '../../tables.js';
import { takesGenitive } from '../possessors.js';
import { verbForm } from '../verb-forms.js';
import { PREPOSITIONS, splitFirst } from '../words.js';

const LEAVES_STATE = wordList('en', 'leaves-state');
const HEADS_PHRASE = wordList('en', 'heads-phrase');
const PLANS = wordList('en', 'plans');

function isPlainRelative(clause: Clause): boolean {
  const { subject, negated, governs, conjunction, coordinated, preceding, following, tense = 'present' } = clause;
  if (subject?.kind !== 'pronoun' || subject.use !== 'relative' || subject.before || subject.after) return false;
  const isLinked = Boolean(conjunction ?? coordinated?.length ?? preceding?.length ?? following?.length);
  return isFiniteClause(clause) && !negated && !governs && !isLinked && (tense === 'present' || tense === 'past');
}

/** "fans who got excited" are "excited fans". */
function asAdjective(clause: Clause): Adjective | undefined {
  const { verb, object, indirect, predicative, adjuncts = [], passive, progressive, tense } = clause;
  if (!isPlainRelative(clause) || object || indirect || progressive) return undefined;
  const intensifiers = adjuncts.flatMap((adjunct) =>
    adjunct.kind === 'adverb' && adjunct.position === 'degree' && !adjunct.text.includes(' ') ? [adjunct.text] : [],
  );
  if (intensifiers.length < adjuncts.length) return undefined;
  if (predicative)
    return verb === 'be' && predicative.kind === 'adjective' && tense !== 'past' && adjuncts.length === 0
      ? predicative
      : undefined;
  const [head, rest] = splitFirst(verb);
  const isOver = tense === 'past' || clause.perfect;
  const named =
    (head === 'be' || (isOver && /^(?:get|become|grow)$/.test(head))) &&
    /^[a-z-]+$/.test(rest) &&
    !PREPOSITIONS.has(rest);
  if (named)
    return /^(?:a[a-z]+[^d]|there|here|back|home|ready|present|well)$/.test(rest) &&
      rest !== 'angry' &&
      rest !== 'available'
      ? undefined
      : { kind: 'adjective', lemma: rest, intensifiers };
  const isResult = passive ? !rest : isOver && LEAVES_STATE.has(head) && /^(?:down)?$/.test(rest);
  return isResult ? { kind: 'adjective', lemma: verbForm(head, 'participle'), intensifiers } : undefined;
}

/** A relative clause loses "that is" before a participle or a phrase: a book written in French, a hotel close to here. */
export function reduced(clause: Clause): Clause {
  const { verb, predicative, adjuncts = [], passive, progressive, perfect, tense } = clause;
  if (!isPlainRelative(clause) || perfect || adjuncts.length === 0) return clause;
  const isPlain = adjuncts.every(
    (adjunct) =>
      adjunct.kind === 'prepositional' || (adjunct.kind === 'adverb' && /^(?:when|where|goal)$/.test(adjunct.position)),
  );
  const isState =
    splitFirst(verb)[0] === 'be' &&
    tense !== 'past' &&
    (!predicative || (predicative.kind === 'adjective' && HEADS_PHRASE.has(predicative.lemma)));
  return isPlain && (passive || progressive || isState) ? { ...clause, form: 'bare', tense: undefined } : clause;
}

/** "a watch that broke" is "a broken watch". */
export function withShortRelatives(phrase: NounPhrase): NounPhrase {
  const { clauses, adjectives = [] } = phrase;
  if (!clauses?.length) return phrase;
  const short = clauses.map(asAdjective);
  const kept = clauses.filter((_, index) => !short[index]);
  return {
    ...phrase,
    adjectives: [...short.filter((adjective) => adjective !== undefined), ...adjectives],
    clauses: kept,
  };
}

/** "tomorrow's meeting", but "the meeting on May 3" and "your plans for tomorrow". */
export function withTimePlaced(phrase: NounPhrase): NounPhrase {
  const { modifiers, noun, possessor, determiner, numeral, definiteness } = phrase;
  const when = modifiers?.find(
    (modifier): modifier is Prepositional =>
      modifier.kind === 'prepositional' && modifier.preposition === 'when' && modifier.object.kind === 'time',
  );
  if (!modifiers || when?.object.kind !== 'time' || when.before || when.after) return phrase;
  const { relative, weekday, month, hour } = when.object.time;
  const leads =
    !possessor && !determiner && !numeral && !noun.human && !phrase.adjectives?.some(({ degree }) => degree);
  const isNear = relative !== undefined || (weekday !== undefined && definiteness === 'def');
  if (leads && isNear && month === undefined && takesGenitive(when.object)) {
    return { ...phrase, possessor: when.object, modifiers: modifiers.filter((modifier) => modifier !== when) };
  }
  if (!PLANS.has(noun.lemma) || (hour !== undefined && !/^(?:reservation|booking)$/.test(noun.lemma))) return phrase;
  return {
    ...phrase,
    modifiers: modifiers.map((modifier) => (modifier === when ? { ...when, preposition: 'for' } : modifier)),
  };
}

/** "a thing I want to ask" is "something I want to ask". */
export function isSomething({
  noun,
  number,
  definiteness,
  determiner,
  numeral,
  possessor,
  compound,
  clauses,
  adjectives,
}: NounPhrase): boolean {
  if (noun.lemma !== 'thing' || numeral || possessor || compound?.length || !(clauses?.length || adjectives?.length))
    return false;
  return (
    determiner === 'any' ||
    determiner === 'no' ||
    (!determiner && definiteness === 'indef' && number === 'singular' && Boolean(clauses?.length))
  );
}
