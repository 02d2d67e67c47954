import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Coordination, Nominal, Person, Time } from '../rqlf/source.js';
import { OPEN } from './roles.js';
import { chooseSense } from './senses.js';
import { argumentOf, isA, isNominalValue, modifiersOf } from './traits.js';

/* Pairs of arguments that both targets say as one, and single ones that they say as two. */

function replace(clause: Clause, old: Argument, ...fresh: Argument[]): void {
  clause.arguments = clause.arguments.flatMap((other) => (other === old ? fresh : [other]));
}

/** 水曜の2時から3時まで is "on Wednesday from 2 to 3". */
function splitRange(clause: Clause, lexicon: Lexicon): void {
  const from = argumentOf(clause, 'から');
  // 10日から12日は: the end may go without まで.
  const next = from && clause.arguments[clause.arguments.indexOf(from) + 1];
  const ends = from?.value.kind === 'time' && next?.value.kind === 'time' && [OPEN, 'predicate', 'の間', 'で'].includes(next.role);
  const to = argumentOf(clause, 'まで') ?? (ends ? next : undefined);
  if (!from || !to) return;
  const between = to.role === 'の間' ? to.postposition : undefined;
  Object.assign(to, { role: 'まで', postposition: undefined });
  splitDay(clause, from, to);
  if (!between || from.value.kind !== 'time' || to.value.kind !== 'time') return;
  const value: Coordination = { kind: 'coordination', conjunction: 'and', items: [from.value, to.value] };
  replace(clause, from);
  replace(clause, to, { role: 'の間', postposition: chooseSense(lexicon.lookup('の間', 'postp'), { object: value }), value, marks: [] });
}

function splitDay(clause: Clause, from: Argument, to: Argument): void {
  to.marks = to.marks.filter((mark) => mark !== 'predicate' && mark !== 'topic');
  if (from.value.kind !== 'time' || to.value.kind !== 'time') return;
  const { hour, minute, dayPart, approximate, ...day } = from.value.time;
  const { hour: endHour, minute: endMinute, dayPart: endPart, approximate: roughly, ...endDay } = to.value.time;
  if (hour === undefined || endHour === undefined || Object.keys(endDay).length > 0) return;
  // 午後2時から4時: the end is in the same half of the day.
  const part = endPart ?? (endHour > hour && endHour < 12 ? dayPart : undefined);
  to.value.time = { ...(part && { dayPart: part }), hour: endHour, ...(endMinute && { minute: endMinute }), ...(roughly && { approximate: roughly }) };
  if (Object.keys(day).length === 0) return;
  const clock: Time = { kind: 'time', time: { ...(dayPart && { dayPart }), hour, ...(minute && { minute }), ...(approximate && { approximate }) }, modifiers: [] };
  replace(clause, from, { role: 'time', value: { ...from.value, time: day }, marks: [] }, from);
  from.value = clock;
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
  const amount = clause.arguments.find(({ role, value }) => role === OPEN && (isA(value, 'period') ? modifiersOf(value).length > 0 : isA(value, 'wh') && isA(value, 'quantifier') && has(clause.entry, 'measures')));
  if (!time || !amount || clause.type !== 'verb' || !['を', 'が', OPEN].includes(time.role)) return;
  replace(clause, amount);
  time.value = amount.value;
  time.role = has(clause.entry, 'measures') ? 'extent' : time.role || 'が';
  time.marks.push('amount');
}

const PERIODS = new Map([['日', '日'], ['週', '週間'], ['月', 'か月'], ['年', '年']]);

/** 週に二回, 一日に三回: に before a count is "per". */
function markRate(clause: Clause, lexicon: Lexicon): void {
  clause.arguments.forEach((argument, index) => {
    const { value, role } = argument;
    const next = clause.arguments[index + 1];
    if (value.kind !== 'noun' || (role !== 'に' && role !== OPEN) || next?.role !== OPEN || !modifiersOf(next.value).some(({ type }) => type === 'count')) return;
    const once = value.modifiers.every((modifier) => modifier.type === 'count' && modifier.count.numeral.value === 1);
    const entry = value.entry?.pos === 'counter' && isA(value, 'period') ? value.entry : lexicon.usual(PERIODS.get(value.word) ?? '', 'counter');
    if (once && entry) Object.assign(argument, { role: 'per', value: { kind: 'noun', word: entry.word, entry, modifiers: [] } });
  });
}

/** こちらからご連絡します, 私の方でやります: から and で name the side that acts. */
function promoteActingSide(clause: Clause): void {
  if (clause.type !== 'verb' || has(clause.entry, 'motion') && !clause.registers.includes('humble') || has(clause.entry, 'existential')) return;
  if (clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'))) return;
  if (clause.operators.some((operator) => /^(?:request|imperative|ask-favour|passive|want-other)/.test(operator))) return;
  const party = clause.arguments.find(({ role, value }) => role === 'で' && (value.kind === 'coordination' ? value.items : [value]).some((item) => item.kind === 'person' && item.person === 1 && (item !== value || item.count)));
  if (party) return void (party.role = 'が');
  const speaksHumbly = clause.registers.includes('humble') && has(clause.entry, 'speech');
  const side = clause.arguments.find(({ role, value }) =>
    ['から', 'で', 'より'].includes(role) && (value.kind === 'person' ? value.person === 1 && !value.count : (value.kind === 'noun' && value.word === 'こちら') || (role === 'から' && speaksHumbly && isA(value, 'person'))));
  if (!side || (side.role === 'より' && side.value.kind === 'person')) return;
  const speaker: Person = { kind: 'person', person: 1, number: side.role === 'で' ? 'plural' : 'singular' };
  Object.assign(side, { role: 'が', value: isA(side.value, 'person') ? side.value : speaker, marks: [] });
}

/** 9時から30分間 is "at 9 for 30 minutes"; あと5分で is "in 5 minutes". */
function anchorDuration(clause: Clause): void {
  const from = argumentOf(clause, 'から');
  const length = from && clause.word === 'お願いする' ? clause.arguments.find(({ role, value }) => role === 'で' && isA(value, 'period')) : undefined;
  if (length) length.role = OPEN;
  const lasts = clause.arguments.some(({ role, value }) => role === OPEN && isA(value, 'period'));
  if (from?.value.kind === 'time' && from.value.time.hour !== undefined && (lasts || from.value.time.every) && !argumentOf(clause, 'まで')) from.role = 'time';
  for (const modifier of modifiersOf(argumentOf(clause, 'で')?.value ?? clause)) {
    if (modifier.type === 'count' && modifier.count.bound === 'あと') delete modifier.count.bound;
  }
}

/** 1時間もかからない is "not even an hour". */
function markMinimum({ operators, arguments: parts }: Clause): void {
  if (!operators.includes('not')) return;
  for (const part of parts.filter(({ value }) => modifiersOf(value).some(({ type }) => type === 'count'))) {
    part.marks = part.marks.map((mark) => (mark === 'も' ? 'not-one' : mark));
  }
}

/** 彼を天才だと思う is "think that he is a genius". */
function lowerRaisedObject(clause: Clause): void {
  const object = argumentOf(clause, 'を');
  const quote = argumentOf(clause, 'quote')?.value;
  if (!object || quote?.kind !== 'clause' || quote.type === 'verb' || argumentOf(quote, 'が') || !['思う', '考える', '感じる', '信じる', '言う'].includes(clause.word)) return;
  replace(clause, object);
  quote.arguments.unshift({ ...object, role: 'が', marks: ['topic'] });
}

/** 越してきて3年になる is "it has been three years since I moved here". */
function markElapsedTime(clause: Clause): void {
  const since = clause.linked.findLast(({ link }) => link === 'te' || link === 'after');
  const amount = clause.arguments.some(({ value }) => isA(value, 'period') || (isA(value, 'wh') && isA(value, 'quantifier')));
  if (!since || !amount || !['なる', '経つ', '過ぎる'].includes(clause.word) || since.type !== 'verb') return;
  since.link = 'ever-since';
  if (!since.operators.includes('past')) since.operators.push('past');
}

/** 経理部より連絡がある: with nothing to compare, より is a formal から. */
function readFormalFrom(clause: Clause): void {
  const source = argumentOf(clause, 'より');
  const compares = clause.type !== 'verb' || clause.adverbs.length > 0 || clause.operators.some((operator) => /want|had-better/.test(operator)) ||
    ['emotion', 'change', 'state'].some((name) => has(clause.entry, name) && !has(clause.entry, 'existential')) ||
    clause.arguments.some(({ role, marks, value }) => role === 'manner' || marks.includes('の方') || modifiersOf(value).some(({ type }) => type === 'quality' || type === 'determiner'));
  if (source && !compares && (source.value.kind === 'time' || isA(source.value, 'organisation') || clause.registers.includes('polite'))) source.role = 'から';
}

/** 鍵を忘れずに持ってきて is "be sure to bring the key". */
function foldReminder(clause: Clause): void {
  const reminder = clause.linked.at(-1);
  if (reminder?.word !== '忘れる' || reminder.link !== 'without') return;
  clause.linked.pop();
  clause.adverbs.unshift(...reminder.adverbs);
  clause.arguments.unshift(...reminder.arguments.map((argument) => (argument.role === 'time' ? { ...argument, role: 'に' } : argument)));
  clause.operators.unshift('be-sure');
}

/** 兄も弟も is "both my brothers", or "neither" before a negation. */
function mergeCorrelatives(clause: Clause): void {
  const isItem = ({ marks, value }: Argument): boolean => marks.includes('も') && isNominalValue(value) && !isA(value, 'wh');
  const index = clause.arguments.findIndex(isItem);
  const first = clause.arguments[index];
  if (!first) return;
  const alike = (other: Argument): boolean => isItem(other) && other.role === first.role && isA(other.value, 'time') === isA(first.value, 'time');
  const end = clause.arguments.findIndex((other, place) => place > index && !alike(other));
  const items = clause.arguments.slice(index, end < 0 ? undefined : end);
  if (items.length < 2) return;
  const negative = clause.operators.includes('not') && items.length === 2;
  const value: Coordination = { kind: 'coordination', conjunction: negative ? 'neither' : items.length > 2 ? 'and' : 'both', items: items.map((item) => item.value as Nominal) };
  clause.arguments.splice(index, items.length, { ...first, value, marks: negative ? ['topic', 'negative'] : ['topic'] });
}

/** 火曜日の何時 is "what time on Tuesday". */
function splitAskedTime(clause: Clause): void {
  for (const asked of clause.arguments) {
    const [day] = asked.value.kind === 'noun' && isA(asked.value, 'wh') && isA(asked.value, 'time') ? asked.value.modifiers : [];
    if (day?.type !== 'of' || !isA(day.value, 'time')) continue;
    modifiersOf(asked.value).shift();
    replace(clause, asked, asked, { role: 'time', value: day.value, marks: [] });
  }
}

/** 10分遅れて始まる is "start ten minutes late". */
function foldDelay(clause: Clause, lexicon: Lexicon): void {
  const delay = clause.linked.at(-1);
  const entry = lexicon.usual('遅い', 'adj');
  if (delay?.word !== '遅れる' || delay.link !== 'te' || !entry || !argumentOf(delay, 'extent') || !(has(clause.entry, 'thing') || has(clause.entry, 'motion'))) return;
  clause.linked.pop();
  clause.arguments.push(...delay.arguments, { role: 'manner', value: { kind: 'quality', word: entry.word, entry, adverbs: [], operators: [] }, marks: [] });
}

export function regroup(clause: Clause, lexicon: Lexicon): void {
  splitAskedTime(clause);
  foldDelay(clause, lexicon);
  mergeCorrelatives(clause);
  foldReminder(clause);
  lowerRaisedObject(clause);
  markElapsedTime(clause);
  markMinimum(clause);
  promoteActingSide(clause);
  readFormalFrom(clause);
  anchorDuration(clause);
  markRate(clause, lexicon);
  splitRange(clause, lexicon);
  mergeAlternatives(clause);
  mergeAmountOfTime(clause);
}
