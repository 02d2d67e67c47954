import type { Clause } from '../../rqlf/target.js';
import { samePronoun } from '../phrases.js';
import { agreementOf } from './agreement.js';
import { isEs } from './clause-chain.js';
import { type Continuation, type Order, orderClause } from './clause.js';
import { splitConnective } from './fields.js';
import type { Context } from './grammar.js';
import { COMMA, join } from './punctuation.js';

interface Member {
  clause: Clause;
  /** Joins it to the next. */
  conjunction?: string;
}

/** A clause, after the clauses of equal rank that lead up to it. */
export function coordinatedClauses(clause: Clause, order: Order, context: Context): string {
  return sequence([...earlierMembers(clause), { clause }], order, context);
}

/** "einkaufen und" in "Ich möchte einkaufen und kochen". */
export function earlierInfinitives(clause: Clause, order: Order, context: Context): string {
  return sequence(earlierMembers(clause), order, context, true);
}

function earlierMembers({ coordinated = [] }: Clause): Member[] {
  return coordinated.flatMap((member) => [...earlierMembers(member.clause), member]);
}

const startsList = (member: Member | undefined, next: Member | undefined): boolean =>
  member?.conjunction === 'und' && !!next && !haveSameSubject(member.clause, next.clause);

function sequence(members: Member[], order: Order, context: Context, open = false): string {
  const texts: string[] = [];
  let joined: Continuation = {};
  let earlier: Clause | undefined;
  for (const [index, { clause: own, conjunction }] of members.entries()) {
    const clause = earlier?.sharesSubject ? inNumberOf(earlier, own, context) : own;
    earlier = clause;
    const { text, bracket } = orderClause(clause, order, context, joined);
    texts.push(text);
    if (conjunction === undefined) break;
    const next = members[index + 1]?.clause;
    const [spoken, adverb] = splitConnective(conjunction);
    // Without verb-second an adverb cannot join two clauses by itself.
    const coordinator = spoken || (adverb && order !== 'main' ? 'und' : '');
    const tight = (coordinator === 'und' || coordinator === 'oder') && !(order === 'main' && next?.preceding?.length);
    // Three statements about different things make a list: A, B und C.
    const isInner =
      order === 'main' &&
      next?.subject?.kind === 'noun' &&
      [index, index + 1].every((place) => startsList(members[place], members[place + 1]));
    texts.push(isInner ? COMMA : join(!tight && COMMA, coordinator, open && !next && adverb));
    const shares =
      next !== undefined && (order === 'main' ? coordinator === 'und' && next.mood === clause.mood : tight);
    joined = {
      adverb,
      sameSubject: shares && haveSameSubject(clause, next),
      bracket: shares ? bracket : undefined,
      pleased: shares && clause.please,
    };
  }
  return join(...texts);
}

/** The pronoun for a shared subject is chosen before its noun has a number: "Hunde kamen und bellten". */
function inNumberOf({ subject: first }: Clause, clause: Clause, context: Context): Clause {
  const { subject, governs } = clause;
  if (!first || subject?.kind !== 'pronoun' || subject.person !== 3 || subject.use) return clause;
  const { person, number } = agreementOf(first, context);
  if (person !== 3 || number === subject.number) return clause;
  const agreeing = { ...subject, number };
  return { ...clause, subject: agreeing, governs: governs?.subject ? { ...governs, subject: agreeing } : governs };
}

function haveSameSubject(earlier: Clause, later: Clause): boolean {
  const [{ subject: first, sharesSubject }, { subject: second }] = [earlier, later];
  // The es of "es gibt" stands for nothing, so it cannot be shared.
  if (!first || !second || [earlier, later].some(({ verb, subject }) => verb === 'geben' && isEs(subject)))
    return false;
  return samePronoun(first, second) || (sharesSubject === true && second.kind === 'pronoun');
}
