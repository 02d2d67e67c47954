import { is, isAnimate, isBare, isQuantity, isTime, isVerb } from '../phrase-traits.js';
import { entryOf, lastWord, type Phrase } from '../phrases.js';
import { allOf, ALWAYS, firstOf, priorOf, where } from './cues.js';

/* What hangs on a noun: its modifiers and its fellows in a list. */

export function sharedClasses(a: Phrase, b: Phrase): number {
  const other = entryOf(b)?.classes ?? [];
  return (entryOf(a)?.classes ?? []).filter((name, depth) => depth > 0 && name === other[depth]).length;
}

/** 海の見える宿と山の見える宿: the first is no part of the second's description. */
const areRivalOffers = (a: Phrase, b: Phrase): boolean =>
  a.role === 'と' &&
  is(a, 'bookable') &&
  is(b, 'bookable') &&
  (entryOf(a) === entryOf(b) || (is(a, 'building') && is(b, 'building')));

const LIKENESS = firstOf(
  ['two-labels', 4, (a, b) => is(a, 'form-label') && is(b, 'form-label')],
  ['two-offers', 7, areRivalOffers],
  ['two-times', 3, (a, b) => isTime(a) && isTime(b)],
  ['time-and-other', -3, (a, b) => isTime(a) || isTime(b)],
  ['being-and-thing', -2, (a, b) => isAnimate(a) !== isAnimate(b)],
  ['person-and-firm', 0.5, (a, b) => isAnimate(a) && is(a, 'organisation') !== is(b, 'organisation')],
  ['two-beings', 2, isAnimate],
  ['same-class', 1.8, (a, b) => sharedClasses(a, b) > 2],
  ['near-class', 1.2, (a, b) => sharedClasses(a, b) === 2],
  ['far-class', 0.6, (a, b) => sharedClasses(a, b) === 1],
);

export const likeness = (a: Phrase, b: Phrase): number => priorOf(LIKENESS(a, b));

const isOf = (phrase: Phrase): boolean => phrase.join === 'の';
const isA = (phrase: Phrase, category: string): boolean => lastWord(phrase).category === category;

/** In A の B の C, a B that is a number, a time or a name seldom takes the modifier itself. */
const ON_MIDDLE = firstOf(
  // 英語を話せるスタッフのいる宿
  ['clause-on-staff', 3, ({ chain }, noun) => !!chain && isAnimate(noun) && is(noun.head?.head, 'bookable')],
  // 葉巻を吸っている背の高い男: the clause passes over the subject of the next one.
  ['clause-on-genitive-subject', -4, ({ chain }, { head }) => !!chain && head?.kind === 'predicate'],
  // この3日間のコース is one course.
  ['determiner-on-middle-quantity', -6, ({ kind }, noun) => kind === 'determiner' && isQuantity(noun)],
  ['thing-of-quantity', -0.5, (modifier, noun) => isQuantity(noun) && isOf(modifier) && !isAnimate(modifier)],
  ['on-middle-quantity', -2, (_, noun) => isQuantity(noun)],
  ['time-of-time', 0, (modifier, noun) => isTime(noun) && isTime(modifier)],
  ['on-middle-time', -3, (_, noun) => isTime(noun)],
  ['of-middle-name', 0, (modifier, noun) => isOf(modifier) && isA(noun, 'name')],
  ['on-middle-name', -3, (_, noun) => isA(noun, 'name') || isA(noun, 'pronoun')],
  // 落ち着いた雰囲気の宿, 青い色の車: such a noun says nothing without its modifier.
  [
    'on-middle-attribute',
    2,
    (modifier, noun) => !isOf(modifier) && modifier.kind !== 'determiner' && is(noun, 'attribute'),
  ],
  // プールなどの施設のある宿
  ['example-of-middle', 2, ({ marks }) => marks.includes('など')],
  ['comma-before-middle', -1.5, ({ comma }) => comma],
  ['on-middle-category', -1.5, (_, noun) => is(noun, 'material', 'language', 'colour')],
);

export const MODIFIER = where(
  (_, noun) => isOf(noun),
  allOf(
    ON_MIDDLE,
    // 昨日届いた東京の資料
    [
      'clause-on-place-name',
      -2,
      ({ chain }, noun) =>
        !!chain && noun.words.some(({ category }) => category === 'name') && (!isAnimate(noun) || !!noun.role),
    ],
  ),
);

export const CONJUNCT = allOf(['conjunct', 1, ALWAYS], LIKENESS);

const goesOn = (item: Phrase): boolean =>
  (item.comma && !item.role && item.marks.length === 0) ||
  item.marks.includes('など') ||
  ['や', 'および'].includes(item.join ?? '');

/** A bare noun before a comma starts a list, unless it is a person addressed or a day before its hour. */
function isListed(item: Phrase, next: Phrase): boolean {
  const like = likeness(item, next);
  if (
    like < 0 ||
    (like <= 1 && !goesOn(next)) ||
    isQuantity(item) ||
    (next.predicative && (item.start === 0 || like < 1.5) && !lastWord(item).count)
  )
    return false;
  if (isTime(item)) {
    const [own = {}, other = {}] = [item, next].map((phrase) => lastWord(phrase).time);
    const finest = Object.keys(own).at(-1)!;
    // 明日、先週届いた箱を開ける
    return finest in other && (finest !== 'relative' || own.relative?.unit === other.relative?.unit);
  }
  if (isA(item, 'pronoun')) return false;
  const isCall =
    isAnimate(item) && !is(item, 'organisation') && item.start === 0 && !next.comma && next.role !== 'と' && !next.join;
  return goesOn(next) || (isA(next, lastWord(item).category) && !isCall);
}

export const countsAlike = (a: Phrase, b: Phrase): boolean =>
  isQuantity(a) === isQuantity(b) && (!isQuantity(a) || lastWord(a).count?.counter === lastWord(b).count?.counter);

/** A day before its hour, a pronoun, and a count beside one of other things are never items of one list. */
export const canBeListed = (item: Phrase, next: Phrase): boolean =>
  isBare(item) &&
  item.comma &&
  (isTime(item) || isTime(next)
    ? isListed(item, { ...next, predicative: false })
    : !isA(item, 'pronoun') && countsAlike(item, next));

const isCounted = (item: Phrase): boolean => item.words.length > 1 && isA(item, 'count');

export const LIST = firstOf(
  // 大人2人、子ども1人
  ['list-of-counted', 4, (item, next) => isCounted(item) && isCounted(next)],
  // 最低3人、最大8人
  ['list-of-limits', 4, (item, next) => [item, next].every((limit) => lastWord(limit).count?.bound)],
  ['list-of-labels', 4, (item, next) => is(item, 'form-label') && is(next, 'form-label')],
  ['list-of-like', 1, (item, next) => isListed(item, next) && likeness(item, next) >= 1],
  ['list-goes-on', 0.3, isListed],
  ['list-of-unlike', -5, ALWAYS],
);

export const RANGE = firstOf(
  ['range', 2, (_, to) => to.role === 'まで'],
  ['range-of-times', 1, (_, to) => isTime(to)],
  ['range-of-like', -3, ALWAYS],
);

export const EXAMPLE = firstOf(
  ['example-of-like', 0, (example, noun) => sharedClasses(example, noun) > 1],
  ['example-of-unlike', -2.5, ALWAYS],
);

const isSame = (noun: Phrase): boolean =>
  noun.dependents.some((other) => other.kind === 'determiner' && is(other, 'sameness'));

/** と joins like things; otherwise it means "with". */
export const AND = where(
  (_, noun) => isSame(noun),
  firstOf(['same-as-middle', -1, (_, noun) => !!noun.join], ['same-as', 3, ALWAYS]),
  allOf(
    LIKENESS,
    firstOf(
      ['and-before-clause', -3, (_, noun) => noun.dependents.some(isVerb)],
      // 私と同僚の中村
      [
        'and-before-apposition',
        -3,
        (_, noun) =>
          isOf(noun) &&
          is(noun, 'associate', 'kin', 'rank') &&
          !!noun.head &&
          isA(noun.head, 'name') &&
          isAnimate(noun.head),
      ],
      // お名前とご予約の日
      [
        'label-before-description',
        -3,
        (item, noun) =>
          is(item, 'form-label') && isOf(noun) && !is(noun, 'form-label') && is(noun.head, 'form-label', 'time'),
      ],
      ['with-someone', -1, (item, noun) => isAnimate(item) && likeness(item, noun) < 0],
      ['and-unlike-middle', -0.5, (item, noun) => isOf(noun) && likeness(item, noun) < 1],
      ['and', 0.7, ALWAYS],
    ),
  ),
);
