import type { Phrase } from '../analysis/phrases/phrases.js';
import { has } from '../lexicon/entry.js';
import type { Language } from '../rqlf/target.js';

/** Nobody chose these senses for this use, so a sentence that has one is never `complete`. */
export function importedWords(phrases: readonly Phrase[], language: Language): string[] {
  return phrases
    .flatMap(({ words }) => words)
    .flatMap(({ entries: [entry] }) => {
      if (!entry || !has(entry, 'imported')) return [];
      return [`dictionary word: ${entry.word} (${entry[language].replace(/[|~]| _/g, '')}, from ${entry.file})`];
    });
}
