import { has, hasAny } from '../../lexicon/entry.js';
import { is, isAdjective, isAnimate, isCopula, isTime } from '../phrases/phrase-traits.js';
import { isAttributive, isTopic, lastWord, type Phrase } from '../phrases/phrases.js';

/* One does not look for or wish for a room "on the premises": such phrases describe the room. */

const CHOOSING = ['picks', 'wants', 'glad', 'light-verb', 'accepts'];
const PLACE_ROLES = ['に', 'へ', 'から', 'まで'];

const chooses = (predicate: Phrase): boolean =>
  isCopula(predicate)
    ? is(predicate.dependents.at(-1), 'wish-noun', 'asks-how')
    : lastWord(predicate).entries.some((entry) => entry.plain === 'する' || hasAny(entry, ...CHOOSING));

const isBare = (phrase: Phrase): boolean => phrase.marks.length === 0 && !phrase.comma;

/** 館内に, 駅から and 評価が can only belong to the clause before the noun. */
function isPartOf(phrase: Phrase, clause: Phrase, before: Phrase | undefined): boolean {
  if (phrase.kind === 'adverb')
    return is(phrase, 'where') || (before?.role === 'が' && isPartOf(before, clause, undefined));
  // 観光するのに便利な宿
  if (phrase.chain?.link === 'purpose')
    return isAdjective(clause) && !phrase.comma && /のに$/.test(phrase.written ?? '');
  if (phrase.kind !== 'nominal' || isTopic(phrase) || isTime(phrase)) return false;
  if (isAnimate(phrase) && !is(clause, 'numerous', 'scarce')) return false;
  if (clause.dependents.some(({ role }) => role === phrase.role)) return false;
  if (phrase.role === 'が') return isBare(phrase) && isAdjective(clause);
  return PLACE_ROLES.includes(phrase.role ?? '') && (is(phrase, 'place') || lastWord(phrase).category === 'name');
}

/** 庭があり、 and 静かで、 say what the place is like, and nothing that a person does or feels. */
function isQuality(phrase: Phrase): boolean {
  const { chain, dependents } = phrase;
  const isJoined = chain !== undefined && ['te', 'de', 'kute', 'i'].includes(chain.form) && !chain.link;
  if (!isJoined || chain.registers.length > 0 || chain.operators.some((name) => name !== 'progressive')) return false;
  if (dependents.some((other) => isTopic(other) || (other.kind === 'predicate' && other.chain?.link))) return false;
  return isAdjective(phrase)
    ? !is(phrase, 'personal', 'emotion')
    : is(phrase, 'existential', 'comes-with') && !is(phrase, 'personal');
}

/** The X付き of X付きで, whether で was read as a particle or as the copula. */
function equipmentIn(phrase: Phrase): Phrase | undefined {
  const isClause = isCopula(phrase) && phrase.chain?.form === 'te' && phrase.dependents.length === 1;
  const part = isClause ? phrase.dependents[0] : phrase;
  const equips = hasAny(part?.postpositions?.[0], 'equipped', 'unequipped');
  return part && equips ? { ...part, marks: [], predicative: false, join: 'の' } : undefined;
}

function describedBy(phrase: Phrase, noun: Phrase, before: Phrase | undefined): Phrase | undefined {
  const at = noun.dependents.findIndex(isAttributive);
  const clause = noun.dependents[at];
  const equipment = noun.dependents.length > 0 ? equipmentIn(phrase) : undefined;
  if (equipment) return { ...noun, dependents: [{ ...equipment, head: noun }, ...noun.dependents] };
  if (phrase.chain && isQuality(phrase) && (clause || noun.dependents.some(({ postpositions }) => postpositions))) {
    const attribute = { ...phrase, head: noun, chain: { ...phrase.chain, form: 'attr' } };
    return { ...noun, dependents: [attribute, ...noun.dependents] };
  }
  if (!clause || !isPartOf(phrase, clause, before)) return undefined;
  const dependents = [{ ...phrase, head: clause }, ...clause.dependents];
  return { ...noun, dependents: noun.dependents.with(at, { ...clause, dependents }) };
}

function withDescriptionsInPlace(dependents: readonly Phrase[]): Phrase[] {
  const at = dependents.findLastIndex(
    (other) => other.kind === 'nominal' && is(other, 'bookable', 'site', 'furniture', 'region'),
  );
  const [phrase, noun] = at < 1 ? [] : dependents.slice(at - 1);
  const described = phrase && noun && describedBy(phrase, noun, dependents[at - 2]);
  return described ? withDescriptionsInPlace(dependents.toSpliced(at - 1, 2, described)) : [...dependents];
}

const KINDS = [
  { topic: ['room', 'names-room'], choice: ['room', 'counts-rooms'] },
  { topic: ['building', 'names-lodging'], choice: ['building'] },
  { topic: ['meal'], choice: ['meal', 'food', 'plan', 'counts-meals'] },
];

const isOfKind = (phrase: Phrase, names: readonly string[]): boolean =>
  is(phrase, ...names) || names.some((name) => has(lastWord(phrase).count?.counter, name));

/** 部屋は和室で…, 食事は2食付きで…: the choice says what it is a choice of. */
function withoutCategory(dependents: readonly Phrase[]): Phrase[] {
  return dependents.filter((topic, at) => {
    const isCategory = is(topic, 'category-topic') && /^(?:の方,)?は$/.test(topic.marks.join()) && !topic.role;
    const kind = isCategory && topic.dependents.length === 0 && KINDS.find((other) => isOfKind(topic, other.topic));
    const choices = dependents.slice(at + 1).filter((other) => other.kind === 'nominal' && !is(other, 'light'));
    return !kind || !choices.some((other) => isOfKind(other, kind.choice));
  });
}

/** 時間は10時がいい, 日付は5日で考えている: the value makes its label needless. */
function withoutLabel(predicate: Phrase): Phrase {
  const [label, value] = predicate.dependents;
  const isLabel = label && is(label, 'detail-label') && label.marks.join() === 'は' && label.dependents.length === 0;
  const isNamed = isLabel && !label.role && value && isTime(value) && is(predicate, 'approves', 'think');
  return isNamed && predicate.dependents.at(-1)?.kind === 'nominal'
    ? { ...predicate, dependents: predicate.dependents.slice(1) }
    : predicate;
}

/** 部屋は静かめでお願いします asks that it be so. */
function asStateWishedFor(request: Phrase): Phrase {
  const { chain, dependents } = request;
  const state = dependents.at(-1);
  if (!chain || chain.question || !is(request, 'begs') || !state?.chain || !isAdjective(state)) return request;
  if (!['te', 'de'].includes(state.chain.form) || state.comma || !/で$/.test(state.written ?? '')) return request;
  return {
    ...request,
    words: state.words,
    chain: { ...chain, operators: [...state.chain.operators, 'want-other-politely'], registers: ['polite'] },
    dependents: [...dependents.slice(0, -1), ...state.dependents],
  };
}

export function withChoiceDescribed(written: Phrase): Phrase {
  const predicate = withoutLabel(asStateWishedFor(written));
  if (!chooses(predicate) && !is(predicate, 'lodges')) return predicate;
  const dependents = withoutCategory(predicate.dependents);
  return { ...predicate, dependents: chooses(predicate) ? withDescriptionsInPlace(dependents) : dependents };
}
