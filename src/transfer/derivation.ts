import type { Term } from '../rqlf/term.js';
import type { Rule } from './engine.js';

/** What was decided for one noun phrase, and by which step of the cascade. */
export interface NounPhraseDecision {
  source: string;
  target: string;
  reference: string;
  definiteness: string;
  number: string;
  /** "some" or "any", if the cascade added one. */
  determiner?: string;
  /** The possessive pronoun's person and number, if the cascade added one. */
  possessive?: string;
  /** A default that the Japanese does not state. */
  uncertain?: boolean;
  reasons: { reference: string; definiteness: string; number: string };
  /** Murata and Nagao's sums, where they were asked. */
  scores?: Record<string, number>;
}

/** One query: a clause or fragment, without the clauses embedded in it. */
export interface Step {
  source: Term;
  facts: readonly Term[];
  /** None if no rule applied. */
  target?: Term;
  notes: readonly Term[];
  /** Filled when tracing. */
  applied: readonly Rule[];
}
