import type { Entry } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import { usualSense } from '../lexicon/lexicon.js';
import type { Adverb, Modifier, Noun } from '../rqlf/source.js';

/* Words that the Japanese only implies. Each is named by the flag of its group in lexicon/groups/. */

export const suppliedEntry = (flag: string, lexicon: Lexicon): Entry | undefined => usualSense(lexicon.supplied(flag));

export function suppliedNoun(flag: string, lexicon: Lexicon, modifiers: Modifier[] = []): Noun {
  const entry = suppliedEntry(flag, lexicon);
  return { kind: 'noun', word: entry?.word ?? '', entry, modifiers };
}

export function suppliedDeterminer(flag: string, lexicon: Lexicon): Modifier | undefined {
  const entry = suppliedEntry(flag, lexicon);
  return entry && { type: 'determiner', entry };
}

export const adverbOf = (entry: Entry): Adverb => ({ kind: 'adverb', word: entry.word, entry, adverbs: [], marks: [] });

export const nounOf = (entry: Entry): Noun => ({ kind: 'noun', word: entry.word, entry, modifiers: [] });
