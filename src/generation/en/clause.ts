import type { Clause, Pronoun } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { rewritten } from '../rewriting.js';
import { type Adjunct, type Field, fieldOf, takesComma } from './adverb-order.js';
import { isSamePhrase } from './agreement.js';
import type { Context } from './context.js';
import { subjectWithVerbs } from './contractions.js';
import { type Conjunct, conjuncts, isCommand, isSemiModal } from './coordination.js';
import { questionPhrase } from './extraction.js';
import { isModal } from './modals.js';
import { phrasesText, phraseText } from './phrase.js';
import { invertedVerbs, nonFiniteVerbs, statementVerbs, tagQuestion } from './predicate.js';
import { type Opening, relativeOpening } from './relative.js';
import { REWRITES } from './rewrites.js';
import { afterVerb, isExtraposedSubject, quotation } from './verb-phrase.js';
import { SOFT_COMMA, splitFirst, words, wordSet } from './words.js';

/** A governed clause never shows its subject. */
type Role = 'main' | 'dependent' | 'governed';

const YOU: Pronoun = { kind: 'pronoun', person: 2, number: 'singular' };
const WE: Pronoun = { kind: 'pronoun', person: 1, number: 'plural' };
const COMMA_BEFORE = wordSet('although though even_though but so whereas and for which');

/** "for him" to go, "him" going; nothing where the clause above has the same subject. */
function nonFiniteSubject({ subject, form }: Clause, outer: Context): string {
  if (!subject || subject === outer.gap || isSamePhrase(subject, outer.subject)) return '';
  return words(form === 'to' && 'for', phraseText(subject, outer));
}

function finiteSubject({ subject }: Clause, context: Context): string {
  return !subject || isExtraposedSubject(subject) ? 'it' : phraseText(subject, context, 'subject');
}

function whOpening(clause: Clause, role: Role, context: Context): Opening | undefined {
  if (isCommand(clause) || (clause.conjunction && !/(?:no matter|regardless of)$/.test(clause.conjunction))) {
    return undefined;
  }
  const gap = questionPhrase(clause, role !== 'main' || clause.mood === 'question');
  if (!gap || gap === context.gap || (role === 'governed' && (clause.form !== 'to' || context.gap))) return undefined;
  const fronting = { ...context, gap: undefined, fronting: gap.kind === 'prepositional' };
  return { text: phraseText(gap, fronting, gap === clause.subject ? 'subject' : 'object'), gap };
}

function command(clause: Clause, middle: Adjunct[], continues: boolean, context: Context): string {
  const verbs = nonFiniteVerbs({ ...clause, negated: false }, middle, context);
  if (clause.mood === 'hortative') return words(!continues && "let's", clause.negated && 'not', verbs);
  // The hearer goes without saying; anyone else is called on: Everyone, sit down.
  const { subject } = clause;
  const called = subject && subject.kind !== 'pronoun' && !continues && `${phraseText(subject, context)},`;
  return words(called, clause.please && 'please', clause.negated && "don't", verbs);
}

function frontField(adjuncts: Adjunct[], context: Context): string {
  return words(
    ...adjuncts.map((adjunct) => {
      const text = phraseText(adjunct, context);
      return text && takesComma(adjunct, text) ? `${text},` : text;
    }),
  );
}

function followingClause(clause: Clause, context: Context): string {
  return words(COMMA_BEFORE.has(clause.conjunction ?? '') && SOFT_COMMA, dependentClause(clause, context));
}

/** An infinitive stays nearer to its verb than a finite clause: go out to eat when it ends. */
function inOrderOfCloseness(clauses: readonly Clause[]): Clause[] {
  return clauses.toSorted((a, b) => Number(isFiniteClause(a)) - Number(isFiniteClause(b)));
}

function understoodSubject(clause: Clause, outer: Context): Context['subject'] {
  if (clause.mood === 'hortative') return WE;
  if (clause.mood === 'imperative') return clause.subject?.kind === 'pronoun' ? clause.subject : YOU;
  return clause.subject ?? outer.subject;
}

function simpleClause({ clause: given, continues, sharesAuxiliary }: Conjunct, role: Role, outer: Context): string {
  const clause = rewritten(given, REWRITES.clause);
  const finite = isFiniteClause(clause);
  const opening =
    (role === 'dependent' && !outer.gap ? relativeOpening(clause, outer) : undefined) ?? whOpening(clause, role, outer);
  const gap = opening?.gap ?? outer.gap;
  const context: Context = { antecedent: outer.antecedent, gap, subject: understoodSubject(clause, outer) };
  const asks = role === 'main' && finite && clause.mood === 'question' && !clause.tag;
  const inverted = asks && !continues && (gap === undefined || gap !== clause.subject);
  const frontsTopic = role === 'main' && !asks && !continues && !opening && !isCommand(clause);
  const field = (name: Field): Adjunct[] =>
    clause.adjuncts?.filter((adjunct) => fieldOf(adjunct, frontsTopic) === name) ?? [];

  const sharesInfinitive = sharesAuxiliary && isSemiModal(given);
  const complements = afterVerb(clause, field('end'), context);
  const subjectAndVerbs = (): string => {
    const middle = field('middle');
    if (!finite) {
      const shown = role !== 'governed' && !continues && !opening?.text;
      return words(shown && nonFiniteSubject(clause, { ...outer, gap }), nonFiniteVerbs(clause, middle, context));
    }
    if (isCommand(clause)) return command(clause, middle, continues, context);
    if (inverted) return invertedVerbs(clause, finiteSubject(clause, context), middle, context);
    if (asks && continues)
      return isModal(clause.verb) ? phrasesText(middle, context) : nonFiniteVerbs(clause, middle, context);
    const verbs = statementVerbs(clause, middle, context);
    if (sharesAuxiliary) return sharesInfinitive ? '' : splitFirst(verbs)[1];
    if (continues) return verbs;
    const isFollowed =
      !/^(?:too|either)?$/.test(complements) &&
      (gap === undefined || (clause.predicative !== undefined && clause.predicative !== gap));
    return subjectWithVerbs(clause, finiteSubject(clause, context), verbs, isFollowed);
  };

  // In a dependent clause adverbial clauses all follow: "that if it rains" is hard to read.
  const { preceding = [], following = [] } = clause;
  const hasFront = role === 'main' || (finite && !opening);
  const around: Context = { antecedent: outer.antecedent, subject: context.subject };
  const front = frontField(field('front'), context);
  const leading = role === 'main' ? preceding.map((first) => `${dependentClause(first, around)},`) : [];
  const opens = opening && !(continues && gap === clause.subject) && opening.text;
  return words(
    hasFront ? words(front, ...leading, opens) : words(opens, front),
    subjectAndVerbs(),
    sharesInfinitive ? complements.replace(/^(?:\w+ )?to /, '') : complements,
    finite && isExtraposedSubject(clause.subject) && dependentClause(clause.subject, {}),
    ...inOrderOfCloseness(role === 'main' ? following : [...preceding, ...following]).map((later) =>
      followingClause(later, around),
    ),
    clause.please && !inverted && clause.mood !== 'imperative' && ', please',
    clause.tag && tagQuestion(clause, context),
  );
}

function clauseRow(clause: Clause, role: Role, context: Context): string {
  return words(
    ...conjuncts(rewritten(clause, REWRITES.row)).flatMap((conjunct) => {
      const text = simpleClause(conjunct, role, context);
      // One "to" serves a row of infinitives: to go and see.
      return [conjunct.joiner, conjunct.continues && conjunct.clause.form === 'to' ? text.replace(/^to /, '') : text];
    }),
  );
}

export function mainClause(clause: Clause): string {
  return clause.conjunction ? dependentClause(clause, {}) : clauseRow(clause, 'main', {});
}

export function dependentClause(clause: Clause, context: Context): string {
  if (clause.quoted) return quotation(clause);
  const { conjunction, mood } = clause;
  // "that" cannot stand before a gap: Who do you think came?
  const bridged = conjunction === 'that' && context.gap !== undefined && context.gap === clause.subject;
  const whether = conjunction === undefined && mood === 'question' && !questionPhrase(clause, true);
  return words(whether ? 'whether' : !bridged && conjunction, clauseRow(clause, 'dependent', context));
}

export function governedClause(clause: Clause, context: Context, afterObject = false): string {
  const form = isFiniteClause(clause) ? 'to' : clause.form;
  const text = words(clause.conjunction, clauseRow({ ...clause, form }, 'governed', context));
  // After an object a bare "be" drops: have it repaired, make him afraid.
  return afterObject && form === 'bare' && (clause.passive || splitFirst(clause.verb)[0] === 'be')
    ? text.replace(/^be /, '')
    : text;
}
