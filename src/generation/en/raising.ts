import type { Clause } from '../../rqlf/target.js';
import { type Adjunct, fieldOf } from './adverb-order.js';
import { withDegreePlaced } from './degree.js';
import { isModal, withRegularVerb } from './modals.js';
import { wordSet } from './words.js';

/** Verbs that act as auxiliaries of the infinitive that they govern. */
const SEMI_MODALS = wordSet('have use be_going be_able be_allowed need want like');

export function actsAsAuxiliary({ verb, object, indirect, governs }: Clause): boolean {
  return governs !== undefined && !object && !indirect && (isModal(verb) || SEMI_MODALS.has(verb));
}

function rises(adjunct: Adjunct, outer: Clause): boolean {
  const field = fieldOf(adjunct, true);
  if (field !== 'middle') return field === 'front';
  const { governs } = outer;
  if (!actsAsAuxiliary(outer) || governs?.negated || governs?.perfect || adjunct.kind !== 'adverb') return false;
  return adjunct.position === 'sentence' || (adjunct.position === 'frequency' && !/^(?:want|like)$/.test(outer.verb));
}

/** An infinitive has no front, and "I still have to go" is better than "I have to still go". */
function withAdjunctsRaised(clause: Clause): Clause {
  if (!clause.governs) return clause;
  const { adjuncts = [], preceding = [], ...inner } = withAdjunctsRaised(clause.governs);
  return {
    ...clause,
    adjuncts: [...(clause.adjuncts ?? []), ...adjuncts.filter((adjunct) => rises(adjunct, clause))],
    preceding: [...(clause.preceding ?? []), ...preceding],
    governs: { ...inner, adjuncts: adjuncts.filter((adjunct) => !rises(adjunct, clause)) },
  };
}

/** The clause with its verb and adjuncts as English needs them; word order is still to come. */
export function prepared(clause: Clause): Clause {
  return withDegreePlaced(withAdjunctsRaised(withRegularVerb(clause)));
}
