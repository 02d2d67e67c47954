import type { Clause } from '../../../rqlf/target.js';
import { isSamePhrase } from '../agreement.js';
import { mayMove } from './parts.js';

/** "He used a calculator and worked it out" tells of one act: He worked it out using a calculator. */
export function withMeansAsGerund(clause: Clause): Clause {
  const step = clause.coordinated?.at(-1);
  if (step?.conjunction !== 'and' || step.clause.verb !== 'use' || clause.negated) return clause;
  const { subject, sharesSubject, object, negated, governs, passive, adjuncts, coordinated, preceding, following } =
    step.clause;
  const isShared = sharesSubject || isSamePhrase(subject, clause.subject);
  const isBare =
    !negated &&
    !governs &&
    !passive &&
    !adjuncts?.length &&
    !coordinated?.length &&
    !preceding?.length &&
    !following?.length;
  if (!isShared || !isBare || !object || object.kind === 'clause' || mayMove(object)) return clause;
  return {
    ...clause,
    subject: clause.subject?.kind === 'pronoun' && !clause.subject.use && subject ? subject : clause.subject,
    coordinated: clause.coordinated?.slice(0, -1),
    following: [{ kind: 'clause', verb: 'use', form: 'gerund', object }, ...(clause.following ?? [])],
  };
}
