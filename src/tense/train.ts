import { characters, morphemes, storedLength } from './endings.js';
import { isPlainSentence, labelEnglish } from './english/label.js';
import { learnVerbs } from './english/vocabulary.js';
import { addExample, emptyTree } from './example-tree.js';
import { features } from './features.js';
import type { TenseInput } from './input.js';
import { type TenseModel, TenseModelError } from './model.js';
import { learnWeights, type Observation } from './regression.js';

export interface SentencePair {
  ja: string;
  en: string;
}

/** Learns all three methods from the pairs whose English can be labelled. `read` tokenises the Japanese. */
export function trainTenseModel(pairs: readonly SentencePair[], read: (japanese: string) => TenseInput): TenseModel {
  const verbs = learnVerbs(pairs.map(({ en }) => en));
  const trees = { characters: emptyTree(), morphemes: emptyTree() };
  const observations: Observation[] = [];
  for (const { ja, en } of pairs) {
    const category = labelEnglish(en, verbs);
    if (!category) continue;
    const input = read(ja);
    const length = storedLength(input);
    addExample(trees.characters, characters(input, length), category);
    addExample(trees.morphemes, morphemes(input, length), category);
    observations.push({ features: features(input), category, sure: isPlainSentence(en) });
  }
  if (observations.length === 0) throw new TenseModelError('no English sentence has a tense that can be told');
  return { examples: observations.length, weights: learnWeights(observations), ...trees };
}
