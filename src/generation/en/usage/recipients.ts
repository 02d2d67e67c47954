import type { Clause, Nominal, Prepositional } from '../../../rqlf/target.js';
import { agreement } from '../agreement.js';
import { wordSet } from '../words.js';
import { mayMove, withoutAdjunct } from './parts.js';

const TAKES_TWO_OBJECTS = wordSet('send give show email mail fax text tell lend bring pass hand offer teach pay sell');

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

/** "send you the link" for a pronoun, and "tell him that" for "say to him that". */
export function withRecipientPlaced(clause: Clause): Clause {
  const { verb, object, indirect, passive } = clause;
  const to = !indirect && !passive && (verb === 'say' || TAKES_TWO_OBJECTS.has(verb)) ? recipient(clause) : undefined;
  if (!to) return clause;
  const shifted = { ...withoutAdjunct(clause, to), indirect: to.object as Nominal };
  if (verb === 'say')
    return !object || (object.kind === 'clause' && !object.quoted) ? { ...shifted, verb: 'tell' } : clause;
  return to.object.kind === 'pronoun' && (object?.kind === 'noun' || object?.kind === 'coordination')
    ? shifted
    : clause;
}
