import { features } from './features.js';
import { OUTCOMES, probabilities } from './model.js';
import type { Observation } from './observe.js';

const EPOCHS = 4;
const LEARNING_RATE = 0.15;
/** Damps the first steps of AdaGrad, which would otherwise give a rare feature a large weight. */
const INITIAL_CURVATURE = 0.5;
const LEAST_OCCURRENCES = 2;
const SMALLEST_KEPT = 0.12;

interface Row {
  count: number;
  weights: number[];
  curvature: number[];
}

/** Multinomial logistic regression by AdaGrad. The same observations always give the same weights. */
export function learnUsage(observations: readonly Observation[]): Map<string, number[]> {
  const rows = new Map<string, Row>();
  const counted = (feature: string): Row => {
    const row = rows.get(feature) ?? {
      count: 0,
      weights: OUTCOMES.map(() => 0),
      curvature: OUTCOMES.map(() => INITIAL_CURVATURE),
    };
    rows.set(feature, row);
    row.count++;
    return row;
  };
  const examples = observations
    .map(({ entry, cues, outcome }) => ({
      present: features(entry, cues).map(counted),
      answer: OUTCOMES.indexOf(outcome),
    }))
    .map(({ present, answer }) => ({ present: present.filter(({ count }) => count >= LEAST_OCCURRENCES), answer }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { present, answer } of examples) {
      const sums = OUTCOMES.map((_, column) => present.reduce((sum, { weights }) => sum + weights[column]!, 0));
      probabilities(sums).forEach((probability, column) => {
        const gradient = probability - Number(column === answer);
        for (const { weights, curvature } of present) {
          weights[column]! -= (LEARNING_RATE * gradient) / Math.sqrt((curvature[column]! += gradient * gradient));
        }
      });
    }
  }
  const kept = [...rows].filter(([, { weights }]) => weights.some((weight) => Math.abs(weight) >= SMALLEST_KEPT));
  return new Map(kept.map(([feature, { weights }]) => [feature, weights]));
}
