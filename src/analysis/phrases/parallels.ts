import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { countsAlike } from './attachment/nouns.js';
import { isNominalised } from './attachment/standing.js';
import { addedPredicate } from './copulas.js';
import { is, isAnimate, isBare, isCopula, isQuantity, isTime, isVerb } from './phrase-traits.js';
import { isAttributive, isTopic, lastWord, type Phrase } from './phrases.js';

/* Parallel parts of which only the last has its predicate. Each of the others gets one, and becomes a clause. */

/** How many phrases a label may stand from its value. */
const REACH = 7;

/** A phrase that may end a part, with the phrases around it. */
interface Part {
  value: Phrase;
  /** Back to the clause before, and on to the predicate. */
  before: Phrase[];
  after: Phrase[];
  predicate?: Phrase;
}

const endsClause = (phrase: Phrase, index: number, among: readonly Phrase[]): boolean =>
  phrase.kind === 'predicate' &&
  !isNominalised(phrase) &&
  (!isAttributive(phrase) ||
    phrase.chain?.form === 'masu' ||
    among.slice(index + 1).every(({ kind }) => kind === 'aside'));
const isModifier = (phrase: Phrase): boolean =>
  phrase.join !== undefined || phrase.kind === 'determiner' || (isAttributive(phrase) && !phrase.role);
const marksSubject = (phrase: Phrase): boolean =>
  (phrase.kind === 'nominal' || isNominalised(phrase)) &&
  (phrase.role === 'が' || (!phrase.role && (isTopic(phrase) || phrase.marks.includes('も'))));
const isOpenItem = (phrase: Phrase): boolean => isBare(phrase) && phrase.comma;
const endsInDe = ({ role, marks, postpositions }: Phrase): boolean =>
  role === 'で' ? marks.length === 0 : has(postpositions?.[0], 'origin') && marks.join() === 'で';

/** 人数, 目的地: what a form asks for. */
export const isLabel = (phrase: Phrase | undefined): boolean => is(phrase, 'form-label');

/** 兄は医者で、弟は学生だ: between two subjects, and after a label, で is the copula. */
function hasCopula({ value, before, after, predicate }: Part): boolean {
  const [subject, next] = [before.findLast(marksSubject), after.find(marksSubject)];
  if (!subject || !endsInDe(value)) return false;
  if (isLabel(subject) && isTopic(subject) && after.length > 0 && (value.comma || is(predicate, 'books')))
    return !before.slice(before.indexOf(subject) + 1).some((other) => other.role && !other.join && other.role !== 'と');
  if (!next || (is(value, 'place') && !value.comma && !isAnimate(next))) return false;
  return (isTopic(next) && isTopic(subject)) || (value.comma && (isTopic(next) || subject.role === 'が'));
}

/** 人数は2人、日付は3日です: the label that a bare value belongs to, if another pair follows or the list is a form's. */
function labelOf({ value, before, after }: Part): Phrase | undefined {
  const label = before.findLast((other) => !isModifier(other) && other.role !== 'と' && !isOpenItem(other));
  const next = after.find((other) => !isModifier(other));
  if (is(next, 'picks-item', 'sums-up-two')) return undefined;
  if (!label || !next || !isOpenItem(value) || (isAnimate(value) && isTime(label))) return undefined;
  const isTwin = label.role === next.role && label.marks.join() === next.marks.join() && next.kind === 'nominal';
  if (isTwin && (marksSubject(label) || label.role === 'に' || isTopic(label)))
    return isTime(value) && !isLabel(label) && !after.some(isTime) ? undefined : label;
  const isOther =
    isLabel(next) ||
    (isQuantity(value) && !countsAlike(value, after[0] as Phrase)) ||
    (!isTime(value) && !!next.role && !['で', 'と', 'が', 'を'].includes(next.role));
  return isLabel(label) && isTopic(label) && isOther ? label : undefined;
}

/** Gives the value the particles of its twin in the last part, and returns that part's predicate to be said again. */
function repeat(value: Phrase, twin: Phrase, predicate: Phrase): Phrase {
  const { role, postpositions, marks, predicative } = twin;
  Object.assign(value, { role, postpositions, marks: [...marks], predicative });
  return addedPredicate(value.end, value.end, predicate);
}

function asComplement(value: Phrase): Phrase {
  const { end } = value;
  if (endsInDe(value)) Object.assign(value, { role: value.postpositions && value.role, marks: [], end: end - 1 });
  value.marks = value.marks.filter((mark) => mark !== 'で');
  value.predicative = true;
  return addedPredicate(value.end, end);
}

/** 営業時間は9時から5時まで、定休日は…; 駅から徒歩5分、住所は…: a span or a measure is complete when the next label comes. */
function endsReading({ value, before, after }: Part): boolean {
  const next = after.find((other) => !isModifier(other) && other.role !== 'と' && !isOpenItem(other));
  if (!next || !(value.comma || value.marks.join() === 'で')) return false;
  // チェックアウトは10時、朝食があります
  if (next.role === 'が')
    return isOpenItem(value) && isTime(value) && isLabel(before.at(-1)) && isTopic(before.at(-1)!);
  const isNext = isLabel(next) && isTopic(next);
  if (!isNext && !(next.role === 'から' && isQuantity(value) && is(next, 'place'))) return false;
  if (value.role === 'まで') return isTime(value) && before.some((other) => isLabel(other) && isTopic(other));
  return isQuantity(value) && isOpenItem(value) && before.some(({ role }) => role === 'から');
}

/** 片道2時間、往復4時間かかる: two amounts of one kind, each after its own word. */
function isPairedAmount({ value, before, after }: Part): boolean {
  const [label, twin, ...rest] = after;
  const kindOf = (amount: Phrase): string | undefined =>
    ['price', 'period'].find((kind) => has(lastWord(amount).count?.counter, kind));
  if (!label || !twin || rest.length > 0 || !isOpenItem(value) || !isQuantity(value) || !isQuantity(twin)) return false;
  const own = before.at(-1);
  return !!own && !own.comma && !isModifier(label) && !label.comma && !!kindOf(value) && kindOf(value) === kindOf(twin);
}

function missingPredicate(part: Part): Phrase | undefined {
  const { value, before, after, predicate } = part;
  if (hasCopula(part)) return asComplement(value);
  const last = after.at(-1);
  // 初日は9時から、二日目は10時からです
  const isLimit = value.comma && value.marks.length === 0 && ['から', 'まで'].includes(value.role ?? '');
  const isTwinLimit = isLimit && last?.role === value.role && before.some(marksSubject) && after.some(marksSubject);
  if (last && isTwinLimit && (last.predicative || predicate))
    return last.predicative ? asComplement(value) : repeat(value, last, predicate!);
  if (endsReading(part)) return asComplement(value);
  if (last && predicate && isPairedAmount(part))
    return last.predicative ? asComplement(value) : repeat(value, last, predicate);
  const label = labelOf(part);
  if (!label) return undefined;
  // 兄は京都、弟は奈良に行く
  const sharesVerb =
    predicate &&
    last &&
    isVerb(predicate) &&
    (!isLabel(label) || isAnimate(label)) &&
    !is(predicate, 'takes-outcome', 'books');
  if (sharesVerb && !marksSubject(last) && after.filter((other) => !isModifier(other)).length === 2)
    return repeat(value, last, predicate);
  return marksSubject(label) || isTopic(label) ? asComplement(value) : undefined;
}

export function restorePredicates(phrases: Phrase[]): void {
  for (let index = phrases.length - 2; index > 0; index--) {
    const value = phrases[index] as Phrase;
    if (value.kind !== 'nominal' || value.join || value.predicative) continue;
    const earlier = phrases.slice(Math.max(0, index - REACH), index + 1);
    const later = phrases.slice(index + 1, index + 1 + 2 * REACH);
    const predicate = later.find(endsClause);
    const before = earlier.slice(earlier.findLastIndex(endsClause) + 1, -1);
    const added = missingPredicate({
      value,
      before,
      after: later.slice(0, predicate && later.indexOf(predicate)),
      predicate,
    });
    if (!added) continue;
    phrases.splice(index + 1, 0, { ...added, comma: value.comma });
    value.comma = false;
  }
}

/** 住所、電話番号を… and ジャンルは和食、寿司、麺類です: labels in a row are a list, and so are the nouns that a label ends in. */
export function joinLists(phrases: Phrase[]): void {
  const isItem = (phrase: Phrase): boolean => phrase.kind === 'nominal' && !isTime(phrase) && !isQuantity(phrase);
  for (let index = phrases.length - 2; index >= 0; index--) {
    const [item, next] = phrases.slice(index, index + 2) as [Phrase, Phrase];
    // 肉か魚、どちらか
    if (isBare(item) && is(next, 'one-of') && phrases[index - 1]?.join === 'か')
      Object.assign(item, { join: 'の', comma: false });
    if (!isOpenItem(item) || !isItem(item) || !isItem(next) || isTopic(next)) continue;
    const owner = phrases.slice(0, index).findLast((other) => !isOpenItem(other) && !other.join);
    const isValues = is(owner, 'lists-values') && isTopic(owner!) && !isLabel(next);
    if (isValues || has(next.postpositions?.[0], 'orders-list') || (isLabel(item) && isLabel(next)))
      Object.assign(item, { join: 'および', comma: false });
  }
}

/** 飼育・研究する, 町を建設、…: an action noun that shares its する, or does without, is a verb. */
export function restoreActions(phrases: Phrase[], lexicon: Lexicon): void {
  for (let index = phrases.length - 2; index >= 0; index--) {
    const [noun, next] = phrases.slice(index, index + 2) as [Phrase, Phrase];
    const shares = noun.join === 'および' && isVerb(next) && lastWord(next).word.endsWith('する');
    const governs = isOpenItem(noun) && phrases[index - 1]?.role === 'を' && !phrases[index - 1]?.comma;
    if (noun.kind !== 'nominal' || noun.words.length > 1 || !(shares || governs)) continue;
    const word = `${lastWord(noun).word}する`;
    const entries = lexicon.lookup(word, 'v');
    if (entries.length === 0) continue;
    const verb = addedPredicate(noun.start, noun.end, shares ? next : undefined);
    phrases[index] = { ...verb, words: [{ ...lastWord(verb), category: 'verb', word, entries }], comma: noun.comma };
  }
}

/** 和室ですか、洋室ですか is one question with "or". */
export function mergeAlternativeQuestions(phrases: Phrase[]): void {
  for (let index = phrases.length - 3; index > 0; index--) {
    const [option, asked] = phrases.slice(index - 1, index + 1) as [Phrase, Phrase];
    if (!asked.chain?.question || !asked.comma || option.kind !== 'nominal' || is(option, 'wh')) continue;
    const start = index + (is(phrases[index + 1], 'offers-item') ? 2 : 1);
    const end = phrases.findIndex((other, place) => place >= start && !isModifier(other));
    const [other, again] = [phrases[end], phrases[end + 1]];
    const isRepeated =
      again?.chain?.question &&
      lastWord(again).word === lastWord(asked).word &&
      again.chain.operators.join() === asked.chain.operators.join();
    if (!isRepeated || other?.kind !== 'nominal' || other.role !== option.role || is(other, 'wh')) continue;
    if (!isCopula(asked) && !option.role) continue;
    Object.assign(option, {
      role: undefined,
      postpositions: undefined,
      predicative: false,
      join: 'か',
      end: phrases[start - 1]!.end,
    });
    phrases.splice(index, start - index);
  }
}
