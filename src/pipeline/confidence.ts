import type { Analysis } from '../analysis/index.js';
import { type RiskKind, risksOf } from '../analysis/risks.js';

/* The weights are rounded from a logistic regression on model-judged translations of corpus sentences. */

const RISKS: Record<RiskKind, [weight: number, what: string]> = {
  derived: [1.6, 'the noun made from the adjective in'],
  topic: [1.6, 'the role of the topic'],
  split: [0.9, 'the reading of'],
  copula: [1.4, 'the subject and complement of'],
  'light-verb': [1.1, 'the sense of'],
  compound: [1, 'the compound that ends in'],
  gap: [1, 'the role of the noun after'],
  subject: [0.9, 'the omitted subject of'],
  content: [0.9, 'the link to the noun after'],
  object: [0.7, 'the omitted object of'],
  particle: [0.5, 'the particle after'],
  nested: [0.5, 'the scope of'],
  speaker: [0.3, 'the omitted subject of'],
};
const PER_PHRASE = 0.18;
const PER_FURTHER_CLAUSE = 0.3;
/** Set so that about seven in ten sentences of general text pass. */
const MOST_RISK = 1.55;
const MOST_NAMED = 3;

/** A warning if the analysis, although whole, rests on so many guesses that the translation should be checked. */
export function unsureAnalysis({ sentence, phrases }: Analysis): string[] {
  const risks = risksOf(sentence, phrases).sort((a, b) => RISKS[b.kind][0] - RISKS[a.kind][0]);
  const joined = phrases.filter(({ kind }) => kind !== 'aside');
  const clauses = joined.filter(({ kind, dependents }) => kind === 'predicate' && dependents.length > 0).length;
  const size = PER_PHRASE * joined.length + PER_FURTHER_CLAUSE * Math.max(0, clauses - 1);
  if (risks.reduce((sum, { kind }) => sum + RISKS[kind][0], size) <= MOST_RISK) return [];
  const named = [...new Set(risks.map(({ kind, words }) => `${RISKS[kind][1]} ${words}`))].slice(0, MOST_NAMED);
  return [`unsure: ${named.length > 0 ? named.join(', ') : 'how the parts of this long sentence connect'}`];
}
