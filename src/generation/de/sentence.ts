import type { Phrase, Sentence } from '../../rqlf/target.js';
import { rewritten } from '../rewriting.js';
import { realise } from './phrase.js';
import { COMMA, punctuate, punctuateSentence } from './punctuation.js';
import { rephrase, REWRITES } from './rewrites.js';
import { isConnective } from './usage/formulae.js';

const COORDINATORS = /^(?:aber|und|oder|denn)$/;
/** Two Japanese words can end and begin with the same German one: 明朝早く, とてもよく似ている. */
const STUTTER = /(?<= )(sehr|früh|ganzen?|noch|schon|auch|nur|gerade|wieder) \1(?!\p{L})/gu;

const NOUN_AND_VERB =
  /^((?:Ihre?|deine?|unsere?|der|die|das) \p{Lu}\S+) (ist|sind|wurde|wird|lautet|hat|beträgt)(?= )/u;

/** After an adverb, a formula keeps its verb second: "Dann freue ich mich". */
const inverted = (formula: string): string =>
  formula.replace(/^(ich|wir|Sie|du|das|es) (\p{Ll}+)( (?:ich|wir)\b)?/u, '$2$3 $1').replace(NOUN_AND_VERB, '$2 $1');

const REQUEST = /^(?=(?:bitte )?\p{Ll}+en Sie\b)(bitte )?(\p{Ll}+ Sie (?:sich |mich |mir |uns |es )*)/u;

/** "Bei Fragen wenden Sie sich an uns": a short adverbial before a finished request is its first field. */
const opensRequest = (opening: string, piece: string): boolean =>
  /^(?:bei|auf|nach|in) [\p{L}\d -]*$/u.test(punctuate(opening)) && REQUEST.test(piece);

export function generateGerman(sentence: Sentence): string {
  const parts = rewritten(sentence.parts, REWRITES.sentence).map(rephrase);
  let text = '';
  parts.forEach((part, index) => {
    const before = parts[index - 1];
    const piece = realise(part, 'nom', {});
    const asks =
      piece.includes('?') || piece.startsWith('was ') || (sentence.end === '?' && index === parts.length - 1);
    const opened = isConnective(before) && (!asks || (COORDINATORS.test(before.text) && !piece.includes('?')));
    const followsCondition = before?.kind === 'clause' && before.conjunction && part.kind === 'verbatim';
    if (index === 1 && opensRequest(text, piece)) text += ` ${piece.replace(REQUEST, '$2$1')}`;
    else if (followsCondition) text += COMMA + inverted(piece);
    else text += opened ? ` ${COORDINATORS.test(before.text) ? piece : inverted(piece)}` : COMMA + piece;
  });
  return punctuateSentence(text.replace(STUTTER, '$1'), sentence.end);
}

/** One phrase alone, in the nominative and not capitalised. */
export function germanPhrase(phrase: Phrase): string {
  return punctuate(realise(rephrase(phrase), 'nom', {}));
}
