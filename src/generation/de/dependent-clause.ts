import type { Clause } from '../../rqlf/target.js';
import { constituents, isFiniteClause, isRelative, isWh } from '../phrases.js';
import { asFinite } from './clause-chain.js';
import { coordinatedClauses } from './coordination.js';
import { splitConnective } from './fields.js';
import { type Context, wordSet } from './grammar.js';
import { betweenCommas, COMMA, join, quotation, withoutOpeningComma } from './punctuation.js';

const INFINITIVE_CONJUNCTIONS = wordSet('um ohne statt anstatt außer als');

/** A clause that is a part of the sentence, and not of another clause. */
export function freeClause(clause: Clause, context: Context): string {
  if (clause.quoted) return directSpeech(clause, context);
  if (clause.form === 'bare' && !clause.conjunction) return coordinatedClauses(clause, 'infinitive', context);
  return clause.conjunction === 'ob' ? embeddedClause(clause, context) : dependentClause(clause, context);
}

/** A clause in a slot of finished text, where a question word makes it an indirect question. */
export function slotClause(clause: Clause, context: Context): string {
  const isIndirect = !clause.conjunction && clause.mood !== 'question' && isFiniteClause(clause) && asks(clause);
  return isIndirect ? embeddedClause(clause, context) : freeClause(clause, context);
}

/** A clause with the word order that its conjunction demands, between commas. */
export function dependentClause(clause: Clause, context: Context): string {
  const { conjunction = '' } = clause;
  if (!isFiniteClause(clause) && (conjunction === '' || INFINITIVE_CONJUNCTIONS.has(conjunction))) {
    return infinitiveClause(clause, context);
  }
  if (isOpenConcession(clause)) {
    return betweenCommas(join(`egal${COMMA}`, coordinatedClauses(clause, 'interrogative', context)));
  }
  const main = conjunction === '' || splitConnective(conjunction)[0] === conjunction;
  // "ohne" needs dass before a finite verb, and "um" gives way to damit.
  const opener = conjunction === 'um' ? 'damit' : conjunction.replace(/^(?:ohne|(?:an)?statt)$/, '$& dass');
  return betweenCommas(join(opener, coordinatedClauses(asFinite(clause), main ? 'main' : 'final', context)));
}

/** "egal, wer kommt", "egal, wie teuer es ist". */
export function isOpenConcession(clause: Clause): boolean {
  return (clause.conjunction === 'egal' || clause.conjunction === 'auch wenn') && asks(clause);
}

export function infinitiveClause(clause: Clause, context: Context): string {
  return betweenCommas(join(clause.conjunction, coordinatedClauses(clause, 'zu', context)));
}

/** A clause as subject, object or predicative. `fallback` is the conjunction where a bare clause cannot stand. */
export function embeddedClause(clause: Clause, context: Context, fallback?: string): string {
  if (clause.quoted) return directSpeech(clause, context);
  const { conjunction, mood } = clause;
  if ((conjunction ?? 'ob') === 'ob' && (isFiniteClause(clause) || !context.moved) && asks(clause)) {
    // German has no "what to do": "was ich tun soll", "wie man das macht".
    return betweenCommas(coordinatedClauses(asFinite(clause, clause.subject && 'sollen'), 'interrogative', context));
  }
  if (conjunction || !isFiniteClause(clause)) return dependentClause(clause, context);
  return dependentClause({ ...clause, conjunction: mood === 'question' ? 'ob' : fallback }, context);
}

/** A relative or content clause after a noun. */
export function attachedClause(attached: Clause, context: Context): string {
  const clause = isFiniteClause(attached) ? withSharedRelative(attached) : withoutRelative(attached, context);
  if (!clause.conjunction && constituents(clause).some(isRelative)) {
    return betweenCommas(coordinatedClauses(asFinite(clause, 'können'), 'relative', context));
  }
  const text = embeddedClause(clause, context, 'dass');
  // "etwas zu essen".
  const tight = context.antecedent?.indefinite && !isFiniteClause(clause) && !clause.conjunction;
  return tight ? withoutOpeningComma(text).slice(0, -1) : text;
}

/** "der Mann, der kam und ging": the earlier clauses have the same subject. */
function withSharedRelative(clause: Clause): Clause {
  const { subject, coordinated } = clause;
  if (!coordinated || subject?.kind !== 'pronoun' || subject.use !== 'relative') return clause;
  const shared = coordinated.map((member) => {
    const same = member.clause.subject?.kind === 'pronoun' && !constituents(member.clause).some(isRelative);
    return same ? { ...member, clause: withSharedRelative({ ...member.clause, subject }) } : member;
  });
  return { ...clause, coordinated: shared };
}

/** An infinitive needs no pronoun in "etwas zu essen" and "Zeit, das zu lesen". */
function withoutRelative(clause: Clause, { antecedent }: Context): Clause {
  const adjuncts = clause.adjuncts?.filter(
    (item) => !(isRelative(item) && 'position' in item && item.position === 'when'),
  );
  const alone = antecedent?.indefinite && isRelative(clause.object) && !adjuncts?.length;
  return { ...clause, adjuncts, object: alone ? undefined : clause.object };
}

function directSpeech(clause: Clause, context: Context): string {
  const end = clause.mood === 'question' || clause.tag ? '?' : clause.mood === 'imperative' ? '!' : '.';
  const conjunction = clause.conjunction === 'dass' ? undefined : clause.conjunction;
  return quotation(freeClause({ ...clause, quoted: false, conjunction }, context), end);
}

/** The question word of an infinitive object is that object's own: "ob er weiß, was er tun soll". */
function asks(clause: Clause): boolean {
  return constituents(clause).some((phrase) =>
    phrase.kind === 'clause' ? phrase === clause.governs && asks(phrase) : isWh(phrase),
  );
}
