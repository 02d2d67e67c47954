import { readProgram } from '../../rqlf/read.js';
import { compound, type Compound, type Term } from '../../rqlf/term.js';
import { compileHead } from './compile.js';
import { EXHAUSTED, type Job, type Loader, type Machine } from './machine.js';
import { Bridge } from './swi/bridge.js';
import { DRIVER } from './swi/driver.js';
import { startSwipl } from './swi/library.js';

const FACT_CAPACITY = 5000;

/** Keeps the facts of recent queries on the Prolog side. */
class FactStore {
  private byIdentity = new WeakMap<object, number>();
  private count = 0;

  constructor(private readonly bridge: Bridge) {}

  idsOf(facts: readonly Term[]): number[] {
    if (this.count > FACT_CAPACITY) {
      this.bridge.run('forget_facts', []);
      this.byIdentity = new WeakMap();
      this.count = 0;
    }
    return facts.map((fact) => (typeof fact === 'object' ? this.byIdentity.get(fact) : undefined) ?? this.store(fact));
  }

  private store(fact: Term): number {
    const id = this.count++;
    this.bridge.run('store_fact', [id, compileHead(fact)]);
    if (typeof fact === 'object') this.byIdentity.set(fact, id);
    return id;
  }
}

class SwiMachine implements Machine {
  constructor(private readonly bridge: Bridge, private readonly facts: FactStore, private readonly module: string) {}

  run({ goal, template, facts, limit, inferences, calls }: Job): ReturnType<Machine['run']> {
    try {
      const inputs = [this.module, goal, template, this.facts.idsOf(facts), limit, inferences, calls];
      const { functor, args: [payload, rule, stack] } = this.bridge.ask('run', inputs) as Compound;
      if (functor === 'answers') return { answers: payload as Term[] };
      return { ball: payload!, rule: typeof rule === 'number' ? rule : undefined, stack: stack as number[] };
    } catch (error) {
      if (error instanceof RangeError) return { ball: EXHAUSTED, stack: [] };
      throw error;
    }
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
