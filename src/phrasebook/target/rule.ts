import type { Argument } from '../../rqlf/source.js';
import { ANY, compound, type Term, type Variable } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import type { Line } from '../lines.js';

export const TARGET: Variable = { variable: 'Target' };
export const PARTS: Variable = { variable: 'Parts0' };

/** Builds the body of a line's rule, which takes the slots out of `PARTS` one by one. */
export class RuleBuilder {
  private readonly goals: Term[] = [];
  private taken = 0;

  /** The parts that no slot has taken so far. */
  get rest(): Variable {
    return { variable: `Parts${this.taken}` };
  }

  add(name: string, ...args: Term[]): void {
    this.goals.push(compound(name, ...args));
  }

  private take(role: string, value: Term, marks: Term): void {
    const before = this.rest;
    this.taken++;
    this.add('take_arg', role, value, marks, before, this.rest);
  }

  /** The number of an embedded clause. */
  clause({ role }: Argument): Variable {
    const index = { variable: `Index${this.taken + 1}` };
    this.take(role, compound('embedded', ANY, index, ANY), ANY);
    return index;
  }

  /** A phrase as it fills this slot of a frame; `plain` gives the phrase alone. */
  phrase({ role }: Argument, slot: Term): Variable {
    const [value, marks, phrase] = ['Value', 'Marks', 'Phrase'].map((name) => ({ variable: name + (this.taken + 1) }));
    this.take(role, value!, marks!);
    this.add('pattern_slot', slot, value!, marks!, phrase!);
    return phrase!;
  }

  rule(source: Term, target: Term, { file, line }: Line): Rule {
    const body = this.goals.length === 0 ? 'true' : this.goals.reduceRight((rest, goal) => compound(',', goal, rest));
    return { head: compound('transfer', compound('==>', source, target)), body, file, line };
  }
}
