import { type Place, surfaceCues } from '../analysis/nouns/cues.js';
import type { Noun, Sentence } from '../rqlf/source.js';
import { isCompound, type Term } from '../rqlf/term.js';
import { placedNouns } from './places.js';

/*
 * A line of the phrasebook takes the words that it spells out of the sentence, and with them what they say of the nouns
 * in its slots. The article still depends on that: 海が見える{Y} describes Y, whatever the line makes of it.
 */

export type Unfolded = (noun: Noun) => [Noun, Place] | undefined;

/** Finds a noun as analysis read it. One that stands twice in the sentence is not found. */
export function unfoldedIn(literal: Sentence): Unfolded {
  let nouns: [Noun, Place][] | undefined;
  return ({ word }) => {
    const same = (nouns ??= placedNouns(literal)).filter(([noun]) => noun.word === word);
    return same.length === 1 ? same[0] : undefined;
  };
}

const OF_MODIFIERS = new Set([
  'adjective',
  'aged',
  'relative',
  'potential_modifier',
  'equipped',
  'classified',
  'likened',
  'singled_out',
]);
const OF_PLACE = new Set(['way_end', 'equipment', 'head_is']);

const nameOf = (cue: Term): Term => (isCompound(cue) ? cue.functor : cue);

/** The cues that folding has taken from a noun, and that hold all the same. */
export function lostCues(cues: readonly Term[], [noun, place]: [Noun, Place]): Term[] {
  const kept = new Set(cues.map(nameOf));
  return surfaceCues(noun, place).filter((cue) => {
    const name = nameOf(cue) as string;
    return !kept.has(name) && (OF_MODIFIERS.has(name) || OF_PLACE.has(name));
  });
}
