import { governs, has, hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { predicateIs } from '../forms.js';
import { suppliedEntry } from '../supplied.js';
import type { Argument, Clause, Constituent, Noun } from '../../rqlf/source.js';
import { isMeasure, needsAgent, OPEN, takesExperiencer } from './roles.js';
import {
  argumentOf,
  entryOfValue,
  hasModifier,
  isA,
  isAnimateValue,
  isAny,
  isNominalValue,
  modifiersOf,
  replaceArgument,
} from '../traits.js';

/** 事故は避けられない is "accidents cannot be avoided": nobody in particular acts. */
export function settleImpersonal(clause: Clause): void {
  const [only, ...others] = clause.arguments;
  const isPlain = clause.link === 'main' && clause.registers.length === 0 && !clause.question;
  // 図書館は建設中だ
  const isUnderWay = /中(?:だ|です|である)$/.test(clause.text) && clause.operators[0] === 'progressive';
  if (
    !(isUnderWay || (isPlain && clause.operators[0] === 'can')) ||
    only?.role !== 'を' ||
    !only.marks.includes('topic')
  )
    return;
  const isMental = predicateIs(clause, 'think', 'perceive', 'emotion', 'consume', 'state');
  const isPersonal = others.some(({ role, value }) => role === 'が' || role === 'は' || isAny(value, 'person', 'time'));
  if (
    isMental ||
    isPersonal ||
    only.value.kind !== 'noun' ||
    only.value.entry?.pos !== 'n' ||
    governs(clause.entry, 'を')
  )
    return;
  only.role = 'が';
  clause.operators.unshift('passive');
}

/** 象は鼻が長い: a topic beside a subject owns it, where the predicate has no place for both. */
export function settleFreeTopic(clause: Clause): void {
  const thing = clause.arguments.find(
    ({ role, marks, value }) =>
      role === 'が' && marks.includes('topic') && value.kind === 'noun' && !isAnimateValue(value),
  );
  if (
    thing &&
    !takesExperiencer(clause.entry) &&
    needsAgent(clause) &&
    !clause.operators.includes('can') &&
    !has(entryOfValue(thing.value), 'speaker')
  ) {
    thing.role = argumentOf(clause, 'を') || predicateIs(clause, 'motion', 'exist') ? 'は' : 'を';
  }
  const topic = argumentOf(clause, 'は');
  if (!topic || takesExperiencer(clause.entry) || governs(clause.entry, 'は') || has(clause.entry, 'existential'))
    return;
  const subject = argumentOf(clause, 'が');
  if (!subject) {
    if (isAnimateValue(topic.value) || topic.value.kind === 'gap' || !needsAgent(clause)) topic.role = 'が';
  } else if (topic.value.kind === 'gap' && !topic.value.animate && hasOwner(subject.value)) {
    // 子供の料金が安い宿: the fee has an owner, so the inn is where it is low.
    topic.role = 'で';
  } else if (subject.value.kind === 'noun' && isNominalValue(topic.value) && canBeOwned(subject.value, topic.value)) {
    subject.value.modifiers.unshift({ type: 'of', role: 'の', value: topic.value });
    replaceArgument(clause, topic);
  }
}

const hasOwner = (value: Constituent): boolean =>
  modifiersOf(value).some((part) => part.type === 'of' && part.role === 'の' && isAnimateValue(part.value));

function canBeOwned(noun: Noun, owner: Constituent): boolean {
  if (noun.entry?.pos !== 'n' || hasModifier(noun, 'determiner')) return false;
  return isAnimateValue(owner) || owner.kind === 'gap' || isAny(noun, 'attribute', 'body', 'state');
}

const MENTAL = ['think', 'emotion', 'wants', 'consume'];
const LABELS = ['place', 'time', 'attribute', 'money'];

/** Whether another phrase than the topic gives what is wanted or judged. */
function isChosenFor(topic: Argument, clause: Clause): boolean {
  const { entry, linked } = clause;
  const other = (role: string): Argument | undefined =>
    clause.arguments.find((part) => part !== topic && part.role === role);
  const isLabel = isAny(topic.value, ...LABELS);
  if (topic.role === 'を') return has(entry, 'begs') && isLabel && other('で') !== undefined;
  // 風呂は大浴場があれば十分です
  if (has(entry, 'evaluation')) {
    const condition = linked.find(({ link }) => link === 'if' || link === 'whenever');
    if (condition && has(condition.entry, 'existential') && argumentOf(condition, 'が')) return true;
  }
  if (!hasAny(entry, ...MENTAL) || has(entry, 'thing')) return false;
  return Boolean(other('を') ?? other('quote')) || (topic.role === 'は' && has(entry, 'wants'));
}

/** 行き先は長野を考えている, 部屋は禁煙でお願いします: the topic names what the choice is for. */
export function settleChoiceTopic(clause: Clause): void {
  const stance = has(clause.entry, 'existential') ? argumentOf(clause, 'が') : undefined;
  const matter = stance && isA(stance.value, 'stance') ? argumentOf(clause, 'は') : undefined;
  if (
    matter &&
    !isAnimateValue(matter.value) &&
    !isAny(matter.value, 'speaker', 'hearer') &&
    matter.value.kind !== 'gap'
  )
    matter.role = 'concerning';
  if (clause.operators[0] === 'passive') return;
  const topics = clause.arguments.filter(
    ({ role, marks, value }) =>
      ['が', 'は', 'を'].includes(role) &&
      marks.includes('topic') &&
      value.kind === 'noun' &&
      value.entry?.pos === 'n' &&
      !isAnimateValue(value) &&
      !isA(value, 'day'),
  );
  // 予算は二万円で考えている
  const object = topics.find(({ role, value }) => role === 'を' && isAny(value, ...LABELS));
  const amount = object && has(clause.entry, 'think') ? argumentOf(clause, 'で') : undefined;
  if (object && amount && isMeasure(amount.value)) [object.role, amount.role] = ['concerning', 'を'];
  for (const topic of topics) if (isChosenFor(topic, clause)) topic.role = 'concerning';
  dropCategory(clause);
}

/** 部屋は和室がいい: the choice says what it is a choice of. */
function dropCategory(clause: Clause): void {
  const category = clause.arguments.find(
    ({ role, value }) => role === 'concerning' && isA(value, 'category-topic') && modifiersOf(value).length === 0,
  );
  const choice = argumentOf(clause, 'を') ?? clause.arguments.find(({ marks }) => marks.includes('option'));
  if (!category || !choice || isA(choice.value, 'light')) return;
  const isSameKind = isA(category.value, 'meal')
    ? isAny(choice.value, 'meal', 'plan')
    : isAny(choice.value, 'bookable', 'counts-rooms');
  if (isSameKind) replaceArgument(clause, category);
}

/** A topic that has no place in what follows it stands before that: "As for X, …". */
export function withTopicsRaised(parts: readonly Argument[], lexicon: Lexicon): Argument[] {
  const postposition = suppliedEntry('as-for', lexicon);
  if (!postposition) return [...parts];
  const raised = ({ value }: Argument): Argument => ({
    role: postposition.word,
    postposition,
    value,
    marks: ['topic'],
  });
  return parts.flatMap((part, index) => {
    const { role, value, marks } = part;
    if (value.kind === 'clause') {
      const loose = value.arguments.filter((argument) => argument.marks.includes('loose'));
      value.arguments = value.arguments.filter((argument) => !loose.includes(argument));
      return [...loose.map(raised), part];
    }
    // 返品は、いたしかねます
    const isFollowed = parts.slice(index + 1).some((other) => ['formula', 'clause'].includes(other.value.kind));
    return [role === OPEN && marks.join() === 'topic' && isNominalValue(value) && isFollowed ? raised(part) : part];
  });
}
