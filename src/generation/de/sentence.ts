import type { Phrase, Sentence } from '../../rqlf/target.js';
import { realise } from './phrase.js';
import { COMMA, punctuate, punctuateSentence } from './punctuation.js';

const COORDINATORS = /^(?:aber|und|oder|denn)$/;

/** After an adverb, a formula keeps its verb second: "Dann freue ich mich". */
const inverted = (formula: string): string => formula.replace(/^(ich|wir|das|es) (\p{Ll}+)/u, '$2 $1');

export function generateGerman({ parts, end }: Sentence): string {
  let text = '';
  parts.forEach((part, index) => {
    const before = parts[index - 1];
    const piece = realise(part, 'nom', {});
    const opened = before?.kind === 'adverb' && before.position === 'connective' && !piece.includes('?');
    text += opened ? ` ${COORDINATORS.test(before.text) ? piece : inverted(piece)}` : COMMA + piece;
  });
  return punctuateSentence(text, end);
}

/** One phrase alone, in the nominative and not capitalised. */
export function germanPhrase(phrase: Phrase): string {
  return punctuate(realise(phrase, 'nom', {}));
}
