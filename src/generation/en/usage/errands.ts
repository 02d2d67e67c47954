import type { Clause } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import type { Adjunct } from '../adverb-order.js';
import { verbForm } from '../verb-forms.js';
import { mayMove } from './parts.js';
import { PREPOSITIONS } from '../words.js';

const GOING = wordList('en', 'going');
const PASTIMES = wordList('en', 'pastimes');

const tellsHowOften = (adjunct: Adjunct): boolean => adjunct.kind === 'adverb' && adjunct.position === 'frequency';

/** "go to often fish" is "often go fishing". */
export function withErrandMerged(clause: Clause): Clause {
  const { verb, adjuncts = [], following = [] } = clause;
  const errand = GOING.has(verb) && following.find(({ form, conjunction }) => form === 'to' && !conjunction);
  if (!errand) return clause;
  const inner = errand.adjuncts ?? [];
  if (PASTIMES.has(errand.verb) && !errand.object && !errand.coordinated?.length && verb === 'go') {
    const atPlace = (adjunct: Adjunct): Adjunct =>
      adjunct.kind === 'prepositional' && adjunct.preposition === 'to' && !mayMove(adjunct)
        ? { ...adjunct, preposition: 'in' }
        : adjunct;
    return {
      ...clause,
      verb: `go ${verbForm(errand.verb, 'ing')}`,
      adjuncts: [...adjuncts.map(atPlace), ...inner],
      following: following.filter((other) => other !== errand),
    };
  }
  if (!inner.some(tellsHowOften)) return clause;
  const plain = { ...errand, adjuncts: inner.filter((adjunct) => !tellsHowOften(adjunct)) };
  return {
    ...clause,
    adjuncts: [...adjuncts, ...inner.filter(tellsHowOften)],
    following: following.map((other) => (other === errand ? plain : other)),
  };
}

const GERUND_PASTIMES = wordList('en', 'pastime-as-verb');

/** "do swimming in the sea" is "go swimming in the sea". */
export function withPastimeAsVerb(clause: Clause): Clause {
  const { verb, object, adjuncts = [], passive } = clause;
  if (verb !== 'do' && verb !== 'play') return clause;
  if (passive || object?.kind !== 'noun' || object.before || object.after) return clause;
  const { noun, adjectives = [], clauses = [], compound = [], modifiers = [], determiner, possessor } = object;
  const [gerund = '', ...rest] = noun.lemma.split(' ');
  const pastime = GERUND_PASTIMES.get(gerund);
  if (!pastime || (determiner ?? possessor) || adjectives.length + clauses.length + compound.length > 0) return clause;
  if (rest.length > 0 && !PREPOSITIONS.has(rest[0] ?? '')) return clause;
  const spoken = pastime === gerund ? `go ${gerund}` : pastime;
  return { ...clause, verb: [spoken, ...rest].join(' '), object: undefined, adjuncts: [...adjuncts, ...modifiers] };
}
