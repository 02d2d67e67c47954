import { has, hasAny } from '../../../lexicon/entry.js';
import type { Argument, Constituent } from '../../../rqlf/source.js';
import { OPEN } from '../roles.js';
import { argumentOf, isA, isAnimateValue, isAny, isNominalValue, modifiersOf, replaceArgument } from '../../traits.js';
import { verbOf } from './action-nouns.js';
import type { Reshaping } from './reshaping.js';

/* The complement of a copula or of なる as the real predicate. */

/** 社員の半分 are people too. */
const isPeople = (value: Constituent): boolean =>
  isA(value, 'person') ||
  (isA(value, 'quantity') && modifiersOf(value).some((part) => part.type === 'of' && isA(part.value, 'person')));

/** 明日は出張です, 午後は会議です: the noun tells what someone does or has at that time. */
export const nounAsOccupation: Reshaping = (clause, { word, lexicon }) => {
  const noun =
    word === 'だ'
      ? clause.arguments.find(
          ({ role, marks }) => role === 'predicate' || (role === '中' && marks.includes('predicate')),
        )
      : undefined;
  if (noun?.value.kind !== 'noun') return undefined;
  const subjects = clause.arguments.filter(({ role }) => role === OPEN || role === 'が');
  const isDay = ({ value }: Argument): boolean => isA(value, 'time') && !isA(value, 'period');
  const spelt = [
    ...noun.value.modifiers.map((part) => (part.type === 'compound' && 'word' in part.value ? part.value.word : '?')),
    noun.value.word,
  ];
  const entries = lexicon.lookup(`${spelt.join('')}${noun.postposition?.word ?? ''}だ`, 'v');
  const isOfPeople = subjects.every((subject) => isDay(subject) || isPeople(subject.value));
  if (!isOfPeople && !has(entries[0], 'said-of-anything')) return undefined;
  const ill = isA(noun.value, 'illness') && (!isA(noun.value, 'unwell') || noun.value.modifiers.length > 0);
  const appointment =
    (ill && subjects.some((subject) => !isDay(subject))) ||
    (isAny(noun.value, 'meeting', 'study', 'trip') && subjects.length > 0);
  if (entries.length === 0 && !appointment) return undefined;
  for (const subject of subjects) subject.role = isDay(subject) ? 'time' : entries.length > 0 ? 'が' : 'は';
  // ご不在でした, ご出張ですか
  if (noun.value.honorific && has(entries[0], 'whereabouts') && !isA(noun.value, 'time'))
    clause.registers.push('honorific');
  if (entries.length > 0) replaceArgument(clause, noun);
  else noun.role = 'が';
  return entries.length > 0 ? entries : lexicon.lookup('ある', 'v');
};

/** 寒くなる, きれいにする: the adjective is what something becomes. */
export const adjectiveAsResult: Reshaping = (clause, { word, is, lexicon }) => {
  if (!is('takes-result')) return undefined;
  const adverb = clause.adverbs.at(-1);
  const adjective = adverb && lexicon.usual(adverb.word.replace(/く$/, 'い').replace(/に$/, ''), 'adj');
  if (
    adverb &&
    adjective &&
    /[くに]$/.test(adverb.word) &&
    !has(adverb.entry, 'where') &&
    !argumentOf(clause, 'manner') &&
    !argumentOf(clause, 'に') &&
    !is('supposes')
  ) {
    clause.adverbs.pop();
    clause.arguments.push({
      role: 'manner',
      value: { kind: 'quality', word: adjective.word, entry: adjective, adverbs: adverb.adverbs, operators: [] },
      marks: [],
    });
  }
  const result = clause.arguments.findLast(({ role }) => role === 'manner');
  if (result?.value.kind !== 'quality' || (word === 'する' && clause.arguments.at(-1) !== result)) return undefined;
  if (word === 'なる' || (word === 'する' && !argumentOf(clause, 'を'))) {
    replaceArgument(clause, result);
    clause.adverbs.push(...result.value.adverbs);
    clause.operators.unshift(...result.value.operators, ...(word === 'なる' ? ['become'] : []));
    Object.assign(clause, {
      word: result.value.word,
      romanised: result.value.romanised,
      entry: undefined,
      type: 'adjective',
    });
    return lexicon.lookup(result.value.word, 'adj');
  }
  result.role = 'predicate';
  return undefined;
};

/** 話し合うのが目的です is "the purpose is to talk". */
export const clauseAsComplement: Reshaping = (clause, { word }) => {
  const content = argumentOf(clause, 'が');
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  if (!content || noun?.value.kind !== 'noun') return undefined;
  const owner = clause.arguments.find(
    ({ role, marks, value }) => role === OPEN && marks.includes('topic') && !isA(value, 'time'),
  );
  const isFacet = isA(noun.value, 'facet') && noun.value.modifiers.length === 0 && !isA(content.value, 'wh');
  if (!isFacet && (content.value.kind !== 'clause' || !isA(noun.value, 'abstract'))) return undefined;
  if (isFacet && owner && isNominalValue(owner.value)) {
    noun.value.modifiers.push({ type: 'of', role: 'の', value: owner.value });
    replaceArgument(clause, owner);
  }
  Object.assign(noun, { role: 'が', marks: ['topic'] });
  content.role = 'predicate';
  return undefined;
};

/** 3時でもいいですか, こちらで構いません: what one can do with is the subject of the verdict. */
export const optionAsSubject: Reshaping = (clause, { senses, lexicon }) => {
  if (!senses.some((entry) => hasAny(entry, 'accepts', 'suffices'))) return undefined;
  const option = clause.arguments.findLast(
    ({ role, marks, value }) =>
      role === 'で' ||
      marks.includes('で') ||
      (role === OPEN && (marks.includes('でも') || (value.kind === 'noun' && value.word.endsWith('でも')))),
  );
  if (!option || argumentOf(clause, 'が')) return undefined;
  const also = option.marks.includes('でも') || option.marks.includes('も');
  // 欠席でも構いません gives leave to be absent.
  const deed =
    modifiersOf(option.value).length === 0 && isA(option.value, 'activity') && option.marks.includes('でも')
      ? verbOf(option, lexicon)
      : undefined;
  if (deed) {
    replaceArgument(clause, option);
    clause.operators = ['may'];
    return deed;
  }
  for (const topic of clause.arguments) {
    if (topic.role === OPEN && topic !== option && isA(topic.value, 'person') && !isA(option.value, 'time'))
      topic.role = 'beneficiary';
    if (topic.role === OPEN && topic !== option && !isAnimateValue(topic.value) && !isA(topic.value, 'time'))
      topic.role = 'concerning';
  }
  if (option.postposition) return undefined;
  // 身分証だけで結構です: nothing more is needed.
  if (option.marks.includes('だけ') && !also && clause.operators.every((operator) => operator !== 'not')) {
    Object.assign(option, { role: 'が', marks: [] });
    return lexicon.supplied('suffices');
  }
  Object.assign(option, {
    role: 'が',
    marks: [...(also && !clause.question ? [option.marks.includes('だけ') ? 'さえ' : 'も'] : []), 'option'],
  });
  return undefined;
};

/** 満席となっております: before と or に, an adjective was read as its noun. */
export const qualityNounAsAdjective: Reshaping = (clause, { word, lexicon }) => {
  const complement = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const noun = complement?.value;
  if (!complement || noun?.kind !== 'noun' || noun.modifiers.length > 0 || lexicon.usual(noun.word, 'n')) return;
  const entries = lexicon.lookup(noun.word, 'adj');
  if (entries.length > 0) replaceArgument(clause, complement);
  return entries.length > 0 ? entries : undefined;
};

/** 私は肉より魚のほうがいい is "I like fish better". */
export const verdictAsLiking: Reshaping = (clause, { is, lexicon }) => {
  const choice = is('approves') ? argumentOf(clause, 'が') : undefined;
  const chooses = clause.arguments.some(({ role, value }) => role === OPEN && value.kind === 'person');
  const isThing = choice && isA(choice.value, 'concrete') && !isA(choice.value, 'body');
  return chooses && isThing && choice.marks.includes('の方') ? lexicon.supplied('likes') : undefined;
};

/** 札幌は雪です, 明日の天気は晴れです: the place and the day tell where and when. */
export const weatherAsVerb: Reshaping = (clause, { word, lexicon }) => {
  const weather = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const topic = clause.arguments.find(({ role, value }) => role === OPEN && !isA(value, 'time'));
  if (weather?.value.kind !== 'noun' || !isA(weather.value, 'weather') || weather.value.modifiers.length > 0) return;
  const entries = lexicon.lookup(`${weather.value.word}だ`, 'v');
  if (!topic || entries.length === 0) return undefined;
  const unfold = (value: Constituent): Constituent[] => {
    const owners = modifiersOf(value).filter(
      (part) => part.type === 'of' && (isA(value, 'the-weather') || isA(part.value, 'time') || isA(value, 'time')),
    );
    const rest = { ...value, modifiers: modifiersOf(value).filter((part) => !owners.includes(part)) };
    const isEmpty = isA(value, 'the-weather') && rest.modifiers.length === 0;
    return [...owners.flatMap((part) => ('value' in part ? unfold(part.value) : [])), ...(isEmpty ? [] : [rest])];
  };
  const setting = unfold(topic.value);
  if (!setting.every((value) => isAny(value, 'time', 'place'))) return undefined;
  replaceArgument(clause, weather);
  replaceArgument(
    clause,
    topic,
    ...setting.map((value) => ({ role: isA(value, 'time') ? 'time' : 'で', value, marks: [] })),
  );
  return entries;
};

/** 明日は会社です, 来週は大阪です: a day is no place, so this tells where one is. */
export const placeAsWhereabouts: Reshaping = (clause, { word, lexicon }) => {
  const [day, place, ...others] = word === 'だ' ? clause.arguments : [];
  if (day?.role !== OPEN || day.value.kind !== 'time' || place?.role !== 'predicate' || others.length > 0) return;
  if (!isA(place.value, 'base') && !(place.value.kind === 'name' && isA(place.value, 'region'))) return undefined;
  [day.role, place.role] = ['time', 'に'];
  return lexicon.lookup('いる', 'v');
};
