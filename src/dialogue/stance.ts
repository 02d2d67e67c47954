import { endsInPast, supposesDone } from '../analysis/closing-words.js';
import { hasOnly, hasOperator, predicateIs } from '../analysis/forms.js';
import { argumentOf, everyConstituent, isA, isSpeaker } from '../analysis/traits.js';
import type { Clause, Sentence } from '../rqlf/source.js';

/* Moods and tenses that follow from who speaks, and when. */

/** 私なら断ります, 僕だったら断るな: what the speaker would do in the hearer's place. */
function supposeOwnCase(clause: Clause): void {
  const subject = argumentOf(clause, 'が') ?? argumentOf(clause, 'は');
  if (!subject || !isSpeaker(subject.value)) return;
  // Nobody forbids themselves anything, so this な only muses.
  if (hasOnly(clause, 'not', 'imperative')) clause.operators = [];
  const isOpen = clause.type === 'verb' && clause.operators.every((name) => ['not', 'agreement'].includes(name));
  if (!subject.marks.includes('なら') || !isOpen || predicateIs(clause, 'state')) return;
  clause.operators = [...clause.operators.filter((name) => name !== 'agreement'), 'unreal'];
}

/** 用意できたら教えて waits for it to be done, and doubts nobody's ability. */
function awaitResult(clause: Clause): void {
  if (!hasOnly(clause, 'can') || !predicateIs(clause, 'readies') || !supposesDone(clause)) return;
  Object.assign(clause, { operators: [], link: 'after' });
}

/** 行けなくてすみませんでした: the apology's tense is that of its cause. */
function dateApology(sentence: Sentence): void {
  const last = sentence.parts.findLast(({ value }) => value.kind === 'formula')?.value;
  const cause = last?.kind === 'formula' && isA(last, 'apologise') ? last.cause : undefined;
  if (cause?.kind === 'clause' && endsInPast(sentence) && hasOperator(cause, 'can') && !hasOperator(cause, 'past'))
    cause.operators.push('past');
}

export function settleStance(sentence: Sentence): void {
  for (const value of sentence.parts.flatMap((part) => everyConstituent(part.value)))
    if (value.kind === 'clause') [supposeOwnCase, awaitResult].forEach((settle) => settle(value));
  dateApology(sentence);
}
