import { has } from '../../lexicon/entry.js';
import { isBareCourtesy } from '../courtesies.js';
import { isAnimate, isTime } from './phrase-traits.js';
import { entryOf, isTopic, type Phrase } from './phrases.js';

/* 遅れてすみません, ご連絡ありがとう, ご出産おめでとう: what thanks, an apology or congratulations are for. */

const flagged = (phrase: Phrase, ...flags: string[]): boolean => flags.some((flag) => has(entryOf(phrase), flag));

const isBare = (formula: Phrase): boolean => isBareCourtesy(entryOf(formula));

/** を or に, or a postposition that says as much. */
const namesMatter = ({ role = 'を', postpositions }: Phrase): boolean =>
  ['を', 'に'].includes(role) || has(postpositions?.[0], 'names-cause');

/** で, or a postposition that says as much. */
const namesForm = (cause: Phrase): boolean =>
  (cause.role === 'で' || has(cause.postpositions?.[0], 'names-form')) && !flagged(cause, 'place');

function canBeCause(cause: Phrase, formula: Phrase): boolean {
  const { form, link } = cause.chain ?? {};
  if (form === 'te' || form === 'i') return flagged(formula, 'bare-thanks', 'bare-apology', 'obliged', 'takes-clause');
  if (form === 'nominal') return isBare(formula) && namesMatter(cause);
  if (link === 'without' || form === 'kute') return flagged(formula, 'bare-apology');
  if (cause.kind !== 'nominal' || isAnimate(cause) || isTime(cause)) return false;
  // 先日のミスはすみません, 長いメールですみません
  const isRegretted = isTopic(cause) ? !cause.role && !cause.postpositions : namesForm(cause);
  if (isTopic(cause) || isRegretted)
    return isRegretted && flagged(formula, 'bare-apology') && (!isTopic(cause) || !flagged(cause, 'concrete'));
  if (flagged(formula, 'bare-apology')) return cause.role !== undefined && namesMatter(cause);
  return isBare(formula) && namesMatter(cause);
}

/** すみません、返事がなくて tells how things stand. */
const hasOwnSubject = ({ dependents }: Phrase): boolean =>
  dependents.some((other) => other.role === 'が' || isTopic(other));

/** 先日は楽しい時間をありがとう: the day is that of all that the courtesy is for, and not of its first word. */
export function namesOccasion(phrase: Phrase, phrases: readonly Phrase[]): boolean {
  const formula = phrases.at(-1) as Phrase;
  const isDay = flagged(phrase, 'occasion') || (isTime(phrase) && isTopic(phrase));
  if (phrase !== phrases[0] || !isDay || formula.kind !== 'aside' || !flagged(formula, 'thank', 'apologise'))
    return false;
  const cause = phrases.slice(1, -1).findLast(({ kind }) => kind !== 'adverb');
  const isOneClause = phrases.every(({ chain }) => !['but', 'because', 'at-time'].includes(chain?.link ?? ''));
  return cause !== undefined && isOneClause && canBeCause(cause, formula);
}

export function findCauses(roots: readonly Phrase[], phrases: readonly Phrase[]): Map<Phrase, Phrase> {
  const causes = new Map<Phrase, Phrase>();
  phrases.forEach((phrase, index) => {
    if (phrase.kind !== 'aside' || !flagged(phrase, 'thank', 'apologise', 'congratulates')) return;
    // ごめん、遅れて names the cause, and ごめん、会議に出てて an excuse.
    const last = phrases.at(-1);
    const follows = last?.chain?.form === 'te' && last.chain.operators.at(-1) !== 'progressive' && !hasOwnSubject(last);
    const afterthought = follows && roots.at(-2) === phrase ? last : undefined;
    const cause = afterthought ?? phrases.slice(0, index).findLast(({ kind }) => kind !== 'adverb');
    if (cause && roots.includes(cause) && canBeCause(cause, phrase)) causes.set(phrase, cause);
  });
  return causes;
}
