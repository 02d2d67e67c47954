import type { Lexicon } from '../../lexicon/index.js';
import { addedPredicate } from './copulas.js';
import { is, isAnimate, isBare, isQuantity, isTime } from './phrase-traits.js';
import { entryOf, isAttributive, lastWord, openPhrase, type Phrase } from './phrases.js';
import type { Chain } from '../words/chain.js';
import { type Entry, has } from '../../lexicon/entry.js';

/* Descriptions of a noun that leave out their copula or their particle. */

const modifies = (phrase: Phrase): boolean =>
  phrase.join !== undefined || phrase.kind === 'determiner' || phrase.kind === 'adverb' || isAttributive(phrase);

/** In 荷物が東京の宿に届く the subject is that of the verb. */
const leavesNoSubject = (noun: Phrase): boolean =>
  !noun.predicative && !noun.postpositions && ['が', 'を', 'で', undefined].includes(noun.role);

/** Whether the noun before の is said of the subject before it, and both describe a later noun. */
function isSaidOf(told: Phrase, subject: Phrase, described: Phrase): boolean {
  const isCommonThing = entryOf(subject)?.pos === 'n' && !isAnimate(subject) && !subject.postpositions;
  if (subject.role !== 'が' || subject.comma || subject.marks.length > 0 || !isCommonThing) return false;
  if (is(told, 'said-of-part')) return is(described, 'concrete', 'plan', 'meal');
  if (!leavesNoSubject(described) || described.kind !== 'nominal') return false;
  // 期限が明日の書類, 色が白のもの
  const isValue = ['time', 'count', 'text'].includes(lastWord(told).category) || is(told, 'colour', 'material', 'food');
  if (isValue && is(subject, 'attribute', 'time', 'form-label', 'has-value')) return !is(described, 'time', 'quantity');
  return is(subject, 'aspect', 'meal', 'form-label') && is(described, 'bookable');
}

/** 料理が自慢の宿, 朝食が和食のプラン: this の is the copula of a relative clause. */
export function restoreAttributiveCopulas(phrases: Phrase[]): void {
  for (let index = phrases.length - 2; index > 0; index--) {
    const told = phrases[index] as Phrase;
    if (told.kind !== 'nominal' || told.join !== 'の') continue;
    const subject = phrases.slice(Math.max(0, index - 3), index).findLast((other) => other.chain || !modifies(other));
    const described = phrases.slice(index + 1, index + 4).find((other) => other.kind === 'nominal');
    if (!subject || !described || !isSaidOf(told, subject, described)) continue;
    const copula = addedPredicate(told.end - 1, told.end);
    copula.chain!.form = 'attr';
    Object.assign(told, { join: undefined, predicative: true, end: told.end - 1 });
    phrases.splice(index + 1, 0, copula);
  }
}

const areEnds = (from: Phrase, to: Phrase, described: Phrase): boolean =>
  isTime(from) && isTime(to)
    ? Object.keys(lastWord(from).time ?? {}).at(-1)! in (lastWord(to).time ?? {}) && !isTime(described)
    : [from, to].every((end) => is(end, 'place') || lastWord(end).nameType === 'place') &&
      is(described, 'vehicle', 'price', 'has-route');

/** 10時から12時の会議, 東京から大阪の便: the range lacks its まで. Before a verb of change it is none. */
export function restoreRangeEnds(phrases: readonly Phrase[]): void {
  phrases.forEach((to, index) => {
    const [from, described] = [phrases[index - 1], phrases[index + 1]];
    if (from?.role !== 'から' || from.join || from.comma || to.join !== 'の' || to.role || !described) return;
    const isChanged = described.role === 'に' && is(phrases[index + 2], 'change', 'schedule');
    if (!isChanged && described.kind === 'nominal' && areEnds(from, to, described)) to.role = 'まで';
  });
}

/** 来週提出の書類 is 来週提出する書類, and 県内最大の湖 is 県内の最大の湖. */
export function joinShortAttributes(phrases: Phrase[], lexicon: Lexicon): void {
  phrases.forEach((setting, index) => {
    const [told, described] = phrases.slice(index + 1, index + 3);
    if (!told || !described || !isBare(setting) || setting.comma) return;
    const isRanked = is(setting, 'place') && is(told, 'ranks') && isAttributive(told);
    if (isRanked || (is(setting, 'booked') && is(told, 'wished-for'))) setting.join = 'の';
    const isDated = isTime(setting) && told.join === 'の' && !told.role && told.words.length === 1;
    if (!isDated || !is(told, 'dated-action') || is(described, 'plan', 'light', 'time', 'information')) return;
    const word = `${lastWord(told).word}する`;
    const entries = lexicon.lookup(word, 'v');
    if (entries.length === 0) return;
    const { year, relative } = lastWord(setting).time ?? {};
    const isPast = (relative?.offset ?? 0) < 0 || (year !== undefined && is(told, 'founds'));
    const operators = [...(has(entries[0], 'tr') ? ['passive'] : []), ...(isPast ? ['past'] : [])];
    const chain: Chain = { end: told.end, form: 'attr', operators, registers: [], question: false, steps: 0 };
    phrases[index + 1] = openPhrase('predicate', {
      ...lastWord(told),
      category: 'verb',
      end: told.end,
      word,
      entries,
      chain,
    });
  });
}

/** 徒歩5分 is 徒歩で5分. */
export function restoreMeans(phrases: Phrase[], lexicon: Lexicon): void {
  phrases.forEach((phrase, index) => {
    const next = phrases[index + 1];
    const isTimed = next && isQuantity(next) && has(lastWord(next).count?.counter, 'period');
    if (!isTimed || !isBare(phrase) || phrase.words.length > 1) return;
    const word = `${lastWord(phrase).word}で`;
    const entries = lexicon.lookup(word, 'adv').filter((entry) => has(entry, 'way-to-go'));
    if (entries.length > 0)
      phrases[index] = {
        ...phrase,
        kind: 'adverb',
        words: [{ ...lastWord(phrase), category: 'adverb', word, entries }],
      };
  });
}

/** 海の見える部屋希望です is 海の見える部屋が希望です. */
export function splitWish(phrases: Phrase[]): void {
  const index = phrases.findLastIndex(({ kind }) => kind === 'nominal');
  const wish = phrases[index];
  const last = wish?.words.at(-1);
  if (!wish || !last || !isBare(wish) || !is(wish, 'wish-noun') || !(wish.predicative || index === phrases.length - 1))
    return;
  const at = wish.words.findLastIndex((word) => word !== last && word.category !== 'prefix') + 1;
  const end = wish.words[at]?.start;
  if (at === 0 || end === undefined) return;
  const thing = {
    ...wish,
    words: wish.words.slice(0, at),
    role: 'が',
    predicative: false,
    end,
    marks: [],
    dependents: [],
  };
  phrases.splice(index, 1, thing, { ...wish, words: wish.words.slice(at), start: end });
}

const counterOf = (phrase: Phrase | undefined): Entry | undefined =>
  phrase && isQuantity(phrase) ? lastWord(phrase).count?.counter : undefined;

/** 4名1室 is one room for four. */
export function joinOccupants(phrases: readonly Phrase[]): void {
  phrases.forEach((party, index) => {
    const isParty = isBare(party) && !party.comma && has(lastWord(party).count?.counter, 'person');
    if (isParty && has(counterOf(phrases[index + 1]), 'counts-rooms')) party.join = 'の';
  });
}

/** 和室を2室。: with no verb to float to, the count stays with its noun. */
export function joinLastCount(phrases: Phrase[]): void {
  const [noun, count] = phrases.slice(-2);
  if (noun?.kind !== 'nominal' || noun.role !== 'を' || !count || !isBare(count) || count.predicative) return;
  if (!has(counterOf(count), 'classifier')) return;
  phrases.splice(-2, 2, { ...noun, role: undefined, words: [...noun.words, ...count.words], end: count.end });
}

/** 予算は3万です: beside a word for money, a round number is yen. */
export function restoreCurrency(phrases: readonly Phrase[], lexicon: Lexicon): void {
  const [counter] = lexicon.supplied('home-currency');
  if (
    !counter ||
    !phrases.some((phrase) => is(phrase, 'price', 'money', 'moves-money') || has(phrase.postpositions?.[0], 'rate'))
  )
    return;
  for (const phrase of phrases) {
    const { count, word } = lastWord(phrase);
    if (!isQuantity(phrase) || !count || count.counter || count.vague || !/[千万]/.test(word)) continue;
    phrase.words = [{ ...lastWord(phrase), count: { ...count, counter } }];
  }
}

const countsPeople = (phrase: Phrase): boolean => has(phrase.words.at(-1)?.count?.counter, 'person');

/** 大人が2名と、子供が1人です: in a list of people, が only joins each kind to its count. */
export function joinHeadcounts(phrases: Phrase[]): void {
  if (phrases.filter(countsPeople).length < 2) return;
  for (let index = phrases.length - 2; index >= 0; index--) {
    const [kind, count, next] = phrases.slice(index, index + 3) as [Phrase, Phrase, Phrase?];
    const isListed = count.comma || count.predicative || count.role !== undefined || count.join !== undefined || !next;
    if (kind.role !== 'が' || lastWord(kind).category !== 'noun' || !isAnimate(kind) || countsPeople(kind)) continue;
    if (!isQuantity(count) || !countsPeople(count) || !isListed) continue;
    phrases.splice(index, 2, { ...count, start: kind.start, words: [...kind.words, ...count.words] });
  }
}
