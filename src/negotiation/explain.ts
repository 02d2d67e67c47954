import { startOf } from '../calendar/span.js';
import type { DatedTurn } from '../pipeline/dated-turn.js';
import type { ResolvedTime } from './follow.js';

export function timeText({ text, start, end, readings = [] }: ResolvedTime): string {
  const others = readings.slice(1).map((reading) => ` (or ${reading})`);
  return `${text} = ${start}${end ? ` to ${end}` : ''}${others.join('')}`;
}

/** A turn's part in the negotiation, under headings. Those without lines are left out. */
export function negotiationLines({ translation: { times }, moves, discourse: { agenda } }: DatedTurn): string[] {
  const sections: [string, string[]][] = [
    ['Times', times.map(timeText)],
    ['Negotiation', moves.map(({ text, move, start, reason }) => `${text}  ${move} ${start}, by ${reason}`)],
    ['Slots', (agenda?.slots ?? []).map(({ when, status }) => `${startOf(when)}  ${status}`)],
  ];
  return sections.flatMap(([title, lines]) => (lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : []));
}
