import type { Clause, Nominal, Prepositional } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { agreement } from '../agreement.js';
import { mayMove, withoutAdjunct } from './parts.js';

const TAKES_TWO_OBJECTS = wordList('en', 'takes-two-objects');

function recipient({ adjuncts }: Clause): Prepositional | undefined {
  return adjuncts?.find(
    (adjunct): adjunct is Prepositional =>
      adjunct.kind === 'prepositional' &&
      adjunct.preposition === 'to' &&
      !adjunct.before &&
      !adjunct.after &&
      !mayMove(adjunct) &&
      agreement(adjunct.object, {}).human === true,
  );
}

/** "send you the link" for a pronoun, and "tell him that". */
export function withRecipientPlaced(clause: Clause): Clause {
  const { verb, object, indirect, passive } = clause;
  const to = !indirect && !passive && TAKES_TWO_OBJECTS.has(verb) ? recipient(clause) : undefined;
  if (!to) return clause;
  const shifted = { ...withoutAdjunct(clause, to), indirect: to.object as Nominal };
  if (verb === 'tell' && (!object || object.kind === 'clause')) return shifted;
  return to.object.kind === 'pronoun' && (object?.kind === 'noun' || object?.kind === 'coordination')
    ? shifted
    : clause;
}
