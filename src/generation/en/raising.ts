import type { Clause } from '../../rqlf/target.js';
import { type Adjunct, fieldOf } from './adverb-order.js';
import { actsAsAuxiliary } from './usage/parts.js';

function rises(adjunct: Adjunct, outer: Clause): boolean {
  const field = fieldOf(adjunct, true);
  if (field !== 'middle') return field === 'front';
  const { governs } = outer;
  if (/^(?:finish|begin|start)$/.test(outer.verb) && adjunct.kind === 'adverb')
    return /^(?:already|just|finally|suddenly|gradually)$/.test(adjunct.text);
  if (!actsAsAuxiliary(outer) || governs?.negated || governs?.perfect || adjunct.kind !== 'adverb') return false;
  return (
    adjunct.position === 'sentence' ||
    adjunct.text === 'just' ||
    (adjunct.text === 'really' && /^(?:want|like|need)$/.test(outer.verb)) ||
    (adjunct.text === 'still' && !outer.negated) ||
    (adjunct.position === 'frequency' && !/^(?:want|like)$/.test(outer.verb))
  );
}

/** An infinitive has no front, and "I still have to go" is better than "I have to still go". */
export function withAdjunctsRaised(clause: Clause): Clause {
  if (!clause.governs) return clause;
  const { adjuncts = [], preceding = [], ...inner } = withAdjunctsRaised(clause.governs);
  return {
    ...clause,
    adjuncts: [...(clause.adjuncts ?? []), ...adjuncts.filter((adjunct) => rises(adjunct, clause))],
    preceding: [...(clause.preceding ?? []), ...preceding],
    governs: { ...inner, adjuncts: adjuncts.filter((adjunct) => !rises(adjunct, clause)) },
  };
}
