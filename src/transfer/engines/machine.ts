import type { Term } from '../../rqlf/term.js';
import type { CompiledClause } from './compile.js';

export interface Job {
  /** Compiled. The backtrackable logs `notes`, `applied` and `stack` are set by the goal itself. */
  goal: Term;
  template: Term;
  /** As the query gave them, so that a machine can remember them by identity. */
  facts: readonly Term[];
  limit: number;
  inferences: number;
  /** How often `'#at'(Rule)`, which precedes each goal of an instrumented rule, may run. */
  calls: number;
}

/** Why a run ended early. */
export interface Stop {
  /** What was thrown: `exhausted`, one of the prelude's errors, or the engine's own. */
  ball: Term;
  /** The rule of the latest `'#at'`. */
  rule?: number;
  /** The rules that were open when the budget ran out, innermost first. */
  stack: readonly number[];
}

/** One loaded program. */
export interface Machine {
  run(job: Job): { answers: readonly Term[] } | Stop;
}

/** All that differs between the engines. */
export type Loader = (program: readonly CompiledClause[]) => Machine;

export const EXHAUSTED = 'exhausted';
