import { type Place, surfaceCues } from '../analysis/nouns/cues.js';
import { analyse } from '../analysis/index.js';
import type { Resources } from '../analysis/resources.js';
import { everyConstituent, modifiersOf } from '../analysis/traits.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { resolveOmitted } from '../dialogue/omitted.js';
import { pronounFor, subjectOf } from '../dialogue/referents.js';
import type { Entry } from '../lexicon/entry.js';
import type { Clause, Constituent, Noun } from '../rqlf/source.js';
import { cueNames, isOpen } from './features.js';
import { neighbourNames } from './neighbours.js';
import { outcomeIn } from './label.js';
import type { Outcome } from './model.js';

export interface Observation {
  entry: Entry;
  cues: string[];
  outcome: Outcome;
}

/** The nouns of one phrase, without those in the clauses under it. */
function* nounsIn(value: Constituent, place: Place): Generator<[Noun, Place]> {
  if (value.kind === 'coordination') {
    for (const item of value.items) yield* nounsIn(item, { ...place, coordinated: true });
  }
  const head = value.kind === 'noun' ? value : undefined;
  if (head) yield [head, place];
  for (const modifier of modifiersOf(value)) {
    if (modifier.type === 'of') yield* nounsIn(modifier.value, { under: { head, modifier } });
  }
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
    for (const clause of sentence.parts.flatMap(({ value }) => [...everyConstituent(value)])) {
      if (clause.kind !== 'clause') continue;
      const nouns = clause.arguments.flatMap((argument) => [...nounsIn(argument.value, { clause, argument })]);
      for (const [noun, place] of nouns) {
        const { entry } = noun;
        const outcome = entry?.pos === 'n' ? outcomeIn(english, entry.en, expectedOwner(noun, clause)) : undefined;
        const cues = outcome ? [...cueNames(surfaceCues(noun, place)), ...neighbourNames(noun, place)] : [];
        if (entry && outcome && isOpen(cues)) observations.push({ entry, cues, outcome });
      }
    }
  }
  return observations;
}
