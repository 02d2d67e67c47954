import type { Clause } from '../../rqlf/target.js';
import { type Adjunct, fieldOf } from './adverb-order.js';
import { withDegreePlaced } from './degree.js';
import { withRegularVerb } from './modals.js';
import { withAdverbsTidied } from './usage/adverbs.js';
import { withAmountOnNoun } from './usage/amounts.js';
import { withStateAsPhrase } from './usage/circumstance.js';
import { withErrandMerged } from './usage/errands.js';
import { withFocusPlaced } from './usage/focus.js';
import { withIdiomFilled } from './usage/idioms.js';
import { withNegationPlaced } from './usage/negation.js';
import { actsAsAuxiliary, atMainVerb } from './usage/parts.js';
import { withoutRepeatedParticle } from './usage/particles.js';
import { withRangeJoined } from './usage/ranges.js';
import { withRecipientPlaced } from './usage/recipients.js';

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

const STEPS: ((clause: Clause) => Clause)[] = [
  withRegularVerb,
  (clause) => atMainVerb(clause, withErrandMerged),
  (clause) => atMainVerb(clause, withStateAsPhrase),
  withIdiomFilled,
  withFocusPlaced,
  withAmountOnNoun,
  withNegationPlaced,
  (clause) => atMainVerb(clause, withAdverbsTidied),
  withAdjunctsRaised,
  withAdverbsTidied,
  withRecipientPlaced,
  withoutRepeatedParticle,
  withRangeJoined,
  withDegreePlaced,
];

/** The clause with its verb and adjuncts as English needs them; word order is still to come. */
export function prepared(clause: Clause): Clause {
  return STEPS.reduce((result, step) => step(result), clause);
}
