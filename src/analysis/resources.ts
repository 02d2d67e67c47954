import type { Entry, PartOfSpeech } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { EndingTable } from './endings/table.js';
import type { Respeller } from './words/spellings.js';
import type { Tokenizer } from './tokenizer.js';

/** A source of entries for words that the lexicon lacks. */
export interface Dictionary {
  lookup(word: string, pos: PartOfSpeech): readonly Entry[];
}

/** How the patterns of the phrasebook are read, which speaks for the same reading in a sentence. */
export interface PatternHints {
  /** The words of patterns that the text holds, each after the position where it starts. */
  wordsIn(text: string): ReadonlySet<string>;
  /** The words on which a word with its particle hangs in some pattern. */
  headsOf(dependent: string): readonly string[];
}

/** What analysis consults. */
export interface Resources {
  lexicon: Lexicon;
  endings: EndingTable;
  tokenizer: Tokenizer;
  respeller: Respeller;
  dictionary?: Dictionary;
  phrasebook?: PatternHints;
}
