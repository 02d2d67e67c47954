import { isA, isAnimateValue, isSpeaker, modifiersOf } from '../../analysis/traits.js';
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

/** What the target side of a clause line leaves open. */
export interface Room {
  hasObject: boolean;
  subjectPlace: 'taken' | 'person' | 'any';
  /** It says "I" or "my" already. */
  namesSpeaker: boolean;
}

const isSubjectLike = ({ role }: Argument): boolean => role === 'が' || role === 'は';

/** Gives the parts that a pattern does not spell their roles beside the line's verb. */
export function refitted(parts: readonly Argument[], { hasObject, subjectPlace, namesSpeaker }: Room): Argument[] {
  const isWhen = ({ value }: Argument): boolean => subjectPlace !== 'any' && isA(value, 'day');
  const subject =
    parts.find((part) => isSubjectLike(part) && !isWhen(part)) ??
    parts.find(({ role, marks }) => subjectPlace === 'any' && role === 'concerning' && marks.includes('loose'));
  return parts.flatMap((part): Argument[] => {
    if (part.role === 'を') return [hasObject ? { ...part, role: 'concerning' } : part];
    if (!isSubjectLike(part) && part !== subject) return [part];
    if (isWhen(part)) return [{ ...part, role: 'time' }];
    const fits =
      subjectPlace === 'any' ||
      (subjectPlace === 'person' && (isAnimateValue(part.value) || isA(part.value, 'speaker')));
    if (part === subject && fits) return [{ ...part, role: 'が' }];
    return namesSpeaker && isSpeaker(part.value) && !part.marks.includes('も') ? [] : [{ ...part, role: 'concerning' }];
  });
}
