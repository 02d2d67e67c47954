import type { Phrase, Sentence } from '../../rqlf/target.js';
import { capitalise } from '../phrases.js';
import { takesComma } from './adverb-order.js';
import { mainClause } from './clause.js';
import type { Case } from './context.js';
import { phraseText } from './phrase.js';
import { settleCommas } from './words.js';

export function partText(phrase: Phrase, grammaticalCase: Case): string {
  return settleCommas(phrase.kind === 'clause' ? mainClause(phrase) : phraseText(phrase, {}, grammaticalCase));
}

/** Text at the head of the phrase that has to keep its case. */
function leadingLiteral(phrase: Phrase | undefined): string | undefined {
  if (phrase?.kind === 'clause') return leadingLiteral(phrase.coordinated?.[0]?.clause ?? phrase.subject);
  if (phrase?.kind === 'coordination') return leadingLiteral(phrase.items[0]);
  return phrase?.kind === 'verbatim' && phrase.literal ? phrase.text : undefined;
}

function opensSentence(phrase: Phrase, text: string): string {
  const literal = leadingLiteral(phrase);
  return literal && text.startsWith(literal) ? text : capitalise(text);
}

function withEnd(text: string, end: Sentence['end']): string {
  if (text === '' || /[?!]$/.test(text)) return text;
  if (end !== '.') return end === '?' && text.endsWith('?"') ? text : text + end;
  if (/(?:\.|[.?!]")$/.test(text)) return text;
  return text.endsWith('"') ? `${text.slice(0, -1)}."` : `${text}.`;
}

export function generateEnglish({ parts, end }: Sentence): string {
  let text = '';
  let separator = '';
  for (const part of parts) {
    // A pronoun that is a whole answer takes the object form: Me?
    const piece = partText(part, parts.length === 1 ? 'object' : 'subject');
    if (piece === '') continue;
    const startsAfresh = text === '' || /[?!]$/.test(text);
    text += startsAfresh ? (text && ' ') + opensSentence(part, piece) : separator + piece;
    const runsOn = (part.kind === 'adverb' && part.position === 'connective' && !takesComma(part, piece)) || /, but$/.test(piece);
    separator = runsOn ? ' ' : ', ';
  }
  return withEnd(text, end);
}
