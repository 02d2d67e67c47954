import { variableScope } from '../../../rqlf/variables.js';
import { EXHAUSTED, type Job } from '../machine.js';
import { Bindings, substitute } from './bindings.js';
import { tau, type Num, type State, type Struct, type TauTerm, type Thread } from './library.js';
import { freshVar, named, struct, unlist } from './terms.js';

/** Visiting this many term nodes costs as much as an inference, so that loops over growing terms end soon too. */
const NODES_PER_INFERENCE = 100;

/** Keeps the pending conjunction flat, so that its first goal is found and dropped in constant time. */
export function prepend(goal: TauTerm | null, rest: TauTerm): Struct {
  if (goal === null) return rest as Struct;
  const { id, args } = goal as Struct;
  return id === ',' ? prepend(args[0]!, prepend(args[1]!, rest)) : struct(',', [goal, rest]);
}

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
  callsLeft: number;
  private nodesLeft: number;

  constructor(
    readonly thread: Thread,
    private readonly job: Job,
  ) {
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

  /** The goals after the current one. */
  get rest(): Struct {
    return this.point.goal.args[1] as Struct;
  }

  /** The rules of an instrumented program that have been entered but not left, innermost first. */
  get openRules(): number[] {
    const stack = (this.point as State | undefined)?.globals?.['stack'];
    return stack ? unlist(stack).items.map((rule) => (rule as Num).value) : [];
  }

  /** Pushes a choice point with `goal` as all that is left to prove. */
  push(goal: Struct, globals = this.point.globals, resume?: () => void): void {
    const { substitution } = this.point;
    this.thread.points.push({ goal, substitution, parent: null, error: false, globals, resume });
  }

  /** Goes on with `goal` in place of the current one. Of several calls, the last is tried first. */
  proceed(goal: TauTerm | null = null): void {
    this.push(prepend(goal, this.rest));
  }

  /** Leaves a choice point that runs `resume` on the current goal, so that alternatives are built only if needed. */
  retry(resume: () => void): void {
    this.push(this.point.goal, this.point.globals, resume);
  }

  /** Like `proceed`, provided that the two lists unify. */
  unify(left: TauTerm[], right: TauTerm[], goal: TauTerm | null = null): boolean {
    const bindings = new Bindings(this.spend);
    if (!left.every((term, at) => bindings.unify(term, right[at]!))) return false;
    const pending = prepend(goal, this.rest);
    this.push(bindings.isEmpty ? pending : (bindings.apply(pending) as Struct));
    return true;
  }

  copy(term: TauTerm): TauTerm {
    if (term.ground) return term;
    const variable = variableScope(freshVar);
    return substitute(term, ({ id }) => variable(id), this.spend);
  }
}
