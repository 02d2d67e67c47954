import type { Lexicon } from '../../../lexicon/index.js';
import type { Phrase } from '../phrases.js';
import { ALWAYS, type Cue, priorOf } from './cues.js';
import { knowsPair } from './known-pairs.js';
import { type Relation, relationOf, RELATIONS } from './relations.js';

/** Keeps parsing linear. */
const MOST_CANDIDATES = 12;
/** A candidate with a prior as low as this is no rival to later ones. */
const UNLIKELY = -5;
const KNOWN_PAIR: Cue = ['known-pair', 5, ALWAYS];

/** A head that the grammar allows. */
export interface Candidate {
  head: Phrase;
  relation: Relation;
  cues: Cue[];
  /** How many nearer rivals it passes over. */
  passed: number;
  /** The cues' priors, less one for each rival passed. */
  prior: number;
}

export const isKnownPair = ({ cues }: Candidate): boolean => cues.includes(KNOWN_PAIR);

/** The candidates are the next phrase and its ancestors, so no two dependencies cross. */
export function candidatesOf(dependent: Phrase, next: Phrase | undefined, lexicon: Lexicon): Candidate[] {
  const candidates: Candidate[] = [];
  for (let head = next, passed = 0, seen = 0; head && seen < MOST_CANDIDATES; head = head.head, seen++) {
    const relation = relationOf(dependent, head);
    if (!relation) continue;
    const cues = knowsPair(dependent, head, lexicon) ? [KNOWN_PAIR] : RELATIONS[relation](dependent, head);
    candidates.push({ head, relation, cues, passed, prior: priorOf(cues) - passed });
    if (priorOf(cues) > UNLIKELY) passed++;
  }
  return candidates;
}

/** The nearest of those that score highest. */
export function bestOf(
  candidates: readonly Candidate[],
  scores = candidates.map(({ prior }) => prior),
): Candidate | undefined {
  return candidates[scores.indexOf(Math.max(...scores))];
}
