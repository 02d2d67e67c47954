import type { Clause } from '../../../rqlf/target.js';
import { isSamePhrase } from '../agreement.js';

function isGraded({ predicative }: Clause, word: string): boolean {
  return predicative?.kind === 'adjective' && (predicative.intensifiers?.includes(word) ?? false);
}

/** What can or cannot be done, as an infinitive that leaves "it" unsaid: too heavy for me to lift. */
function asInfinitive({ subject, governs, adjuncts = [] }: Clause, graded: Clause): Clause | undefined {
  if (!governs || governs.negated) return undefined;
  const { object } = governs;
  const isUnderstood =
    isSamePhrase(object, graded.subject) ||
    (object?.kind === 'pronoun' && object.person === 3 && graded.subject?.kind !== 'pronoun');
  return {
    ...governs,
    form: 'to',
    subject,
    object: isUnderstood ? undefined : object,
    adjuncts: [...adjuncts, ...(governs.adjuncts ?? [])],
  };
}

/** "It is too heavy, and I can't lift it" and "big enough that we can all sit" become infinitives. */
export function withConsequenceAsInfinitive(clause: Clause): Clause {
  const [result] = clause.following ?? [];
  if (result?.verb === 'can' && !result.negated && result.conjunction === 'that' && isGraded(clause, 'enough')) {
    return { ...clause, following: clause.following?.with(0, asInfinitive(result, clause) ?? result) };
  }
  const cause = clause.coordinated?.at(-1);
  if (!cause || clause.verb !== 'can' || !clause.negated || clause.mood === 'question' || clause.preceding?.length)
    return clause;
  const infinitive =
    /^(?:and|so)$/.test(cause.conjunction) && isGraded(cause.clause, 'too') && asInfinitive(clause, cause.clause);
  if (!infinitive || cause.clause.negated) return clause;
  return {
    ...cause.clause,
    tense: clause.tense,
    conjunction: clause.conjunction,
    form: clause.form,
    coordinated: [...(clause.coordinated?.slice(0, -1) ?? []), ...(cause.clause.coordinated ?? [])],
    following: [infinitive, ...(cause.clause.following ?? []), ...(clause.following ?? [])],
  };
}
