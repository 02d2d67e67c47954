import type { Entry } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Clause } from '../../../rqlf/source.js';

/** A clause's predicate, with an honorific reduced to its plain verb. */
export interface Predicate {
  word: string;
  /** Whether any sense of that word has the flag. */
  is: (flag: string) => boolean;
  senses: readonly Entry[];
  lexicon: Lexicon;
}

/** A construction whose predicate is only a support for another word. It returns the senses of the real predicate. */
export type Reshaping = (clause: Clause, predicate: Predicate) => readonly Entry[] | undefined;
