import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Argument, Clause, Modifier, Nominal } from '../../rqlf/source.js';
import { is } from '../phrases/phrase-traits.js';
import { isAttributive, lastWord, type Phrase } from '../phrases/phrases.js';
import { suppliedEntry } from '../supplied.js';
import { clauseOf, isA, isAny, isNominalValue, modifiersOf } from '../traits.js';

/* Modifiers that say what a thing has, or what a person is. */

export const isAspect = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' && is(phrase, 'aspect', 'attribute', 'food');

/** An adjective before its noun that has nothing yet to be said of. */
export const isLoneAdjective = (phrase: Phrase | undefined): phrase is Phrase =>
  phrase !== undefined &&
  lastWord(phrase).category === 'adjective' &&
  isAttributive(phrase) &&
  phrase.dependents.every(({ kind }) => kind === 'adverb');

export const withSubject = (adjective: Phrase, subject: Phrase): Phrase => ({
  ...adjective,
  dependents: [{ ...subject, head: adjective }, ...adjective.dependents],
});

/** 海が見えるタイプの部屋 is 海が見える部屋. */
function withoutMereKinds(noun: Phrase): Phrase[] {
  return noun.dependents.flatMap((other) => {
    const isMere = is(noun, 'bookable') && other.join === 'の' && is(other, 'mere-kind');
    const describes = other.words.length === 1 && other.dependents.length > 0 && other.dependents.every(isAttributive);
    return isMere && describes ? other.dependents : [other];
  });
}

/** In 眺めのいい部屋 it is the view that is good. */
export function withAspectsJudged(noun: Phrase): Phrase[] {
  const dependents = withoutMereKinds(noun);
  const owns = is(noun, 'place', 'organisation', 'plan') && !is(noun, 'room');
  const index = dependents.findIndex(
    (other, at) =>
      other.join === 'の' &&
      !other.role &&
      isAspect(other) &&
      isLoneAdjective(dependents[at + 1]) &&
      (owns || (is(noun, 'room') && !is(other, 'place'))),
  );
  const [aspect, adjective] = index < 0 ? [] : dependents.slice(index);
  return aspect && adjective ? dependents.toSpliced(index, 2, withSubject(adjective, aspect)) : dependents;
}

/** The part that a relative clause says its noun has, and the operators that are left. */
function partOwned(clause: Clause, part: Nominal): { part: Nominal; operators: string[] } | undefined {
  const { type, word, entry, adverbs, operators } = clause;
  if (type === 'adjective') {
    const isAttribute = entry && !entry.en.startsWith('v:') && !entry.de.startsWith('v:') && !has(entry, 'emotion');
    if (!isAttribute || !isAny(part, 'aspect', 'food') || part.kind !== 'noun' || operators.length > 0)
      return undefined;
    const quality: Modifier = { type: 'quality', quality: { kind: 'quality', word, entry, adverbs, operators } };
    return { part: { ...part, modifiers: [...part.modifiers, quality] }, operators };
  }
  if (adverbs.length > 0) return undefined;
  if (has(entry, 'existential')) return { part, operators };
  const rest = operators.filter((operator) => operator !== 'past' && operator !== 'progressive');
  return has(entry, 'comes-with') ? { part, operators: rest } : undefined;
}

/** The gap may have become the owner of the subject. */
const withoutGap = (value: Nominal): Nominal =>
  value.kind === 'noun'
    ? { ...value, modifiers: value.modifiers.filter((part) => !('value' in part) || part.value.kind !== 'gap') }
    : value;

const canOwn = (head: Nominal): boolean => isAny(head, 'place', 'artifact', 'plan', 'organisation');

/** 静かな雰囲気の宿 is "an inn with a quiet atmosphere". */
export function asTrait(value: Nominal, head: Nominal, lexicon: Lexicon): Modifier | undefined {
  const isDescribed = modifiersOf(value).some(({ type }) => type !== 'count' && type !== 'apposition');
  const postposition = isDescribed && isA(value, 'trait') && canOwn(head) && suppliedEntry('equipped', lexicon);
  return postposition ? { type: 'of', role: postposition.word, postposition, value } : undefined;
}

/** 徒歩5分の宿 is that far away, and is no "five-minute inn". */
export function asDistance(value: Nominal, head: Nominal, lexicon: Lexicon): Modifier | undefined {
  const hasWay = modifiersOf(value).some(
    (part) => part.type === 'adverb' || (part.type === 'of' && part.role !== 'の'),
  );
  const postposition = hasWay && isA(value, 'period') && isA(head, 'place') && suppliedEntry('distant', lexicon);
  return postposition ? { type: 'of', role: postposition.word, postposition, value } : undefined;
}

/** 部屋に風呂の付いた宿, 駅から送迎のある宿: where the part is, or runs. */
const placeOfPart = ({ role, value, marks }: Argument): Modifier[] =>
  ['に', 'から', 'まで'].includes(role) && marks.length === 0 && isA(value, 'place') && isNominalValue(value)
    ? [{ type: 'of', role, value }]
    : [];

/** In a list, the place follows the last item. */
function placed(part: Nominal, places: Modifier[]): Nominal {
  if (part.kind === 'coordination')
    return { ...part, items: part.items.with(-1, placed(part.items.at(-1) as Nominal, places)) };
  return 'modifiers' in part && places.length > 0 ? { ...part, modifiers: [...modifiersOf(part), ...places] } : part;
}

/** 庭のある宿 is "an inn with a garden", 庭の広い宿 one "with a large garden", and 窓のない部屋 has none. */
export function asEquipment(clause: Clause, head: Nominal, lexicon: Lexicon): Modifier | undefined {
  const spoken = clause.arguments.filter(({ value }) => value.kind !== 'gap');
  const places = clause.type === 'verb' ? spoken.flatMap(placeOfPart) : [];
  const [subject, ...others] = spoken.slice(places.length);
  if (subject?.role !== 'が' || !isNominalValue(subject.value)) return undefined;
  const { marks } = subject;
  const value = placed(withoutGap(subject.value), places);
  const isBare = others.length + clause.linked.length + marks.length === 0;
  const isPart = value.kind !== 'name' && !isAny(value, 'agent', 'event', 'poss', 'wh');
  const owned =
    isBare && canOwn(head) && (isPart || isAny(value, 'aspect', 'serves-guests'))
      ? partOwned(clause, value)
      : undefined;
  if (!owned || !['', 'not'].includes(owned.operators.join())) return undefined;
  const postposition = suppliedEntry(owned.operators.length > 0 ? 'unequipped' : 'equipped', lexicon);
  return postposition && { type: 'of', role: postposition.word, postposition, value: owned.part };
}

/** 小学生の息子 is a son who is a pupil, and 係の人 is the clerk. */
export function withLifeStage(value: Nominal): Nominal {
  const stage = modifiersOf(value).at(-1);
  if (value.kind !== 'noun' || stage?.type !== 'of' || stage.role !== 'の' || stage.value.kind !== 'noun') return value;
  if (!isA(stage.value, 'life-stage') || !isA(value, 'person')) return value;
  const others = value.modifiers.slice(0, -1);
  if (isA(value, 'light')) return { ...stage.value, modifiers: [...others, ...stage.value.modifiers] };
  if (!isAny(value, 'child', 'offspring', 'sibling')) return value;
  const clause = clauseOf(undefined, 'relative', [
    { role: 'が', value: { kind: 'gap', entry: value.entry, animate: true }, marks: [] },
    { role: 'predicate', value: stage.value, marks: [] },
  ]);
  return { ...value, modifiers: [...others, { type: 'relative', clause }] };
}
