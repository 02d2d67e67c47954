import { variableScope } from '../../../rqlf/variables.js';
import { EXHAUSTED, type Job } from '../machine.js';
import { tau, type State, type Struct, type Substitution, type TauTerm, type Thread, type Var } from './library.js';
import { freshVar, isStruct, isVar, named, struct } from './terms.js';

/** Visiting this many term nodes costs as much as an inference, so that loops over growing terms end soon too. */
const NODES_PER_INFERENCE = 100;

/** A Prolog exception on its way out of the step loop. */
export class Thrown extends Error {
  constructor(readonly ball: TauTerm) {
    super('Prolog exception');
  }
}

/** One run of a query on a tau thread: the state being stepped, and the ways to go on from it. */
export class Proof {
  point!: State;
  readonly answers: TauTerm[] = [];
  /** The results of each open findall/3, innermost last. */
  readonly bags: TauTerm[][] = [];
  rule?: number;
  stack: number[] = [];
  callsLeft: number;
  private nodesLeft: number;

  constructor(readonly thread: Thread, private readonly job: Job) {
    this.nodesLeft = job.inferences * NODES_PER_INFERENCE;
    this.callsLeft = job.calls;
  }

  /** Steps the thread here and now; tau's own loop answers through timers. */
  run(goal: Struct): void {
    const { points } = this.thread;
    points.push(new tau.type.State(goal));
    while (points.length > 0 && this.answers.length < this.job.limit) {
      this.point = points[points.length - 1]!;
      if (this.point.error) throw new Thrown(this.point.goal.args[0]!);
      // tau searches a state's ancestors at every step. Cuts name their barrier instead, so none are kept.
      this.point.globals ??= this.point.parent?.globals;
      this.point.parent = null;
      this.spend(NODES_PER_INFERENCE);
      if (this.point.resume) points.pop()!.resume!();
      else this.thread.step();
    }
  }

  readonly spend = (nodes = 1): void => {
    this.nodesLeft -= nodes;
    if (this.nodesLeft < 0) throw new Thrown(named(EXHAUSTED));
  };

  /** The number of choice points, to which a cut can later return. */
  get height(): number {
    return this.thread.points.length;
  }

  /** Pushes a choice point with `goal` as all that is left to prove. */
  push(goal: Struct, globals = this.point.globals): void {
    const state = new tau.type.State(goal, this.point.substitution);
    state.globals = globals;
    this.thread.points.push(state);
  }

  /** Goes on with `goal` in place of the current one. Of several calls, the last is tried first. */
  proceed(goal: TauTerm | null = null): void {
    this.push(this.point.goal.replace(goal));
  }

  /** Leaves a choice point that runs `resume` on the current goal, so that alternatives are built only if needed. */
  retry(resume: () => void): void {
    this.push(this.point.goal);
    this.thread.points.at(-1)!.resume = resume;
  }

  /** Like `proceed`, provided that the two lists unify. */
  unify(left: TauTerm[], right: TauTerm[], goal: TauTerm | null = null): boolean {
    if (left.length === 0) {
      this.proceed(goal);
      return true;
    }
    const bindings = this.bindingsFor(left, right);
    if (bindings) this.push(this.substitute(this.point.goal.replace(goal), bindings) as Struct);
    return bindings !== undefined;
  }

  bindingsFor(left: TauTerm[], right: TauTerm[]): ((variable: Var) => TauTerm) | undefined {
    const [first, second] = [left[0]!, right[0]!];
    // Most unifications give one variable a ground value, and need no substitution table.
    if (left.length === 1 && isVar(first) && second.ground) return (other) => (other.id === first.id ? second : other);
    if (left.length === 1 && isVar(second) && first.ground) return this.bindingsFor(right, left);
    const unifier: Substitution | null = tau.unify(left, right, true);
    return unifier ? (variable) => unifier.links[variable.id] ?? variable : undefined;
  }

  copy(term: TauTerm): TauTerm {
    if (term.ground) return term;
    const variable = variableScope(freshVar);
    return this.substitute(term, ({ id }) => variable(id));
  }

  /** Unlike tau's `apply`, this shares every subterm that does not change. */
  private substitute(term: TauTerm, valueOf: (variable: Var) => TauTerm): TauTerm {
    if (!isStruct(term)) return isVar(term) ? valueOf(term) : term;
    this.spend();
    const { args } = term;
    let changed: TauTerm[] | undefined;
    for (let at = 0; at < args.length; at++) {
      const arg = args[at]!;
      const value = arg.ground ? arg : this.substitute(arg, valueOf);
      if (value !== arg) (changed ??= args.slice())[at] = value;
    }
    if (!changed) return term;
    this.spend(args.length * 2);
    return struct(term.id, changed);
  }
}
