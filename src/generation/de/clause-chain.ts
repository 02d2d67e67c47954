import type { Clause, Phrase, Word } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { agreementOf } from './agreement.js';
import { type Agreement, type Context, THIRD_SINGULAR, wordSet } from './grammar.js';
import { MODALS } from './strong-verbs.js';
import { parseVerb, type VerbLemma } from './verb-lemma.js';

/** One verb of a chain that shares a verb cluster: "lesen" and "können" in "dass er es lesen kann". */
export interface Link {
  clause: Clause;
  lemma: VerbLemma;
  /** What its reflexives and possessives agree with. */
  subject: Agreement;
  /** It stands with zu under the link before it. */
  zu: boolean;
}

export type Chain = [Link, ...Link[]];

/** Their zu-infinitive joins the cluster: "dass er krank zu sein scheint". */
const COHERENT = wordSet('scheinen brauchen pflegen haben sein');
const MAN: Word = { kind: 'word', lemma: 'man' };

/** For the places where German has no infinitive. */
export function asFinite(clause: Clause, modal?: string): Clause {
  if (isFiniteClause(clause)) return clause;
  const subject = clause.subject ?? MAN;
  if (!modal) return { ...clause, form: 'finite', subject };
  return { kind: 'clause', verb: modal, subject, governs: { ...clause, form: 'bare' } };
}

/** The clause and the infinitives under it that are not extraposed, outermost first. */
export function chainOf(clause: Clause, subject: Agreement, context: Context): Chain {
  let link: Link = { clause, lemma: parseVerb(clause.verb), subject, zu: false };
  const chain: Chain = [link];
  for (let inner = clause.governs; inner && joinsCluster(link, inner); inner = inner.governs) {
    const own = inner.subject && agreementOf(inner.subject, context);
    // The hearer of "Lass uns …" is not the only one who acts.
    const shared = clause.mood === 'hortative' ? subject : own;
    const zu = !MODALS.has(link.lemma.infinitive) && inner.form !== 'bare';
    link = { clause: inner, lemma: parseVerb(inner.verb), subject: shared ?? controllerOf(link, context), zu };
    chain.push(link);
  }
  return chain;
}

/** Who acts in an infinitive under this verb: "Ich bitte dich, dich zu beeilen". */
export function controllerOf({ clause, subject, lemma }: Link, context: Context): Agreement {
  const object = clause.object?.kind === 'clause' ? undefined : clause.object;
  const controller = lemma.infinitive === 'versprechen' ? undefined : (object ?? clause.indirect);
  return controller ? agreementOf(controller, context) : subject;
}

/** What the finite verb agrees with. */
export function subjectAgreement(clause: Clause, context: Context): Agreement {
  const { subject } = clause;
  if (!subject) return isFiniteClause(clause) ? THIRD_SINGULAR : (context.controller ?? THIRD_SINGULAR);
  const agreement = agreementOf(subject, context);
  const copula = clause.governs ?? clause;
  if (copula.verb !== 'sein' || !copula.predicative || !isPlaceholder(subject)) return agreement;
  // "Das sind meine Bücher", "Wer sind Sie?"
  const { person, number, formal } = agreementOf(copula.predicative, context);
  return { person, number, formal };
}

export function isEs(phrase: Phrase | undefined): boolean {
  if (phrase?.kind === 'word') return phrase.lemma === 'es';
  if (phrase?.kind !== 'pronoun' || phrase.use) return false;
  return phrase.person === 3 && phrase.number === 'singular' && (phrase.gender ?? 'n') === 'n';
}

function isPlaceholder(subject: Phrase): boolean {
  return isEs(subject) || (subject.kind === 'word' && /^(?:das|dies|was|wer)$/.test(subject.lemma));
}

function joinsCluster({ clause, lemma }: Link, inner: Clause): boolean {
  if (inner.conjunction || inner.form === 'finite') return false;
  if (inner.form === 'bare' || MODALS.has(lemma.infinitive)) return true;
  return COHERENT.has(clause.verb) && !clause.object && !clause.predicative;
}
