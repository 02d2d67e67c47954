import { isCompound, isList, isVariable, type Term } from '../../rqlf/term.js';
import { Bindings, renamed, sameFunctor } from '../unify.js';

export interface Mismatch {
  /** Such as "argument 3 of np/4". */
  where: string;
  inRule: Term;
  inCall: Term;
}

export interface Comparison {
  mismatches: Mismatch[];
  /** Grows with what the two have in common, so that the nearest miss can be chosen. */
  likeness: number;
}

/** A shared word says far more than a shared functor. */
const WORD_LIKENESS = 5;

/** Unifies a rule's head with a call, and goes on past each place where they clash. */
export function compareHead(head: Term, call: Term): Comparison {
  const bindings = new Bindings();
  const comparison: Comparison = { mismatches: [], likeness: 0 };
  const compare = (inRule: Term, inCall: Term, where: string): void => {
    if (isCompound(inRule) && isCompound(inCall) && sameFunctor(inRule, inCall)) {
      const { functor, args } = inRule;
      const name = (at: number): string =>
        functor === '==>' ? `the ${at === 0 ? 'source' : 'target'}` : `argument ${at + 1} of ${functor}/${args.length}`;
      comparison.likeness++;
      args.forEach((argument, at) => compare(argument, inCall.args[at]!, name(at)));
    } else if (isList(inRule) && isList(inCall) && inRule.length === inCall.length) {
      inRule.forEach((item, at) => compare(item, inCall[at]!, `item ${at + 1} of ${where}`));
    } else if (!bindings.unify(inRule, inCall)) {
      comparison.mismatches.push({ where, inRule: bindings.resolve(inRule), inCall });
      if (isCompound(inRule) && isCompound(inCall, inRule.functor))
        comparison.likeness += 0.5 + sharedAtoms(inRule.args, inCall.args);
    } else if (typeof inRule === 'string' && !isVariable(inCall)) {
      comparison.likeness += WORD_LIKENESS;
    }
  };
  compare(renamed(head), call, 'the head');
  return comparison;
}

function sharedAtoms(some: readonly Term[], others: readonly Term[]): number {
  return some.filter((term) => typeof term === 'string' && others.includes(term)).length * WORD_LIKENESS;
}
