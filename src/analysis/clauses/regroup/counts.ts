import { has } from '../../../lexicon/entry.js';
import type { Clause } from '../../../rqlf/source.js';
import { predicateIs } from '../../forms.js';
import { bareCount } from '../../nouns/true-heads.js';
import { argumentOf, isA, isNominalValue, modifiersOf } from '../../traits.js';
import { OPEN } from '../roles.js';

/* Counts whose sense shows only beside the other arguments. */

/** 最終日は28日です: said of a day, a number of days is a date. */
export function readDayAsDate(clause: Clause): void {
  const day = clause.arguments.find(
    ({ role, value }) =>
      (role === OPEN || role === 'が') && value.kind === 'noun' && /日$/.test(value.word) && value.entry?.pos === 'n',
  );
  const told = clause.arguments.at(-1);
  const count = told && told !== day && isNominalValue(told.value) ? bareCount(told.value)?.count : undefined;
  if (!day || !told || count?.counter?.word !== '日' || count.bound || count.vague || count.numeral.value > 31) return;
  if (/日間/.test(clause.text) || isA(day.value, '休日') || (told.role !== 'predicate' && !told.marks.includes('しか')))
    return;
  told.value = { kind: 'time', time: { day: count.numeral.value }, modifiers: [] };
}

/** 27日で進めます: what is settled on is a date. Spans that long are mostly round numbers. */
export function readSettledDate(clause: Clause): void {
  const settled =
    (clause.type === 'copula' || predicateIs(clause, 'settles-on')) && !/日間/.test(clause.text)
      ? argumentOf(clause, 'で')
      : undefined;
  const count = settled && isNominalValue(settled.value) ? bareCount(settled.value)?.count : undefined;
  if (!settled || count?.counter?.word !== '日' || count.bound || count.vague) return;
  const day = count.numeral.value;
  if (day > 10 && day <= 31) settled.value = { kind: 'time', time: { day }, modifiers: [] };
}

/** 20名まで参加できる is "up to 20 people". */
export function markMaximum(clause: Clause): void {
  const limit = argumentOf(clause, 'まで');
  const count = limit && modifiersOf(limit.value).find((modifier) => modifier.type === 'count')?.count;
  if (!limit || !count || count.numeral.ordinal || count.bound || argumentOf(clause, 'から')) return;
  if (!has(count.counter, 'classifier')) return;
  count.bound = '最大';
  limit.role = limit.marks.includes('predicate') ? 'predicate' : OPEN;
}

/** In 椅子も二つ the も belongs to the chairs and adds them; in 十人も it marvels at the count. */
export function readMoWithCount(clause: Clause): void {
  if (clause.operators.includes('not') || clause.link === 'if') return;
  const marked = clause.arguments.filter(({ marks }) => marks.includes('も'));
  for (const argument of marked) {
    const counted = modifiersOf(argument.value).find((modifier) => modifier.type === 'count');
    if (!counted || counted.count.vague) continue;
    const marvels = has(counted.count.counter, 'classifier') && counted.count.numeral.value > 1;
    const mark = counted.floating ? 'also-counted' : marvels ? 'as-many-as' : 'も';
    argument.marks = argument.marks.map((other) => (other === 'も' ? mark : other));
  }
}

/** 10ページを開く names a page, where 10ページ読む counts them. */
export function readPageAsLabel(clause: Clause): void {
  if (!predicateIs(clause, 'looks-up') && !/ご覧/.test(clause.text)) return;
  for (const { role, value } of clause.arguments) {
    const count = modifiersOf(value).find((modifier) => modifier.type === 'count')?.count;
    if (value.kind !== 'noun' || count?.counter?.word !== 'ページ' || count.bound || count.vague) continue;
    if (role !== 'に' && (role !== 'を' || clause.word === '書く')) continue;
    value.entry = count.counter = { ...count.counter, flags: [...count.counter.flags, 'label'] };
  }
}
