import { printTerm } from '../../rqlf/print.js';
import { compound, isCompound, isVariable, type Term } from '../../rqlf/term.js';
import type { Engine, EngineName, Outcome, Query, Rule, Solution } from '../engine.js';
import { objectToHead } from '../sandbox.js';
import { compileGoal, compileProgram } from './compile.js';
import { EXHAUSTED, type Job, type Loader, type Machine, type Stop } from './machine.js';

/** Instrumentation must not exhaust a query that the plain program solves. */
const INSTRUMENTED_BUDGET_FACTOR = 20;
/** A part of the budget is enough to see which rule loops. */
const BLAME_BUDGET_SHARE = 0.05;
/** A rule that is open this often at once is recursing. */
const RECURSION_DEPTH = 10;
const QUOTED_LENGTH = 80;

const NOTES = { variable: ' notes' };
const APPLIED = { variable: ' applied' };

/** The outermost rule of the recursion, rather than whichever small predicate happened to be running. */
function loopingRule(stack: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const rule of stack) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const threshold = Math.max(RECURSION_DEPTH, Math.max(...counts.values()) / 2);
  return stack.findLast((rule) => counts.get(rule)! >= threshold);
}

function describe(ball: Term): string {
  if (ball === EXHAUSTED) return 'the inference budget or the stack ran out, probably in a loop';
  if (isCompound(ball, 'forbidden')) return `${ball.args.join('/')} is not allowed in rules`;
  if (!isCompound(ball, 'expected')) return `Prolog raised ${printTerm(ball).slice(0, QUOTED_LENGTH)}`;
  const [wanted, found] = ball.args;
  if (found === undefined) return `expected ${String(wanted)}`;
  const shown = isVariable(found) ? 'an unbound variable' : printTerm(found).slice(0, QUOTED_LENGTH);
  return `expected ${String(wanted)} but found ${shown}`;
}

/** Solves on the plain program, and repeats a query on an instrumented one only to trace it or to find blame. */
export class Solver implements Engine {
  private readonly plain: Machine;
  private instrumented?: Machine;

  constructor(
    readonly name: EngineName,
    private readonly load: Loader,
    private readonly rules: readonly Rule[],
    private readonly budget: number,
  ) {
    this.plain = load(compileProgram(rules, false));
  }

  solve(query: Query): Outcome {
    for (const fact of query.facts) {
      const objection = objectToHead(fact);
      if (objection) return { status: 'error', message: `bad fact: ${objection.cause}` };
    }
    if ((query.limit ?? 1) < 1) return { status: 'failed' };
    let result = this.plain.run(this.job(query, false));
    if ('ball' in result) return this.explain(query, result);
    if (result.answers.length === 0) return { status: 'failed' };
    if (query.trace) result = this.rerun(query, {});
    if ('ball' in result) return this.explain(query, result);
    return { status: 'solved', solutions: result.answers.map((answer) => this.toSolution(answer)) };
  }

  private job({ goal, template, facts, limit = 1 }: Query, instrumented: boolean): Job {
    return {
      goal: compound('#query', compileGoal(goal, { instrumented }), NOTES, APPLIED),
      template: [template, NOTES, APPLIED],
      facts,
      limit,
      inferences: instrumented ? this.budget * INSTRUMENTED_BUDGET_FACTOR : this.budget,
      calls: this.budget * INSTRUMENTED_BUDGET_FACTOR,
    };
  }

  private rerun(query: Query, limits: Partial<Job>): ReturnType<Machine['run']> {
    this.instrumented ??= this.load(compileProgram(this.rules, true));
    return this.instrumented.run({ ...this.job(query, true), ...limits });
  }

  private explain(query: Query, { ball }: Stop): Outcome {
    const status = ball === EXHAUSTED ? 'exhausted' : 'error';
    const calls = Math.ceil(this.budget * BLAME_BUDGET_SHARE);
    const stop = this.rerun(query, status === 'exhausted' ? { calls, inferences: this.budget * 2 } : {});
    const blamed = 'ball' in stop ? (loopingRule(stop.stack) ?? stop.rule) : undefined;
    const rule = blamed === undefined ? undefined : this.rules[blamed];
    if (!rule) return { status, message: describe(ball) };
    return { status, message: `${rule.file}:${rule.line}: ${describe(ball)}`, rule };
  }

  private toSolution(row: Term): Solution {
    const [answer, notes, applied] = row as [Term, Term[], number[]];
    return { answer, notes: notes.toReversed(), applied: applied.map((rule) => this.rules[rule]!).reverse() };
  }
}
