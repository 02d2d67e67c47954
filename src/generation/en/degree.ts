import type { Adverb, Clause, Phrase, Prepositional } from '../../rqlf/target.js';
import { wordList } from '../tables.js';
import { isFiniteClause } from '../phrases.js';
import { compared } from './adjective-forms.js';
import type { Adjunct } from './adverb-order.js';
import { phraseText } from './phrase.js';
import { atMainVerb, mayMove, withoutAdjunct } from './usage/parts.js';
import { PREPOSITIONS, splitFirst, wordSet } from './words.js';

const LINKING_VERBS = wordSet('be get become feel look seem sound grow');
const NO_ADJECTIVE = wordSet("a an the one's oneself _ back away down along together going able rid home forward");
const FOLLOWS_ADJECTIVE = /^(?:at all|enough|a lot|much|very much|well|.* as .*)$/;
const ON_VERB = wordList('en', 'degree-on-verb');

function isDegree(adjunct: Adjunct): adjunct is Adverb {
  return adjunct.kind === 'adverb' && adjunct.position === 'degree' && !adjunct.wh;
}

/** "a little" only softens a denial: not very lively, can't go. */
export function withoutHedge(clause: Clause): Clause {
  const { predicative, negated } = clause;
  if (!negated) return clause;
  if (predicative?.kind === 'adjective' && !predicative.degree && predicative.intensifiers?.includes('a little')) {
    const intensifiers = predicative.intensifiers.map((word) => (word === 'a little' ? 'very' : word));
    return { ...clause, predicative: { ...predicative, intensifiers } };
  }
  return atMainVerb(clause, (inner) => {
    const hedge = inner.adjuncts?.find(
      (adjunct) => isDegree(adjunct) && adjunct.text === 'a little' && !adjunct.before,
    );
    return hedge ? withoutAdjunct(inner, hedge) : inner;
  });
}

/** The adjective of a verb such as "be old" is compared like any other: be older than. */
export function withComparison(clause: Clause): Clause {
  const { verb, adjuncts = [], following = [] } = clause;
  const [head, tail] = splitFirst(verb);
  if (!LINKING_VERBS.has(head) || !/^[a-z]+$/.test(tail) || NO_ADJECTIVE.has(tail) || PREPOSITIONS.has(tail))
    return clause;
  const more = adjuncts.find((adjunct) => isDegree(adjunct) && adjunct.text === 'more');
  if (!more && !following.some(({ conjunction }) => conjunction === 'than')) return clause;
  return {
    ...clause,
    verb: `${head} ${compared(tail, 'comparative')}`,
    adjuncts: adjuncts.filter((adjunct) => adjunct !== more),
  };
}

function isAmount(adjunct: Adjunct): adjunct is Prepositional {
  if (adjunct.kind !== 'prepositional' || !/^(?:|for)$/.test(adjunct.preposition) || adjunct.position === 'complement')
    return false;
  return adjunct.object.kind === 'noun' && adjunct.object.numeral !== undefined && !mayMove(adjunct);
}

/** The amount of a difference stands before its adjective: two years older, ten minutes early. */
export function withDifference(clause: Clause): Clause {
  const { verb, predicative, adjuncts = [] } = clause;
  const amount = adjuncts.find(isAmount);
  if (!amount) return clause;
  const before = phraseText(amount.object, {});
  const plain = withoutAdjunct(clause, amount);
  const differs = (phrase: Phrase): boolean =>
    !mayMove(phrase) &&
    ((phrase.kind === 'adjective' && (phrase.degree === 'comparative' || /^(?:early|late)$/.test(phrase.lemma))) ||
      (phrase.kind === 'adverb' && /^(?:early|earlier|late)$/.test(phrase.text)));
  if (predicative?.kind === 'adjective' && differs(predicative))
    return { ...plain, predicative: { ...predicative, before } };
  const adverb = adjuncts.find(differs);
  if (adverb)
    return {
      ...plain,
      adjuncts: plain.adjuncts?.map((adjunct) => (adjunct === adverb ? { ...adjunct, before } : adjunct)),
    };
  return /^be \w+er$/.test(verb) ? { ...plain, verb: verb.replace(' ', ` ${before} `) } : clause;
}

/** Moves degree adverbs to the adjective that they grade (be very tired), or gives them their form for verbs. */
export function withDegreePlaced(clause: Clause): Clause {
  const { adjuncts, predicative, verb } = clause;
  if (!adjuncts?.some(isDegree)) return clause;
  const grading = adjuncts.filter(isDegree).filter(({ text }) => !FOLLOWS_ADJECTIVE.test(text));
  const intensifiers = grading.flatMap(({ before, text, after }) => [before ?? [], text, after ?? []].flat());
  const others = adjuncts.filter((adjunct) => !grading.includes(adjunct as Adverb));
  if (predicative?.kind === 'adjective') {
    const graded = { ...predicative, intensifiers: [...intensifiers, ...(predicative.intensifiers ?? [])] };
    return { ...clause, adjuncts: others, predicative: graded };
  }
  const [head, tail] = splitFirst(verb);
  const [next] = splitFirst(tail);
  if (LINKING_VERBS.has(head) && tail && !NO_ADJECTIVE.has(next) && !PREPOSITIONS.has(next)) {
    return {
      ...clause,
      adjuncts: others,
      verb: [head, ...intensifiers.map((word) => word.replace(/^(too|so|very) much$/, '$1')), tail].join(' '),
    };
  }
  const isEmphatic = ({ text }: Adverb): boolean =>
    !clause.negated &&
    isFiniteClause(clause) &&
    verb !== 'like' &&
    (text === 'very' || (head === 'be' && text === 'quite'));
  const onVerb = (adverb: Adverb): Adverb => ({
    ...adverb,
    text: isEmphatic(adverb) ? 'really' : (ON_VERB.get(adverb.text) ?? adverb.text),
  });
  return { ...clause, adjuncts: adjuncts.map((adjunct) => (isDegree(adjunct) ? onVerb(adjunct) : adjunct)) };
}
