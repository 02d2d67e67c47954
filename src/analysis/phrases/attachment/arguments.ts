import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import {
  canQuote,
  filled,
  formsIdiom,
  isAdjective,
  isAdverbialAdjective,
  isAnimate,
  isCopula,
  isQuantity,
  isTime,
  isVerb,
  modifiesNoun,
  takes,
} from '../phrase-traits.js';
import { entryOf, lastWord, type Phrase } from '../phrases.js';
import {
  hasAnimateSubject,
  hasOwnTopic,
  isEmbedded,
  isPlainAttribute,
  isQuoted,
  linkOf,
  NEVER,
  WEAK,
} from './standing.js';

/** 彼の書いた本, 背の高い人: の marks the subject of a relative clause. */
export function genitiveSubject(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  if (dependent.role || dependent.comma || head.start > dependent.end + 6 || filled(head, 'が') || isCopula(head))
    return NEVER;
  if (!modifiesNoun(head) && !['nominal', 'at-time', 'while', 'as', 'so-that', 'as-long-as'].includes(linkOf(head)))
    return NEVER;
  if (formsIdiom(dependent, 'が', head, lexicon)) return 3;
  if (isTime(dependent) || isQuantity(dependent)) return NEVER;
  if (isVerb(head))
    return isAnimate(dependent) || has(entryOf(head), 'exist') ? 1 : head.dependents.length === 0 ? -0.5 : NEVER;
  const partOrProperty = has(entryOf(dependent), 'body') || has(entryOf(dependent), 'attribute');
  return partOrProperty ||
    (takes(head, 'が') && (isAnimate(dependent) || (head.head !== undefined && isAnimate(head.head))))
    ? 1
    : NEVER;
}

export function argumentOn(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  const role = dependent.role ?? '';
  if (formsIdiom(dependent, role || 'が', head, lexicon) && (role || dependent.end + 3 >= head.start)) return 5;
  let score = dependent.comma && (isEmbedded(head) || WEAK.has(linkOf(head))) ? -3 : 0;
  const governed = role !== '' && takes(head, role);
  if (isAdverbialAdjective(head))
    return role === 'より' || (governed && role !== 'が') || dependent.marks.includes('ほど') ? 0.5 : -9;
  if (isPlainAttribute(head)) {
    // 赤い服より青い服の方がいい compares the clothes.
    if (role === 'より' && head.head?.marks.includes('の方')) return -7;
    const property = role === 'が' && (has(entryOf(dependent), 'body') || has(entryOf(dependent), 'attribute'));
    const superlative = role === 'で' && head.dependents.some((other) => has(entryOf(other), 'superlative'));
    if (!governed && !property && !superlative && role !== 'より' && !dependent.marks.includes('ほど'))
      score -= role === 'が' ? 2.5 : 7;
  }
  if (role === 'を') {
    if (filled(head, 'を')) score -= 6;
    if (!isVerb(head)) score -= 6;
    else if (!governed && !has(entryOf(head), 'motion')) score -= 1.5;
  } else if (role === 'が') {
    if (filled(head, 'が')) score -= takes(head, 'が') ? 0 : 5;
    if (hasOwnTopic(head) && isEmbedded(head)) score -= 2;
    // 彼が行きたいと言った, 会社が売ることを決めた: the one who wants or decides is the subject of both.
    const wills = head.chain?.operators.some((operator) => /^(?:want$|volitional|imperative|request)/.test(operator));
    const controls = isQuoted(head)
      ? wills
      : linkOf(head) === 'nominal' && head.role === 'を' && head.head && has(entryOf(head.head), 'inf');
    if (controls && !dependent.afterTopic && isAnimate(dependent) && head.head && !hasAnimateSubject(head.head))
      score -= 3;
    // 母が歌いながら来た: a clause of manner has no subject of its own.
    if (
      linkOf(head) === 'simultaneously' ||
      (head.chain?.form === 'te' && head.head && linkOf(head.head) === 'simultaneously')
    )
      score -= 2;
    // 彼が新しいことを始める
    if (
      isAdjective(head) &&
      linkOf(head) === 'nominal' &&
      isAnimate(dependent) &&
      !governed &&
      !has(entryOf(head), 'personal') &&
      head.head &&
      isVerb(head.head) &&
      !canQuote(head.head)
    )
      score -= 3;
    if (WEAK.has(linkOf(head)) && linkOf(head) !== 'so-that' && linkOf(head) !== 'for') score -= 3;
    // In 彼が駅へ行く道を… the noun may be the subject's own object; with を filled, the noun is the subject.
    const saidOfThings = governed || has(entryOf(head), 'thing') || !isVerb(head);
    if (
      modifiesNoun(head) &&
      head.head &&
      isAnimate(head.head) &&
      !saidOfThings &&
      (filled(head, 'を') || !takes(head, 'を'))
    )
      score -= 2.5;
  } else if (role) {
    if (filled(head, role) && !isTime(dependent) && role !== 'に') score -= 2;
    if (governed) score += 0.6;
    if (!isVerb(head) && !governed && (role === 'へ' || (role === 'に' && isEmbedded(head)))) score -= 2;
    // 彼に来るように言う: the person is told, and does not belong to what is told.
    if (
      role === 'に' &&
      isAnimate(dependent) &&
      (linkOf(head) === 'so-that' || linkOf(head) === 'question' || isQuoted(head)) &&
      head.head &&
      lastWord(head.head).entries.some((entry) => has(entry, 'speech')) &&
      entryOf(head)?.word !== 'なる' &&
      !filled(head.head, 'に')
    )
      score -= governed ? 1.5 : 4;
    if (linkOf(head) === 'errand' && (role === 'へ' || role === 'に' || role === 'まで') && !isAnimate(dependent))
      score -= 3;
  }
  // どの道を行けばいいか尋ねた: a question word belongs to the question.
  if (linkOf(head) === 'question' && (dependent.afterWh || has(entryOf(dependent), 'wh'))) score += 2;
  // 誰も looks for the negation that goes with it.
  if (lastWord(dependent).entries.some((entry) => has(entry, 'absorbs')))
    score += head.chain?.operators.includes('not') ? 1.5 : head.head ? -3 : 0;
  // これが昨日買った本です: the pronoun is the subject of the copula.
  if (
    role === 'が' &&
    lastWord(dependent).category === 'pronoun' &&
    !isAnimate(dependent) &&
    modifiesNoun(head) &&
    head.head?.predicative
  )
    score -= 4;
  // 何か飲むものがある, どなたか分かる方: the indefinite goes with the noun, not into its clause.
  if (!role && has(entryOf(dependent), 'indefinite') && modifiesNoun(head)) score -= 3;
  return score + timeOn(dependent, head);
}

/** 明日 does not belong to a past relative clause. */
function timeOn(dependent: Phrase, head: Phrase): number {
  const offset = lastWord(dependent).time?.relative?.offset ?? 0;
  const past = head.chain?.operators.includes('past') ?? false;
  if (
    isQuoted(head) &&
    dependent.comma &&
    isTime(dependent) &&
    head.head?.chain?.operators.includes('past') &&
    offset <= 0
  )
    return -3;
  if (!isEmbedded(head))
    return isTime(dependent) && WEAK.has(linkOf(head)) && !(dependent.role === 'に' && has(entryOf(head), 'schedule'))
      ? -2
      : 0;
  return (offset > 0 && past) || (offset < 0 && !past) ? -5 : 0;
}
