import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import type { Language } from '../rqlf/target.js';
import type { EngineName } from '../transfer/engine.js';
import type { Pool } from './pool.js';
import { BULK_CHARACTERS, type SliceRequest, type SliceResponse, type Step, type StepResult } from './tasks.js';

/** A text or file as steps for the workers, and the way to put their results together. */
export interface Plan {
  steps: Step[];
  characters: number;
  /** The translation, and then its alternatives. */
  assemble(results: readonly StepResult[]): string[];
}

const SLICE_MS = 100;
/** More than a slice gets through. */
const STEPS_SENT = 150;

type Request = Pick<SliceRequest, 'target' | 'engine' | 'alternatives' | 'discourse' | 'steps'>;

export const engineFor = (characters: number): EngineName => (characters > BULK_CHARACTERS ? 'swi' : 'tau');

/**
 * A worker gives way after each slice, so that short requests pass long ones, and a request whose client has left gets
 * no further slice.
 */
export async function runInSlices(
  { steps, discourse, ...request }: Request,
  pool: Pool,
  signal: AbortSignal,
): Promise<SliceResponse> {
  const results: StepResult[] = [];
  while (results.length < steps.length) {
    const next = steps.slice(results.length, results.length + STEPS_SENT);
    const slice = await pool.run(
      'slice',
      { ...request, discourse, steps: next, milliseconds: SLICE_MS },
      { signal, continues: results.length > 0 },
    );
    results.push(...slice.results);
    discourse = slice.discourse;
  }
  return { results, discourse };
}

/** Translates each plan as a dialogue of its own. */
export async function runPlans(
  plans: readonly Plan[],
  request: { target: Language; alternatives?: number },
  pool: Pool,
  signal: AbortSignal,
): Promise<string[][]> {
  const steps = plans.flatMap((plan): Step[] => [{ kind: 'separator' }, ...plan.steps]);
  const engine = engineFor(plans.reduce((sum, { characters }) => sum + characters, 0));
  const { results } = await runInSlices({ ...request, steps, engine, discourse: NEW_DISCOURSE }, pool, signal);
  let end = 0;
  return plans.map((plan) => plan.assemble(results.slice(end + 1, (end += plan.steps.length + 1))));
}
