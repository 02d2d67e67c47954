import { CATEGORIES, type Category } from './categories.js';
import { STEPS_PER_UNIT, type Weights } from './weights.js';

export interface Observation {
  features: readonly number[];
  category: Category;
  /** The English is plain, so its label is right and answers to the Japanese ending. */
  sure: boolean;
}

const WIDTH = CATEGORIES.length;
const EPOCHS = 3;
const LEARNING_RATE = 0.07;
/** Damps the first steps of AdaGrad, which would otherwise give a rare feature a large weight. */
const INITIAL_CURVATURE = 1;
/** Simple present and past are most of any corpus; the others count more so that they are not drowned. */
const WEIGHT_OF_OTHERS = 1.2;
const WEIGHT_OF_SURE = 2;
/** The result is the mean of the weights at this many points of the last pass, so that no last example sways it. */
const AVERAGED = 10;
/** A small corpus is passed over until it has had this many updates. */
const LEAST_UPDATES = 20_000;
const SMALLEST_KEPT = 2;

/** The features that two observations or more share, ascending. */
function sharedFeatures(observations: readonly Observation[]): Uint32Array {
  const counts = new Map<number, number>();
  for (const { features } of observations) {
    for (const feature of features) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  return Uint32Array.from(
    [...counts].filter(([, count]) => count > 1),
    ([feature]) => feature,
  ).sort();
}

function probabilities(weights: Float32Array, rows: readonly number[], odds: Float64Array): Float64Array {
  odds.fill(0);
  for (const row of rows) {
    for (let column = 0; column < WIDTH; column++) odds[column] = (odds[column] ?? 0) + (weights[row + column] ?? 0);
  }
  let [largest, total] = [-Infinity, 0];
  for (const sum of odds) largest = Math.max(largest, sum);
  for (let column = 0; column < WIDTH; column++) total += odds[column] = Math.exp((odds[column] ?? 0) - largest);
  for (let column = 0; column < WIDTH; column++) odds[column] = (odds[column] ?? 0) / total;
  return odds;
}

/** Rounds the weights to bytes and drops the small ones. */
function pruned(features: Uint32Array, weights: Float32Array): Weights {
  const [kept, starts, entries]: [number[], number[], number[]] = [[], [0], []];
  features.forEach((feature, index) => {
    weights.subarray(index * WIDTH, (index + 1) * WIDTH).forEach((weight, column) => {
      const steps = Math.max(-127, Math.min(127, Math.round(weight * STEPS_PER_UNIT)));
      if (Math.abs(steps) >= SMALLEST_KEPT) entries.push(column, steps);
    });
    if (entries.length === starts.at(-1)) return;
    kept.push(feature);
    starts.push(entries.length);
  });
  return { features: Uint32Array.from(kept), starts: Uint32Array.from(starts), entries: Int8Array.from(entries) };
}

/** Multinomial logistic regression by AdaGrad. The same observations always give the same weights. */
export function learnWeights(observations: readonly Observation[]): Weights {
  const features = sharedFeatures(observations);
  const rowOf = new Map(Array.from(features, (feature, index) => [feature, index * WIDTH]));
  const weights = new Float32Array(features.length * WIDTH);
  const curvature = new Float32Array(weights.length).fill(INITIAL_CURVATURE);
  // Multiplying by the golden ratio scatters a corpus that is sorted by topic or ending.
  const examples = observations
    .map(({ features: present, category, sure }, index) => ({
      rows: present.flatMap((feature) => rowOf.get(feature) ?? []),
      answer: CATEGORIES.indexOf(category),
      importance: (category === 'present' || category === 'past' ? 1 : WEIGHT_OF_OTHERS) * (sure ? WEIGHT_OF_SURE : 1),
      turn: Math.imul(index, 0x9e3779b1),
    }))
    .sort((a, b) => a.turn - b.turn);
  const scratch = new Float64Array(WIDTH);
  const learnFrom = (batch: typeof examples): void => {
    for (const { rows, answer, importance } of batch) {
      probabilities(weights, rows, scratch).forEach((probability, column) => {
        const gradient = importance * (probability - Number(column === answer));
        if (Math.abs(gradient) < 1e-3) return;
        for (const row of rows) {
          const at = row + column;
          const curved = (curvature[at] = (curvature[at] ?? 0) + gradient * gradient);
          weights[at] = (weights[at] ?? 0) - (LEARNING_RATE * gradient) / Math.sqrt(curved);
        }
      });
    }
  };
  const epochs = Math.max(EPOCHS, Math.min(50, LEAST_UPDATES / examples.length));
  for (let epoch = 1; epoch < epochs; epoch++) learnFrom(examples);
  const mean = new Float32Array(weights.length);
  const stretch = Math.ceil(examples.length / AVERAGED);
  for (let part = 0; part < AVERAGED; part++) {
    learnFrom(examples.slice(part * stretch, (part + 1) * stretch));
    for (let at = 0; at < mean.length; at++) mean[at] = (mean[at] ?? 0) + (weights[at] ?? 0) / AVERAGED;
  }
  return pruned(features, mean);
}
