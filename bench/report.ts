import type { Cost } from './measure.js';

export const HEADER =
  '| Case | Measure | tsuyaku | Compared with | Ratio | Goal |\n| --- | --- | --- | --- | --- | --- |';

const MEASURES = [
  ['wall', 'wall time', 's', 2],
  ['cpu', 'CPU time', 's', 2],
  ['memory', 'peak memory', 'MB', 0],
] as const;

const row = (...cells: string[]): string => `| ${cells.join(' | ')} |`;

function verdict(value: number, most: number | undefined, unit = ''): string {
  return most === undefined ? '' : `≤ ${most}${unit}: ${value <= most ? 'met' : 'missed'}`;
}

/** `goals` holds the highest acceptable ratios. */
export function costRows(name: string, own: Cost, other: Cost, goals: Partial<Cost>): string {
  return MEASURES.map(([kind, measure, unit, digits], at) => {
    const shown = (cost: Cost): string => `${cost[kind].toFixed(digits)} ${unit}`;
    const ratio = own[kind] / other[kind];
    return row(at === 0 ? name : '', measure, shown(own), shown(other), ratio.toFixed(2), verdict(ratio, goals[kind]));
  }).join('\n');
}

export function latencyRow(name: string, measure: string, milliseconds: number, goal: number): string {
  return row(name, measure, `${milliseconds.toFixed(0)} ms`, '', '', verdict(milliseconds, goal, ' ms'));
}
