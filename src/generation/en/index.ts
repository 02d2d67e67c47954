import type { Phrase } from '../../rqlf/target.js';
import { partText } from './sentence.js';

export { generateEnglish } from './sentence.js';

/** One phrase alone, not capitalised. */
export function englishPhrase(phrase: Phrase): string {
  return partText(phrase, 'subject');
}
