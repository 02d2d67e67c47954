import { isA, modifiersOf } from '../../analysis/traits.js';
import type { Argument, Modifier } from '../../rqlf/source.js';

/** What a modifier becomes when its noun is not said: 明日の予定がある has the time, 早い返事をする the manner. */
function asDependent(modifier: Modifier, takesManner: boolean): Argument | undefined {
  if (modifier.type === 'quality' && takesManner)
    return { role: 'manner', value: modifier.quality, marks: ['attribute'] };
  if (modifier.type !== 'of') return undefined;
  const { role, postposition, value } = modifier;
  if (role !== 'の') return { role, postposition, value, marks: [] };
  return isA(value, 'time') && !isA(value, 'period') ? { role: 'time', value, marks: [] } : undefined;
}

/** The modifiers of fixed nouns as dependents of the whole, or none if one of them would be lost. */
export function modifiersAsDependents(nouns: readonly Argument[], takesManner: boolean): Argument[] | undefined {
  const dependents = nouns.flatMap(({ value }) => modifiersOf(value)).map((part) => asDependent(part, takesManner));
  return dependents.every((part) => part !== undefined) ? dependents : undefined;
}
