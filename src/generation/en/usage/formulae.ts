import type { Phrase } from '../../../rqlf/target.js';
import { withOccasionsInside } from '../../occasions.js';
import { giftIn } from '../../phrases.js';
import { wordList } from '../../tables.js';

const ONLY_GRADES = wordList('en', 'only-grades');
const GETTING = wordList('en', 'getting');
const ALONE = wordList('en', 'alone');
const BEFORE_FORMULA = wordList('en', 'before-formula');
const GREETING =
  /^(?:hello|hi|good (?:morning|afternoon|evening|night)|welcome|congratulations|long time no see|thanks?(?: you)?(?: very much)?)$/i;

export const isAddress = (phrase: Phrase | undefined): boolean =>
  phrase?.kind === 'name' || (phrase?.kind === 'word' && phrase.lemma === 'everyone');
const isGreeting = (phrase: Phrase | undefined): boolean => phrase?.kind === 'verbatim' && GREETING.test(phrase.text);

/** English greets first and names afterwards: Good morning, everyone. */
export function inSpokenOrder(parts: readonly Phrase[]): Phrase[] {
  return parts.map((part, index) => {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (after && isAddress(part) && isGreeting(after) && !isGreeting(before)) return after;
    return before && isGreeting(part) && isAddress(before) && !isGreeting(parts[index - 2]) ? before : part;
  });
}

/** An adverb without a clause has a form of its own: Well then, thank you; Not yet. */
export function withAdverbsStandingAlone(parts: readonly Phrase[]): Phrase[] {
  return parts.map((part, index) => {
    if (part.kind !== 'adverb') return part;
    const next = parts[index + 1];
    const isFormula = next?.kind === 'verbatim' || (next?.kind === 'word' && /^thank/.test(next.lemma));
    const text = next ? isFormula && BEFORE_FORMULA.get(part.text) : ALONE.get(part.text);
    return text ? { ...part, text } : part;
  });
}

/** A formula is finished text, so its word of degree arrives before it: "Very, I'm sorry" is "I'm very sorry". */
export function withAdverbInFormula(parts: readonly Phrase[]): Phrase[] {
  const at = parts.findIndex((part) => part.kind === 'adverb' && part.position === 'degree');
  const [adverb, formula] = [parts[at], parts[at + 1]];
  if (adverb?.kind !== 'adverb' || !ONLY_GRADES.has(adverb.text)) return [...parts];
  const graded = (text: string): string => text.replace(/^(?:I'm|I am) (?!very|so |really)/, `$&${adverb.text} `);
  if (formula?.kind === 'verbatim') return parts.toSpliced(at, 2, { ...formula, text: graded(formula.text) });
  return formula?.kind === 'word' ? parts.toSpliced(at, 2, { ...formula, lemma: graded(formula.lemma) }) : [...parts];
}

/** "Thank you for getting flowers" is "Thank you for the flowers". */
export function withThanksForGift(parts: readonly Phrase[]): Phrase[] {
  return parts.map((part) => {
    if (part.kind !== 'word' || !/^thank/i.test(part.lemma)) return part;
    const modifiers = part.modifiers?.map((cause) => {
      const gift = cause.kind === 'prepositional' && giftIn(cause.object, GETTING.has);
      return gift ? { ...cause, object: gift } : cause;
    });
    return { ...part, modifiers };
  });
}

const TAKES_OCCASION = /^(?:thank you(?: very much)?|(?:I'm )?sorry|I apologize) (?:for|to have) [^,]+(?=(?:, but)?$)/;

export const withOccasionInFormula = (parts: readonly Phrase[]): Phrase[] =>
  withOccasionsInside(parts, (text) =>
    TAKES_OCCASION.test(text) ? text.replace(TAKES_OCCASION, '$& {0}') : undefined,
  );
