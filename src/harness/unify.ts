import { ANY, compound, type Compound, isCompound, isList, isVariable, listWithTail, type Term } from '../rqlf/term.js';
import { variableScope } from '../rqlf/variables.js';

/** A compound as it is, and a list as its first cell. */
function asCompound(term: Term): Compound | undefined {
  if (isList(term)) return term.length > 0 ? compound('.', term[0]!, term.slice(1)) : undefined;
  return isCompound(term) ? term : undefined;
}

export function sameFunctor(one: Compound, other: Compound): boolean {
  return one.functor === other.functor && one.args.length === other.args.length;
}

export function* subterms(term: Term): Generator<Term> {
  yield term;
  for (const child of isList(term) ? term : isCompound(term) ? term.args : []) yield* subterms(child);
}

function mapVariables(term: Term, replace: (name: string) => Term): Term {
  if (isVariable(term)) return replace(term.variable);
  if (isList(term)) return term.map((item) => mapVariables(item, replace));
  if (!isCompound(term)) return term;
  const args = term.args.map((argument) => mapVariables(argument, replace));
  return term.functor === '.' && args.length === 2 ? listWithTail([args[0]!], args[1]!) : { ...term, args };
}

let variablesMade = 0;

/** A copy that shares no variable with any other term. */
export function renamed(term: Term): Term {
  return mapVariables(
    term,
    variableScope(() => ({ variable: `_V${variablesMade++}` })),
  );
}

/** For showing and storing: the names of unbound variables differ between runs and engines. */
export function anonymous(term: Term): Term {
  return mapVariables(term, () => ANY);
}

/** Variable bindings that can be taken back. Terms must be `renamed` first, so that each `_` has a name. */
export class Bindings {
  private readonly values = new Map<string, Term>();
  private readonly trail: string[] = [];

  get mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    for (const name of this.trail.splice(mark)) this.values.delete(name);
  }

  walk(term: Term): Term {
    const value = isVariable(term) ? this.values.get(term.variable) : undefined;
    return value === undefined ? term : this.walk(value);
  }

  resolve(term: Term): Term {
    return mapVariables(term, (name) => {
      const value = this.values.get(name);
      return value === undefined ? { variable: name } : this.resolve(value);
    });
  }

  /** On failure some bindings may remain; `undo` removes them. */
  unify(one: Term, other: Term): boolean {
    const [left, right] = [this.walk(one), this.walk(other)];
    if (isVariable(left)) return this.bind(left.variable, right);
    if (isVariable(right)) return this.bind(right.variable, left);
    const [first, second] = [asCompound(left), asCompound(right)];
    if (!first || !second) return !first && !second && (left === right || (isList(left) && isList(right)));
    return sameFunctor(first, second) && first.args.every((argument, at) => this.unify(argument, second.args[at]!));
  }

  private bind(name: string, value: Term): true {
    if (isVariable(value) && value.variable === name) return true;
    this.values.set(name, value);
    this.trail.push(name);
    return true;
  }
}

/** A copy whose variables are constants that match only themselves. */
export function frozen(term: Term): Term {
  return mapVariables(renamed(term), (name) => `\0${name}`);
}

/** Whether every instance of `specific` is an instance of `general`. */
export function subsumes(general: Term, specific: Term): boolean {
  return new Bindings().unify(renamed(general), frozen(specific));
}
