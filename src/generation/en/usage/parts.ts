import type { Adverb, Clause, Phrase } from '../../../rqlf/target.js';
import { isRelative, isWh } from '../../phrases.js';
import { isModal } from '../modals.js';
import { wordSet } from '../words.js';

/** Verbs that act as auxiliaries of the infinitive that they govern. */
const SEMI_MODALS = wordSet('have use be_going be_able be_allowed be_about need want like tend');

export function actsAsAuxiliary({ verb, object, indirect, governs }: Clause): boolean {
  return governs !== undefined && !object && !indirect && (isModal(verb) || SEMI_MODALS.has(verb));
}

/** Changes the clause of the main verb, under any auxiliaries. */
export function atMainVerb(clause: Clause, change: (inner: Clause) => Clause): Clause {
  const { governs } = clause;
  if (!governs || !actsAsAuxiliary(clause)) return change(clause);
  const inner = atMainVerb(governs, change);
  return inner === governs ? clause : { ...clause, governs: inner };
}

/** A phrase that a clause above may have moved to the front is known by its identity, and so must not be copied. */
export function mayMove(phrase: Phrase): boolean {
  return isWh(phrase) || isRelative(phrase);
}

/** Changes what follows the verb. The clause stays the same object if no phrase changes. */
export function withComplements(clause: Clause, change: (phrase: Phrase) => Phrase): Clause {
  let changed = false;
  const visit = <Part extends Phrase>(phrase: Part): Part => {
    const result = phrase.kind === 'clause' ? phrase : change(phrase);
    if (result === phrase || mayMove(phrase)) return phrase;
    changed = true;
    return result as Part;
  };
  const { indirect, object, predicative, adjuncts } = clause;
  const parts = {
    indirect: indirect && visit(indirect),
    object: object && visit(object),
    predicative: predicative && visit(predicative),
    adjuncts: adjuncts?.map(visit),
  };
  return changed ? { ...clause, ...parts } : clause;
}

export function hasAdverb({ adjuncts }: Clause, text: string): boolean {
  return adjuncts?.some((adjunct) => adjunct.kind === 'adverb' && adjunct.text === text) ?? false;
}

export function withAdverb(clause: Clause, text: string, position: Adverb['position']): Clause {
  return { ...clause, adjuncts: [...(clause.adjuncts ?? []), { kind: 'adverb', text, position }] };
}

export function withoutAdjunct(clause: Clause, dropped: Phrase): Clause {
  return { ...clause, adjuncts: clause.adjuncts?.filter((adjunct) => adjunct !== dropped) };
}
