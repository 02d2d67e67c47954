import type { Clause, Nominal, Word } from '../../rqlf/target.js';
import { isFiniteClause, isRelative, isWh } from '../phrases.js';
import { type Chain, chainOf, isEs, type Link, subjectAgreement } from './clause-chain.js';
import { type Constituent, particle } from './constituents.js';
import { isOpenConcession } from './dependent-clause.js';
import { type Fields, fieldsOf } from './fields.js';
import type { Agreement, Context } from './grammar.js';
import { realise } from './phrase.js';
import { COMMA, join } from './punctuation.js';
import { imperativeForm, verbOf } from './verb-forms.js';
import { type VerbCluster, verbCluster } from './verb-phrase.js';

/** How a clause is ordered. `relative` and `interrogative` are verb-final behind their pronoun. */
export type Order = 'main' | 'final' | 'relative' | 'interrogative' | 'zu' | 'infinitive';

/** What a clause takes over from the one that it is coordinated with. */
export interface Continuation {
  /** The adverb that joins them: deshalb, dann. */
  adverb?: string;
  /** They have the same subject, which may be left out. */
  sameSubject?: boolean;
  /** The left bracket of the earlier clause, if it may be left out too: "habe gegessen und getrunken". */
  bracket?: string;
  /** The earlier clause has said bitte. */
  pleased?: boolean;
}

export interface OrderedClause {
  text: string;
  bracket?: string;
}

const ES: Word = { kind: 'word', lemma: 'es' };
const WE: Agreement = { person: 1, number: 'plural' };
const SIE: Agreement = { person: 2, number: 'singular', formal: true };

/** One clause without its conjunction and without the clauses coordinated with it. */
export function orderClause(clause: Clause, order: Order, context: Context, joined: Continuation = {}): OrderedClause {
  if (order === 'main' && (clause.mood === 'imperative' || clause.mood === 'hortative')) {
    return command(clause, context, joined);
  }
  const finite = order !== 'zu' && order !== 'infinitive';
  // Coordinated clauses share the form of the last, whatever their own says.
  const formed: Clause = { ...clause, form: finite ? 'finite' : 'to' };
  const subject = subjectAgreement(formed, context);
  const chain = chainOf(formed, subject, context);
  const cluster = verbCluster(chain, finite ? 'finite' : order, subject);
  const inner = finite ? { antecedent: context.antecedent } : context;
  const fields = fieldsOf(chain, finite ? spokenSubject(chain) : undefined, inner, order === 'main', joined.adverb);
  if (order === 'main') return verbSecond(fields, cluster, joined);

  const front =
    order === 'relative' ? fields.extract(isRelative, true) : order === 'interrogative' && fields.extract(isWh, false);
  const shared = joined.sameSubject && (!front || !fields.middle.some(isSubject));
  if (shared) fields.take(isSubject);
  return { text: join(!shared && front, fields.rest(cluster.final)) };
}

/** An extraposed subject leaves es, and so does a missing one unless the clause can be impersonal. */
function spokenSubject(chain: Chain): Nominal | undefined {
  const { subject } = chain[0].clause;
  if (subject) return subject.kind === 'clause' ? ES : subject;
  const impersonal = chain.some(({ clause }) => {
    const kind = clause.predicative?.kind;
    return clause.passive || (clause.indirect && kind) || kind === 'time' || kind === 'noun';
  });
  return impersonal ? undefined : ES;
}

function verbSecond(fields: Fields, cluster: VerbCluster, joined: Continuation): OrderedClause {
  const { clause } = fields.chain[0];
  const asks = clause.mood === 'question' && !clause.tag;
  // A clause without a conjunction, or with egal or je, stands on its own and fills no field.
  const [first] = fields.preceding;
  const independent =
    first && isFiniteClause(first) && (isOpenConcession(first) || /^(?:egal|je .+)$/.test(first.conjunction ?? 'egal'));
  const earlier = independent ? fields.takePreceding() : undefined;
  const marked = fields.extract(isWh, asks) ?? (asks ? undefined : markedFront(fields, joined));
  const elided = joined.sameSubject && marked === undefined && fields.take(isSubject) !== undefined;
  const front =
    marked ??
    (asks || elided ? '' : (fields.take(isSubject) ?? fields.take(({ role }) => role === 'indirect') ?? 'es'));
  const gaps = cluster.auxiliary || fields.chain.length > 1 || isCopula(fields.chain[0]);
  // An auxiliary is no stand-in for the full verb: "Er ist müde und ist gegangen".
  const shareable = cluster.auxiliary ? `${cluster.finite} …` : cluster.finite;
  const gapped = elided && joined.bracket === shareable && gaps;
  return {
    text: join(
      earlier,
      fields.outside,
      front,
      !gapped && cluster.finite,
      fields.rest(cluster.rest),
      clause.tag && `${COMMA}oder`,
    ),
    bracket: gaps && !clause.negated ? shareable : undefined,
  };
}

/** "Es ist billig und lecker", "Ich habe Husten und Fieber". */
function isCopula({ lemma }: Link): boolean {
  return !lemma.particle && !lemma.reflexive && (lemma.infinitive === 'sein' || lemma.infinitive === 'haben');
}

function isSubject({ role }: Constituent): boolean {
  return role === 'subject';
}

function markedFront(fields: Fields, { adverb }: Continuation): string | undefined {
  return (
    (adverb ? undefined : fields.takePreceding()) ??
    fields.take(({ slot }) => slot === 'connective') ??
    fields.take(({ phrase }) => 'fronted' in phrase && phrase.fronted === true) ??
    fields.take(isException) ??
    (isEsGibt(fields) ? fields.take(({ slot }) => slot === 'demonstrative') : undefined) ??
    (presents(fields) ? fields.take(setsScene) : undefined)
  );
}

function isEsGibt({ chain: [{ clause }] }: Fields): boolean {
  return clause.verb === 'geben' && isEs(clause.subject);
}

/** "Außer mir sind alle da". */
function isException({ phrase, role }: Constituent): boolean {
  return role === 'adjunct' && phrase.kind === 'prepositional' && phrase.preposition === 'außer+dat';
}

/** What is new comes late: "Gestern kam ein Brief", "Im Keller gibt es Wein". */
function presents(fields: Fields): boolean {
  const [{ clause }] = fields.chain;
  if (isEsGibt(fields)) return true;
  return fields.middle.some(({ slot, phrase }) => {
    const generic = phrase.kind === 'noun' && phrase.number === 'plural' && clause.tense === undefined;
    return slot === 'indefinite-subject' && !generic && !clause.predicative;
  });
}

function setsScene({ role, slot, phrase }: Constituent): boolean {
  const heavy = phrase.kind === 'prepositional' && (phrase.object.kind === 'clause' || 'wh' in phrase.object);
  return role === 'adjunct' && (slot === 'when' || slot === 'where' || slot === 'here') && !heavy;
}

/** "Bitte warten Sie", "Lass uns gehen". */
function command(clause: Clause, context: Context, joined: Continuation): OrderedClause {
  const { subject } = clause;
  const named = subject && subject.kind !== 'pronoun' ? realise(subject, 'nom', context) + COMMA : undefined;
  // A request is never made of the speaker, whoever was guessed as its subject.
  const addressed = subject?.kind === 'pronoun' && (subject.person === 2 || (subject.person === 1 && !clause.please));
  const hearer = addressed ? subject : SIE;
  const together = clause.mood === 'hortative' || hearer.person === 1;
  const chain = chainOf(
    { ...clause, subject: undefined, please: clause.please && !joined.pleased },
    together ? WE : hearer,
    context,
  );
  const fields = fieldsOf(chain, undefined, { antecedent: context.antecedent }, true, joined.adverb);
  const opening = fields.takePreceding() ?? fields.take(({ slot }) => slot === 'connective');
  const please =
    opening === undefined && !together && !joined.sameSubject && fields.take(({ slot }) => slot === 'please');
  const start = join(named, fields.outside, opening, please);
  const tag = clause.tag && `${COMMA}oder`;

  // "Treffen wir uns" avoids "Lassen Sie uns uns treffen".
  const reflexive = chain.some(({ lemma }) => lemma.reflexive);
  if (!together || reflexive || hearer.person === 1) {
    const cluster = verbCluster(chain, 'imperative', together ? WE : hearer);
    const pronoun = together ? 'wir' : hearer.formal && 'Sie';
    return { text: join(start, cluster.finite, pronoun, fields.rest(cluster.rest), tag) };
  }
  const bracket = join(imperativeForm(verbOf('lassen'), hearer), hearer.formal && 'Sie');
  const gapped = joined.bracket === bracket && start === '';
  if (!gapped) fields.middle.unshift(particle('uns', 'accusative-pronoun', chain[0]));
  return {
    text: join(start, !gapped && bracket, fields.rest(verbCluster(chain, 'infinitive', WE).final), tag),
    bracket,
  };
}
