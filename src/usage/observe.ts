import { surfaceCues } from '../analysis/nouns/cues.js';
import { analyse } from '../analysis/index.js';
import type { Resources } from '../analysis/resources.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { resolveOmitted } from '../dialogue/omitted.js';
import { pronounFor, subjectOf } from '../dialogue/referents.js';
import type { Entry } from '../lexicon/entry.js';
import type { Clause, Noun } from '../rqlf/source.js';
import { cueNames, isOpen } from './features.js';
import { neighbourNames } from './neighbours.js';
import { outcomeIn } from './label.js';
import type { Outcome } from './model.js';
import { clauseAround, placedNouns } from './places.js';

export interface Observation {
  entry: Entry;
  cues: string[];
  outcome: Outcome;
}

/** The possessive that the rules would choose, roughly. */
function expectedOwner(noun: Noun, clause: Clause): string {
  const subject = subjectOf(clause);
  const owner = subject && subject !== noun ? pronounFor(subject, '') : undefined;
  if (!owner || (owner.person === 3 && !owner.sex)) return clause.question ? 'your' : 'my';
  if (owner.person === 2) return 'your';
  if (owner.person === 1) return owner.number === 'plural' ? 'our' : 'my';
  if (owner.number === 'plural' || (owner.sex === 'unknown' && subject?.kind === 'noun')) return 'their';
  return owner.sex === 'female' ? 'her' : 'his';
}

/** Each noun whose determiner the Japanese leaves open, with what the translator made of it. */
export function observe(japanese: string, english: string, resources: Resources): Observation[] {
  const observations: Observation[] = [];
  for (const { sentence } of analyse(japanese, resources)) {
    resolveOmitted(sentence, NEW_DISCOURSE, resources.lexicon);
    for (const [noun, place] of placedNouns(sentence)) {
      const [{ entry }, clause] = [noun, clauseAround(place)];
      if (!clause || entry?.pos !== 'n') continue;
      const outcome = outcomeIn(english, entry.en, expectedOwner(noun, clause));
      const cues = outcome ? [...cueNames(surfaceCues(noun, place)), ...neighbourNames(noun, place)] : [];
      if (outcome && isOpen(cues)) observations.push({ entry, cues, outcome });
    }
  }
  return observations;
}
