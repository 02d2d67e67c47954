import { hasAny } from '../lexicon/entry.js';
import type { Clause, Register, Sentence, Tone } from '../rqlf/source.js';

/* Short questions about a clause. Each holds if any of the names does. */

export const hasOperator = ({ operators }: Clause, ...names: string[]): boolean =>
  operators.some((operator) => names.includes(operator));

/** It has exactly these operators. */
export const hasOnly = ({ operators }: Clause, ...names: string[]): boolean => operators.join() === names.join();

export const hasTone = ({ tones = [] }: Clause, ...names: Tone[]): boolean =>
  tones.some((tone) => names.includes(tone));

export const speaks = ({ registers }: Clause, ...names: Register[]): boolean =>
  registers.some((register) => names.includes(register));

/** Its predicate has the flag, or is of the class. */
export const predicateIs = ({ entry }: Clause, ...names: string[]): boolean => hasAny(entry, ...names);

/** One of its adverbs has the flag, or is of the class. */
export const hasAdverb = ({ adverbs }: Clause, ...names: string[]): boolean =>
  adverbs.some(({ entry }) => hasAny(entry, ...names));

export const isCondition = (link: string | undefined): boolean =>
  link === 'if' || link === 'when' || link === 'whenever';

export const isEcho = (clause: Clause): boolean => hasTone(clause, 'echoes');

export const lastClause = ({ parts }: Sentence): Clause | undefined =>
  parts.map(({ value }) => value).findLast((value) => value.kind === 'clause');
