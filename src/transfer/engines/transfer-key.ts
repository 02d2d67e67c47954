import { ANY, isCompound, type Term } from '../../rqlf/term.js';
import { asCallable } from '../builtins.js';

function wordOrAny(term: Term | undefined): Term {
  return typeof term === 'string' || typeof term === 'number' ? term : ANY;
}

function firstWord(term: Term | undefined): Term {
  return wordOrAny(isCompound(term) ? term.args[0] : undefined);
}

/**
 * The head word and the functor of the source in `Source ==> Target`; `ANY` where a clause does not fix them.
 * The prelude's transfer/1 finds the same key for a goal.
 */
export function transferKey(pair: Term): [word: Term, shape: Term] {
  const source = isCompound(pair, '==>') && pair.args.length === 2 ? asCallable(pair.args[0]!) : undefined;
  if (!source) return [ANY, ANY];
  const { functor, args } = source;
  if (functor === 'np' && (args.length === 2 || args.length === 4)) return [wordOrAny(args[1]), functor];
  return [firstWord(functor === 'clause' && args.length === 3 ? args[0] : source), functor];
}
