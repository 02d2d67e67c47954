import type { Num, TauTerm, Var } from './library.js';
import { isStruct, isVar, struct } from './terms.js';

/** What building a term costs, measured in visits to a node. */
export const BUILD_COST = 8;

/** Unlike tau's `apply`, this shares every subterm that does not change. */
export function substitute(term: TauTerm, lookUp: (variable: Var) => TauTerm, spend: (nodes: number) => void): TauTerm {
  if (!isStruct(term)) return isVar(term) ? lookUp(term) : term;
  const { args } = term;
  let changed: TauTerm[] | undefined;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at]!;
    const value = arg.ground ? arg : substitute(arg, lookUp, spend);
    if (value !== arg) (changed ??= args.slice())[at] = value;
  }
  spend(changed ? BUILD_COST : 2);
  return changed ? struct(term.id, changed) : term;
}

/**
 * A unifier, with the occurs check. tau's own follows only one link of a chain of variables, and so lets
 * `f(A, B, A) = f(B, a, b)` succeed. Variables are told apart by identity.
 */
export class Bindings {
  private readonly links = new Map<Var, TauTerm>();

  constructor(private readonly spend: (nodes: number) => void) {}

  get isEmpty(): boolean {
    return this.links.size === 0;
  }

  unify(first: TauTerm, second: TauTerm): boolean {
    const [left, right] = [this.follow(first), this.follow(second)];
    if (left === right) return true;
    if (isVar(right)) return this.bind(right, left);
    if (isVar(left)) return this.bind(left, right);
    if (!isStruct(left) || !isStruct(right)) return (left as Num).value === (right as Num).value;
    this.spend(2);
    if (left.id !== right.id || left.args.length !== right.args.length) return false;
    return left.args.every((arg, at) => this.unify(arg, right.args[at]!));
  }

  apply(term: TauTerm): TauTerm {
    return term.ground ? term : substitute(term, this.lookUp, this.spend);
  }

  private readonly lookUp = (variable: Var): TauTerm => {
    const value = this.links.get(variable);
    return value ? this.apply(value) : variable;
  };

  private follow(term: TauTerm): TauTerm {
    const value = isVar(term) ? this.links.get(term) : undefined;
    return value ? this.follow(value) : term;
  }

  private bind(variable: Var, value: TauTerm): boolean {
    if (this.occurs(variable, value)) return false;
    this.links.set(variable, value);
    return true;
  }

  private occurs(variable: Var, term: TauTerm): boolean {
    if (term.ground) return false;
    this.spend(2);
    const value = this.follow(term);
    return isStruct(value) ? value.args.some((arg) => this.occurs(variable, arg)) : value === variable;
  }
}
