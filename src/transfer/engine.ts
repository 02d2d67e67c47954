import type { Term } from '../rqlf/term.js';

export type EngineName = 'tau' | 'swi';

/** One clause of a rule file, with the place it came from. */
export interface Rule {
  head: Term;
  body: Term;
  /** As shown to users: relative to the package for shipped rules, as given for others. */
  file: string;
  line: number;
}

export interface Query {
  goal: Term;
  /** The term to return for each solution; it shares variables with the goal. */
  template: Term;
  /** Ground facts that hold for this query alone: lexicon entries, the discourse stack, the speech act. */
  facts: readonly Term[];
  /** Solutions wanted; 1 unless given. */
  limit?: number;
  /** Also list the rules on each solution's proof. */
  trace?: boolean;
}

export interface Solution {
  answer: Term;
  /** The arguments of each `note/1` on the proof, in order, as bound when it was called. */
  notes: Term[];
  /** With `trace`, the rules on the proof, in the order they were entered. */
  applied: Rule[];
}

export type Outcome =
  | { status: 'solved'; solutions: Solution[] }
  | { status: 'failed' }
  /** The inference budget ran out, or a rule raised an error. `rule` is the one to blame. */
  | { status: 'exhausted' | 'error'; message: string; rule?: Rule };

/** A Prolog engine with its rules loaded. Creating one is asynchronous; solving is not. */
export interface Engine {
  readonly name: EngineName;
  solve(query: Query): Outcome;
}
