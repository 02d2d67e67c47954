import type { Clause, Phrase, Prepositional } from '../../../rqlf/target.js';
import { isWh } from '../../phrases.js';
import { withoutAdjunct } from './parts.js';

function findPreposition({ adjuncts }: Clause, preposition: RegExp): Prepositional | undefined {
  return adjuncts?.find(
    (adjunct): adjunct is Prepositional => adjunct.kind === 'prepositional' && preposition.test(adjunct.preposition),
  );
}

/** In "on Monday from 2 to 3 p.m." the day frames both ends, and the half of the day is said once. */
function clockRange(from: Prepositional, to: Prepositional): Prepositional[] | undefined {
  const [start, end] = [from.object, to.object];
  if (start.kind !== 'time' || end.kind !== 'time' || start.modifiers?.length) return undefined;
  const { hour, minute, dayPart, approximate, ...day } = start.time;
  const { hour: last, minute: _minute, dayPart: lastPart, approximate: _approximate, ...lastDay } = end.time;
  if (hour === undefined || last === undefined || Object.keys(lastDay).length > 0) return undefined;
  const sharesHalf =
    hour % 12 > 0 &&
    hour % 12 < last % 12 &&
    (hour > 12 ? last > 12 : dayPart !== undefined && (lastPart ?? dayPart) === dayPart);
  const opening = sharesHalf ? { hour: hour % 12, minute, approximate } : { hour, minute, dayPart, approximate };
  const range: Prepositional[] = [
    { ...from, object: { ...start, time: opening } },
    sharesHalf && dayPart ? { ...to, object: { ...end, time: { ...end.time, dayPart } } } : to,
  ];
  if (Object.keys(day).length === 0) return range;
  const frame: Prepositional = { ...from, preposition: 'when', object: { kind: 'time', time: day }, before: undefined };
  return to.position === 'when' ? [...range, frame] : undefined;
}

/** Keeps "from" directly before its "to", wherever that belongs. */
export function withRangeJoined(clause: Clause): Clause {
  const from = findPreposition(clause, /^from$/);
  const to = from && findPreposition(clause, /^(?:to|until)$/);
  if (!from || !to || (from.object.kind === 'time') !== (to.object.kind === 'time')) return clause;
  const { adjuncts = [] } = withoutAdjunct(clause, to);
  const replacing = (range: Phrase[]): Clause => ({
    ...clause,
    adjuncts: adjuncts.flatMap((adjunct) => (adjunct === from ? (range as Prepositional[]) : [adjunct])),
  });
  if (isWh(from) || isWh(to)) {
    const { object } = from;
    const asksBoth =
      isWh(from) && isWh(to) && (object.kind === 'word' || object.kind === 'noun') && clause.form === undefined;
    return asksBoth
      ? replacing([{ ...from, object: { ...object, modifiers: [...(object.modifiers ?? []), to] } }])
      : clause;
  }
  if (from.object.kind !== 'time' && from.object.kind !== to.object.kind) return clause;
  const start = { ...from, position: to.position };
  return replacing(clockRange(start, to) ?? [start, to]);
}
