import { ANY, isList, isVariable, listWithTail, type Term } from '../../../rqlf/term.js';
import { tau, type Num, type Struct, type TauTerm, type Var } from './library.js';

const { Var: VarClass, Num: NumClass, Term: StructClass } = tau.type;

const NIL = new StructClass('[]');

export const isVar = (term: TauTerm): term is Var => term instanceof VarClass;
export const isNum = (term: TauTerm): term is Num => term instanceof NumClass;
export const isStruct = (term: TauTerm): term is Struct => term instanceof StructClass;
export const isNil = (term: TauTerm): boolean => isStruct(term) && term.indicator === '[]/0';
export const isCons = (term: TauTerm): term is Struct => isStruct(term) && term.id === '.' && term.args.length === 2;

let variableCount = 0;

export function freshVar(): Var {
  return new VarClass(`_${variableCount++}`);
}

export function struct(id: string, args: TauTerm[]): Struct {
  return new StructClass(id, args);
}

export function num(value: number): Num {
  return new NumClass(value, !Number.isSafeInteger(value));
}

/** tau takes the atom '[]' for the empty list, so it and its escaped forms get one more leading NUL. */
const EMPTY_LIST_LOOKALIKE = /^\0*\[\]$/;

export function named(text: string, args: TauTerm[] = []): Struct {
  return struct(EMPTY_LIST_LOOKALIKE.test(text) ? `\0${text}` : text, args);
}

export function nameOf({ id }: Struct): string {
  return id[0] === '\0' && EMPTY_LIST_LOOKALIKE.test(id) ? id.slice(1) : id;
}

export function list(items: readonly TauTerm[], tail: TauTerm = NIL): TauTerm {
  return items.reduceRight((rest, item) => struct('.', [item, rest]), tail);
}

export function unlist(term: TauTerm): { items: TauTerm[]; tail: TauTerm } {
  const items: TauTerm[] = [];
  let tail = term;
  for (; isCons(tail); tail = tail.args[1]!) items.push(tail.args[0]!);
  return { items, tail };
}

export function toTau(term: Term, variable: (name: string) => Var): TauTerm {
  if (typeof term === 'string') return named(term);
  if (typeof term === 'number') return num(term);
  if (isList(term)) return list(term.map((item) => toTau(item, variable)));
  if (isVariable(term)) return variable(term.variable);
  return named(
    term.functor,
    term.args.map((arg) => toTau(arg, variable)),
  );
}

/** `visit` is called for each node, since shared subterms can make a term far larger than its memory. */
export function fromTau(term: TauTerm, visit: () => void): Term {
  visit();
  if (isVar(term)) return ANY;
  if (isNum(term)) return term.value + 0;
  if (isNil(term)) return [];
  if (term.args.length === 0) return nameOf(term);
  const convert = (part: TauTerm): Term => fromTau(part, visit);
  if (term.indicator !== './2') return { functor: nameOf(term), args: term.args.map(convert) };
  const { items, tail } = unlist(term);
  return listWithTail(items.map(convert), convert(tail));
}
