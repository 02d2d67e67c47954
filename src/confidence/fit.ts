import { confidenceOf, HEADER, type RiskCounts, type Weights } from './model.js';
import { type RiskName, RISKS } from './risks.js';

/** One output with its verdict. */
export interface Judged {
  risks: RiskCounts;
  misleads: boolean;
  /** The corpus that it comes from. */
  group: string;
}

const NAMES = Object.keys(RISKS) as RiskName[];
const ROUNDS = 400;
/** Each risk starts as if seen this often at the prior rate, so that a rare one gets no extreme weight. */
const PRIOR_COUNT = 8;
const PRIOR_RATE = 0.08;
/** A group with fewer `complete` outputs says too little about the threshold. */
const LEAST_COMPLETE = 30;

/** Expectation maximisation: the blame for each misleading output is shared out among its risks. */
export function fitWeights(outputs: readonly Judged[]): Weights {
  const weights = Object.fromEntries(NAMES.map((name) => [name, PRIOR_RATE])) as Record<RiskName, number>;
  const seen = (name: RiskName): number => outputs.reduce((sum, { risks }) => sum + (risks[name] ?? 0), 0);
  const totals = new Map(NAMES.map((name) => [name, seen(name)]));
  const wrong = outputs.filter(({ misleads }) => misleads);
  for (let round = 0; round < ROUNDS; round++) {
    const chances = wrong.map(({ risks }) => 1 - confidenceOf(risks, weights));
    for (const name of NAMES) {
      const blame = wrong.reduce(
        (sum, { risks }, at) => sum + (risks[name] ? (risks[name] * weights[name]) / chances[at]! : 0),
        0,
      );
      weights[name] = (blame + PRIOR_COUNT * PRIOR_RATE) / (totals.get(name)! + PRIOR_COUNT);
    }
  }
  return Object.fromEntries(NAMES.map((name) => [name, Number(weights[name].toFixed(3))]));
}

export interface GroupFigures {
  group: string;
  outputs: number;
  complete: number;
  misleading: number;
}

export function figuresAt(threshold: number, outputs: readonly Judged[], weights: Weights): GroupFigures[] {
  return [...new Set(outputs.map(({ group }) => group))].map((group) => {
    const own = outputs.filter((output) => output.group === group);
    const passed = own.filter(
      ({ risks }) => !risks['unknown-word'] && !risks['other-warning'] && confidenceOf(risks, weights) >= threshold,
    );
    return {
      group,
      outputs: own.length,
      complete: passed.length,
      misleading: passed.filter(({ misleads }) => misleads).length,
    };
  });
}

/** The lowest threshold at which at most this share of the `complete` outputs mislead, in every group. */
export function fitThreshold(outputs: readonly Judged[], weights: Weights, mostMisleading: number): number {
  const holds = ({ complete, misleading }: GroupFigures): boolean =>
    complete < LEAST_COMPLETE || misleading <= mostMisleading * complete;
  let percent = 1;
  while (percent < 100 && !figuresAt(percent / 100, outputs, weights).every(holds)) percent++;
  return percent / 100;
}

/** The chance that a sound output has more confidence than a misleading one. */
export function areaUnderCurve(outputs: readonly Judged[], weights: Weights): number {
  const [sound = [], wrong = []] = [false, true].map((side) =>
    outputs.filter(({ misleads }) => misleads === side).map(({ risks }) => confidenceOf(risks, weights)),
  );
  const wins = sound.reduce(
    (sum, one) => wrong.reduce((inner, other) => inner + (Math.sign(one - other) + 1) / 2, sum),
    0,
  );
  return wins / (sound.length * wrong.length);
}

export function encodeModel(weights: Weights, threshold: number, notice?: string): string {
  const rows = Object.entries({ threshold, ...weights }).map((row) => row.join('\t'));
  return [HEADER, ...(notice ? [`# ${notice}`] : []), ...rows, ''].join('\n');
}
