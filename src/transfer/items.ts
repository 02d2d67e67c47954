import { isCompound, isList, isVariable, type Term } from '../rqlf/term.js';

/** The items of a target term. Lists may nest, so that rules need no append; of two rival items the first counts. */
export class Items {
  readonly all: Term[] = [];

  constructor(term: Term | undefined) {
    const collect = (item: Term | undefined): void => {
      if (isList(item)) item.forEach(collect);
      else if (item !== undefined && !isVariable(item)) this.all.push(item);
    };
    collect(term);
  }

  has(atom: string): boolean {
    return this.all.includes(atom);
  }

  /** The arguments of each item with this name. */
  every(functor: string): (readonly Term[])[] {
    const found: (readonly Term[])[] = [];
    for (const item of this.all) if (isCompound(item, functor)) found.push(item.args);
    return found;
  }

  first(functor: string): Term | undefined {
    for (const item of this.all) if (isCompound(item, functor)) return item.args[0];
    return undefined;
  }

  atom<Value extends string = string>(functor: string): Value | undefined {
    return text(this.first(functor)) as Value | undefined;
  }

  number(functor: string): number | undefined {
    const value = this.first(functor);
    return typeof value === 'number' ? value : undefined;
  }
}

export function text(term: Term | undefined): string | undefined {
  return typeof term === 'string' || typeof term === 'number' ? String(term) : undefined;
}

/** Leaves out what is undefined, false or empty, so that decoded values print and compare plainly. */
export function compact<Value extends object>(value: Value): Value {
  const result: Record<string, unknown> = {};
  for (const key in value) {
    const field: unknown = value[key];
    if (field !== undefined && field !== false && !(Array.isArray(field) && field.length === 0)) result[key] = field;
  }
  return result as Value;
}
