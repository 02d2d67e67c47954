import type { Resources } from '../resources.js';
import type { TokenisedText } from './tokens.js';

/** A position in a sentence for which units are proposed, with all that can be consulted. */
export interface Spot extends Pick<Resources, 'lexicon' | 'endings' | 'respeller'> {
  sentence: TokenisedText;
  text: string;
  start: number;
}
