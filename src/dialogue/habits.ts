import { hasOperator, hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { isA } from '../analysis/traits.js';
import type { Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { promptIn } from './prompts.js';

/* Plain statements that tell what is usually done, where English would otherwise promise with "will". */

const isPlainAct = (clause: Clause): boolean =>
  clause.type === 'verb' &&
  !clause.question &&
  !predicateIs(clause, 'state') &&
  clause.operators.every((name) => ['not', 'agreement'].includes(name));

const isDated = (clause: Clause): boolean =>
  [...clause.arguments.map(({ value }) => value), ...clause.adverbs].some(
    (value) => value.kind === 'time' || isA(value, 'future') || isA(value, 'moves-on'),
  );

/** 家ではワインを飲みます tells a habit, where 資料を送ります promises. */
function isOwnHabit(clause: Clause, discourse: Discourse): boolean {
  const isCalledFor = promptIn(discourse).some((kind) => ['request', 'propose'].includes(kind));
  if (isCalledFor || isDated(clause) || speakerSide(discourse) || speaks(clause, 'humble')) return false;
  const isSeldom = hasOperator(clause, 'not') && clause.adverbs.some((adverb) => isA(adverb, 'how-often'));
  const isDaily =
    predicateIs(clause, 'consume', 'daily') && !hasTone(clause, 'shares') && discourse.prompt !== undefined;
  const isExplained = hasTone(clause, 'explains') && !predicateIs(clause, 'motion', 'schedule', 'attend', 'give');
  return isSeldom || isDaily || isExplained;
}

export function markHabit(clause: Clause, subject: Person | undefined, discourse: Discourse): void {
  if (!isPlainAct(clause) || !['main', 'but', 'because'].includes(clause.link)) return;
  // What holds for anyone holds at any time.
  const isStep = subject?.guessed === 'generic' && clause.linked.every(({ link }) => link === 'te');
  if (!isStep && !(subject?.person === 1 && isOwnHabit(clause, discourse))) return;
  const alike = clause.linked.filter((other) => other.link === 'te' && other.sharesSubject && isPlainAct(other));
  for (const each of [...alike, clause]) each.operators.unshift('recurring');
}
