import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Argument, Clause, Coordination, Nominal } from '../../../rqlf/source.js';
import { OPEN } from '../roles.js';
import {
  argumentOf,
  isA,
  isAnimateValue,
  isNominalValue,
  isSpeaker,
  modifiersOf,
  replaceArgument,
} from '../../traits.js';

/* Arguments that are items of one list. */

/** In 飛行機と電車とどちらで, the question word is no item of the list. */
function splitOffWhich(clause: Clause): void {
  const list = clause.arguments.find(({ value }) => value.kind === 'coordination' && value.items.length > 2);
  if (list?.value.kind !== 'coordination') return;
  const { items } = list.value;
  const last = items.at(-1);
  if (!last || !isA(last, 'picks-item')) return;
  const choices = { role: OPEN, value: { ...list.value, items: items.slice(0, -1) }, marks: [] };
  replaceArgument(clause, list, choices, { ...list, value: last });
}

/** 月曜と水曜、どちらがいい is "is Monday or Wednesday better". */
export function mergeAlternatives(clause: Clause): void {
  splitOffWhich(clause);
  const which = clause.arguments.find(({ value }) => value.kind === 'noun' && isA(value, 'picks-item'));
  const owner = which && modifiersOf(which.value).find((modifier) => modifier.type === 'of');
  const listed = clause.arguments.find(
    ({ role, value }) => value.kind === 'coordination' && [OPEN, 'と', 'で', 'のうち', 'の中'].includes(role),
  );
  const choices = listed?.value ?? owner?.value;
  if (!which || choices?.kind !== 'coordination') return;
  if (listed) replaceArgument(clause, listed);
  which.value = { ...choices, conjunction: 'or' };
  if (clause.type === 'adjective') which.marks.push('の方');
  if (clause.link === 'main') clause.question = true;
}

/** 時間は10時でお願いします is "I would like 10 o'clock as the time". */
export function readRequestedValue(clause: Clause, lexicon: Lexicon): void {
  const label = clause.arguments.find(({ role, value }) => role === OPEN && isA(value, 'form-label'));
  const value = clause.arguments.at(-1);
  const [postposition] = lexicon.supplied('gives-capacity');
  if (
    !label ||
    !postposition ||
    value?.role !== 'で' ||
    argumentOf(clause, 'を') ||
    !has(clause.entry, 'requests-value')
  )
    return;
  Object.assign(label, { role: postposition.word, postposition, marks: [] });
  value.role = 'を';
}

/** 夕食、朝食どちらも is "both dinner and breakfast". */
export function mergeBoth(clause: Clause): void {
  const index = clause.arguments.findIndex(({ value }) => value.kind === 'noun' && isA(value, 'sums-up-two'));
  const [list, both] = [clause.arguments[index - 1], clause.arguments[index]];
  if (!both || list?.role !== OPEN || list.value.kind !== 'coordination' || list.value.items.length > 2) return;
  if (list.marks.length > 0) return;
  const negative = clause.operators.includes('not');
  list.value.conjunction = negative ? 'neither' : 'both';
  clause.arguments.splice(index - 1, 2, { ...both, value: list.value, marks: negative ? ['negative'] : [] });
}

/** 私と兄の二人で行く: the party is the subject. */
export function promoteParty(clause: Clause): void {
  const party = clause.arguments.find(
    ({ role, value }) => role === 'で' && value.kind === 'coordination' && value.items.some(isSpeaker),
  );
  const hasSubject = clause.arguments.some(
    ({ role, value }) => role === 'が' || (role === OPEN && isAnimateValue(value)),
  );
  if (party && clause.type === 'verb' && !hasSubject && !has(clause.entry, 'books')) party.role = 'が';
}

/** 2時でも3時でもいい is "2 or 3 is fine". */
export function mergeOptions(clause: Clause): void {
  const options = clause.arguments.filter(
    ({ role, marks, value }) => role === OPEN && marks.includes('でも') && isNominalValue(value) && !isA(value, 'wh'),
  );
  const [first, ...others] = options;
  if (!first || others.length === 0) return;
  // 東京でも大阪でも開く names two places.
  const arePlaces =
    clause.type === 'verb' && !has(clause.entry, 'accepts') && options.every(({ value }) => isA(value, 'place'));
  if (arePlaces) return options.forEach((option) => Object.assign(option, { role: 'で', marks: ['も'] }));
  first.value = { kind: 'coordination', conjunction: 'or', items: options.map(({ value }) => value as Nominal) };
  first.marks = ['で'];
  clause.arguments = clause.arguments.filter((other) => !others.includes(other));
}

/** 兄も弟も is "both my brothers", or "neither" before a negation. */
export function mergeCorrelatives(clause: Clause): void {
  const isItem = ({ marks, value }: Argument): boolean =>
    marks.includes('も') && isNominalValue(value) && !isA(value, 'wh');
  const index = clause.arguments.findIndex(isItem);
  const first = clause.arguments[index];
  if (!first) return;
  const alike = (other: Argument): boolean =>
    isItem(other) && other.role === first.role && isA(other.value, 'time') === isA(first.value, 'time');
  const end = clause.arguments.findIndex((other, place) => place > index && !alike(other));
  const items = clause.arguments.slice(index, end < 0 ? undefined : end);
  if (items.length < 2) return;
  const negative = clause.operators.includes('not') && items.length === 2;
  const value: Coordination = {
    kind: 'coordination',
    conjunction: negative ? 'neither' : items.length > 2 ? 'and' : 'both',
    items: items.map((item) => item.value as Nominal),
  };
  clause.arguments.splice(index, items.length, {
    ...first,
    value,
    marks: negative ? ['topic', 'negative'] : ['topic'],
  });
}
