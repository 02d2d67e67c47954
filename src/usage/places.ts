import type { Place } from '../analysis/nouns/cues.js';
import { modifiersOf } from '../analysis/traits.js';
import type { Clause, Constituent, Noun, Sentence } from '../rqlf/source.js';

function* nounsIn(value: Constituent, place: Place): Generator<[Noun, Place]> {
  if (value.kind === 'clause') {
    for (const linked of value.linked) yield* nounsIn(linked, {});
    for (const argument of value.arguments) yield* nounsIn(argument.value, { clause: value, argument });
  }
  if (value.kind === 'coordination') {
    for (const item of value.items) yield* nounsIn(item, { ...place, among: value });
  }
  const head = value.kind === 'noun' ? value : undefined;
  if (head) yield [head, place];
  for (const modifier of modifiersOf(value)) {
    if (modifier.type === 'of') yield* nounsIn(modifier.value, { under: { head, modifier, place } });
    if ('clause' in modifier) yield* nounsIn(modifier.clause, {});
  }
}

/** Each noun that heads a phrase, in the place that transfer gives it. */
export const placedNouns = ({ parts }: Sentence): [Noun, Place][] =>
  parts.flatMap((argument) => [...nounsIn(argument.value, { argument })]);

export const clauseAround = ({ clause, under }: Place): Clause | undefined =>
  clause ?? (under && clauseAround(under.place));
