import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Argument, Clause, Constituent } from '../../rqlf/source.js';
import { openRole } from './open-roles/index.js';
import { isMeasure, isTransitive, mayBeProduct, OPEN, takesExperiencer } from './roles.js';
import { argumentOf, isA, isAnimateValue, isAny, isSpeaker } from '../traits.js';
import { settleVoice } from './voice.js';

/** 英語が話せる, 水が飲みたい: が marks what is an object all the same. */
function objectiveGa(clause: Clause, entries: readonly Entry[]): void {
  const subject = argumentOf(clause, 'が');
  const first = clause.operators.find((operator) => operator !== 'try-out');
  const modal = /^(?:can|passive-or-can|want|resultative|feel-like)/.test(first ?? '');
  // 蓋が開けない: a transitive verb in -eru with a thing as が is the potential of its twin.
  const twin =
    first === 'not' &&
    subject &&
    isA(subject.value, 'concrete') &&
    /[けれせめ]る$/.test(clause.word) &&
    entries.every((entry) => has(entry, 'obj'));
  if (twin && !isAnimateValue(subject.value) && !argumentOf(clause, 'を')) {
    clause.operators.unshift('can');
    subject.role = 'を';
  }
  if (!subject || !modal || argumentOf(clause, 'を')) return;
  if (isA(subject.value, 'agent') && !mayBeProduct(subject.value)) return;
  if (first === 'can' && (isAnimateValue(subject.value) || isA(subject.value, 'classifier'))) return;
  if (first !== 'resultative' && clause.type === 'verb' && isTransitive(clause, entries)) subject.role = 'を';
}

/** Gives a role to each phrase that shows none. */
export function assignRoles(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  settleVoice(clause, entries, usual);
  // 用意できている is done, not possible.
  if (clause.operators[0] === 'can' && clause.operators[1] === 'progressive')
    clause.operators.splice(0, 2, has(usual, 'tr') ? 'resultative' : 'can');
  objectiveGa(clause, entries);
  // 私には分からない, 彼にも読める: に marks the one who knows or can.
  const able = clause.arguments.find(
    ({ role, marks, value }) =>
      role === 'に' && (marks.length > 0 || clause.type === 'adjective') && isA(value, 'person'),
  );
  const named = clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'));
  if (
    able &&
    !named &&
    !(clause.type === 'adjective' && governs(usual, 'に')) &&
    (takesExperiencer(usual) || (clause.operators[0] === 'can' && (!governs(usual, 'に') || isSpeaker(able.value))))
  )
    able.role = OPEN;
  // 彼には絵の才能がある: the idiom has its complement, so に names who has it.
  if (able && !named && usual?.word.endsWith('が ある') && argumentOf(clause, 'の')) able.role = OPEN;
  // 兄の方が上手です
  const skilled = has(usual, 'skill') ? argumentOf(clause, 'が') : undefined;
  if (skilled && isA(skilled.value, 'person')) skilled.role = 'は';
  // いつが暇？: only people are free or busy.
  const when = argumentOf(clause, 'が');
  if (when && isA(when.value, 'time') && has(usual, 'personal')) when.role = 'time';
  const doubled = clause.arguments.filter(({ role }) => role === 'が');
  if (doubled.length > 1 && doubled[0]) doubled[0].role = 'は';
  for (const argument of clause.arguments) {
    if (argument.role === OPEN) argument.role = openRole(argument, clause, entries, usual);
    else if (
      argument.role === 'に' &&
      isTimeOfEvent(argument.value, clause, usual) &&
      !isNewTime(argument, clause, entries)
    )
      argument.role = 'time';
  }
}

/** 明日に回す: one of the senses asks for a time. */
function isNewTime(argument: Argument, clause: Clause, entries: readonly Entry[]): boolean {
  const moves = entries.some(
    (entry) =>
      has(entry, 'schedule') && entry.word !== 'する' && entry.when.some((condition) => /^に:.*time/.test(condition)),
  );
  return moves && clause.arguments.findLast(({ role }) => role === 'に') === argument;
}

/** 3時に is when it happens, unless it is the time that something is moved to. */
function isTimeOfEvent(value: Constituent, clause: Clause, usual: Entry | undefined): boolean {
  if (!isA(value, 'time') || isMeasure(value)) return false;
  const target = has(usual, 'schedule') || ['する', 'なる'].includes(usual?.plain || (usual?.word ?? ''));
  const lastOfItsKind = clause.arguments.findLast(({ role }) => role === 'に' || role === 'predicate')?.value === value;
  return !(
    target &&
    lastOfItsKind &&
    (governs(usual, 'に') || usual?.word === 'する' || Boolean(usual?.plain)) &&
    !(
      usual?.word === 'する' &&
      !argumentOf(clause, 'を')?.marks.includes('topic') &&
      !isAny(argumentOf(clause, 'を')?.value ?? value, 'meeting', 'plan', 'time')
    )
  );
}
