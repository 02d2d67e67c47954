import { has, hasAny } from '../../lexicon/entry.js';
import { carries, filled, is, isVerb, takes } from './phrase-traits.js';
import { entryOf, isTopic, type Phrase } from './phrases.js';

/* の and こと after a clause either make it a noun, or are a noun that it describes. */

export const isSomething = (phrase: Phrase): boolean =>
  !phrase.role && is(phrase, 'indefinite') && !is(phrase, 'person');

/** 赤いの, 私が買ったの: の stands for a noun. */
export function standsForNoun(phrase: Phrase): boolean {
  if (phrase.chain?.link !== 'nominal' || !/の$/.test(phrase.written ?? '')) return false;
  const cleft =
    isTopic(phrase) &&
    phrase.head?.words[0]?.category === 'copula' &&
    phrase.head.dependents.at(-1)?.kind === 'nominal' &&
    // 武器を持つのは違反だ equates the act itself.
    !['activity', 'rule', 'incident', 'idea'].some((name) => is(phrase.head?.dependents.at(-1) as Phrase, name));
  // 入れたのを飲む, 買ったのがおいしい: one eats, buys or tastes no event.
  const isHandled = hasAny(phrase.head && entryOf(phrase.head), 'consume', 'acquire', 'give', 'sensation', 'tasty');
  const hasGap = isVerb(phrase) && takes(phrase, 'を') && !filled(phrase, 'を') && carries(phrase, 'past');
  return (
    cleft ||
    (isHandled && hasGap) ||
    (phrase.words[0]?.category === 'adjective' && phrase.dependents.every(({ kind }) => kind === 'adverb'))
  );
}

/** 言ったこと without its object is "what was said", not "that it was said". */
export function standsForThing(phrase: Phrase): boolean {
  if (phrase.chain?.link !== 'nominal' || !/(?<![とて]いう)(?:こと|事)$/.test(phrase.written ?? '')) return false;
  const [word] = phrase.words;
  if (word?.category === 'adjective')
    return phrase.dependents.every((other) => other.kind === 'adverb' || isSomething(other));
  const complete =
    phrase.dependents.some((other) => other.role === 'を' || other.chain?.link === 'quote') ||
    phrase.chain.operators.includes('passive');
  const subject = phrase.dependents.some((other) => other.role === 'が' || other.join === 'の');
  const objectNeeded =
    word?.entries.some(
      (entry) => hasAny(entry, 'obj', 'speech') || (has(entry, 'tr') && hasAny(entry, 'think', 'perceive')),
    ) ?? false;
  const exists = is(phrase.head, 'existential');
  // 準備することはありますか
  const isToDo =
    exists && has(word?.entries[0], 'tr') && phrase.head?.chain?.question && !phrase.chain.operators.includes('past');
  // はまっていることはありますか
  const isState = exists && phrase.chain.operators.some((operator) => /^(?:progressive|want|can|not)/.test(operator));
  if ((isToDo || isState) && !complete) return true;
  return (
    !complete &&
    objectNeeded &&
    (subject ||
      exists ||
      (phrase.role === 'を' &&
        has(word?.entries[0], 'speech') &&
        phrase.dependents.every(({ role }) => role !== 'と') &&
        !hasAny(phrase.head && entryOf(phrase.head), 'ing', 'inf')) ||
      phrase.chain.operators.some((operator) => /^(?:want|past|should|progressive)/.test(operator)))
  );
}
