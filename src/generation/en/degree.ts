import type { Adverb, Clause } from '../../rqlf/target.js';
import type { Adjunct } from './adverb-order.js';
import { PREPOSITIONS, splitFirst, wordMap, wordSet } from './words.js';

const LINKING_VERBS = wordSet('be get become feel look seem sound grow');
const NO_ADJECTIVE = wordSet("a an the one's oneself _ back away down along together going able rid home");
const FOLLOWS_ADJECTIVE = /^(?:at all|enough|a lot|much|very much|well|.* as .*)$/;
const ON_VERB = wordMap('very:very_much so:so_much too:too_much how:how_much pretty:quite_a_bit fairly:quite_a_bit');

function isDegree(adjunct: Adjunct): adjunct is Adverb {
  return adjunct.kind === 'adverb' && adjunct.position === 'degree' && !adjunct.wh;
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
    return { ...clause, adjuncts: others, verb: [head, ...intensifiers, tail].join(' ') };
  }
  const onVerb = (adverb: Adverb): Adverb =>
    ({ ...adverb, text: head === 'be' && adverb.text === 'very' ? 'really' : ON_VERB.get(adverb.text) ?? adverb.text });
  return { ...clause, adjuncts: adjuncts.map((adjunct) => (isDegree(adjunct) ? onVerb(adjunct) : adjunct)) };
}
