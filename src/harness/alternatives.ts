import type { Discourse } from '../dialogue/discourse.js';
import type { Line } from '../phrasebook/lines.js';
import { translateTurn, type Translation } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { printTerm } from '../rqlf/print.js';
import type { Engine, Query, Solution } from '../transfer/engine.js';

interface Attempt {
  queries: Query[];
  translation: Translation;
  lines: Line[];
}

/** Many proofs end in the same term, so far more are searched than are shown. */
const PROOF_LIMITS = [256, 32, 4];
const MOST_QUERIES = 40;

/** The later solutions of a query that differ in their answer. */
function furtherSolutions(query: Query, engine: Engine): Solution[] {
  for (const limit of PROOF_LIMITS) {
    const outcome = engine.solve({ ...query, limit });
    if (outcome.status === 'failed') break;
    if (outcome.status !== 'solved') continue;
    const byAnswer = new Map<string, Solution>();
    for (const solution of outcome.solutions) {
      const answer = printTerm(solution.answer);
      if (!byAnswer.has(answer)) byAnswer.set(answer, solution);
    }
    return [...byAnswer.values()].slice(1);
  }
  return [];
}

/**
 * Up to `count` further translations. Each passes over one line of the phrasebook, or backtracks in one clause.
 * The first translation is not among them, nor is any with more warnings than it.
 */
export function alternativesOf(
  source: string,
  speaker: string,
  discourse: Discourse,
  machinery: Machinery,
  count: number,
): string[] {
  const { engine } = machinery;
  const translateWith = (replaced?: { at: number; solution: Solution }): Attempt => {
    const queries: Query[] = [];
    const solve: Engine['solve'] = (query) =>
      queries.push(query) - 1 === replaced?.at
        ? { status: 'solved', solutions: [replaced.solution] }
        : engine.solve(query);
    const { translation, sentences } = translateTurn(source, speaker, discourse, {
      ...machinery,
      engine: { name: engine.name, solve },
    });
    return { queries, translation, lines: sentences.flatMap(({ uses }) => uses.map(({ line }) => line)) };
  };
  const { queries, lines, translation: first } = translateWith();
  const candidates = queries
    .slice(0, MOST_QUERIES)
    .flatMap((query, at) => furtherSolutions(query, engine).map((solution, rank) => ({ at, solution, rank })))
    .sort((one, other) => one.rank - other.rank);
  const found = new Set<string>();
  for (const line of lines) {
    const phrasebook = machinery.phrasebook.without(line);
    const { text } = translateTurn(source, speaker, discourse, { ...machinery, phrasebook }).translation;
    if (text !== first.text && found.size < count) found.add(text);
  }
  for (const candidate of candidates) {
    if (found.size >= count) break;
    const { text, warnings } = translateWith(candidate).translation;
    if (text !== first.text && warnings.length <= first.warnings.length) found.add(text);
  }
  return [...found];
}
