import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { settleNoni, settleQuotation } from './ambiguous-links.js';
import { candidatesOf, isKnownPair } from './attachment/candidates.js';
import { chooseHead, type Chooser } from './attachment/model.js';
import { isAnimate, isCalled, isSubjectTopic, isTime } from './phrase-traits.js';
import { entryOf, isAttributive, isTopic, lastWord, OPENS_MATTER, type Phrase } from './phrases.js';

/** Keeps trees shallow enough for transfer. */
const MOST_DEPTH = 24;
const AFTERTHOUGHTS = new Set(['while', 'before', 'after', 'until', 'at-time', 'so-that', 'even-if', 'if']);
/** An endless sentence is cut into trees of bounded size: after a clause's comma if one comes in time. */
const MOST_PHRASES = 64;
const EARLY_CUT = 0.75;

/** 田中さん、… at the head of a sentence calls someone. */
function isVocative(phrase: Phrase, index: number, phrases: readonly Phrase[]): boolean {
  if (phrase.kind !== 'nominal' || phrase.role || phrase.join || phrase.marks.length > 0 || phrase.predicative)
    return false;
  if (!phrase.comma || !isAnimate(phrase) || lastWord(phrase).count || index > 1) return false;
  if (phrases[index - 1]?.join || phrases[index - 1]?.kind === 'determiner') return false;
  const entry = entryOf(phrase);
  const next = phrases[index + 1];
  if (next?.kind === 'nominal' && lastWord(next).category === 'name' && (next.comma || next.role === 'と'))
    return false;
  return (
    lastWord(phrase).category === 'name' ||
    phrase.words.length > 1 ||
    ['rank', 'parent', 'quantifier', 'form-of-address'].some((name) => has(entry, name))
  );
}

/** 遅れてすみません、… : the clause belongs to the formula, not to what follows it. */
function endsBeforeFormula(phrase: Phrase, phrases: readonly Phrase[]): boolean {
  if (phrase.chain?.form !== 'te' && (phrase.kind !== 'nominal' || phrase.role)) return false;
  const next = phrases[phrases.indexOf(phrase) + 1];
  return next?.kind === 'aside' && (has(entryOf(next), 'thank') || has(entryOf(next), 'apologise'));
}

/** 行ったよ、昨日: speech adds a forgotten phrase after its predicate. */
function attachAfterthought(roots: readonly Phrase[]): void {
  const [predicate, last] = roots.slice(-2);
  if (!last || predicate?.kind !== 'predicate' || !predicate.comma || predicate.chain?.link || last.join) return;
  const adverbial =
    last.kind === 'adverb'
      ? !has(entryOf(last), 'wh') && !has(entryOf(last), 'sentence')
      : AFTERTHOUGHTS.has(last.chain?.link ?? '');
  const argument =
    last.kind === 'nominal' &&
    (last.role !== undefined ||
      isTime(last) ||
      (isTopic(last) && !predicate.chain?.question && !has(entryOf(last), 'second')));
  if (!adverbial && !argument) return;
  last.head = predicate;
  predicate.dependents.unshift(last);
}

/** Hangs each phrase on a later one, from right to left. Returns the roots and asides in order. */
export function parse(phrases: readonly Phrase[], lexicon: Lexicon, choose: Chooser = chooseHead): Phrase[] {
  const joined = phrases.filter(({ kind }) => kind !== 'aside');
  const depths = new Map<Phrase, number>();
  for (let index = joined.length - 2, cut = joined.length - 1; index >= 0; index--) {
    const phrase = joined[index] as Phrase;
    const share = Math.max((cut - index) / MOST_PHRASES, (depths.get(joined[index + 1] as Phrase) ?? 0) / MOST_DEPTH);
    if (share >= (phrase.kind === 'predicate' && phrase.comma ? EARLY_CUT : 1)) {
      cut = index;
      continue;
    }
    if (phrase.role === OPENS_MATTER || endsBeforeFormula(phrase, phrases)) continue;
    settleQuotation(
      phrase,
      joined.slice(index + 1, index + 9),
      joined.slice(Math.max(0, index - 3), index).some((other) => has(entryOf(other), 'wh')),
    );
    settleNoni(phrase, joined.slice(index + 1, index + 6));
    phrase.afterTopic = joined
      .slice(Math.max(0, index - 8), index)
      .some((other) => isTopic(other) && isSubjectTopic(other) && isAnimate(other));
    phrase.afterWh = joined[index - 1]?.kind === 'determiner' && has(entryOf(joined[index - 1] as Phrase), 'wh');
    if (isVocative(phrase, index, joined)) continue;
    // A plain verb before a comma ends its sentence more often than it modifies a noun.
    const called = index === joined.length - 2 && isCalled(joined[index + 1] as Phrase);
    if (isAttributive(phrase) && phrase.comma && (called || phrase.chain?.registers.includes('polite'))) continue;
    const chosen = choose({ phrases: joined, index, candidates: candidatesOf(phrase, joined[index + 1], lexicon) });
    if (chosen) Object.assign(phrase, { head: chosen.head, fixed: isKnownPair(chosen) });
    phrase.head?.dependents.unshift(phrase);
    if (phrase.head) depths.set(phrase, (depths.get(phrase.head) ?? 0) + 1);
  }
  attachAfterthought(joined.filter(({ head }) => !head));
  return phrases.filter(({ head }) => !head);
}
