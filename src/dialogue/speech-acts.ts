import { hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { argumentOf, asksWh, entryOfValue, isA, isAny } from '../analysis/traits.js';
import { has, hasAny } from '../lexicon/entry.js';
import type { Clause, Sentence } from '../rqlf/source.js';
import type { Side } from './participants.js';

export const SPEECH_ACTS = [
  'greet',
  'farewell',
  'thank',
  'apologise',
  'accept',
  'reject',
  'confirm',
  'propose',
  'request',
  'ask',
  'inform',
  'react',
  'filler',
] as const;

export type SpeechAct = (typeof SPEECH_ACTS)[number];

export const REQUESTS = [
  'request',
  'imperative',
  'ask-favour',
  'ask-leave',
  'let-me',
  'appreciate',
  'want-other',
  'want-other-politely',
];

/** 行きませんか invites; 行きませんでしたか and 知りませんか ask. */
export function isInvitation(clause: Clause): boolean {
  const { operators, entry } = clause;
  if (!clause.question || clause.link !== 'main' || clause.type !== 'verb' || operators.join() !== 'not') return false;
  if (hasTone(clause, 'explains')) return false;
  const subject = clause.arguments.find(({ role, marks }) => role === 'が' && !marks.includes('guessed'))?.value;
  const stative = predicateIs(clause, 'state', 'thing', 'existential', 'perceive', 'think') && !has(entry, 'pastime');
  return !stative && !asksWh(clause) && (!subject || (subject.kind === 'person' && subject.person !== 3));
}

/** 日程を変更しますか asks what the hearer would like. */
export function offersChange(clause: Clause): boolean {
  const { question, link, operators, entry, registers } = clause;
  const isOpen =
    question && link === 'main' && operators.length === 0 && !asksWh(clause) && !hasTone(clause, 'explains');
  const isHearer = clause.arguments.some(({ role, marks }) => role === 'が' && marks.includes('guessed'));
  const changes = has(entry, 'schedule') && has(entry, 'tr') && !has(entry, 'state');
  return isOpen && isHearer && changes && registers.includes('polite') && !registers.includes('humble');
}

/** 何時に集まる？ asks what we shall do. */
export function isJointPlanning(clause: Clause): boolean {
  const open = clause.question && clause.link === 'main' && clause.operators.length === 0 && !argumentOf(clause, 'が');
  const settles =
    predicateIs(clause, 'settles') &&
    (clause.adverbs.some((adverb) => isA(adverb, 'asks-how')) ||
      clause.arguments.some(({ role, value }) => role === 'に' && isAny(value, 'time', 'place')));
  return (
    open &&
    !clause.registers.includes('honorific') &&
    (settles || (has(clause.entry, 'joint') && !argumentOf(clause, 'に') && !argumentOf(clause, 'と')))
  );
}

/** 何をお持ちしますか, and a clerk's 予約しますか, offer a service: the customer's own act would be honorific. */
export function offersService(clause: Clause, side: Side | undefined): boolean {
  const isOpen = clause.question && clause.link === 'main' && clause.operators.length === 0 && clause.type === 'verb';
  if (!isOpen || argumentOf(clause, 'が') || hasTone(clause, 'explains') || speaks(clause, 'honorific')) return false;
  return speaks(clause, 'humble')
    ? !predicateIs(clause, 'state', 'thing', 'settles')
    : side === 'staff' && predicateIs(clause, 'offer');
}

const OPERATED = ['machine', 'plan', 'message', 'meeting', 'sound', 'weather', 'operated'];

/** アラームを削除, 予定を表示する: outside a dialogue, a bare verb with an object and no subject tells a machine what to do. */
export function isTerseCommand(clause: Clause): boolean {
  const { type, operators, registers, question, entry } = clause;
  if (type !== 'verb' || operators.length > 0 || registers.length > 0 || question || !entry || has(entry, 'state'))
    return false;
  const acts =
    clause.arguments.some(({ role, value }) => role === 'を' && isAny(value, ...OPERATED)) ||
    hasTone(clause, 'clipped');
  return (
    hasTone(clause, 'cited') &&
    acts &&
    !clause.arguments.some(({ role, marks }) => role === 'が' || role === 'は' || marks.includes('topic'))
  );
}

function actOfClause(clause: Clause): SpeechAct {
  const { operators, entry, question } = clause;
  const asksHow = argumentOf(clause, 'predicate')?.value;
  if (
    operators.includes('volitional') ||
    operators.includes('why-not') ||
    isInvitation(clause) ||
    isJointPlanning(clause)
  )
    return 'propose';
  if (question && !operators.includes('past') && asksHow && has(entryOfValue(asksHow), 'manner')) return 'propose';
  if (question && predicateIs(clause, 'turns-into') && clause.arguments.some(({ value }) => isA(value, 'plan')))
    return 'propose';
  if (operators.some((operator) => REQUESTS.includes(operator))) return 'request';
  if (operators.includes('want-politely')) return 'request';
  if (operators.includes('settled')) return 'confirm';
  if (question) return operators.includes('agreement') ? 'confirm' : 'ask';
  const aboutTime = clause.arguments.some(({ value }) => isA(value, 'time'));
  const negative = operators.includes('not') || operators.includes('no-longer') || has(entry, 'refuses');
  const verdict =
    has(entry, 'evaluation') || (has(entry, 'schedule') && has(entry, 'state')) || operators.includes('can');
  // 別の予定が入っています declines.
  const isTaken = clause.arguments.some(({ role, value }) => role === 'が' && isAny(value, 'event', 'plan'));
  if (verdict && isTaken && has(entry, 'schedule') && operators.length === 0) return 'reject';
  if (verdict && !operators.includes('past') && (aboutTime || clause.arguments.length <= 1)) {
    if (negative) return clause.arguments.some(({ marks }) => marks.includes('しか')) ? 'propose' : 'reject';
    if (hasAny(entry, 'accepts', 'schedule') || operators.includes('can')) return 'accept';
  }
  return operators.includes('agreement') && aboutTime ? 'confirm' : 'inform';
}

/** What a sentence does: the act of its last clause, or else of its last formula. */
export function speechActOf({ parts, end }: Sentence): SpeechAct {
  const clause = parts.findLast(({ value }) => value.kind === 'clause')?.value;
  if (clause?.kind === 'clause') return actOfClause(clause);
  const formula = parts.findLast(({ value }) => value.kind === 'formula')?.value;
  return (formula && (entryOfValue(formula)?.classes[1] as SpeechAct | undefined)) ?? (end === '?' ? 'ask' : 'inform');
}
