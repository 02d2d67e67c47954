import { type Place, surfaceCues } from '../analysis/nouns/cues.js';
import { argumentOf, isAnimateValue } from '../analysis/traits.js';
import type { Clause, Noun } from '../rqlf/source.js';
import { compound, type Term } from '../rqlf/term.js';
import { usageCues } from './index.js';
import { neighbourNames } from './neighbours.js';
import { lostCues } from './unfolded.js';

/** A possessive agrees with the noun that owns it, whose number the rules work out from that noun's cues. */
function ownerCues(noun: Noun, clause: Clause): Term[] {
  const argument = argumentOf(clause, 'は') ?? argumentOf(clause, 'が');
  const owner = argument?.value;
  if (owner?.kind !== 'noun' || owner === noun || !isAnimateValue(owner)) return [];
  return [compound('owner_cues', owner.word, cuesOf(owner, { clause, argument }))];
}

/** All that the reference and number rules are keyed on. */
export function cuesOf(noun: Noun, place: Place, unfolded?: [Noun, Place]): Term[] {
  const cues = surfaceCues(noun, place);
  if (unfolded) cues.push(...lostCues(cues, unfolded));
  // The corpus has sentences, and says nothing of a noun alone.
  const usage = place.clause || place.under ? usageCues(noun.entry, cues, neighbourNames(noun, place)) : [];
  return [...cues, ...usage, ...(place.clause ? ownerCues(noun, place.clause) : [])];
}
