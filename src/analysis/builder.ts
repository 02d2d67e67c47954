import type { Lexicon } from '../lexicon/index.js';
import type { TokenisedText } from './words/tokens.js';

/** What turning a dependency tree into RQLF needs at hand. */
export interface Builder {
  sentence: TokenisedText;
  lexicon: Lexicon;
  /** The sentence ends in a question mark. */
  asks: boolean;
  /** Nothing but names and symbols follows the tree at hand. */
  last: boolean;
}
