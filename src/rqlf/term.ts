/** A Prolog term as plain data. An atom is a string and a proper list is an array. */
export type Term = string | number | Variable | Compound | readonly Term[];

/** Variables with the same name are the same variable; each `_` is a new one. */
export interface Variable {
  readonly variable: string;
}

/** A list with an unbound tail is nested `'.'(Head, Tail)` compounds. */
export interface Compound {
  readonly functor: string;
  readonly args: readonly Term[];
}

export const ANY: Variable = { variable: '_' };

export function compound(functor: string, ...args: Term[]): Compound {
  return { functor, args };
}

export function isList(term: Term | undefined): term is readonly Term[] {
  return Array.isArray(term);
}

export function isVariable(term: Term | undefined): term is Variable {
  return typeof term === 'object' && 'variable' in term;
}

export function isCompound(term: Term | undefined, functor?: string): term is Compound {
  return typeof term === 'object' && 'functor' in term && (functor === undefined || term.functor === functor);
}

/** Builds `[...items | tail]` in its one canonical form. */
export function listWithTail(items: readonly Term[], tail: Term): Term {
  if (isList(tail)) return [...items, ...tail];
  return items.reduceRight<Term>((rest, item) => compound('.', item, rest), tail);
}
