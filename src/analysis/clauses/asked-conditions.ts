import type { Clause } from '../../rqlf/source.js';
import { argumentOf, asksWh } from '../traits.js';

/**
 * 何時に出れば間に合いますか: neither target can ask into a condition, so it becomes the question, "when should I leave",
 * and its result becomes the aim.
 */
export function withConditionAsked(clause: Clause): Clause {
  const [condition, ...others] = clause.linked;
  if (!condition || others.length > 0 || !['if', 'when'].includes(condition.link) || !clause.question) return clause;
  const isPlain = condition.type === 'verb' && condition.operators.length === 0 && !argumentOf(condition, 'が');
  const result = { ...clause, linked: [] };
  if (!isPlain || clause.type !== 'verb' || !asksWh(condition) || asksWh(result)) return clause;
  const operators = clause.operators.filter((operator) => !['can', 'wonder', 'looks'].includes(operator));
  if (operators.length > 0) return clause;
  const { link, registers, text } = clause;
  const aim: Clause = { ...result, link: 'purpose', operators, registers: [], question: false };
  return { ...condition, link, registers, text, question: true, operators: ['should'], linked: [aim] };
}
