import { has } from '../../../lexicon/entry.js';
import type { Clause } from '../../../rqlf/source.js';
import { argumentOf, clauseOf, isAnimateValue, isNominalValue, replaceArgument } from '../../traits.js';

/* Arguments that belong to another clause than the one they stand in. */

/** 彼を天才だと思う is "think that he is a genius". */
export function lowerRaisedObject(clause: Clause): void {
  const object = argumentOf(clause, 'を');
  const quote = argumentOf(clause, 'quote')?.value;
  if (
    !object ||
    quote?.kind !== 'clause' ||
    quote.type === 'verb' ||
    argumentOf(quote, 'が') ||
    !has(clause.entry, 'raises')
  )
    return;
  replaceArgument(clause, object);
  quote.arguments.unshift({ ...object, role: 'が', marks: ['topic'] });
}

/** 鍵を忘れずに持ってきて is "be sure to bring the key". */
export function foldReminder(clause: Clause): void {
  const reminder = clause.linked.at(-1);
  if (reminder?.link !== 'without' || !has(reminder.entry, 'forgets')) return;
  clause.linked.splice(-1, 1, ...reminder.linked);
  clause.adverbs.unshift(...reminder.adverbs);
  clause.arguments.unshift(
    ...reminder.arguments.map((argument) => (argument.role === 'time' ? { ...argument, role: 'に' } : argument)),
  );
  clause.operators.unshift('be-sure');
}

/** 木曜日と聞いています: what is heard or thought is a clause, though its だ is left out. */
export function restoreQuotedCopula(clause: Clause): void {
  const told = argumentOf(clause, 'と') ?? clause.arguments.find(({ marks }) => marks.includes('と'));
  if (!told || !has(clause.entry, 'recalls') || argumentOf(clause, 'を')) return;
  if (!isNominalValue(told.value) || isAnimateValue(told.value) || told.value.kind === 'text') return;
  const value = clauseOf(undefined, 'quote', [
    told.role === 'と' ? { role: 'predicate', value: told.value, marks: [] } : { ...told, marks: ['predicate'] },
  ]);
  replaceArgument(clause, told, { role: 'quote', value, marks: [] });
}
