import { compound, isCompound, isVariable, type Compound, type Term, type Variable } from '../../rqlf/term.js';

const COMPARISONS = new Set(['<', '>', '=<', '>=']);
const OPERATIONS = new Set(['+', '-', '*']);

/** The variables of an expression of whole numbers, sums and products; undefined for any other. */
function operandsOf(term: Term): Variable[] | undefined {
  if (isVariable(term)) return [term];
  if (Number.isSafeInteger(term)) return [];
  if (!isCompound(term) || !OPERATIONS.has(term.functor) || term.args.length !== 2) return undefined;
  const [left, right] = term.args.map(operandsOf);
  return left && right && [...left, ...right];
}

/** The goals that work an expression out step by step, and fail where the prelude would have more to do. */
function evaluate(term: Term, goals: Term[], fresh: () => Variable): Term {
  if (!isCompound(term)) return term;
  const operands = term.args.map((operand) => evaluate(operand, goals, fresh));
  const result = fresh();
  goals.push(
    compound('is', result, compound(term.functor, ...operands)),
    compound('=<', compound('abs', result), Number.MAX_SAFE_INTEGER),
  );
  return result;
}

/**
 * Scoring rules mostly add and compare small integers, on which the engines agree. For such a goal this gives `guards`
 * that try the engine's own arithmetic, and the goal that ends it if they hold.
 */
export function integerShortcut(
  { functor, args }: Compound,
  fresh: () => Variable,
): { guards: Term[]; end: Term } | undefined {
  if (args.length !== 2 || (functor !== 'is' && !COMPARISONS.has(functor))) return undefined;
  const expressions = functor === 'is' ? args.slice(1) : args;
  const operands = expressions.map(operandsOf);
  if (operands.includes(undefined)) return undefined;
  const guards: Term[] = operands.flatMap((variables) => variables!.map((variable) => compound('integer', variable)));
  const values = expressions.map((expression) => evaluate(expression, guards, fresh));
  if (guards.length === 0) return undefined;
  return { guards, end: functor === 'is' ? compound('=', args[0]!, values[0]!) : compound(functor, ...values) };
}
