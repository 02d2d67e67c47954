import { memoised } from '../recent.js';
import { UserError } from '../user-error.js';

/** What a translator can make of a noun. `possessed` is the possessive of the subject, or else of the speaker. */
export const OUTCOMES = ['definite', 'indefinite', 'mass', 'plural', 'possessed', 'other_owner'] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** For each feature, one weight per outcome. */
export type UsageModel = ReadonlyMap<string, string>;

const HEADER = 'tsuyaku-article-model\t1';
/** Weights are stored as whole tenths. */
const STEPS = 10;

export function probabilities(sums: readonly number[]): number[] {
  const largest = Math.max(...sums);
  const odds = sums.map((sum) => Math.exp(sum - largest));
  const total = odds.reduce((a, b) => a + b);
  return odds.map((each) => each / total);
}

const weightsIn = memoised(
  (row: string): readonly number[] => row.split(' ').map((weight) => Number(weight) / STEPS),
  10_000,
);

export function predict(model: UsageModel, features: readonly string[]): number[] {
  const sums = OUTCOMES.map(() => 0);
  for (const feature of features) {
    const row = model.get(feature);
    if (row !== undefined) weightsIn(row).forEach((weight, column) => (sums[column]! += weight));
  }
  return probabilities(sums);
}

export function encodeUsageModel(weights: ReadonlyMap<string, readonly number[]>): string {
  const lines = [...weights].map(
    ([feature, row]) => `${feature}\t${row.map((weight) => Math.round(weight * STEPS)).join(' ')}`,
  );
  return `${[HEADER, ...lines.sort()].join('\n')}\n`;
}

/** The weights stay text until they are asked for, which keeps start-up short. */
export function decodeUsageModel(text: string, name: string): UsageModel {
  const [header, ...lines] = text.trimEnd().split(/\r?\n/);
  if (header !== HEADER) {
    throw new UserError(`${name} is no article model of version 1; rebuild it with "articles train"`);
  }
  const model = new Map<string, string>();
  for (const line of lines) {
    const tab = line.indexOf('\t');
    model.set(line.slice(0, tab), line.slice(tab + 1));
  }
  return model;
}
