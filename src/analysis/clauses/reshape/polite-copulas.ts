import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Argument, Clause } from '../../../rqlf/source.js';
import { hasAdverb, isCondition } from '../../forms.js';
import { argumentOf, asksWh, isA, isAnimateValue, isAny, modifiersOf, replaceArgument } from '../../traits.js';
import { OPEN } from '../roles.js';
import { verbOf } from './action-nouns.js';

/* Roundabout ways to say だ. */

const STATED = ['place', 'document', 'price', 'classifier', 'period', 'meeting'];

/** What stands beside なる where something does change: 来月から, 押すと, もう. */
const showsChange = ({ arguments: parts, adverbs, linked }: Clause): boolean =>
  parts.some(({ role, value }) => role === 'で' || role === 'から' || (role === 'に' && isA(value, 'time'))) ||
  adverbs.some(({ entry }) => has(entry, 'when')) ||
  linked.some(({ link }) => isCondition(link));

/** 会場はこちらになります, 満席となっております: nothing becomes anything. Returns the complement. */
function politeComplement(clause: Clause, lexicon: Lexicon): Argument | undefined {
  const complement = clause.arguments.findLast(({ role }) => role === 'に' || role === 'と');
  if (!complement || hasAdverb(clause, 'manner', 'frequency')) return;
  if (clause.linked.some(({ link }) => link === 'ever-since')) return undefined;
  const { value } = complement;
  const { operators, registers } = clause;
  if (operators[0] === 'progressive')
    return registers.includes('humble') || (registers.includes('polite') && complement.role === 'と')
      ? complement
      : undefined;
  const counts = isA(value, 'classifier');
  const byPerson = clause.arguments.some(
    (other) => (other.role === OPEN || other.role === 'が') && isAnimateValue(other.value),
  );
  if (complement.marks.includes('から')) return complement;
  // 戻りは5時になる予定です
  if (operators[0] === 'plan' && isA(value, 'time') && !byPerson) return complement;
  // どこになったの asks what was settled.
  if ((isA(value, 'locative') || (isA(value, 'time') && operators.includes('past'))) && asksWh(value))
    return complement;
  const isPlain = operators.every((operator) => ['agreement', 'looks', 'plan', 'probably'].includes(operator));
  if (!registers.includes('polite') || !isPlain) return undefined;
  // 何名様でのご宿泊になりますか
  if (value.kind === 'noun' && value.honorific && value.modifiers.length > 0) return complement;
  // 中止となります is a passive.
  if (value.kind === 'noun' && value.modifiers.length === 0 && verbOf(complement, lexicon)) return undefined;
  const others = { ...clause, arguments: clause.arguments.filter((other) => other !== complement) };
  if (complement.role === 'と' && !showsChange(others)) return complement;
  if (byPerson && !counts) return undefined;
  const hasTopic = clause.arguments.some(
    ({ role, marks, value }) =>
      (role === OPEN && marks.includes('topic') && !isA(value, 'time')) || (role !== 'に' && isA(value, 'pointing')),
  );
  if (hasTopic && !showsChange(others) && !isAny(value, 'state', 'colour')) return complement;
  const named = value.kind === 'name' || value.kind === 'text' || (value.kind === 'noun' && value.word === '');
  const isPronoun = value.kind === 'noun' && value.entry?.pos === 'pron';
  return named || isPronoun || isAny(value, ...STATED) ? complement : undefined;
}

/** 受付は5時までとなっております is 5時までです. */
const statedEnd = ({ arguments: parts, registers }: Clause): Argument | undefined =>
  registers.includes('polite') ? parts.find(({ role, marks }) => role === 'まで' && marks.includes('と')) : undefined;

export function becomingAsCopula(clause: Clause, lexicon: Lexicon): boolean {
  const end = statedEnd(clause);
  const complement = end ?? politeComplement(clause, lexicon);
  if (!complement) return false;
  if (end) end.marks = [];
  else if (complement.marks.includes('から')) Object.assign(complement, { role: 'から', marks: ['predicate'] });
  else complement.role = 'predicate';
  const operators = clause.operators.flatMap((operator) =>
    operator === 'looks'
      ? [asksWh(clause) ? 'will' : 'probably']
      : ['progressive', 'past'].includes(operator)
        ? []
        : [operator],
  );
  const registers = clause.registers.filter((register) => register !== 'humble');
  Object.assign(clause, { type: 'copula', word: 'だ', entry: undefined, operators, registers });
  return true;
}

/** 午後は外出の予定です is 午後は外出です, and 3時からの予定です is 3時からです. */
export function dropPlan(clause: Clause, lexicon: Lexicon): void {
  const plan = argumentOf(clause, 'predicate');
  const modifiers = plan?.value.kind === 'noun' && isA(plan.value, 'planned') ? plan.value.modifiers : [];
  const isPointedAt = clause.arguments.some(({ value }) => value.kind === 'noun' && isA(value, 'points'));
  const parts = modifiers.flatMap((modifier): Argument[] => {
    if (modifier.type !== 'of' && modifier.type !== 'compound') return [];
    if (modifier.type === 'of' && modifier.role !== 'の')
      return [
        {
          role: modifier.role,
          postposition: modifier.postposition,
          value: modifier.value,
          marks: modifiers.length > 1 ? [] : ['predicate'],
        },
      ];
    const part = { role: 'predicate', value: modifier.value, marks: [] };
    const isAct = isAny(part.value, 'event', 'time', 'classifier') || verbOf(part, lexicon);
    return isAct || (modifiersOf(part.value).length === 0 && isA(part.value, 'activity')) ? [part] : [];
  });
  if (plan && !isPointedAt && parts.length > 0 && parts.length === modifiers.length)
    replaceArgument(clause, plan, ...parts);
}

/** 雨の予報です is "it is supposed to rain". */
export function dropForecast(clause: Clause): void {
  const forecast = argumentOf(clause, 'predicate');
  const [weather, ...others] = forecast && isA(forecast.value, 'forecast') ? modifiersOf(forecast.value) : [];
  if (!forecast || !weather || !('value' in weather) || others.length > 0 || !isA(weather.value, 'weather')) return;
  forecast.value = weather.value;
  clause.operators.unshift('supposed');
}
