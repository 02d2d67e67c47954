import type { Phrase, Sentence } from '../../rqlf/target.js';
import { realise } from './phrase.js';
import { COMMA, punctuate, punctuateSentence } from './punctuation.js';

export function generateGerman({ parts, end }: Sentence): string {
  return punctuateSentence(parts.map((part) => realise(part, 'nom', {})).join(COMMA), end);
}

/** One phrase alone, in the nominative and not capitalised. */
export function germanPhrase(phrase: Phrase): string {
  return punctuate(realise(phrase, 'nom', {}));
}
