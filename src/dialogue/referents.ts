import { argumentOf, entryOfValue, isA, isAny, modifiersOf } from '../analysis/traits.js';
import { has, hasAny } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Constituent, Person } from '../rqlf/source.js';
import { type Discourse, SALIENCE } from './discourse.js';
import { SEXES } from './participants.js';

export const speaker = (guessed: string): Person => ({ kind: 'person', person: 1, number: 'singular', guessed });
export const hearer = (guessed: string): Person => ({ kind: 'person', person: 2, number: 'singular', guessed });
export const both = (guessed: string): Person => ({ kind: 'person', person: 1, number: 'plural', guessed });
export const they = (guessed: string): Person => ({ kind: 'person', person: 3, number: 'plural', guessed });
export const something = (guessed: string): Person => ({ kind: 'person', person: 3, number: 'singular', guessed });

export function supply(clause: Clause, role: string, value: Person): void {
  clause.arguments.unshift({ role, value, marks: ['guessed'] });
}

/** The role of whoever acts or feels in a clause. */
export function subjectOf(clause: Clause): Constituent | undefined {
  const experiencer = argumentOf(clause, 'は')?.value;
  return experiencer && (experiencer.kind === 'person' || experiencer.kind === 'gap' || isA(experiencer, 'agent'))
    ? experiencer
    : argumentOf(clause, 'が')?.value;
}

/** The pronoun that can stand for a phrase later on. */
export function pronounFor(value: Constituent, guessed: string): Person | undefined {
  if (value.kind === 'person')
    return {
      kind: 'person',
      person: value.person,
      number: value.number,
      sex: value.sex,
      antecedent: value.antecedent,
      guessed,
    };
  if (value.kind === 'coordination') {
    const persons = value.items.map((item) => (item.kind === 'person' ? item.person : 3));
    return { kind: 'person', person: Math.min(...persons) as Person['person'], number: 'plural', guessed };
  }
  if (value.kind === 'clause' || value.kind === 'time') return undefined;
  const entry = entryOfValue(value);
  if (has(entry, 'wh')) return undefined;
  // 弊社 is "we" the second time, and 御社 "you".
  if (has(entry, 'company') && has(entry, 'speaker')) return both(guessed);
  if (has(entry, 'company') && has(entry, 'hearer')) return hearer(guessed);
  // A team or another firm is "they".
  if (isA(value, 'group') || (isA(value, 'company') && !isA(value, 'building'))) return they(guessed);
  const counted = modifiersOf(value).some(
    (modifier) => modifier.type === 'count' && modifier.count.numeral.value > 1 && !modifier.count.numeral.ordinal,
  );
  const isPeople = value.kind === 'noun' && has(entry, 'humankind') && value.modifiers.length === 0;
  const plural =
    counted ||
    isPeople ||
    ('plural' in value && value.plural) ||
    has(entry, 'pl') ||
    entry?.count === 'p' ||
    has(entry, 'de:pl');
  const number = plural ? 'plural' : 'singular';
  if (!isA(value, 'person')) return { kind: 'person', person: 3, number, antecedent: entry, guessed };
  const marked = value.kind === 'name' ? [value.title, entry, ...value.rest.map((part) => part.entry)] : [entry];
  const sex =
    ('sex' in value && value.sex) || (SEXES.find((flag) => marked.some((part) => has(part, flag))) ?? 'unknown');
  return { kind: 'person', person: 3, number, sex, guessed };
}

export const salientPerson = (discourse: Discourse): Person | undefined =>
  (discourse.person?.age ?? 0) <= SALIENCE ? lastPerson(discourse) : undefined;

export function lastPerson({ person }: Discourse): Person | undefined {
  return person && { kind: 'person', person: 3, number: person.number, sex: person.sex, guessed: 'discourse' };
}

export function salientThing({ thing }: Discourse, lexicon: Lexicon): Person {
  if (!thing) return something('default');
  const antecedent = lexicon.usual(thing.word, 'n');
  // A point, a reason or a state is soon forgotten, and a neuter pronoun for it misleads nobody.
  const lasts = hasAny(antecedent, 'concrete', 'event', 'plan', 'time', 'work', 'study', 'art', 'story');
  if (has(antecedent, 'vague') || (thing.age > 0 && !lasts)) return something('default');
  return { ...something('discourse'), number: thing.number, antecedent };
}

const isIndividual = (value: Constituent): boolean => value.kind !== 'noun' || isAny(value, 'rank', 'kin', 'light');

/** 先方, 彼ら */
const isOtherParty = (value: Constituent): boolean =>
  value.kind === 'person' && value.number === 'plural' && !value.antecedent;

/** あの人 and 新しい人 are someone, while 詳しい人がいる and 誰か may be anyone. */
function isParticular(value: Constituent): boolean {
  const entry = entryOfValue(value);
  if (!has(entry, 'light')) return entry?.pos !== 'pron';
  return modifiersOf(value).some(
    (part) =>
      (part.type === 'determiner' && has(part.entry, 'demonstrative')) ||
      (part.type === 'quality' && has(part.quality.entry, 'singles-out')),
  );
}

/** Remembers whom and what a clause was about. */
export function rememberReferents(
  discourse: Discourse,
  clause: Pick<Clause, 'arguments' | 'question' | 'link'>,
): Discourse {
  let next = discourse;
  for (const { role, value, marks } of clause.arguments.toReversed()) {
    const pronoun =
      (['が', 'を', 'は', 'に'].includes(role) || (role === 'から' && isA(value, 'person'))) &&
      !marks.includes('guessed')
        ? pronounFor(value, '')
        : undefined;
    if (pronoun?.person !== 3) continue;
    const { number, antecedent } = pronoun;
    const sex = pronoun.sex ?? (isOtherParty(value) ? 'unknown' : undefined);
    if (sex && (value.kind === 'person' || (role !== 'に' && isParticular(value))))
      next = {
        ...next,
        person: {
          sex,
          number,
          age: 0,
          ...(clause.question && clause.link === 'main' && role === 'が' && isIndividual(value) && { asked: true }),
        },
      };
    else if (antecedent?.pos === 'n' && role !== 'に' && !has(antecedent, 'time'))
      next = { ...next, thing: { word: antecedent.word, number, age: 0 } };
  }
  return next;
}
