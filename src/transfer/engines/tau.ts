import type { Term } from '../../rqlf/term.js';
import { variableScope } from '../../rqlf/variables.js';
import { indicatorOf } from '../builtins.js';
import { compileHead, type CompiledClause } from './compile.js';
import { EXHAUSTED, type Job, type Loader, type Machine } from './machine.js';
import { BUILTINS } from './tau/builtins.js';
import { Predicate, resolve, toClause, type Clause } from './tau/clauses.js';
import { bindCuts, CONTROL } from './tau/control.js';
import { tau } from './tau/library.js';
import { prepend, Proof, Thrown } from './tau/proof.js';
import { freshVar, fromTau, named, struct, toTau } from './tau/terms.js';

const factClauses = new WeakMap<object, Clause>();

function factClause(fact: Term): Clause {
  const cacheable = typeof fact === 'object';
  const known = cacheable ? factClauses.get(fact) : undefined;
  const clause = known ?? toClause({ head: compileHead(fact), body: 'true' });
  if (cacheable && !known) factClauses.set(fact, clause);
  return clause;
}

/**
 * A tau session whose predicates are procedures that pick their own clauses. Left to itself, tau renames every
 * clause of a predicate for each call, and copies the pending goal once for each that matches.
 */
class TauMachine implements Machine {
  private readonly session = tau.create();
  private readonly predicates = new Map<string, Predicate>();
  private readonly facts = new Map<string, Clause[]>();
  private proof!: Proof;

  constructor(program: readonly CompiledClause[]) {
    this.session.flag['unknown'] = named('fail');
    // The prelude checks the range of results.
    this.session.flag['bounded'] = named('false');
    for (const [indicator, builtin] of Object.entries({ ...CONTROL, ...BUILTINS })) {
      this.session.rules[indicator] = (_thread, _point, goal) => builtin(this.proof, ...goal.args);
    }
    for (const clause of program) this.predicate(indicatorOf(clause.head)).sources.push(clause);
  }

  run(job: Job): ReturnType<Machine['run']> {
    const proof = (this.proof = new Proof(this.session.thread, job));
    try {
      for (const fact of job.facts) this.addFact(factClause(fact));
      const variable = variableScope(freshVar);
      const goal = bindCuts(toTau(job.goal, variable), 0);
      proof.run(prepend(goal, struct('#answer', [toTau(job.template, variable)])));
      return { answers: proof.answers.map((answer) => fromTau(answer, proof.spend)) };
    } catch (error) {
      const ball = this.ballOf(error, job);
      return { ball, rule: proof.rule, stack: ball === EXHAUSTED ? proof.openRules : [] };
    } finally {
      this.session.thread.points.length = 0;
      this.facts.clear();
    }
  }

  private ballOf(error: unknown, job: Job): Term {
    if (error instanceof RangeError) return EXHAUSTED;
    if (!(error instanceof Thrown)) throw error;
    try {
      return fromTau(error.ball, new Proof(this.session.thread, job).spend);
    } catch {
      // The culprit is too deep or too large to show.
      return EXHAUSTED;
    }
  }

  private addFact(fact: Clause): void {
    const { indicator } = fact.head;
    this.predicate(indicator);
    if (!this.facts.get(indicator)?.push(fact)) this.facts.set(indicator, [fact]);
  }

  private predicate(indicator: string): Predicate {
    const known = this.predicates.get(indicator);
    if (known) return known;
    const predicate = new Predicate();
    this.predicates.set(indicator, predicate);
    this.session.rules[indicator] = (_thread, _point, goal) => {
      const clauses = predicate.candidates(goal);
      const facts = this.facts.get(indicator);
      resolve(this.proof, goal, facts ? clauses.concat(facts) : clauses);
    };
    return predicate;
  }
}

export const loadTau: Loader = (program) => new TauMachine(program);
