import type { Lexicon } from '../../lexicon/index.js';
import { settleNoni, settleQuotation } from './ambiguous-links.js';
import { candidatesOf, isKnownPair } from './attachment/candidates.js';
import { chooseHead, type Chooser } from './attachment/model.js';
import { is, isAnimate, isSubjectTopic, isTime } from './phrase-traits.js';
import { isTopic, type Phrase } from './phrases.js';
import { standsAlone } from './standalone.js';

/** Keeps trees shallow enough for transfer. */
const MOST_DEPTH = 24;
const AFTERTHOUGHTS = new Set(['while', 'before', 'after', 'until', 'at-time', 'so-that', 'even-if', 'if']);
/** An endless sentence is cut into trees of bounded size: after a clause's comma if one comes in time. */
const MOST_PHRASES = 64;
const EARLY_CUT = 0.75;

/** 行ったよ、昨日: speech adds a forgotten phrase after its predicate. */
function attachAfterthought(roots: readonly Phrase[]): void {
  const [predicate, last] = roots.slice(-2);
  if (!last || predicate?.kind !== 'predicate' || !predicate.comma || predicate.chain?.link || last.join) return;
  const adverbial = last.kind === 'adverb' ? !is(last, 'wh', 'sentence') : AFTERTHOUGHTS.has(last.chain?.link ?? '');
  const argument =
    last.kind === 'nominal' &&
    (last.role !== undefined || isTime(last) || (isTopic(last) && !predicate.chain?.question && !is(last, 'second')));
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
    settleQuotation(
      phrase,
      joined.slice(index + 1, index + 9),
      joined.slice(Math.max(0, index - 3), index).some((other) => is(other, 'wh')),
    );
    settleNoni(phrase, joined.slice(index + 1, index + 6));
    phrase.afterTopic = joined
      .slice(Math.max(0, index - 8), index)
      .some((other) => isTopic(other) && isSubjectTopic(other) && isAnimate(other));
    phrase.afterWh = joined[index - 1]?.kind === 'determiner' && is(joined[index - 1] as Phrase, 'wh');
    if (standsAlone(index, joined, phrases)) continue;
    const candidates = candidatesOf(phrase, joined[index + 1], lexicon);
    const chosen =
      candidates.find(({ head }) => head === phrase.partner) ?? choose({ phrases: joined, index, candidates });
    if (chosen) Object.assign(phrase, { head: chosen.head, fixed: isKnownPair(chosen) });
    phrase.head?.dependents.unshift(phrase);
    if (phrase.head) depths.set(phrase, (depths.get(phrase.head) ?? 0) + 1);
  }
  attachAfterthought(joined.filter(({ head }) => !head));
  return phrases.filter(({ head }) => !head);
}
