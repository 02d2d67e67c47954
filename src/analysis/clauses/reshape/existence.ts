import { type Entry, has } from '../../../lexicon/entry.js';
import { chooseSense } from '../senses.js';
import { OPEN } from '../roles.js';

import type { Argument, Clause, Modifier } from '../../../rqlf/source.js';
import { argumentOf, isA, modifiersOf } from '../../traits.js';
import type { Reshaping } from './reshaping.js';
import { nounOf, suppliedDeterminer, suppliedEntry } from '../../supplied.js';

/* Statements of existence that the targets say otherwise, and the reverse. */

/** Makes the relative clause of the only argument the main clause, with that noun so quantified in its gap. */
export function hoistRelative(
  clause: Clause,
  only: Argument,
  amount: Modifier | undefined,
): readonly Entry[] | undefined {
  const modifier = only.value.kind === 'noun' ? only.value.modifiers.at(-1) : undefined;
  if (modifier?.type !== 'relative' || !amount || clause.operators.includes('not')) return undefined;
  const gap = modifier.clause.arguments.find(({ value }) => value.kind === 'gap');
  if (!gap || !modifier.clause.entry || !['が', 'は'].includes(gap.role)) return undefined;
  modifiersOf(only.value).splice(-1, 1, amount);
  gap.value = only.value;
  const { type, arguments: parts, adverbs, linked, operators } = modifier.clause;
  Object.assign(clause, {
    type,
    arguments: [...clause.arguments.filter((other) => other !== only), ...parts],
    operators: [...operators, ...clause.operators.filter((operator) => !operators.includes(operator))],
    adverbs: [...clause.adverbs, ...adverbs],
    linked: [...clause.linked, ...linked],
  });
  return [modifier.clause.entry];
}

/** 反対する人もいる is "some people object", and 反対する人が多い "a lot of people object". */
export const existenceAsQuantifier: Reshaping = (clause, { word, is, lexicon }) => {
  const [only, ...others] = clause.arguments.filter(({ value }) => !isA(value, 'time'));
  if (!only || others.length > 0 || !isA(only.value, 'person')) return undefined;
  if (is('numerous')) return hoistRelative(clause, only, suppliedDeterminer('numerous-det', lexicon));
  if (word !== 'いる' || !only.marks.includes('も')) return undefined;
  const entries = hoistRelative(clause, only, suppliedDeterminer('some-of', lexicon));
  // 人もいれば… only sets two groups side by side.
  if (entries && clause.link === 'if') clause.link = 'and';
  return entries;
};

/** 机に置いてある only says where it is. */
export const placingAsExistence: Reshaping = (clause, { is, lexicon }) => {
  if (!is('puts') || clause.operators[0] !== 'resultative') return undefined;
  clause.operators.shift();
  for (const argument of clause.arguments) if (argument.role === 'を') argument.role = 'が';
  return lexicon.lookup('ある', 'v');
};

/** 日本は山が多い is "Japan has a lot of mountains". */
export const amountAsExistence: Reshaping = (clause, { is, lexicon }) => {
  const amount = ['numerous', 'scarce'].find(is);
  const entry = amount && suppliedEntry(`${amount}-det`, lexicon);
  const counted = argumentOf(clause, 'が') ?? clause.arguments.findLast(({ role }) => role === OPEN);
  const graded =
    clause.arguments.some(({ role, marks }) => role === 'より' || marks.includes('の方')) ||
    clause.linked.some(({ link }) => link === 'than') ||
    clause.operators.includes('become');
  if (
    !entry ||
    counted?.value.kind !== 'noun' ||
    counted.value.entry?.pos !== 'n' ||
    isA(counted.value, 'quantity') ||
    graded
  )
    return undefined;
  const excess = clause.operators[0] === 'too' ? suppliedEntry(`${amount}-excess`, lexicon) : undefined;
  if (excess) clause.operators.shift();
  counted.value.modifiers.push({ type: 'determiner', entry: excess ?? entry });
  Object.assign(counted, { role: 'が', marks: [] });
  clause.adverbs = clause.adverbs.filter((adverb) => !has(adverb.entry, 'degree'));
  return lexicon.lookup('ある', 'v');
};

/** 友情ほど大切なものはない is "nothing is as important as friendship". */
export const nothingAsSuperlative: Reshaping = (clause, { word, lexicon }) => {
  const [only, ...others] = clause.arguments;
  const noun = only?.value;
  const [modifier] = noun?.kind === 'noun' && isA(noun, 'light') && clause.operators[0] === 'not' ? noun.modifiers : [];
  const inner = modifier && 'clause' in modifier ? modifier.clause : undefined;
  if (!['ある', 'いる'].includes(word) || others.length > 0 || !inner?.entry || inner.type !== 'adjective') return;
  const standard = inner.arguments.find(({ role, marks }) => marks.includes('ほど') || role === 'より');
  const entry = chooseSense(lexicon.supplied(word === 'いる' ? 'nobody' : 'nothing'), { clause });
  if (!standard || !entry) return undefined;
  const nothing: Argument = { role: 'が', value: nounOf(entry), marks: [] };
  const rest = inner.arguments.filter((other) => other !== standard && other.value.kind !== 'gap');
  clause.arguments = [nothing, { ...standard, role: standard.role === 'より' ? 'より' : 'extent' }, ...rest];
  clause.adverbs.push(...inner.adverbs);
  return [inner.entry];
};
