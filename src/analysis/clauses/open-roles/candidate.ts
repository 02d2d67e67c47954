import { type Entry, has, hasAny } from '../../../lexicon/entry.js';
import type { Argument, Clause, Constituent } from '../../../rqlf/source.js';
import { argumentOf } from '../../traits.js';
import { needsAgent } from '../roles.js';
import { fittingSense } from '../senses.js';

/** A phrase that is looking for its role, with what decides it. */
export interface Candidate {
  argument: Argument;
  value: Constituent;
  marks: readonly string[];
  clause: Clause;
  /** The predicate's senses, and the usual one. */
  entries: readonly Entry[];
  usual: Entry | undefined;
  /** The later phrases that compete for a role. */
  later: readonly Argument[];
  animate: boolean;
  isTopic: boolean;
  free: (role: string) => boolean;
  /** Whether the usual sense has all these flags or classes. */
  is: (...traits: string[]) => boolean;
}

/** One kind of evidence. It gives the role, or leaves the decision to the next. */
export type RoleRule = (candidate: Candidate) => string | undefined;

/** 店は開いている: a sense that names the noun's class tells its role. */
export const roleThatSelectsSense: RoleRule = ({ argument, clause, entries }) => {
  if (clause.type !== 'verb' || clause.operators[0] === 'passive') return undefined;
  const roles = needsAgent(clause) ? ['を', 'に'] : ['が', 'を', 'に'];
  const lacksObject = !argumentOf(clause, 'を') && has(entries[0], 'tr') && !has(entries[0], 'motion');
  return roles
    .filter((role) => !argumentOf(clause, role) && !(role === 'に' && (lacksObject || clause.word === 'する')))
    .find((role) => {
      const tried = {
        ...clause,
        arguments: clause.arguments.map((other) => (other === argument ? { ...other, role } : other)),
      };
      const sense = fittingSense(entries, { clause: tried });
      const describesThing =
        role === 'が' &&
        sense?.when.includes('ている') &&
        hasAny(sense, 'thing', 'exist') &&
        !has(sense, 'whereabouts');
      return describesThing || sense?.when.some((condition) => condition.startsWith(`${role}:`));
    });
};
