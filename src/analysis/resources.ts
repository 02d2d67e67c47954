import type { Entry, PartOfSpeech } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { EndingTable } from './endings/table.js';
import type { Respeller } from './words/spellings.js';
import type { Tokenizer } from './tokenizer.js';

/** A source of entries for words that the lexicon lacks. */
export interface Dictionary {
  lookup(word: string, pos: PartOfSpeech): readonly Entry[];
}

/** What analysis consults. */
export interface Resources {
  lexicon: Lexicon;
  endings: EndingTable;
  tokenizer: Tokenizer;
  respeller: Respeller;
  dictionary?: Dictionary;
}
