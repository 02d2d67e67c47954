import { analyse } from '../../analysis/index.js';
import type { Resources } from '../../analysis/resources.js';
import { hasJapanese, splitSentences } from '../../analysis/sentences.js';
import { normalise } from '../../analysis/typing.js';
import { LONGEST_UTTERANCE } from '../../pipeline/translation.js';
import { FINDERS } from './items.js';
import type { Kind } from './kinds.js';

export interface Gap {
  kind: Kind;
  item: string;
  /** The sentences that hold it. */
  count: number;
  /** The best first. */
  examples: string[];
}

/** How often a sentence occurs, and what that counts for. */
export interface Frequency {
  count: number;
  weight: number;
}

export interface CountOptions {
  kinds: readonly Kind[];
  examples: number;
  onProgress?: (sentences: number) => void;
}

/** A shorter example shows too little of how the item is used. */
const SHORTEST_GOOD_EXAMPLE = 10;

const awkwardness = ({ length }: string): number =>
  length >= SHORTEST_GOOD_EXAMPLE ? length : SHORTEST_GOOD_EXAMPLE + 3 * (SHORTEST_GOOD_EXAMPLE - length);

function sentencesOf(utterance: string): string[] {
  return splitSentences(normalise(utterance))
    .map(({ text, end }) => text + end)
    .filter((sentence) => sentence.length <= LONGEST_UTTERANCE && hasJapanese(sentence));
}

/** The different sentences of some files' utterances. With `equally`, each file has the same weight in all. */
export function distinctSentences(files: readonly (readonly string[])[], equally: boolean): Map<string, Frequency> {
  const distinct = new Map<string, Frequency>();
  for (const utterances of files) {
    const sentences = utterances.flatMap(sentencesOf);
    for (const sentence of sentences) {
      const { count = 0, weight = 0 } = distinct.get(sentence) ?? {};
      distinct.set(sentence, { count: count + 1, weight: weight + (equally ? 1 / sentences.length : 1) });
    }
  }
  return distinct;
}

export function itemsIn(sentence: string, kinds: readonly Kind[], resources: Resources): Set<string>[] {
  const analyses = analyse(sentence, resources);
  return kinds.map((kind) => new Set(analyses.flatMap(FINDERS[kind])));
}

/** The items kind by kind, the weightiest first. Each different sentence is analysed once, and none is translated. */
export function countGaps(
  sentences: ReadonlyMap<string, Frequency>,
  resources: Resources,
  { kinds, examples, onProgress }: CountOptions,
): Gap[] {
  const tallies = kinds.map((kind) => ({ kind, gaps: new Map<string, Gap & Frequency>() }));
  // In this order, an item's first sentences are its best examples.
  const ordered = [...sentences].sort(([one], [other]) => awkwardness(one) - awkwardness(other));
  ordered.forEach(([sentence, { count, weight }], done) => {
    itemsIn(sentence, kinds, resources).forEach((items, at) => {
      const { kind, gaps } = tallies[at]!;
      for (const item of items) {
        const gap = gaps.get(item) ?? { kind, item, count: 0, weight: 0, examples: [] };
        gaps.set(item, gap);
        gap.count += count;
        gap.weight += weight;
        if (gap.examples.length < examples) gap.examples.push(sentence);
      }
    });
    onProgress?.(done + 1);
  });
  return tallies.flatMap(({ gaps }) =>
    [...gaps.values()].sort((one, other) => other.weight - one.weight || (one.item < other.item ? -1 : 1)),
  );
}
