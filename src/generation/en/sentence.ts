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

const GREETING = /^(?:hello|hi|good (?:morning|afternoon|evening|night)|welcome|congratulations|long time no see|thanks?(?: you)?(?: very much)?)$/i;

const isAddress = (phrase: Phrase | undefined): boolean =>
  phrase?.kind === 'name' || (phrase?.kind === 'word' && phrase.lemma === 'everyone');
const isGreeting = (phrase: Phrase | undefined): boolean => phrase?.kind === 'verbatim' && GREETING.test(phrase.text);

/** English greets first and names afterwards: Good morning, everyone. */
function inSpokenOrder(parts: readonly Phrase[]): Phrase[] {
  return parts.map((part, index) => {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (after && isAddress(part) && isGreeting(after) && !isGreeting(before)) return after;
    return before && isGreeting(part) && isAddress(before) && !isGreeting(parts[index - 2]) ? before : part;
  });
}

/** "I wonder if it will rain" tells, although the Japanese asks. */
function onlyWonders(parts: readonly Phrase[]): boolean {
  const last = parts.at(-1);
  return last?.kind === 'clause' && last.verb === 'wonder' && last.mood !== 'question' && !last.tag;
}

export function generateEnglish({ parts, end }: Sentence): string {
  let text = '';
  let separator = '';
  for (const part of inSpokenOrder(parts)) {
    // A pronoun that is a whole answer takes the object form: Me?
    const piece = partText(part, parts.length === 1 ? 'object' : 'subject');
    if (piece === '') continue;
    const startsAfresh = text === '' || /[?!]$/.test(text);
    text += startsAfresh ? (text && ' ') + opensSentence(part, piece) : separator + piece;
    const runsOn = (part.kind === 'adverb' && part.position === 'connective' && !takesComma(part, piece)) || /, but$/.test(piece);
    separator = runsOn ? ' ' : ', ';
  }
  return withEnd(text, end === '?' && onlyWonders(parts) ? '.' : end);
}
