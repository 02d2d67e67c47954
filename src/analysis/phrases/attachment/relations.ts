import { has } from '../../../lexicon/entry.js';
import { is, isAdverbialAdjective, isAnimate, isCopula, isQuantity, isTime } from '../phrase-traits.js';
import { isAttributive, isTopic, lastWord, type Phrase } from '../phrases.js';
import { ADVERB, CLAUSE, grades } from './adverbials.js';
import { admitsGenitive, ARGUMENT, GENITIVE } from './arguments.js';
import { allOf, ALWAYS, type Cues } from './cues.js';
import { AND, canBeListed, CONJUNCT, EXAMPLE, likeness, LIST, MODIFIER, RANGE } from './nouns.js';
import { isLinked, isNominalised } from './standing.js';
import { TOPIC } from './topics.js';

/* What the grammar lets a phrase be to a later one. The later stages can build these relations and no others. */

export const RELATIONS = {
  complement: allOf(),
  modifier: MODIFIER,
  conjunct: CONJUNCT,
  and: AND,
  list: LIST,
  range: RANGE,
  example: EXAMPLE,
  object: allOf(['object-of-noun', -5, ALWAYS]),
  oblique: allOf(['case-on-noun', -6, ALWAYS]),
  way: allOf(['way-of-distance', 9, ALWAYS]),
  // もう少しゆっくり: the treebanks have too few of these for the fit to learn them.
  degree: allOf(
    ['degree', 5, ALWAYS],
    ['degree-of-manner', 30, (adverb, head) => is(adverb, 'degree') && head.kind === 'adverb' && is(head, 'manner')],
  ),
  focus: allOf(['adverb-on-noun', -4, ALWAYS]),
  genitive: GENITIVE,
  adverb: ADVERB,
  clause: CLAUSE,
  topic: TOPIC,
  argument: ARGUMENT,
} satisfies Record<string, Cues>;

export type Relation = keyof typeof RELATIONS;

const CONTINUING_FORMS = new Set(['te', 'i', 'ku', 'adverbial', 'link', 'bare']);

const needsNoun = (phrase: Phrase): boolean =>
  phrase.kind === 'determiner' || phrase.join !== undefined || (isAttributive(phrase) && !phrase.role);

const actsAsTopic = (phrase: Phrase): boolean =>
  isTopic(phrase) ||
  (phrase.marks.includes('も') && !phrase.role && !isQuantity(phrase) && isAnimate(phrase) && !is(phrase, 'wh'));

const endsRange = (from: Phrase, to: Phrase): boolean =>
  (to.role === 'まで' && !!to.join) ||
  (to.head?.kind === 'predicate' && (to.role === 'まで' || likeness(from, to) > 1));

/** 3日から2泊, 世界で3位, 候補のうち新しいもの, 駅より北 */
const qualifies = ({ role = '', postpositions }: Phrase, noun: Phrase): boolean =>
  isQuantity(noun)
    ? role === 'から' || role === 'で'
    : role === 'より'
      ? is(noun, 'position')
      : has(postpositions?.[0], 'names-whole');

/** 駅から車で10分の宿, 徒歩5分以内がいい: a distance that is no predicate keeps its start and its means. */
function tellsWay(phrase: Phrase, distance: Phrase): boolean {
  const isDistance =
    is(distance, 'reach') || (isQuantity(distance) && has(lastWord(distance).count?.counter, 'period'));
  const isInner = distance.join === 'の' || (has(distance.postpositions?.[0], 'within') && !distance.predicative);
  if (!isDistance || !isInner || phrase.join || phrase.marks.length > 0) return false;
  if (phrase.role === 'から' || phrase.role === 'まで')
    return is(phrase, 'place') || lastWord(phrase).nameType === 'place';
  return phrase.role === 'で' ? is(phrase, 'vehicle') : is(phrase, 'way-to-go');
}

/** 右から三番目 */
const startsCount = (side: Phrase, noun: Phrase): boolean =>
  !!lastWord(noun).count?.numeral.ordinal &&
  side.end === noun.start &&
  !!side.written?.endsWith('から') &&
  (is(side, 'position', 'where') || has(side.postpositions?.[0], 'where'));

function toNoun(dependent: Phrase, noun: Phrase): Relation | undefined {
  const { kind, role, join, marks } = dependent;
  if (tellsWay(dependent, noun) || startsCount(dependent, noun)) return 'way';
  if (needsNoun(dependent)) return !join || join === 'の' || join === 'という' ? 'modifier' : 'conjunct';
  if (kind === 'adverb' && is(dependent, 'degree') && isQuantity(noun) && dependent.end === noun.start) return 'degree';
  if (kind !== 'nominal' && !dependent.comma && is(dependent, 'singles-out')) return 'focus';
  if (kind !== 'nominal') return undefined;
  if (marks.length > 0) return !role && marks.join() === 'など' ? 'example' : undefined;
  if (!role) return canBeListed(dependent, noun) ? 'list' : undefined;
  if (role === 'から' && endsRange(dependent, noun)) return 'range';
  if (role === 'を')
    return (noun.role === 'に' || noun.role === 'として') && !isTime(noun) && !isAnimate(noun) ? 'object' : undefined;
  if (role !== 'と') return qualifies(dependent, noun) ? 'oblique' : undefined;
  // 事件と関係がある: the noun is part of an idiom that takes と.
  const isOtherUse = (noun.fixed && likeness(dependent, noun) < 1.5) || (isQuantity(noun) && !isQuantity(dependent));
  return isOtherUse ? undefined : 'and';
}

function toPredicate(dependent: Phrase, head: Phrase): Relation | undefined {
  if (dependent.join === 'の' && isLinked(head, 'how')) return 'modifier';
  if (needsNoun(dependent)) return dependent.join === 'の' && admitsGenitive(dependent, head) ? 'genitive' : undefined;
  if (dependent.kind === 'adverb' || isAdverbialAdjective(dependent)) return 'adverb';
  if (dependent.chain && !isNominalised(dependent))
    return CONTINUING_FORMS.has(dependent.chain.form) ? 'clause' : undefined;
  return actsAsTopic(dependent) ? 'topic' : 'argument';
}

export function relationOf(dependent: Phrase, head: Phrase): Relation | undefined {
  if (dependent.predicative) return isCopula(head) && head.dependents.length === 0 ? 'complement' : undefined;
  if (head.kind === 'nominal') return toNoun(dependent, head);
  if (head.kind === 'predicate') return toPredicate(dependent, head);
  const isDegree = dependent.kind === 'adverb' && !dependent.join && grades(dependent) && dependent.end === head.start;
  return isDegree && head.kind === 'adverb' && !is(head, 'wh', 'sentence') ? 'degree' : undefined;
}
