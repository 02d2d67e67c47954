import type { Phrase, Sentence } from '../../rqlf/target.js';
import { capitalise, isFiniteClause } from '../phrases.js';
import { rewritten } from '../rewriting.js';
import { takesComma } from './adverb-order.js';
import { mainClause } from './clause.js';
import type { Case } from './context.js';
import { phraseText } from './phrase.js';
import { REWRITES } from './rewrites.js';
import { isAddress } from './usage/formulae.js';
import { settleCommas, wordCount } from './words.js';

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

/** "I wonder if it will rain" tells, although the Japanese asks. */
function onlyWonders(parts: readonly Phrase[]): boolean {
  const last = parts.at(-1);
  return last?.kind === 'clause' && last.verb === 'wonder' && last.mood !== 'question' && !last.tag;
}

/** "On a personal note", "if I can be of help", "sorry, but". */
const LEADS_IN =
  /^(?:to|on|in|at|by|for|with|if|when|whenever|while|as|since|before|after|although|despite|because|due|once|from|during) [^,]*$|(?:, but|:)$/;

/** "that sounds good", "it's {0}", "check-in is from {0}" */
const STATEMENT = /^(?:(?:that|it)(?:'s| sounds| looks| would)|\S+ (?:is|are)) \S/;

/** Two of these cannot be joined by a comma. */
function isComplete(part: Phrase): boolean {
  if (part.kind === 'clause') return !part.conjunction && isFiniteClause(part);
  if (part.kind === 'word') return /^(?:thank|I'm |I am )/.test(part.lemma) || STATEMENT.test(part.lemma);
  if (part.kind !== 'verbatim' || LEADS_IN.test(part.text)) return false;
  return wordCount(part.text) > 3 || STATEMENT.test(part.text);
}

const isConsequence = (part: Phrase): boolean => part.kind === 'adverb' && part.text === 'so';

const isShortApology = (part: Phrase): boolean =>
  part.kind === 'verbatim' && /^I(?:'m)? .*(?:sorry|apologize)$/.test(part.text);

export function generateEnglish({ parts, end }: Sentence): string {
  const spoken = rewritten(parts, REWRITES.sentence);
  let text = '';
  let separator = '';
  for (const [index, part] of spoken.entries()) {
    // A pronoun that is a whole answer takes the object form: Me?
    const piece = partText(part, parts.length === 1 ? 'object' : 'subject');
    if (piece === '') continue;
    const before = spoken[index - 1];
    const closes =
      before !== undefined &&
      isComplete(before) &&
      separator !== ' ' &&
      !isAddress(part) &&
      !isConsequence(part) &&
      (spoken.slice(index).some(isComplete) || (before.kind === 'clause' && isShortApology(part)));
    if (closes)
      text = withEnd(text, before.kind === 'clause' && (before.mood === 'question' || before.tag) ? '?' : '.');
    const startsAfresh = text === '' || closes || /[?!]$/.test(text);
    text += startsAfresh ? (text && ' ') + opensSentence(part, piece) : separator + piece;
    const runsOn =
      (part.kind === 'adverb' && part.position === 'connective' && !takesComma(part, piece)) ||
      /(?:, but|:)$/.test(piece);
    separator = runsOn ? ' ' : ', ';
  }
  return withEnd(text, end === '?' && onlyWonders(parts) ? '.' : end);
}
