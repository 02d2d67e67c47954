import type { Clause, Coordination, Phrase } from '../../../rqlf/target.js';
import { isFiniteClause, samePronoun } from '../../phrases.js';
import { wordList } from '../../tables.js';
import { isEs } from '../clause-chain.js';
import { hasFixedNoun, parseVerb } from '../verb-lemma.js';

const RECIPROCAL = wordList('de', 'reciprocal');

/** "Das bin ich", "Das sind meine Bücher". */
export function pointingSubject(clause: Clause): Clause {
  const { subject, predicative } = clause;
  const they = subject?.kind === 'pronoun' && subject.person === 3 && subject.number === 'plural' && !subject.use;
  const things = predicative?.kind === 'noun' && predicative.possessor && !predicative.noun.human;
  const points = (they && things) || (predicative?.kind === 'pronoun' && !predicative.use && isEs(subject));
  if (!points || clause.verb !== 'sein') return clause;
  return { ...clause, subject: { kind: 'word', lemma: 'das' } };
}

/** A second pronoun for one slot, which arrives without a preposition, only repeats who is meant. */
export function withoutEchoedPronoun(clause: Clause): Clause {
  const echoes = (item: Phrase): boolean => {
    if (item.kind !== 'prepositional' || item.preposition !== '' || item.object.kind !== 'pronoun') return false;
    const echo = item.object;
    const said = [clause.subject, clause.object, clause.indirect];
    return said.some(
      (other) => samePronoun(other, echo) || (other?.kind === 'pronoun' && other.person === 1 && echo.person === 1),
    );
  };
  return clause.adjuncts?.some(echoes)
    ? { ...clause, adjuncts: clause.adjuncts.filter((item) => !echoes(item)) }
    : clause;
}

/** "sich konzentrieren" and "eine Lösung finden" have their accusative, so a supplied es has no place. */
export function withoutSecondAccusative(clause: Clause): Clause {
  if (!isEs(clause.object)) return clause;
  const lemma = parseVerb(clause.verb);
  return lemma.reflexive === 'acc' || hasFixedNoun(lemma) ? { ...clause, object: undefined } : clause;
}

/** A person beside a clause is the accusative object ("bat mich, zu warten"), and any other spare pronoun a dative. */
export function withCaseForSurplus(clause: Clause): Clause {
  if (clause.verb === 'haben' && samePronoun(clause.subject, clause.indirect))
    return { ...clause, indirect: undefined };
  const adjuncts = clause.adjuncts?.map((item) => {
    if (item.kind !== 'prepositional' || item.preposition !== '') return item;
    const personal = item.object.kind === 'pronoun';
    if (clause.object?.kind === 'clause' && (personal || item.object.kind === 'noun' || item.object.kind === 'name')) {
      return { ...item, preposition: '+acc', position: 'sentence' as const };
    }
    return personal ? { ...item, preposition: '+dat', position: 'sentence' as const } : item;
  });
  return { ...clause, adjuncts };
}

/** "Anna und ich". */
export function speakerLast(coordination: Coordination): Coordination {
  const [first, ...others] = coordination.items;
  const speaker = first?.kind === 'pronoun' && first.person === 1 && coordination.conjunction === 'und';
  return speaker ? { ...coordination, items: [...others, first] } : coordination;
}

/** One cannot meet alone: "der Tag, an dem wir uns treffen". */
export function withReciprocalInPlural(clause: Clause): Clause {
  const { verb, subject, adjuncts = [] } = clause;
  if (!RECIPROCAL.has(verb) || !isFiniteClause(clause) || subject?.kind !== 'pronoun' || subject.person !== 1)
    return clause;
  const hasPartner = adjuncts.some((item) => item.kind === 'prepositional' && item.preposition === 'mit+dat');
  return hasPartner ? clause : { ...clause, subject: { ...subject, number: 'plural' } };
}

const EMPTY_PLACES = wordList('de', 'empty-places');
const SEEKING = wordList('de', 'seeking');
const EMPTY_NOUNS = wordList('de', 'empty-nouns');

/** "Gibt es etwas, das Sie essen möchten?", not "ein Ding"; "Ich suche etwas mit Garten". */
export function withThingAsEtwas(clause: Clause): Clause {
  const { object } = clause;
  if (object?.kind !== 'noun' || object.definiteness === 'def') return clause;
  const { noun, number, determiner, numeral, possessor, compound, adjectives, modifiers, clauses, before } = object;
  const isSought = EMPTY_PLACES.has(noun.lemma) && SEEKING.has(clause.verb) && !adjectives?.length && !clauses?.length;
  if (!EMPTY_NOUNS.has(noun.lemma) && !isSought) return clause;
  const isDescribed = [adjectives, modifiers, clauses].some((list) => list?.length);
  if (!isDescribed || (determiner ?? numeral ?? possessor) || compound?.length) return clause;
  if (number === 'plural' && (clauses?.length || (adjectives?.length ?? 0) > 1)) return clause;
  return { ...clause, object: { kind: 'word', lemma: 'etwas', adjectives, modifiers, clauses, before } };
}
