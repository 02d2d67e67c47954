import { printTerm } from '../../rqlf/print.js';
import { compound, type Compound, isCompound, type Term } from '../../rqlf/term.js';
import { asCallable, indicatorOf, isBuiltin } from '../../transfer/builtins.js';
import type { Engine, Query, Rule } from '../../transfer/engine.js';
import { groupBy, predicateOf } from '../clauses.js';
import { anonymous, Bindings, renamed } from '../unify.js';

/** One call of the watched predicate. */
export interface Call {
  goal: Term;
  /** The rules that were tried, in order. The last one answered, or cut off the others. */
  tried: Rule[];
}

interface Cut {
  done: boolean;
}

type Proofs = Generator<void, void, void>;

const MOST_CALLS = 50_000;
const MOST_DEPTH = 200;
const MOST_BUILTIN_SOLUTIONS = 200;

class TooLong extends Error {}

/** Follows Prolog's search step by step. Only control is interpreted here: builtins run on the engine. */
class Replay {
  readonly calls: Call[] = [];
  private readonly bindings = new Bindings();
  private callsMade = 0;

  constructor(
    private readonly program: ReadonlyMap<string, Rule[]>,
    private readonly watched: string,
    private readonly engine: Engine,
  ) {}

  /** Leaves the bindings of the first proof in place. */
  holds(goal: Term, depth: number): boolean {
    return !this.prove(goal, { done: false }, depth).next().done;
  }

  private *prove(term: Term, cut: Cut, depth: number): Proofs {
    const goal = asCallable(this.bindings.walk(term));
    if (!goal) return;
    const { mark } = this.bindings;
    yield* this.control(goal, cut, depth);
    this.bindings.undo(mark);
  }

  private *control(goal: Compound, cut: Cut, depth: number): Proofs {
    const [first, second, third] = goal.args as [Term, Term, Term];
    const indicator = indicatorOf(goal);
    const as = (other: Term): Proofs => this.prove(other, cut, depth);
    switch (indicator) {
      case 'true/0':
      case 'note/1':
        return yield;
      case '!/0':
        yield;
        cut.done = true;
        return;
      case '=/2':
        if (this.bindings.unify(first, second)) yield;
        return;
      case ',/2':
        for (const proofs = as(first); !cut.done && !proofs.next().done;) yield* as(second);
        return;
      case ';/2':
        if (isCompound(first, '->')) return yield* as(this.holds(first.args[0]!, depth) ? first.args[1]! : second);
        yield* as(first);
        if (!cut.done) yield* as(second);
        return;
      case '->/2':
        return yield* as(compound(';', goal, 'fail'));
      case 'once/1':
        return yield* as(compound('->', first, 'true'));
      case '\\+/1':
        return yield* as(compound(';', compound('->', first, 'fail'), 'true'));
      case 'forall/2':
        return yield* as(compound('\\+', compound(',', first, compound('\\+', second))));
      case 'findall/3': {
        const found = Array.from(this.prove(second, { done: false }, depth), () =>
          renamed(this.bindings.resolve(first)),
        );
        return yield* as(compound('=', third, found));
      }
    }
    if (!isBuiltin(indicator)) return yield* this.predicate(goal, depth);
    if (goal.functor !== 'call') return yield* this.builtin(goal);
    const closure = asCallable(this.bindings.walk(first));
    if (closure)
      yield* this.prove(compound(closure.functor, ...closure.args, ...goal.args.slice(1)), { done: false }, depth);
  }

  private *builtin(call: Compound): Proofs {
    const goal = this.bindings.resolve(call.args.length > 0 ? call : call.functor);
    const outcome = this.engine.solve({ goal, template: goal, facts: [], limit: MOST_BUILTIN_SOLUTIONS });
    const { mark } = this.bindings;
    for (const { answer } of outcome.status === 'solved' ? outcome.solutions : []) {
      if (this.bindings.unify(goal, renamed(answer))) yield;
      this.bindings.undo(mark);
    }
  }

  private *predicate(goal: Compound, depth: number): Proofs {
    if (++this.callsMade > MOST_CALLS || depth > MOST_DEPTH) throw new TooLong();
    const indicator = indicatorOf(goal);
    const tried: Rule[] = [];
    if (indicator === this.watched) this.calls.push({ goal: this.bindings.resolve(goal), tried });
    const cut = { done: false };
    const { mark } = this.bindings;
    for (const rule of this.program.get(indicator) ?? []) {
      tried.push(rule);
      const [head, body] = renamed([rule.head, rule.body]) as [Term, Term];
      if (this.bindings.unify(asCallable(head)!, goal)) yield* this.prove(body, cut, depth + 1);
      this.bindings.undo(mark);
      if (cut.done) return;
    }
  }
}

/** The distinct calls of one predicate on the way to a query's first solution, with those in branches that failed. */
export function callsOf(predicate: string, query: Query, rules: readonly Rule[], engine: Engine): Call[] {
  const facts = query.facts.map((head): Rule => ({ head, body: 'true', file: 'query', line: 0 }));
  const replay = new Replay(
    groupBy([...facts, ...rules], ({ head }) => predicateOf(head)),
    predicate,
    engine,
  );
  try {
    replay.holds(renamed(query.goal), 0);
  } catch (error) {
    // In a loop, the calls made so far still tell what was asked.
    if (!(error instanceof TooLong || error instanceof RangeError)) throw error;
  }
  return [...groupBy(replay.calls, ({ goal }) => printTerm(anonymous(goal))).values()].map(([first]) => first!);
}
