import type { Clause, Nominal, Phrase } from '../../rqlf/target.js';

/** What a phrase needs to know of the clause around it. */
export interface Context {
  /** Binds one's and oneself, and is not repeated in a non-finite clause. */
  subject?: Nominal | Clause;
  /** The noun that a relative pronoun stands for. */
  antecedent?: Nominal;
  /** The phrase that has moved to the front and leaves nothing in its place. */
  gap?: Phrase;
  /** Set while that phrase is written at the front, where it takes the forms whose, whom and which. */
  fronting?: boolean;
}

export type Case = 'subject' | 'object';
