import { CATEGORIES, type Category } from './categories.js';
import { characters, LONGEST_ENDING, morphemes } from './endings.js';
import { nearestExamples } from './example-tree.js';
import { features } from './features.js';
import type { TenseInput } from './input.js';
import { markedCategories } from './marked.js';
import { DEFAULT_K, type Method, MOST_VOTERS } from './methods.js';
import type { TenseModel } from './model.js';
import { vote } from './voting.js';
import { scores } from './weights.js';

/** Log odds to add to some categories. */
export type Prior = Partial<Record<Category, number>>;

/** All 27 categories by method `best`, the likeliest first. Those that keep a marked modality lead. */
export function rankCategories(model: TenseModel, input: TenseInput, prior: Prior = {}): Category[] {
  const sums = scores(model.weights, features(input));
  // An insertion sort: it is stable, and for so few it is much quicker than one that calls back.
  const ranked: Category[] = [];
  const rankedScores: number[] = [];
  CATEGORIES.forEach((category, index) => {
    const score = (sums[index] ?? 0) + (prior[category] ?? 0);
    let at = index;
    for (; at > 0 && rankedScores[at - 1]! < score; at--) {
      ranked[at] = ranked[at - 1]!;
      rankedScores[at] = rankedScores[at - 1]!;
    }
    ranked[at] = category;
    rankedScores[at] = score;
  });
  const marked = markedCategories(input);
  if (!marked) return ranked;
  return ranked.sort((a, b) => Number(marked.includes(b)) - Number(marked.includes(a)));
}

/** `k`, from 1 to 10, is the number of neighbours that vote in methods 1 and 2. */
export function classify(model: TenseModel, input: TenseInput, method: Method, k: number = DEFAULT_K): Category {
  if (!Number.isInteger(k) || k < 1 || k > MOST_VOTERS) {
    throw new RangeError(`k must be a whole number from 1 to ${MOST_VOTERS}, not ${k}`);
  }
  if (method === 'best') return rankCategories(model, input)[0] ?? 'present';
  const [tree, spell] = method === '1' ? [model.characters, characters] : [model.morphemes, morphemes];
  return vote(nearestExamples(tree, spell(input, LONGEST_ENDING)), k) ?? 'present';
}
