import { printTerm } from '../rqlf/print.js';
import { formatProblem, type Problem } from '../rqlf/read.js';
import { compound, isVariable, type Term } from '../rqlf/term.js';
import {
  asCallable,
  CONNECTIVES,
  FORBIDDEN,
  indicatorOf,
  isBuiltin,
  NOT_PROVIDED,
  RESERVED_NAMES,
} from './builtins.js';
import type { Rule } from './engine.js';

/** Every problem found in a set of rules, one to a line. */
export class RuleError extends Error {
  override readonly name = 'RuleError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

type Objection = Pick<Problem, 'cause' | 'mend'>;

/** The goals in a body, as far as they are known before it runs. */
export function goalsIn(body: Term): Term[] {
  const goals: Term[] = [];
  const collect = (term: Term): void => {
    if (isVariable(term)) return;
    const goal = asCallable(term);
    const indicator = goal ? indicatorOf(goal) : '';
    if (goal && CONNECTIVES.has(indicator)) goal.args.forEach(collect);
    else if (goal && indicator === 'findall/3') collect(goal.args[1]!);
    else if (goal?.functor === 'call' && isBuiltin(indicator)) {
      const closure = asCallable(goal.args[0]!);
      collect(closure ? compound(closure.functor, ...closure.args, ...goal.args.slice(1)) : goal.args[0]!);
    } else goals.push(term);
  };
  collect(body);
  return goals;
}

/** Why a term cannot be a fact or the head of a clause, if it cannot. */
export function objectToHead(head: Term): Objection | undefined {
  const callable = asCallable(head);
  if (!callable) return { cause: `${printTerm(head)} cannot be the head of a clause`, mend: 'start with a name' };
  if (!RESERVED_NAMES.has(callable.functor)) return undefined;
  const indicator = indicatorOf(callable);
  if (indicator === ',/2') return { cause: 'a clause has several heads', mend: 'look for a misplaced full stop or :-' };
  if (!isBuiltin(indicator) && !FORBIDDEN.has(indicator)) return undefined;
  return { cause: `${indicator} is built in and cannot be redefined`, mend: 'choose another name' };
}

function objectToGoal(goal: Term, missing: ReadonlySet<string>): Objection | undefined {
  const callable = asCallable(goal);
  if (!callable) return { cause: `${printTerm(goal)} is not a goal`, mend: 'call a predicate here' };
  const indicator = indicatorOf(callable);
  if (missing.has(indicator)) return { cause: `${indicator} is not built in`, mend: 'define it in a rule file' };
  if (!FORBIDDEN.has(indicator)) return undefined;
  return { cause: `${indicator} is not allowed in rules`, mend: 'use only pure builtins and your own predicates' };
}

/** What keeps one rule from loading. `missing` holds predicates that it must not count on. */
export function checkRule({ head, body, file, line }: Rule, missing: ReadonlySet<string> = new Set()): Problem[] {
  const objections = [objectToHead(head), ...goalsIn(body).map((goal) => objectToGoal(goal, missing))];
  return objections.flatMap((objection) => (objection ? [{ file, line, ...objection }] : []));
}

/** Throws a `RuleError` unless the whole program may load. */
export function checkProgram(rules: readonly Rule[]): void {
  const missing = new Set(NOT_PROVIDED);
  for (const { head } of rules) {
    const callable = asCallable(head);
    if (callable) missing.delete(indicatorOf(callable));
  }
  const problems = rules.flatMap((rule) => checkRule(rule, missing));
  if (problems.length > 0) throw new RuleError(problems);
}
