import { EXHAUSTED } from '../machine.js';
import type { Num, Struct, TauTerm } from './library.js';
import { prepend, Thrown, type Proof } from './proof.js';
import { list, named, num, struct } from './terms.js';

export type Builtin = (proof: Proof, ...args: TauTerm[]) => void;

const FAIL = named('fail');
const TRUE = named('true');

const and = (first: TauTerm, second: TauTerm): Struct => struct(',', [first, second]);
const not = (goal: TauTerm): Struct => struct('\\+', [goal]);
const cutTo = (height: number): Struct => struct('#cut', [num(height)]);

/** Ties each cut that is transparent in `goal` to a height of the choice point stack. */
export function bindCuts(goal: TauTerm, height: number): TauTerm {
  const { id, args } = goal as Struct;
  if (id === '!') return cutTo(height);
  if (id !== ',' && id !== ';' && id !== '->') return goal;
  const left = id === '->' ? args[0]! : bindCuts(args[0]!, height);
  const right = bindCuts(args[1]!, height);
  return left === args[0] && right === args[1] ? goal : struct(id, [left, right]);
}

function ifThenElse(proof: Proof, condition: TauTerm, then: TauTerm | null, otherwise?: TauTerm | null): void {
  const commit = cutTo(proof.height);
  if (otherwise !== undefined) proof.proceed(otherwise);
  proof.proceed(and(bindCuts(condition, proof.height), then ? and(commit, then) : commit));
}

function or(proof: Proof, left: TauTerm, right: TauTerm): void {
  const { id, args } = left as Struct;
  if (id === '->') return ifThenElse(proof, args[0]!, args[1]!, right);
  proof.proceed(right);
  proof.proceed(left);
}

function findall(proof: Proof, template: TauTerm, goal: TauTerm, results: TauTerm): void {
  proof.bags.push([]);
  proof.proceed(struct('#close_bag', [results]));
  proof.push(prepend(bindCuts(goal, proof.height), struct('#collect', [template])));
}

function at(proof: Proof, rule: TauTerm): void {
  proof.rule = (rule as Num).value;
  if (--proof.callsLeft < 0) throw new Thrown(named(EXHAUSTED));
  proof.proceed();
}

/** Control constructs that cut in constant time, and the engine's own bookkeeping. */
export const CONTROL: Record<string, Builtin> = {
  ';/2': or,
  '->/2': (proof, condition, then) => ifThenElse(proof, condition, then),
  '\\+/1': (proof, goal) => ifThenElse(proof, goal, FAIL, null),
  'once/1': (proof, goal) => ifThenElse(proof, goal, null),
  'forall/2': (proof, condition, test) => ifThenElse(proof, and(struct('call', [condition]), not(test)), FAIL, TRUE),
  'call/1': (proof, goal) => proof.proceed(bindCuts(goal, proof.height)),
  '#cut/1': (proof, height) => {
    proof.thread.points.length = (height as Num).value;
    proof.proceed();
  },
  'findall/3': findall,
  '#collect/1': (proof, result) => proof.bags.at(-1)!.push(proof.copy(result)),
  '#close_bag/1': (proof, results) => proof.unify([results], [list(proof.bags.pop()!)]),
  '#answer/1': (proof, answer) => proof.answers.push(answer),
  '#at/1': at,
  'throw/1': (_, ball) => {
    throw new Thrown(ball);
  },
  'b_getval/2': (proof, key, value) => proof.unify([value], [proof.point.globals![(key as Struct).id]!]),
  'b_setval/2': (proof, key, value) => proof.push(proof.rest, { ...proof.point.globals, [(key as Struct).id]: value }),
};
