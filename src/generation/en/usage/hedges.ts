import type { Clause } from '../../../rqlf/target.js';
import { isFiniteClause } from '../../phrases.js';
import { wordList } from '../../tables.js';
import { isSamePhrase } from '../agreement.js';

const TELLS_A_THOUGHT = wordList('en', 'tells-a-thought');

/** "I think I hope" says twice that it is a thought. */
export function withoutIdleThinking(clause: Clause): Clause {
  const { verb, object, subject, negated, mood, governs } = clause;
  if (verb !== 'think' || negated || governs || mood === 'question' || object?.kind !== 'clause') return clause;
  if (
    !TELLS_A_THOUGHT.has(object.verb) ||
    !isFiniteClause(object) ||
    object.quoted ||
    !isSamePhrase(subject, object.subject)
  )
    return clause;
  const joined = <Item>(outer: Item[] = [], inner: Item[] = []): Item[] => [...outer, ...inner];
  return {
    ...object,
    tense: clause.tense,
    form: clause.form,
    conjunction: clause.conjunction,
    adjuncts: joined(clause.adjuncts, object.adjuncts),
    coordinated: joined(clause.coordinated, object.coordinated),
    preceding: joined(clause.preceding, object.preceding),
    following: joined(object.following, clause.following),
  };
}

/** "may be going to attend" points ahead twice. */
export function withoutIdleFuture(clause: Clause): Clause {
  const { verb, governs: going } = clause;
  if (!/^(?:may|might)$/.test(verb) || going?.verb !== 'be going' || !going.governs || going.perfect) return clause;
  const { adjuncts = [], negated } = going.governs;
  const action = { ...going.governs, form: going.form, negated: Boolean(negated) !== Boolean(going.negated) };
  return { ...clause, governs: { ...action, adjuncts: [...(going.adjuncts ?? []), ...adjuncts] } };
}
