import { Recent } from '../recent.js';
import type { Engine, Outcome, Query } from './engine.js';

const SEEN_GOALS = 500;
const KEPT_OUTCOMES = 250;
/** In characters of JSON. With the counts, it bounds the memory. */
const LONGEST_GOAL = 4000;
const LONGEST_QUERY = 20_000;

/**
 * An engine that does not solve a recent query again. A query carries all that rules can ask about the dialogue, so the
 * same clause in another state of the discourse is another query. Most clauses never recur, and only their goal is noted.
 */
export function remembering(engine: Engine): Engine {
  const seen = new Recent<string, true>(SEEN_GOALS);
  const outcomes = new Recent<string, Outcome>(KEPT_OUTCOMES);
  const solve = (query: Query): Outcome => {
    const goal = JSON.stringify(query.goal);
    if (goal.length > LONGEST_GOAL) return engine.solve(query);
    if (!seen.get(goal)) {
      seen.set(goal, true);
      return engine.solve(query);
    }
    const key = JSON.stringify(query);
    const outcome = outcomes.get(key) ?? engine.solve(query);
    if (key.length <= LONGEST_QUERY) outcomes.set(key, outcome);
    return outcome;
  };
  return { name: engine.name, solve };
}
