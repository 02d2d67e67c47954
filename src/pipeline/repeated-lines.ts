import { analyse, type Analysis } from '../analysis/index.js';
import type { Resources } from '../analysis/resources.js';
import { Recent } from '../recent.js';

/* Analysis knows nothing of the dialogue, so an utterance that recurs need not be analysed again. */

const SEEN_LINES = 5000;
const KEPT_LINES = 250;
const LONGEST_KEPT = 100;

interface Memory {
  /** Most lines never recur, and copying their analysis would only cost. */
  seen: Recent<string, true>;
  analyses: Recent<string, Analysis[]>;
}

const memories = new WeakMap<Resources, Memory>();

/** Lexicon entries are known by their identity, and stay shared. */
function copyOf(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value !== 'object' || value === null || 'spellings' in value) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key in copy) copy[key] = copyOf(copy[key], copies);
  return copy;
}

/** The dialogue stage changes a sentence in place; tokens and phrases are only read. */
const withOwnSentence = (analysis: Analysis): Analysis => ({
  ...analysis,
  sentence: copyOf(analysis.sentence, new Map()) as Analysis['sentence'],
});

/** As `analyse`. A copy lacks the record of how its senses were chosen, which only an explanation reads. */
export function analyseOrRecall(utterance: string, resources: Resources): Analysis[] {
  if (utterance.length > LONGEST_KEPT) return analyse(utterance, resources);
  const memory = memories.get(resources) ?? { seen: new Recent(SEEN_LINES), analyses: new Recent(KEPT_LINES) };
  memories.set(resources, memory);
  const kept = memory.analyses.get(utterance);
  if (kept) return kept.map(withOwnSentence);
  const fresh = analyse(utterance, resources);
  if (memory.seen.get(utterance)) memory.analyses.set(utterance, fresh.map(withOwnSentence));
  else memory.seen.set(utterance, true);
  return fresh;
}
