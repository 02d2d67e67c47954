import type { AttachmentModel } from '../attachment/model.js';
import type { Example } from './examples.js';

/*
 * Logistic regression over each phrase's candidates, on top of the priors. A weight is the sum of a part that talk and
 * writing share and a part for each, so the little talk that there is can overrule the writing.
 */

const SETTINGS = {
  rounds: 12,
  rate: 0.05,
  /** How hard weights are pulled to zero. */
  decay: 4,
  /** A feature must be seen in so many choices. */
  leastSeen: 6,
  /** Smaller weights are left out of the model. */
  leastWeight: 0.08,
  /** How much of the shared part holds in talk. */
  carry: 0.6,
  /** What a choice in talk counts for, against one in writing. */
  talkWeight: 2,
};

function softmax(scores: readonly number[]): number[] {
  const largest = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - largest));
  const total = odds.reduce((a, b) => a + b);
  return odds.map((each) => each / total);
}

interface Weight {
  seen: number;
  /** For writing, for talk, and shared. */
  parts: [number, number, number];
  squares: [number, number, number];
}

export function fit(examples: readonly Example[]): AttachmentModel {
  const { rounds, rate, decay, leastSeen, leastWeight, carry, talkWeight } = SETTINGS;
  const weights = new Map<string, Weight>();
  for (const { candidates } of examples) {
    for (const name of new Set(candidates.flatMap(({ features }) => features))) {
      if (!weights.has(name)) weights.set(name, { seen: 0, parts: [0, 0, 0], squares: [1, 1, 1] });
      weights.get(name)!.seen++;
    }
  }
  const valueOf = ({ parts }: Weight, talk: boolean): number =>
    talk ? parts[1] + carry * parts[2] : parts[0] + parts[2];
  const step = (weight: Weight, part: 0 | 1 | 2, error: number): void => {
    const gradient = error - (decay * weight.parts[part]) / weight.seen;
    weight.squares[part] += gradient ** 2;
    weight.parts[part] += (rate * gradient) / Math.sqrt(weight.squares[part]);
  };
  // The golden ratio spreads neighbours apart without chance, so the same input gives the same bytes.
  const shuffled = examples
    .map(({ talk, candidates }, index) => ({
      talk,
      candidates,
      order: (index * 0.6180339887) % 1,
      rows: candidates.map(({ features }) =>
        features.map((name) => weights.get(name)!).filter(({ seen }) => seen >= leastSeen),
      ),
    }))
    .sort((a, b) => a.order - b.order);
  for (let round = 0; round < rounds; round++) {
    for (const { talk, candidates, rows } of shuffled) {
      const scores = rows.map((row, place) =>
        row.reduce((sum, weight) => sum + valueOf(weight, talk), candidates[place]!.prior),
      );
      const believed = softmax(scores);
      const wanted = softmax(scores.map((score, place) => (candidates[place]!.right ? score : -Infinity)));
      rows.forEach((row, place) => {
        const error = (wanted[place]! - believed[place]!) * (talk ? talkWeight : 1);
        for (const weight of row) {
          step(weight, talk ? 1 : 0, error);
          step(weight, 2, talk ? carry * error : error);
        }
      });
    }
  }
  const rows = [...weights].map(([name, weight]): [string, [number, number]] => [
    name,
    [valueOf(weight, false), valueOf(weight, true)],
  ]);
  return new Map(rows.filter(([, row]) => row.some((weight) => Math.abs(weight) >= leastWeight)));
}

/** The percentage of choices that come out right when all later phrases have their right heads. */
export function accuracy(examples: readonly Example[], model: AttachmentModel): number {
  const right = examples.filter(({ talk, candidates }) => {
    const scores = candidates.map(({ features, prior }) =>
      features.reduce((sum, name) => sum + (model.get(name)?.[talk ? 1 : 0] ?? 0), prior),
    );
    return candidates[scores.indexOf(Math.max(...scores))]?.right;
  });
  return (100 * right.length) / examples.length;
}
