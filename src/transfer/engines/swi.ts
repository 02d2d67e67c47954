import { readProgram } from '../../rqlf/read.js';
import { compound, type Compound, type Term } from '../../rqlf/term.js';
import { EXHAUSTED, type Job, type Loader, type Machine } from './machine.js';
import { Bridge } from './swi/bridge.js';
import { DRIVER } from './swi/driver.js';
import { FactStore } from './swi/facts.js';
import { startSwipl } from './swi/library.js';

const FIRST_STAGE = 12_500;
const STAGE_GROWTH = 2;
const PATIENCE_MS = 400;
/** Some thirty times the usual. */
const SLOW_INFERENCE_MS = 0.01;

/** The process's own time, so that a busy or sleeping machine does not change a translation. */
function cpuMilliseconds(): number {
  return process.cpuUsage().user / 1000;
}

class SwiMachine implements Machine {
  constructor(
    private readonly bridge: Bridge,
    private readonly facts: FactStore,
    private readonly module: string,
  ) {}

  run(job: Job): ReturnType<Machine['run']> {
    try {
      const {
        functor,
        args: [payload, rule, stack],
      } = this.runInStages(job);
      if (functor === 'answers') return { answers: payload as Term[] };
      return { ball: payload!, rule: typeof rule === 'number' ? rule : undefined, stack: stack as number[] };
    } catch (error) {
      if (error instanceof RangeError) return { ball: EXHAUSTED, stack: [] };
      throw error;
    }
  }

  /**
   * memberchk, sorting and the occurs check count as one inference however large the term, so a loop over a growing
   * term could take a minute to use up the budget. Nothing can interrupt WebAssembly, so a long query starts over
   * with more and more of its budget, for as long as its inferences are not abnormally slow.
   */
  private runInStages({ goal, template, facts, limit, inferences, calls }: Job): Compound {
    const offered = this.facts.offer(facts, this.module);
    const attempt = (budget: number): Compound =>
      this.bridge.ask('run', [
        this.module,
        goal,
        template,
        offered,
        limit,
        Math.min(budget, inferences),
        calls,
      ]) as Compound;
    let result = attempt(FIRST_STAGE);
    for (let spent = FIRST_STAGE; result.functor === 'unfinished' && spent < inferences;) {
      spent *= STAGE_GROWTH;
      const start = cpuMilliseconds();
      result = attempt(spent);
      if (cpuMilliseconds() - start > Math.max(PATIENCE_MS, spent * SLOW_INFERENCE_MS)) break;
    }
    return result;
  }
}

/** Starts an SWI-Prolog of its own, which is collected together with the engine. */
export async function startSwi(): Promise<Loader> {
  const bridge = new Bridge(await startSwipl());
  for (const clause of readProgram(DRIVER, 'driver')) bridge.run('assertz', [clause]);
  bridge.run('start', []);
  const facts = new FactStore(bridge);
  let programs = 0;
  return (program) => {
    const module = `program${programs++}`;
    bridge.run('load', [module, program.map(({ head, body }) => compound(':-', head, body))]);
    return new SwiMachine(bridge, facts, module);
  };
}
