import { has } from '../../../lexicon/entry.js';
import { OPEN } from '../roles.js';
import { argumentOf, isA, modifiersOf } from '../../traits.js';
import type { Reshaping } from './reshaping.js';

/* Statements of existence that the targets say otherwise, and the reverse. */

/** 反対する人もいる is "some people object". */
export const existenceAsQuantifier: Reshaping = (clause, word, lexicon) => {
  const [only, ...others] = clause.arguments;
  const modifier = only?.value.kind === 'noun' && only.marks.includes('も') ? only.value.modifiers.at(-1) : undefined;
  const entry = lexicon.usual('一部の', 'det');
  if (
    word !== 'いる' ||
    !only ||
    others.length > 0 ||
    modifier?.type !== 'relative' ||
    !entry ||
    clause.operators.includes('not')
  )
    return undefined;
  const gap = modifier.clause.arguments.find(({ value }) => value.kind === 'gap');
  if (!gap || !modifier.clause.entry || !['が', 'は'].includes(gap.role)) return undefined;
  modifiersOf(only.value).splice(-1, 1, { type: 'determiner', entry });
  gap.value = only.value;
  const { type, arguments: parts, adverbs, linked, operators } = modifier.clause;
  const tense = clause.operators.filter((operator) => !operators.includes(operator));
  Object.assign(clause, {
    type,
    arguments: parts,
    operators: [...operators, ...tense],
    adverbs: [...clause.adverbs, ...adverbs],
    linked: [...clause.linked, ...linked],
  });
  // 人もいれば… only sets two groups side by side.
  if (clause.link === 'if') clause.link = 'and';
  return [modifier.clause.entry];
};

/** 机に置いてある only says where it is. */
export const placingAsExistence: Reshaping = (clause, word, lexicon) => {
  if (word !== '置く' || clause.operators[0] !== 'resultative') return undefined;
  clause.operators.shift();
  for (const argument of clause.arguments) if (argument.role === 'を') argument.role = 'が';
  return lexicon.lookup('ある', 'v');
};

const AMOUNTS = new Map([
  ['多い', 'たくさん'],
  ['少ない', 'わずかしか'],
]);

/** 日本は山が多い is "Japan has a lot of mountains". */
export const amountAsExistence: Reshaping = (clause, word, lexicon) => {
  const entry = lexicon.usual(AMOUNTS.get(word) ?? '', 'det');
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
  const excess = clause.operators[0] === 'too' ? lexicon.usual(`${word.slice(0, -1)}すぎる`, 'det') : undefined;
  if (excess) clause.operators.shift();
  counted.value.modifiers.push({ type: 'determiner', entry: excess ?? entry });
  Object.assign(counted, { role: 'が', marks: [] });
  clause.adverbs = clause.adverbs.filter((adverb) => !has(adverb.entry, 'degree'));
  return lexicon.lookup('ある', 'v');
};
