import { variableScope } from '../../../rqlf/variables.js';
import type { CompiledClause } from '../compile.js';
import { bindCuts } from './control.js';
import { tau, type Num, type Struct, type TauTerm, type Var } from './library.js';
import type { Proof } from './proof.js';
import { freshVar, isVar, struct, toTau } from './terms.js';

/** A variable of a stored clause: an index into the values of one call. */
type Slot = Var & { slot: number };

export interface Clause {
  head: Struct;
  body: TauTerm | null;
}

export function toClause({ head, body }: CompiledClause): Clause {
  let slots = 0;
  const variable = variableScope((): Slot => Object.assign(new tau.type.Var('_'), { slot: slots++ }));
  return { head: toTau(head, variable) as Struct, body: body === 'true' ? null : toTau(body, variable) };
}

/** Whether two terms surely do not unify. Nothing is allocated, which makes it a cheap filter. */
export function clash(left: TauTerm, right: TauTerm, proof: Proof): boolean {
  if (left === right || isVar(left) || isVar(right)) return false;
  const [leftArgs, rightArgs] = [(left as Struct).args, (right as Struct).args];
  if (!leftArgs || !rightArgs) return (left as Num).value !== (right as Num).value;
  if ((left as Struct).id !== (right as Struct).id || leftArgs.length !== rightArgs.length) return true;
  proof.spend();
  for (let at = 0; at < leftArgs.length; at++) if (clash(leftArgs[at]!, rightArgs[at]!, proof)) return true;
  return false;
}

/** One use of a clause. Its variables take the goal's subterms directly, so only the rest needs unification. */
class Activation {
  private readonly values: (TauTerm | undefined)[] = [];
  readonly patterns: TauTerm[] = [];
  readonly subterms: TauTerm[] = [];

  /** The two are known not to clash. */
  match(pattern: TauTerm, term: TauTerm): void {
    if (pattern.ground && term.ground) return;
    if (isVar(pattern) && !this.values[(pattern as Slot).slot]) {
      this.values[(pattern as Slot).slot] = term;
    } else if (isVar(pattern) || isVar(term)) {
      this.patterns.push(pattern);
      this.subterms.push(term);
    } else {
      const { args } = pattern as Struct;
      for (let at = 0; at < args.length; at++) this.match(args[at]!, (term as Struct).args[at]!);
    }
  }

  readonly build = (pattern: TauTerm): TauTerm => {
    if (pattern.ground) return pattern;
    if (isVar(pattern)) return (this.values[(pattern as Slot).slot] ??= freshVar());
    return struct(pattern.id, pattern.args.map(this.build));
  };
}

/** Tries the first clause that fits the goal, and leaves a choice point if a later one may fit too. */
export function resolve(proof: Proof, goal: Struct, clauses: readonly Clause[], from = 0): void {
  const nextFit = (start: number): number => {
    let at = start;
    while (at < clauses.length && clash(clauses[at]!.head, goal, proof)) at++;
    return at;
  };
  const first = nextFit(from);
  const clause = clauses[first];
  if (!clause) return;
  const { height } = proof;
  const second = nextFit(first + 1);
  if (second < clauses.length) proof.retry(() => resolve(proof, goal, clauses, second));
  const activation = new Activation();
  activation.match(clause.head, goal);
  const body = clause.body && bindCuts(activation.build(clause.body), height);
  proof.unify(activation.subterms, activation.patterns.map(activation.build), body);
}

/** The clauses of a predicate, indexed on the first argument. They are converted when it is first called. */
export class Predicate {
  readonly sources: CompiledClause[] = [];
  private all?: Clause[];
  private readonly unkeyed: Clause[] = [];
  private readonly keyed = new Map<string | number, Clause[]>();

  candidates({ args: [first] }: Struct): readonly Clause[] {
    this.all ??= this.sources.map((source) => this.index(toClause(source)));
    return !first || isVar(first) ? this.all : (this.keyed.get(keyOf(first)) ?? this.unkeyed);
  }

  private index(clause: Clause): Clause {
    const [first] = clause.head.args;
    if (!first || isVar(first)) {
      for (const bucket of [this.unkeyed, ...this.keyed.values()]) bucket.push(clause);
    } else {
      const bucket = this.keyed.get(keyOf(first)) ?? [...this.unkeyed];
      bucket.push(clause);
      this.keyed.set(keyOf(first), bucket);
    }
    return clause;
  }
}

function keyOf(term: Struct | Num): string | number {
  return 'id' in term ? term.id : term.value;
}
