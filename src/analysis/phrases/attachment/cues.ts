import type { Phrase } from '../phrases.js';

/**
 * A named piece of grammar that speaks for or against hanging a phrase on a later one. The prior is where fitting
 * starts, and what remains if the treebanks have no example.
 */
export type Cue = readonly [name: string, prior: number, holds: (dependent: Phrase, head: Phrase) => boolean];

/** Finds the cues that hold for a pair. */
export type Cues = (dependent: Phrase, head: Phrase) => Cue[];

export const ALWAYS = (): boolean => true;

/** Every cue that holds. */
export const allOf =
  (...cues: (Cue | Cues)[]): Cues =>
  (dependent, head) => {
    const found: Cue[] = [];
    for (const cue of cues) {
      if (typeof cue === 'function') found.push(...cue(dependent, head));
      else if (cue[2](dependent, head)) found.push(cue);
    }
    return found;
  };

/** The first cue that holds. */
export const firstOf =
  (...cues: Cue[]): Cues =>
  (dependent, head) => {
    const found = cues.find(([, , holds]) => holds(dependent, head));
    return found ? [found] : [];
  };

export const where =
  (applies: Cue[2], cues: Cues, otherwise: Cues = () => []): Cues =>
  (dependent, head) =>
    (applies(dependent, head) ? cues : otherwise)(dependent, head);

export const priorOf = (cues: readonly Cue[]): number => cues.reduce((sum, [, prior]) => sum + prior, 0);
