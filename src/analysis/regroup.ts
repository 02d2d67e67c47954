import type { Argument, Clause, Time } from '../rqlf/source.js';
import { OPEN } from './roles.js';
import { argumentOf, isA, modifiersOf } from './traits.js';

/* Pairs of arguments that both targets say as one, and single ones that they say as two. */

function replace(clause: Clause, old: Argument, ...fresh: Argument[]): void {
  clause.arguments = clause.arguments.flatMap((other) => (other === old ? fresh : [other]));
}

/** 水曜の2時から3時まで is "on Wednesday from 2 to 3". */
function splitRange(clause: Clause): void {
  const from = argumentOf(clause, 'から');
  const to = argumentOf(clause, 'まで');
  if (!from || !to) return;
  to.marks = to.marks.filter((mark) => mark !== 'predicate');
  if (from.value.kind !== 'time' || to.value.kind !== 'time') return;
  const { hour, minute, dayPart, approximate, ...day } = from.value.time;
  const { hour: endHour, minute: endMinute, dayPart: endPart, approximate: roughly, ...endDay } = to.value.time;
  if (hour === undefined || endHour === undefined || Object.keys(day).length === 0 || Object.keys(endDay).length > 0) return;
  const clock: Time = { kind: 'time', time: { ...(dayPart && { dayPart }), hour, ...(minute && { minute }), ...(approximate && { approximate }) }, modifiers: [] };
  replace(clause, from, { role: 'time', value: { ...from.value, time: day }, marks: [] }, { ...from, value: clock });
  to.value.time = { ...(endPart && { dayPart: endPart }), hour: endHour, ...(endMinute && { minute: endMinute }), ...(roughly && { approximate: roughly }) };
}

/** 月曜と水曜、どちらがいい is "is Monday or Wednesday better". */
function mergeAlternatives(clause: Clause): void {
  const which = clause.arguments.find(({ value }) => value.kind === 'noun' && ['どちら', 'どれ'].includes(value.word));
  const owner = which && modifiersOf(which.value).find((modifier) => modifier.type === 'of');
  const listed = clause.arguments.find(({ role, value }) => value.kind === 'coordination' && [OPEN, 'と', 'で', 'のうち', 'の中'].includes(role));
  const choices = listed?.value ?? owner?.value;
  if (!which || choices?.kind !== 'coordination') return;
  if (listed) replace(clause, listed);
  which.value = { ...choices, conjunction: 'or' };
  if (clause.type === 'adjective') which.marks.push('の方');
  if (clause.link === 'main') clause.question = true;
}

/** 30分ほど時間がある is "have about 30 minutes". */
function mergeAmountOfTime(clause: Clause): void {
  const time = clause.arguments.find(({ value }) => value.kind === 'noun' && value.word === '時間' && value.entry?.pos === 'n' && value.modifiers.length === 0);
  const amount = clause.arguments.find(({ role, value }) => role === OPEN && isA(value, 'period') && modifiersOf(value).length > 0);
  if (!time || !amount || clause.type !== 'verb' || !['を', 'が', OPEN].includes(time.role)) return;
  replace(clause, amount);
  time.value = amount.value;
  time.role ||= 'が';
}

export function regroup(clause: Clause): void {
  splitRange(clause);
  mergeAlternatives(clause);
  mergeAmountOfTime(clause);
}
