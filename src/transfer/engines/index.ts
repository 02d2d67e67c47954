import type { Engine, EngineName, Rule } from '../engine.js';
import { checkProgram } from '../sandbox.js';
import type { Loader } from './machine.js';
import { Solver } from './solver.js';

export interface EngineOptions {
  /** Inferences allowed to one query. The engines count a little differently. */
  budget?: number;
}

const DEFAULT_BUDGET = 200_000;

async function startLoader(name: EngineName): Promise<Loader> {
  if (name === 'tau') return (await import('./tau.js')).loadTau;
  if (name === 'swi') return (await import('./swi.js')).startSwi();
  throw new RangeError(`unknown engine ${String(name)}`);
}

/** Loads rules into an engine. Rejects with a `RuleError` if the sandbox refuses any of them. */
export async function createEngine(
  name: EngineName,
  rules: readonly Rule[],
  { budget = DEFAULT_BUDGET }: EngineOptions = {},
): Promise<Engine> {
  if (!Number.isSafeInteger(budget) || budget < 1) throw new RangeError('the budget must be a positive integer');
  checkProgram(rules);
  return new Solver(name, await startLoader(name), [...rules], budget);
}
