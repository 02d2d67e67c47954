import type { Clause } from '../../rqlf/target.js';
import { type Adjunct, precedesNot } from './adverb-order.js';
import { agreement, isExistential, verbAgreement } from './agreement.js';
import type { Context } from './context.js';
import { withNot } from './contractions.js';
import { isModal } from './modals.js';
import { phrasesText } from './phrase.js';
import { personalPronoun } from './pronouns.js';
import { finiteGroup, nonFiniteGroup } from './verb-group.js';
import { splitFirst, words } from './words.js';

/* The stretch from the subject to the main verb, where "not" and the adverbs of the middle field find their places. */

const FORM_OF_BE = /^(?:am|is|are|was|were)$/;

function aroundNot(middle: readonly Adjunct[], context: Context): [string, string] {
  return [
    phrasesText(middle.filter(precedesNot), context),
    phrasesText(
      middle.filter((adjunct) => !precedesNot(adjunct)),
      context,
    ),
  ];
}

/** "better" and "rather" stand between their modal and "not". */
function modalTail({ verb }: Clause): string {
  return isModal(verb) ? splitFirst(verb)[1] : '';
}

export function statementVerbs(clause: Clause, middle: readonly Adjunct[], context: Context): string {
  const { operator = '', rest } = finiteGroup(clause, verbAgreement(clause, context), clause.negated === true);
  const [outer, inner] = aroundNot(middle, context);
  const tail = modalTail(clause);
  if (!clause.negated) return words(operator, tail, outer, inner, ...rest);
  if (FORM_OF_BE.test(operator) && outer) return words(operator, outer, 'not', inner, ...rest);
  return words(outer, (tail ? undefined : withNot(operator, false)) ?? words(operator, tail, 'not'), inner, ...rest);
}

export function invertedVerbs(clause: Clause, subject: string, middle: readonly Adjunct[], context: Context): string {
  const { operator = '', rest } = finiteGroup(clause, verbAgreement(clause, context), true);
  const negative = clause.negated ? withNot(operator, true) : undefined;
  const not = clause.negated && !negative && 'not';
  const please = clause.please && 'please';
  return words(negative ?? operator, subject, modalTail(clause), please, not, phrasesText(middle, context), ...rest);
}

export function nonFiniteVerbs(clause: Clause, middle: readonly Adjunct[], context: Context): string {
  const { operator, rest } = nonFiniteGroup(clause);
  const to = clause.form === 'to' && 'to';
  return words(clause.negated && 'not', to, operator, phrasesText(middle, context), ...rest);
}

/** ", isn't it". Where the subject's sex is unknown no pronoun fits, and ", right" stands in. */
export function tagQuestion(clause: Clause, context: Context): string {
  if (clause.mood === 'imperative') return ', will you';
  if (clause.mood === 'hortative') return ', shall we';
  const features = agreement(clause.subject, context);
  const subject = isExistential(clause) ? 'there' : personalPronoun(features, 'subject');
  if (subject === 'they' && !features.plural) return ', right';
  const { operator = '' } = finiteGroup(clause, verbAgreement(clause, context), true);
  const isNegative = clause.negated || (clause.governs?.negated && isModal(clause.verb)) || hasNegativeWord(clause);
  const opposite = isNegative ? operator : withNot(operator, true);
  return opposite ? `, ${opposite} ${subject}` : ', right';
}

function hasNegativeWord({ adjuncts = [], object, predicative }: Clause): boolean {
  return [...adjuncts, object, predicative].some((phrase) => {
    if (phrase?.kind === 'noun') return phrase.determiner === 'no';
    const text = phrase?.kind === 'adverb' ? phrase.text : phrase?.kind === 'word' ? phrase.lemma : '';
    return /^(?:never|hardly|rarely|seldom|nothing|nobody|no )/.test(text);
  });
}
