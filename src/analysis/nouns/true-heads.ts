import { has, hasAny } from '../../lexicon/entry.js';
import type { Modifier, Nominal } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { withLifeStage } from './descriptions.js';
import { hasModifier, isA, modifiersOf } from '../traits.js';
import { suppliedEntry } from '../supplied.js';

/* Noun phrases whose last word is not the head of their translation. */

/** A count that is all there is of a noun phrase. */
export function bareCount(value: Nominal): Extract<Modifier, { type: 'count' }> | undefined {
  const [first, ...rest] = modifiersOf(value);
  const isCounter = value.kind === 'noun' && (value.entry?.pos === 'counter' || value.word === '');
  return isCounter && first?.type === 'count' && rest.length === 0 ? first : undefined;
}

/** 彼のこと is just him, as the object of a feeling or a thought. */
function withoutEmptyHead(value: Nominal, underPostposition: boolean): Nominal {
  const [only, ...rest] = modifiersOf(value);
  // 意見というもの, 青葉というところ
  if (value.kind === 'noun' && isA(value, 'stand-in') && rest.length === 0 && only?.type === 'apposition')
    return only.value;
  // 青葉というお店 may be a shop or a restaurant, and the name says enough.
  const isNamed = only?.type === 'of' && has(only.postposition, 'called') && only.value.kind === 'name';
  if (isNamed && rest.length === 0 && isA(value, 'any-venue')) return only.value;
  if (value.kind !== 'noun' || rest.length > 0 || only?.type !== 'of' || only.role !== 'の') return value;
  if (isA(value, 'empty-head') || (isA(value, 'matter') && underPostposition)) return only.value;
  // 人事部長の渡辺 and 銀行の方 keep their heads.
  return value;
}

/** 和室希望で承る: the wish is the room. */
function withoutWishHead(value: Nominal): Nominal {
  const wished = modifiersOf(value).at(-1);
  if (!isA(value, 'wish-noun') || wished?.type !== 'compound' || wished.value.kind !== 'noun') return value;
  const modifiers = [...modifiersOf(value).slice(0, -1), ...wished.value.modifiers];
  return isA(wished.value, 'bookable') ? { ...wished.value, modifiers } : value;
}

/** 私と兄の2名, 月曜か火曜のどちらか, 赤と青の両方: the head only sums up a list. */
function withoutSummary(value: Nominal): Nominal {
  const [list, ...rest] = modifiersOf(value);
  if (
    value.kind !== 'noun' ||
    list?.type !== 'of' ||
    list.value.kind !== 'coordination' ||
    !['の', 'のうち'].includes(list.role)
  )
    return value;
  const count = bareCount({ ...value, modifiers: rest })?.count;
  if (count)
    return count.numeral.value === list.value.items.length &&
      (!count.counter || has(count.counter, 'classifier') || (has(count.counter, 'time') && isA(list.value, 'time')))
      ? list.value
      : value;
  if (rest.length > 0) return value;
  if (isA(value, 'one-of')) return { ...list.value, conjunction: 'or' };
  return isA(value, 'both') ? list.value : value;
}

/** In 夫と小学生の息子 only the son is a pupil. */
function withStageOnLastItem(value: Nominal): Nominal {
  const [list, ...rest] = modifiersOf(value);
  if (value.kind !== 'noun' || list?.type !== 'of' || list.role !== 'の' || list.value.kind !== 'coordination')
    return value;
  const { items } = list.value;
  const stage = items.at(-1)!;
  if (!isA(value, 'person') || !isA(stage, 'life-stage') || items.every((item) => isA(item, 'life-stage')))
    return value;
  const last = withLifeStage({ ...value, modifiers: [...rest, { ...list, value: stage }] });
  return { ...list.value, items: items.with(-1, last) };
}

/** 案のどちらも is "both proposals". */
function withBoth(value: Nominal, { lexicon }: Builder): Nominal {
  const [group, ...rest] = modifiersOf(value);
  const isBoth = value.kind === 'noun' && isA(value, 'both');
  const entry = suppliedEntry('both-det', lexicon);
  if (
    !isBoth ||
    !entry ||
    rest.length > 0 ||
    group?.type !== 'of' ||
    group.value.kind !== 'noun' ||
    !hasModifier(group.value, 'count')
  )
    return value;
  return {
    ...group.value,
    modifiers: [
      { type: 'determiner', entry },
      ...group.value.modifiers.filter(({ type }) => type !== 'count' && type !== 'determiner'),
    ],
  };
}

/** 火曜と木曜の午後 is two afternoons. */
function withDays(value: Nominal): Nominal {
  const [days, ...rest] = modifiersOf(value);
  if (
    value.kind !== 'time' ||
    rest.length > 0 ||
    days?.type !== 'of' ||
    days.role !== 'の' ||
    days.value.kind !== 'coordination'
  )
    return value;
  const items = days.value.items.flatMap((day) =>
    day.kind === 'time' && Object.keys(value.time).every((field) => !(field in day.time))
      ? [{ ...day, time: { ...day.time, ...value.time } }]
      : [],
  );
  return items.length === days.value.items.length ? { ...days.value, items } : value;
}

/** 友達の田中さん is "my friend Tanaka". */
function withRelation(value: Nominal): Nominal {
  const [relation, ...rest] = modifiersOf(value);
  if (
    value.kind !== 'name' ||
    value.type !== 'person' ||
    rest.length > 0 ||
    relation?.type !== 'of' ||
    relation.role !== 'の' ||
    relation.value.kind !== 'noun'
  )
    return value;
  const noun = relation.value;
  const isClose = hasAny(noun.entry, 'kin', 'associate') && has(noun.entry, 'poss');
  return isClose
    ? { ...noun, modifiers: [...noun.modifiers, { type: 'apposition', value: { ...value, modifiers: [] } }] }
    : value;
}

/** In 彼の化学の知識 the knowledge is his, not the chemistry. */
function withOwner(value: Nominal): Nominal {
  const [subject, ...rest] = modifiersOf(value);
  if (value.kind !== 'noun' || subject?.type !== 'of' || subject.role !== 'の' || subject.value.kind !== 'noun')
    return value;
  const {
    entry,
    modifiers: [owner, ...others],
  } = subject.value;
  const isOwnerless = hasAny(entry, 'field', 'sport', 'season') && !has(entry, 'poss');
  if (!isOwnerless || others.length > 0 || owner?.type !== 'of' || owner.role !== 'の' || !isA(owner.value, 'person'))
    return value;
  return { ...value, modifiers: [owner, { ...subject, value: { ...subject.value, modifiers: [] } }, ...rest] };
}

/** 駅から徒歩5分 is "five minutes on foot from the station": the means comes first. */
function withMeansFirst(value: Nominal): Nominal {
  const isMeans = (part: Modifier): boolean => part.type === 'adverb' || (part.type === 'of' && part.role === 'で');
  if (value.kind !== 'noun' || value.entry?.pos !== 'counter') return value;
  return { ...value, modifiers: value.modifiers.toSorted((a, b) => Number(isMeans(b)) - Number(isMeans(a))) };
}

/** In 毎週月曜と木曜 both days repeat, and in 5月3日と4日 both are in May. */
export function shareCalendar(items: readonly Nominal[]): void {
  items.forEach((item, index) => {
    const previous = items[index - 1];
    if (item.kind !== 'time' || previous?.kind !== 'time') return;
    const [first] = Object.keys(item.time);
    const { every, month, day, dayPart, hour } = previous.time;
    if (first === 'weekday' && every) item.time = { every, ...item.time };
    if (first === 'day' && month && day) item.time = { month, ...item.time };
    if (first === 'hour' && dayPart && hour !== undefined && hour < (item.time.hour ?? 0) && (item.time.hour ?? 0) < 12)
      item.time = { dayPart, ...item.time };
  });
}

export function withTrueHead(value: Nominal, underPostposition: boolean, builder: Builder): Nominal {
  if (modifiersOf(value).length === 0) return value;
  const steps = [
    withoutWishHead,
    withoutSummary,
    withStageOnLastItem,
    withBoth,
    withDays,
    withRelation,
    withOwner,
    withLifeStage,
    withMeansFirst,
  ];
  return steps.reduce((result, step) => step(result, builder), withoutEmptyHead(value, underPostposition));
}
