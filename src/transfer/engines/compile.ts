import { readProgram } from '../../rqlf/read.js';
import { compound, type Compound, type Term, type Variable } from '../../rqlf/term.js';
import { asCallable, CONNECTIVES, FORBIDDEN, indicatorOf, isBuiltin, PRIMITIVES } from '../builtins.js';
import type { Rule } from '../engine.js';
import { splitClause } from '../rules.js';
import { integerShortcut } from './arithmetic.js';
import { PRELUDE } from './prelude.js';
import { transferKey } from './transfer-key.js';

/** A clause as an engine loads it: all its goals are renamed predicates or the engine's own builtins. */
export interface CompiledClause {
  head: Compound;
  body: Term;
}

interface Mode {
  /** The prelude may use `host/1` and names that start with #. */
  trusted?: boolean;
  /** Log the rules on the proof. */
  instrumented?: boolean;
  /** The number of the rule to blame for the goals. */
  rule?: number;
}

/** Keeps the rules' predicates apart from the engine's. The prelude spells it too. */
const PREFIX = 'u:';

let generatedVariables = 0;

/** The space keeps it apart from any variable that can be written. */
function freshVariable(): Variable {
  return { variable: ` ${generatedVariables++}` };
}

function conjunction(...goals: Term[]): Term {
  return goals.reduceRight((rest, goal) => compound(',', goal, rest));
}

function rename({ functor, args }: Compound, mode: Mode): Compound {
  return { functor: mode.trusted && functor.startsWith('#') ? functor : PREFIX + functor, args };
}

/** Instrumented, it carries each solution's rules out of findall, where backtracking would drop them. */
function compileFindall([template, goal, results]: readonly Term[], mode: Mode): Term {
  const inner = compileGoal(goal!, mode);
  const [found, rules] = [freshVariable(), freshVariable()];
  if (!mode.instrumented)
    return conjunction(compound('findall', template!, inner, found), compound('=', found, results!));
  const logged = conjunction(
    compound('b_setval', 'applied', []),
    compound('call', inner),
    compound('b_getval', 'applied', rules),
  );
  return conjunction(
    compound('findall', compound('-', template!, rules), logged, found),
    compound('#keep_applied', found, results!),
  );
}

function compileCall(term: Term, goal: Compound | undefined, mode: Mode): Term {
  if (!goal || FORBIDDEN.has(indicatorOf(goal))) return compound('#call', term, []);
  if (PRIMITIVES.has(indicatorOf(goal))) return term;
  const shortcut = integerShortcut(goal, freshVariable);
  if (!shortcut) return rename(goal, mode);
  return compound(';', compound('->', conjunction(...shortcut.guards), shortcut.end), rename(goal, mode));
}

export function compileGoal(term: Term, mode: Mode): Term {
  const goal = asCallable(term);
  if (goal) {
    const indicator = indicatorOf(goal);
    if (CONNECTIVES.has(indicator)) return compound(goal.functor, ...goal.args.map((part) => compileGoal(part, mode)));
    if (indicator === 'findall/3') return compileFindall(goal.args, mode);
    if (indicator === 'host/1' && mode.trusted) return goal.args[0]!;
  }
  const call = compileCall(term, goal, mode);
  return mode.rule === undefined ? call : conjunction(compound('#at', mode.rule), call);
}

/** The head of a rule, or a query's fact. The sandbox has made sure that it is callable. */
export function compileHead(head: Term): Compound {
  const callable = asCallable(head)!;
  if (callable.functor !== 'transfer' || callable.args.length !== 1) return rename(callable, {});
  return compound('#transfer', ...transferKey(callable.args[0]!), callable.args[0]!);
}

function instrument(body: Term, rule: number): Term {
  const stack = freshVariable();
  const goals = compileGoal(body, { instrumented: true, rule });
  return conjunction(compound('#enter', rule, stack), goals, compound('b_setval', 'stack', stack));
}

/** The table by which the prelude checks goals built at run time. */
function kindFacts(): CompiledClause[] {
  const kinds = Object.entries({ connective: CONNECTIVES, primitive: PRIMITIVES, forbidden: FORBIDDEN });
  return kinds.flatMap(([kind, indicators]) =>
    [...indicators].map((indicator) => {
      const slash = indicator.lastIndexOf('/');
      return {
        head: compound('#kind', indicator.slice(0, slash), Number(indicator.slice(slash + 1)), kind),
        body: 'true',
      };
    }),
  );
}

function callClauses(): CompiledClause[] {
  const clauses: CompiledClause[] = [];
  const closure = freshVariable();
  for (let extra: Term[] = []; isBuiltin(`call/${extra.length + 1}`); extra = [...extra, freshVariable()]) {
    clauses.push({ head: rename(compound('call', closure, ...extra), {}), body: compound('#call', closure, extra) });
  }
  return clauses;
}

function compilePrelude(instrumented: boolean): CompiledClause[] {
  const mode = { trusted: true, instrumented };
  return readProgram(PRELUDE, 'prelude').map((term) => {
    const { head, body } = splitClause(term);
    return { head: rename(asCallable(head)!, mode), body: compileGoal(body, mode) };
  });
}

/** The prelude and the rules, in load order. An instrumented program names each rule by its place in `rules`. */
export function compileProgram(rules: readonly Rule[], instrumented: boolean): CompiledClause[] {
  const compiled = rules.map(({ head, body }, rule) => ({
    head: compileHead(head),
    body: instrumented ? instrument(body, rule) : compileGoal(body, {}),
  }));
  return [...compilePrelude(instrumented), ...callClauses(), ...kindFacts(), ...compiled];
}
