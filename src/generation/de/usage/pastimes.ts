import type { Clause } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { parseNoun } from '../noun-forms.js';

const PASTIMES = wordList('de', 'pastimes');

/** "Baden im Meer machen" is "im Meer baden". */
export function withPastimeAsVerb(clause: Clause): Clause {
  const { verb, object, adjuncts = [], passive } = clause;
  if ((verb !== 'machen' && verb !== 'spielen') || passive || object?.kind !== 'noun') return clause;
  const { noun, adjectives = [], clauses = [], compound = [], modifiers = [], determiner, before } = object;
  const { before: qualities, head, after } = parseNoun(noun.lemma);
  const pastime = PASTIMES.get(head);
  if (!pastime || determiner || qualities.length + adjectives.length + clauses.length + compound.length > 0)
    return clause;
  const focus = before ? [{ kind: 'adverb', text: before, position: 'sentence' } as const] : [];
  return {
    ...clause,
    verb: [...after, pastime].join(' '),
    object: undefined,
    auxiliarySein: pastime.endsWith('fahren'),
    adjuncts: [...adjuncts, ...focus, ...modifiers],
  };
}
