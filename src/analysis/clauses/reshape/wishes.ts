import { has } from '../../../lexicon/entry.js';
import type { Argument, Clause, Constituent } from '../../../rqlf/source.js';
import { isCondition } from '../../forms.js';
import {
  argumentOf,
  asksWh,
  hasModifier,
  isA,
  isAnimateValue,
  isAny,
  isNominalValue,
  modifiersOf,
  replaceArgument,
} from '../../traits.js';
import { asSomething } from '../regroup/choices.js';
import { OPEN } from '../roles.js';
import type { Reshaping } from './reshaping.js';

/* The many ways to say what one would like. All become one verb with the thing as its object. */

const CHOICES = [
  'place',
  'artifact',
  'food',
  'drink',
  'plan',
  'tender',
  'stand-in',
  'empty-head',
  'bookable',
  'alternative',
  'price',
];
/** They only soften a wish. */
const SOFTENERS = ['agreement', 'wonder', 'softened'];

const isSoftened = ({ operators }: Clause): boolean => operators.every((operator) => SOFTENERS.includes(operator));

const isPointedOut = (value: Constituent): boolean =>
  value.kind === 'name' || isA(value, 'locative') || hasModifier(value, 'determiner');

/** 和食のがいい is 和食の方がいい. */
function withoutStandIn(value: Constituent): Constituent {
  const [only, ...others] = modifiersOf(value);
  const kind =
    isA(value, 'stand-in') && !isA(value, 'place') && only?.type === 'of' && only.role === 'の' && only.value;
  return kind && others.length === 0 && (isA(kind, 'bookable') || isA(kind, 'place')) && kind.kind === 'noun'
    ? kind
    : value;
}

function wishFor(choice: Argument, clause: Clause): void {
  choice.value = withoutStandIn(choice.value);
  Object.assign(choice, { role: 'を', marks: choice.marks.filter((mark) => mark !== 'の方') });
  for (const topic of clause.arguments)
    if (topic.role === OPEN && topic.marks.includes('topic') && isA(topic.value, 'bookable')) topic.role = 'concerning';
  if (clause.question && !clause.registers.includes('honorific')) clause.registers.push('honorific');
}

function isOnOffer({ value, marks }: Argument): boolean {
  if (!isNominalValue(value) || marks.includes('option')) return false;
  if (isA(value, 'wh')) return isA(value, 'quantifier');
  if (isA(value, 'indefinite')) return modifiersOf(value).length > 0;
  const isLonePosition = isA(value, 'position') && !isA(value, 'bookable') && modifiersOf(value).length === 0;
  return isAny(value, ...CHOICES) && !isLonePosition;
}

/** できれば和室がいいです is "I would like a Japanese room"; 天気がいい and 駅に近いのはいい are verdicts. */
export const verdictAsWish: Reshaping = (clause, { is, lexicon }) => {
  const isStated = clause.link !== 'relative' && clause.link !== 'quote' && isSoftened(clause);
  if (!(is('approves') || is('glad')) || !isStated || argumentOf(clause, 'に')) return undefined;
  const written = clause.arguments.findLast(({ role, marks }) => role === 'が' || marks.includes('が'));
  const choice = written && (asSomething(written, lexicon) ?? written);
  if (!choice || !isOnOffer(choice)) return undefined;
  const isDescribed = modifiersOf(choice.value).length > 0 || choice.marks.includes('の方');
  const isBookable = choice !== written || isA(choice.value, 'bookable');
  if (clause.registers.length === 0 && !isBookable && !clause.tones?.includes('muses')) return undefined;
  if (!is('approves') && !(isBookable ? isDescribed : choice.marks.includes('の方') || isA(choice.value, 'empty-head')))
    return undefined;
  // このホテルは風呂がいい praises the hotel.
  const topic = argumentOf(clause, OPEN)?.value;
  if (topic && isPointedOut(topic)) return undefined;
  replaceArgument(clause, written, choice);
  // 和室がいいかな muses, and asks nobody.
  if (clause.operators.includes('wonder') && !asksWh(clause)) clause.question = false;
  clause.operators = [];
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};

/** 和室だと嬉しいです */
export const conditionAsWish: Reshaping = (clause, { is, lexicon }) => {
  const condition = is('glad') && isSoftened(clause) ? clause.linked.at(-1) : undefined;
  if (condition?.type !== 'copula' || !isCondition(condition.link) || condition.operators.length > 0) return;
  const written = condition.arguments.at(-1);
  const choice = written && (asSomething(written, lexicon) ?? written);
  const topics = condition.arguments.filter((other) => other !== written);
  if (!choice || !isOnOffer(choice) || topics.some(({ marks }) => !marks.includes('topic'))) return undefined;
  clause.linked.splice(-1, 1, ...condition.linked);
  clause.adverbs.push(...condition.adverbs);
  clause.arguments.push(...topics.map((topic) => ({ ...topic, role: 'concerning' })), choice);
  clause.operators = [];
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};

/** 和室が希望です, 和室をご希望ですか, 和室希望です, 4泊希望です, 希望は和室です */
export const wishNounAsVerb: Reshaping = (clause, { word, lexicon }) => {
  const wish = word === 'だ' ? clause.arguments.find(({ value }) => isA(value, 'wish-noun')) : undefined;
  if (wish?.value.kind !== 'noun' || clause.link === 'relative') return undefined;
  if (wish.value.modifiers.length > 0) return undefined;
  const roles = wish.role === 'predicate' ? ['が', 'を', OPEN] : wish.role === OPEN ? ['predicate'] : [];
  const written = clause.arguments.findLast(
    (other) => other !== wish && (roles.includes(other.role) || other.postposition),
  );
  const choice = written && (asSomething(written, lexicon) ?? written);
  if (!choice || choice.postposition || !isNominalValue(choice.value)) return undefined;
  if (choice.marks.includes('topic') || (wish.role === OPEN && !isOnOffer(choice))) return undefined;
  if (isAnimateValue(choice.value) && choice.role !== 'を') return undefined;
  clause.arguments = [...clause.arguments.filter((other) => other !== wish && other !== written), choice];
  if (wish.value.honorific || isA(wish.value, 'ever-honorific')) clause.registers.push('honorific');
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};

const isThing = (value: Constituent): boolean => value.kind === 'noun' && !isAnimateValue(value) && !isA(value, 'time');

/** 和室を希望しています, 和室を希望したいです */
export const hopeAsWish: Reshaping = (clause, { is, lexicon }) => {
  const choice = is('wish-verb') && clause.link !== 'relative' ? argumentOf(clause, 'を') : undefined;
  if (!choice || !(isOnOffer(choice) || (clause.operators.length === 0 && isThing(choice.value)))) return undefined;
  if (!clause.question) clause.registers = clause.registers.filter((register) => register !== 'humble');
  const [first = ''] = clause.operators;
  if (first === 'progressive' || first.startsWith('want')) clause.operators.shift();
  if (first.startsWith('passive')) {
    clause.operators.shift();
    clause.registers.push('honorific');
  }
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};

/** 和室にしてください says what one would like, and 和室にいたしましょうか asks. */
export const orderAsWish: Reshaping = (clause, { word, senses, lexicon }) => {
  const isHumble = clause.registers.includes('humble') || senses.some((entry) => has(entry, 'humble'));
  const form = clause.operators.join();
  const isOrder = form === 'request' || (form === 'volitional' && clause.question && isHumble);
  const choice = word === 'する' && isOrder && !argumentOf(clause, 'を') ? argumentOf(clause, 'に') : undefined;
  const isDescribedSite = choice && isA(choice.value, 'site') && modifiersOf(choice.value).length > 0;
  if (!choice || !(isA(choice.value, 'bookable') || (isDescribedSite && clause.question))) return undefined;
  Object.assign(clause, { operators: [], registers: ['polite'] });
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};

/** 和室と洋室、どちらになさいますか asks what the hearer would like. */
export const decisionAsWish: Reshaping = (clause, { word, senses, lexicon }) => {
  const isRespectful = clause.registers.includes('honorific') || senses.some((entry) => has(entry, 'honorific'));
  const choice = word === 'する' && clause.question && isRespectful ? argumentOf(clause, 'に') : undefined;
  if (!choice || argumentOf(clause, 'を') || !isOnOffer(choice) || isA(choice.value, 'wh')) return undefined;
  clause.operators = [];
  wishFor(choice, clause);
  return lexicon.supplied('prefers');
};
