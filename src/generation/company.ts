import type { Clause, Phrase } from '../rqlf/target.js';

const isPeople = (item: Phrase): boolean => item.kind === 'noun' && item.noun.human === true;
const isCounted = (item: Phrase): boolean => item.kind === 'noun' && item.numeral !== undefined;

function isSeveralPeople(phrase: Phrase | undefined): boolean {
  if (phrase?.kind === 'coordination') return phrase.items.every(isPeople) && phrase.items.some(isCounted);
  return phrase?.kind === 'noun' && phrase.noun.human === true && (phrase.numeral?.value ?? 0) > 1;
}

/** "I am three women" is "we are three women". */
export function withSpeakerInCompany(clause: Clause): Clause {
  const { subject, predicative } = clause;
  return subject?.kind === 'pronoun' && subject.person === 1 && isSeveralPeople(predicative)
    ? { ...clause, subject: { ...subject, number: 'plural' } }
    : clause;
}
