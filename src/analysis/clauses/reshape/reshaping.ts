import type { Entry } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Clause } from '../../../rqlf/source.js';

/** A construction whose predicate is only a support for another word. It returns the senses of the real predicate. */
export type Reshaping = (
  clause: Clause,
  word: string,
  lexicon: Lexicon,
  senses: readonly Entry[],
) => readonly Entry[] | undefined;
