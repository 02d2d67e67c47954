import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Clause } from '../../rqlf/source.js';
import { isMeasure, OPEN } from './roles.js';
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

/** られる is potential, passive or mere respect. */
export function settleVoice(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  const [first] = clause.operators;
  if (first === 'resultative') return settlePreparation(clause, usual);
  if (first === 'causative') return settleCausative(clause, entries, usual);
  if (first !== 'passive' && first !== 'passive-or-can') return;
  const agent = clause.arguments.some(
    ({ role, value }) => role === 'によって' || (role === 'に' && isAnimateValue(value)),
  );
  const transitive = entries.some((entry) => has(entry, 'tr') || governs(entry, 'を') || governs(entry, 'に'));
  const ongoing = clause.operators.includes('progressive');
  const negative = clause.operators.includes('not') || clause.operators.includes('no-longer');
  if (first === 'passive-or-can') {
    const suffers =
      has(usual, 'social') &&
      !argumentOf(clause, 'を') &&
      clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'));
    const possible =
      !ongoing &&
      !suffers &&
      clause.operators[1] !== 'should' &&
      (negative
        ? !agent || !transitive
        : !agent &&
          (!transitive ||
            (!clause.operators.includes('past') && (clause.link !== 'relative' || has(usual, 'consume')))));
    clause.operators[0] = possible ? 'can' : 'passive';
    // 魚が食べられる宿
    const eaten =
      possible && clause.link === 'relative' && has(usual, 'consume') ? argumentOf(clause, 'が') : undefined;
    if (eaten && !isA(eaten.value, 'person') && !argumentOf(clause, 'を')) eaten.role = 'を';
    if (possible) return;
  }
  // ご都合が悪くてキャンセルされる場合
  if (!agent && clause.link === 'if' && clause.linked.some(({ registers }) => registers.includes('honorific')))
    return respect(clause);
  const polite = clause.registers.includes('polite');
  const asked = clause.question || clause.link === 'question' || clause.text.endsWith('よね');
  const subject = clause.arguments.find(({ role }) => role === 'が' || role === OPEN)?.value;
  // どうされますか, 召し上がられます, 戻られたら: nobody is named to whom it could be done.
  const isChoice = has(usual, 'settles')
    ? clause.adverbs.some(({ entry }) => has(entry, 'asks-how'))
    : has(usual, 'guest-choice') && (!subject || isA(subject, 'time'));
  const asksPlan = polite && clause.question && isChoice;
  const returns = has(usual, 'whereabouts') && !has(usual, 'tr');
  const isRespectful = entries.some((entry) => has(entry, 'honorific')) || clause.registers.includes('honorific');
  // 料理はされますか, 何を読まれるんですか: one asks what the hearer does, unless a thing is said to be in a state.
  const isOwnAct =
    ['light-verb', 'consume', 'pastime'].some((name) => has(usual, name)) || /[はも]され[ぁ-ん]+$/.test(clause.text);
  const isDeed =
    !argumentOf(clause, 'が') && (isOwnAct || (subject !== undefined && isA(subject, 'wh') && !isA(subject, 'time')));
  const asksDeed =
    polite && clause.question && isDeed && !has(usual, 'thing') && (!ongoing || has(usual, 'light-verb'));
  if (!agent && (asksPlan || asksDeed || returns || isRespectful)) return respect(clause);
  // 家を建てられたそうですね remarks on what the hearer has done.
  const remarks = polite && (clause.tones?.includes('shares') ?? false) && !has(usual, 'contact');
  const withObject =
    argumentOf(clause, 'を') !== undefined &&
    (asked ||
      remarks ||
      (!clause.operators.includes('past') && !has(usual, 'contact') && (!subject || isAnimateValue(subject))));
  const acts =
    !has(usual, 'tr') && !governs(usual, 'を')
      ? has(usual, 'motion') || has(usual, 'exist') || has(usual, 'attend') || !transitive || (asked && !subject)
      : withObject ||
        (asked && has(usual, 'think') && !subject) ||
        (asked && subject !== undefined && isMeasure(subject));
  // お客様が注文された品: the noun is the object, so the verb is active.
  const doer = argumentOf(clause, 'が')?.value;
  const besideThing =
    clause.link === 'relative' ||
    (polite &&
      clause.arguments.some(({ role, value }) => role === OPEN && !isAnimateValue(value) && !isA(value, 'time')));
  const active = besideThing && doer !== undefined && isA(doer, 'person') && has(usual, 'tr');
  if (
    (!agent && active) ||
    (!agent &&
      acts &&
      (polite || clause.link === 'relative' || clause.link === 'question' || clause.link === 'if') &&
      (!ongoing || asked))
  ) {
    respect(clause);
  }
}

function respect(clause: Clause): void {
  clause.operators.shift();
  clause.registers.push('honorific');
}
