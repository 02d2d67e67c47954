import { ANY } from './term.js';

/** Gives each named variable one value from `create`, and each `_` its own. */
export function variableScope<T>(create: () => T): (name: string) => T {
  const known = new Map<string, T>();
  return (name) => {
    const value = known.get(name) ?? create();
    if (name !== ANY.variable) known.set(name, value);
    return value;
  };
}
