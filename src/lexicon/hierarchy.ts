import { interned } from '../text/interned.js';

/** Each class with its path from the root, the class itself last. */
export type Hierarchy = ReadonlyMap<string, readonly string[]>;

/** Reads `class<TAB>parent` lines after a header. A parent stands before its children. */
export function parseHierarchy(text: string): Hierarchy {
  const paths = new Map<string, readonly string[]>();
  for (const line of text.split(/\r?\n/).slice(1)) {
    const [name, parent = ''] = line.split('\t');
    if (name) paths.set(name, [...(paths.get(parent) ?? []), interned(name)]);
  }
  return paths;
}
