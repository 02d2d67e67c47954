import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Clause } from '../../rqlf/source.js';
import { showsRespect } from './respect.js';
import { OPEN } from './roles.js';
import { fittingSense } from './senses.js';
import { argumentOf, isA, isAnimateValue } from '../traits.js';

/** もう買ってある, 頼んである: where nothing lies in a state afterwards, it is "I have done it". */
function settlePreparation(clause: Clause, usual: Entry | undefined): void {
  const isAct = ['acquire', 'speech', 'give', 'schedule'].some((name) => has(usual, name));
  if (!isAct || !/[てで]あ[るりっ]/.test(clause.text.slice(-12)) || argumentOf(clause, 'quote')) return;
  clause.operators = [...clause.operators.slice(1).filter((operator) => operator !== 'past'), 'past'];
  const thing = argumentOf(clause, 'が');
  if (thing && !isAnimateValue(thing.value) && !argumentOf(clause, 'を')) thing.role = 'を';
}

/** With a thing as object and nobody named to act, させる has it done, or only makes the verb transitive. */
function settleCausative(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  const object = argumentOf(clause, 'を')?.value;
  const isPlain = clause.operators.slice(1).every((operator) => /^(?:past|not|must|want|intend)$/.test(operator));
  const isUnaided = clause.arguments.every(({ role, value }) => role !== 'に' || !isAnimateValue(value));
  if (
    !object ||
    isAnimateValue(object) ||
    !isPlain ||
    !isUnaided ||
    /て(?:いただ|頂|もら|くれ)/.test(clause.text.slice(-12))
  )
    return;
  if (has(usual, 'obj')) clause.operators[0] = 'have-done';
  else if (!has(usual, 'tr') && has(fittingSense(entries, { clause }), 'tr')) clause.operators.shift();
}

/** 見られる: without anyone by whom it is done, it is mostly an ability. */
function settleAbility(clause: Clause, entries: readonly Entry[], usual: Entry | undefined, agent: boolean): void {
  const transitive = entries.some((entry) => has(entry, 'tr') || governs(entry, 'を') || governs(entry, 'に'));
  const ongoing = clause.operators.includes('progressive');
  const negative = clause.operators.includes('not') || clause.operators.includes('no-longer');
  const suffers =
    has(usual, 'social') &&
    !argumentOf(clause, 'を') &&
    clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'));
  // 求められる能力, but すぐ始められる趣味
  const isDoneTo = ['befalls', 'social', 'publishes', 'done-to'].some((flag) => has(usual, flag));
  const possible =
    !ongoing &&
    !suffers &&
    clause.operators[1] !== 'should' &&
    (negative
      ? !agent || !transitive
      : !agent && (!transitive || (!clause.operators.includes('past') && (clause.link !== 'relative' || !isDoneTo))));
  clause.operators[0] = possible ? 'can' : 'passive';
  // 魚が食べられる宿
  const eaten = possible && clause.link === 'relative' && has(usual, 'consume') ? argumentOf(clause, 'が') : undefined;
  if (eaten && !isA(eaten.value, 'person') && !argumentOf(clause, 'を')) eaten.role = 'を';
}

/** られる is potential, passive or mere respect. */
export function settleVoice(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  const [first] = clause.operators;
  if (first === 'resultative') return settlePreparation(clause, usual);
  if (first === 'causative') return settleCausative(clause, entries, usual);
  if (first !== 'passive' && first !== 'passive-or-can') return;
  // 彼に会われた, 支社に寄られた: whom one meets or goes to does nothing to one.
  const isGoal = has(usual, 'meets') || (has(usual, 'motion') && has(usual, 'said-with-respect'));
  const agent = clause.arguments.some(
    ({ role, value }) => role === 'によって' || (role === 'に' && isAnimateValue(value) && !isGoal),
  );
  if (first === 'passive-or-can') settleAbility(clause, entries, usual, agent);
  // 発送されております is polite, and nobody's humble act.
  if (clause.operators[0] === 'passive') clause.registers = clause.registers.filter((name) => name !== 'humble');
  if (agent || !showsRespect(clause, entries, usual)) return;
  clause.operators.shift();
  clause.registers.push('honorific');
}
