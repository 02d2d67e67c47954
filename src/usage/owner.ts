import { pronounFor, subjectOf } from '../dialogue/referents.js';
import type { Clause, Noun } from '../rqlf/source.js';

/** The possessive that the rules would choose, roughly. */
export function expectedOwner(noun: Noun, clause: Clause | undefined): string {
  const subject = clause && subjectOf(clause);
  const owner = subject && subject !== noun ? pronounFor(subject, '') : undefined;
  if (!owner || (owner.person === 3 && !owner.sex)) return clause?.question ? 'your' : 'my';
  if (owner.person === 2) return 'your';
  if (owner.person === 1) return owner.number === 'plural' ? 'our' : 'my';
  if (owner.number === 'plural' || (owner.sex === 'unknown' && subject?.kind === 'noun')) return 'their';
  return owner.sex === 'female' ? 'her' : 'his';
}
