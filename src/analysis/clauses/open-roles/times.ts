import { governs, has, hasAny } from '../../../lexicon/entry.js';
import type { Clause, Constituent } from '../../../rqlf/source.js';
import { argumentOf, hasModifier, isA, modifiersOf } from '../../traits.js';
import { isMeasure } from '../roles.js';
import { type Candidate, type RoleRule, roleThatSelectsSense } from './candidate.js';

/* A time mostly tells when, but can be what is settled, moved or judged. */

export const isTimeLike = (value: Constituent): boolean =>
  value.kind === 'time' || (isA(value, 'time') && !isMeasure(value) && value.kind !== 'adverb');

/** 今年は5月3日です: the year is not the day, but tells when that holds. */
function framesDate(value: Constituent, clause: Clause): boolean {
  const told = argumentOf(clause, 'predicate')?.value;
  if (value.kind !== 'time' || told?.kind !== 'time') return false;
  const { hour, day, weekday } = told.time;
  const isLonger =
    ['week', 'month', 'year'].includes(value.time.relative?.unit ?? '') && Object.keys(value.time).length === 1;
  return hour !== undefined || (isLonger && (day ?? weekday) !== undefined);
}

const isAlone = ({ free, later }: Candidate): boolean =>
  free('が') && free('は') && later.every(({ value }) => value.kind === 'time');

const asTopic: RoleRule = (candidate) => {
  const { marks, isTopic, clause, later, is } = candidate;
  if (marks.includes('なら')) return clause.type !== 'copula' && !is('evaluation') ? 'time' : undefined;
  // 月末は避ける, 夏休みはいつ取る
  const isObject = isTopic && roleThatSelectsSense(candidate) === 'を';
  return isObject && later.every(({ value }) => isA(value, 'wh')) ? 'を' : undefined;
};

const asThing: RoleRule = (candidate) => {
  const { value, marks, clause, later, free, is } = candidate;
  const [alone, marked, last] = [isAlone(candidate), marks.length > 0, later.length === 0];
  if (value.kind === 'noun') {
    const isPointedAt = value.modifiers.some((part) => part.type === 'determiner' && has(part.entry, 'def'));
    if (is('existential') && alone && last && !isPointedAt) return 'が';
    // 検診の日は変えられない
    const isMoved = is('obj') && (is('change') || is('schedule')) && free('を') && last;
    if (isMoved && hasModifier(value, 'of', 'relative')) return 'を';
    // 日にちは決まった
    if (is('gets-fixed', 'thing', 'schedule') && alone && marked) return 'が';
  }
  // 候補日は見ました: a date that is put forward is what one sees, sends or settles.
  const isHandled = is('tr') && !is('motion') && free('を') && free('quote') && last;
  if (isA(value, 'put-forward') && isHandled && clause.operators[0] !== 'passive') return 'を';
  if (!alone || !marked) return undefined;
  // 金曜しか残っていない
  if (marks.includes('しか') && is('is-left') && last) return 'が';
  // 夏は終わった
  if (isA(value, 'season') && is('thing', 'result') && clause.arguments.length === 1) return 'が';
  if (clause.type === 'copula' && last) return framesDate(value, clause) ? 'time' : 'が';
  return clause.type !== 'verb' && last && is('evaluation') ? 'が' : undefined;
};

const asSetting: RoleRule = (candidate) => {
  const { value, marks, clause, free, is } = candidate;
  if (value.kind !== 'noun' || hasAny(value.entry, 'day', 'season', 'wh')) return 'time';
  if (!isAlone(candidate)) return 'time';
  if (is('thing')) return undefined;
  // 夏休みはどこかへ行く
  if (clause.type === 'verb' && isA(value, 'period') && !is('tr') && !governs(candidate.usual, 'が')) return 'time';
  if (clause.type === 'verb' && ((!free('を') && isA(value, 'period')) || (marks.length === 0 && !is('tr'))))
    return 'time';
  return hasModifier(value, 'determiner') && !(is('obj') && free('を')) ? 'time' : undefined;
};

/** 2日目は京都に行く tells when, and not how long. */
const asNumberedDay: RoleRule = ({ value, clause }) =>
  clause.type !== 'copula' &&
  isA(value, 'period') &&
  modifiersOf(value).some((part) => part.type === 'count' && part.count.numeral.ordinal)
    ? 'time'
    : undefined;

export const timeRole: RoleRule = (candidate) =>
  isTimeLike(candidate.value)
    ? (asTopic(candidate) ?? asThing(candidate) ?? asSetting(candidate))
    : asNumberedDay(candidate);
