import { capitalise } from '../phrases.js';

/*
 * Whether a mark is printed depends on its neighbours, which a phrase cannot see. Phrases therefore emit Unicode
 * noncharacters, and `punctuate` settles them without touching the punctuation of verbatim text.
 */
export const COMMA = '\uFDD0';
/** Precedes text that keeps its lower-case first letter. */
export const LITERAL = '\uFDD1';
/** The full stop of a quotation, printed only where it also ends the sentence. */
const QUOTED_STOP = '\uFDD2';

const COMMA_RUN = / ?\uFDD0[ \uFDD0]*/;

export function join(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function betweenCommas(text: string): string {
  return text && COMMA + text + COMMA;
}

export function withoutOpeningComma(text: string): string {
  return text.replace(/^[ \uFDD0]+/, '');
}

/** Direct speech, with the colon that introduces it. */
export function quotation(text: string, end: '.' | '?' | '!'): string {
  const speech = capitaliseSentence(settleCommas(text)).replaceAll('„', '‚').replaceAll('“', '‘');
  const stop = speech.endsWith('.') ? '' : QUOTED_STOP;
  return `${COMMA}: „${speech}${end === '.' ? stop : end}“${COMMA}`;
}

/** Speech that has its quotation marks already. */
export function introduced(quoted: string): string {
  const bare = quoted.replace(LITERAL, '');
  return `${COMMA}: ${bare.replace(/(?<![?!.])\.?“$/, `${QUOTED_STOP}“`)}${COMMA}`;
}

export function punctuate(text: string): string {
  return withoutMarks(settleCommas(text));
}

export function punctuateSentence(text: string, end: string): string {
  const sentence = capitaliseSentence(settleCommas(text));
  if (sentence === '') return '';
  if (end === '.' && sentence.endsWith(`${QUOTED_STOP}“`)) return `${withoutMarks(sentence.slice(0, -1))}.“`;
  const closed = end === '.' ? /[.?!]“?$/.test(sentence) : /[?!]$/.test(sentence);
  return withoutMarks(sentence) + (closed ? '' : end);
}

function settleCommas(text: string): string {
  let settled = '';
  for (const piece of text.split(COMMA_RUN)) {
    if (piece === '' || piece === ',') continue;
    if (settled === '' || piece.startsWith(': „')) settled += piece;
    else if (piece.startsWith(', ')) settled += piece;
    else if (/[?!]$/.test(settled)) settled += ` ${capitaliseSentence(piece)}`;
    else settled += /(?:[,:;]|, aber)$/.test(settled) ? ` ${piece}` : `, ${piece}`;
  }
  return settled.replace(/^: (?=„)/, '');
}

function capitaliseSentence(text: string): string {
  return /^[\uFDD1\d]/.test(text) ? text : capitalise(text);
}

function withoutMarks(text: string): string {
  return text.replace(/[\uFDD1\uFDD2]/g, '');
}
