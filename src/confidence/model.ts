import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { type Risk, type RiskName, RISKS } from './risks.js';

/* Each risk misleads the reader on its own, at a fitted rate. Confidence is the chance that none does. */

export type RiskCounts = Partial<Record<RiskName, number>>;
export type Weights = Partial<Record<RiskName, number>>;

export interface ConfidenceModel {
  weights: Weights;
  /** The least confidence of a `complete` utterance. */
  threshold: number;
  /** The items of `tsuyaku gaps` that have been read, each as its kind, a tab and the item. */
  read: ReadonlySet<string>;
}

export const HEADER = 'tsuyaku-confidence 1';

const MOST_NAMED = 3;

const rowsOf = (text: string): string[][] =>
  text
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));

/** `lists` are the domains' own read lists. */
export function loadConfidenceModel(lists: readonly DataFile[]): ConfidenceModel {
  const [weights = '', read = ''] = ['confidence', 'read'].map((name) =>
    readFileSync(join(PACKAGE_ROOT, 'models', `${name}.model`), 'utf8'),
  );
  const { threshold = 1, ...rest } = Object.fromEntries(
    rowsOf(weights)
      .slice(1)
      .map(([name, value]) => [name, Number(value)]),
  ) as Weights & { threshold?: number };
  const own = lists.flatMap(({ text }) => rowsOf(text)).map((cells) => cells.slice(0, 2).join('\t'));
  return { weights: rest, threshold, read: new Set([...read.split(/\r?\n/), ...own]) };
}

export function countsOf(risks: readonly Risk[]): RiskCounts {
  const counts: RiskCounts = {};
  for (const { kind } of risks) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

export function confidenceOf(counts: RiskCounts, weights: Weights): number {
  return Math.exp(
    -Object.entries(counts).reduce((sum, [kind, count]) => sum + count * (weights[kind as RiskName] ?? 0), 0),
  );
}

/** The warning for an utterance that has no other, and too little confidence. */
export function unsureWarning(risks: readonly Risk[], weights: Weights): string {
  const weightOf = ({ kind }: Risk): number => weights[kind] ?? 0;
  const named = risks
    .filter((risk) => RISKS[risk.kind] && weightOf(risk) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a));
  const causes = [...new Set(named.map(({ kind, words }) => `${RISKS[kind]} ${words}`))].slice(0, MOST_NAMED);
  return `unsure: ${causes.length > 0 ? causes.join(', ') : 'how the parts of this long sentence connect'}`;
}
