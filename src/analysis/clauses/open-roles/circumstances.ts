import { governs, has } from '../../../lexicon/entry.js';
import { argumentOf, entryOfValue, isA, isAny } from '../../traits.js';
import { isMeasure, OPEN } from '../roles.js';
import type { RoleRule } from './candidate.js';

/* Places and amounts. */

/** 外は寒い: a place is where it is cold. */
export const placeRole: RoleRule = ({ value, marks, clause, usual, free, is }) => {
  const isPlace = isA(value, 'locative') && !isAny(value, 'speaker', 'wh');
  if (isPlace && clause.type !== 'copula' && !is('existential')) {
    if (clause.type === 'verb' && !is('thing') && (!is('tr') || !free('を')))
      return governs(usual, 'に') || is('motion') ? 'に' : 'で';
    if ((is('sensation') || !free('が')) && free('で')) return 'で';
  }
  if (marks.includes('でも') && isA(value, 'weather')) return 'time';
  // ベルリンは朝の9時です
  const told = argumentOf(clause, 'predicate')?.value;
  const tellsHour = told && (isA(told, 'asks-hour') || (told.kind === 'time' && told.time.hour !== undefined));
  return tellsHour && isAny(value, 'region', 'locative') ? 'で' : undefined;
};

const MEANS = ['building', 'room', 'region', 'landscape', 'vehicle', 'message', 'tender', 'channel'];

/** 駅でも買える, メールでも受け付ける: this でも is で with も, and no "even". */
export const meansRole: RoleRule = ({ argument, value, marks, clause, free, is }) => {
  if (!marks.includes('でも') || clause.type !== 'verb' || !isAny(value, ...MEANS)) return undefined;
  const isOffhand = clause.operators.some((operator) => /^(?:volitional|want|why-not)/.test(operator));
  const isTaken =
    is('accepts') || (isA(value, 'bookable') && (is('picks') || is('takes-lodging'))) || (is('thing') && free('が'));
  if (((isTaken || isOffhand) && free('を')) || !free('で')) return undefined;
  argument.marks = marks.map((mark) => (mark === 'でも' ? 'も' : mark));
  return 'で';
};

export const amountRole: RoleRule = ({ value, isTopic, clause, later, free, is }) => {
  const isVerb = clause.type === 'verb';
  if (!isMeasure(value)) {
    // どのくらい時間がかかる: a bare question word of amount is no subject.
    const asksAmount = has(entryOfValue(value), 'wh') && has(entryOfValue(value), 'quantifier');
    return asksAmount && isVerb && (!free('が') || !(is('thing') || is('tr') || is('existential')))
      ? 'extent'
      : undefined;
  }
  const isSpent = isA(value, 'price') || (isA(value, 'period') && is('acquire') && later.length === 0);
  if (isSpent && isVerb && free('を') && is('tr')) return 'を';
  // 5部あります
  const lasts = isA(value, 'period') && clause.arguments.some((other) => other.role === OPEN && other.value !== value);
  if (!lasts && free('が') && later.length === 0 && (is('existential') || clause.operators[0] === 'resultative'))
    return 'が';
  return isVerb || !isTopic ? 'extent' : undefined;
};
