import type { Adverb, Argument, Clause, Constituent } from '../rqlf/source.js';

/* A clause's linked clauses, arguments and adverbs as one list, as transfer sees them. */

export const dependentsOf = ({ linked, arguments: parts, adverbs }: Clause): Argument[] => [
  ...linked.map((value) => ({ role: 'linked', value, marks: [] })),
  ...parts,
  ...adverbs.map((value) => ({ role: 'adverb', value, marks: value.marks })),
];

export function withDependents(clause: Clause, dependents: readonly Argument[]): Clause {
  const valuesIn = (wanted: string): Argument['value'][] =>
    dependents.filter(({ role }) => role === wanted).map(({ value }) => value);
  return {
    ...clause,
    linked: valuesIn('linked') as Clause[],
    arguments: dependents.filter(({ role }) => role !== 'linked' && role !== 'adverb'),
    adverbs: valuesIn('adverb') as Adverb[],
  };
}

/** The roles that は and も hide, and that speech leaves unmarked. */
export const isCoreRole = (role: string): boolean => ['が', 'を', 'は', '', 'concerning'].includes(role);

export const alone = (value: Constituent, role = ''): Argument => ({ role, value, marks: [] });
export const isConnective = ({ value }: Argument): boolean => value.kind === 'adverb' && value.entry?.pos === 'conj';
