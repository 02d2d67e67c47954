import type { Language } from '../rqlf/target.js';
import type { Entry } from './entry.js';

/** A way to find entries. src/build-index.ts must name it, or it finds only the entries that are not indexed. */
export interface Table {
  name: string;
  keysOf(entry: Entry): readonly string[];
}

/** Where the predicate of an idiom starts; 0 for a plain word. */
export const predicateStart = ({ pos }: Entry, spelling: string): number =>
  pos === 'v' || pos === 'adj' ? spelling.lastIndexOf(' ') + 1 : 0;

export const SPELLINGS: Table = {
  name: 'spelling',
  keysOf: (entry) => entry.spellings.filter((spelling) => predicateStart(entry, spelling) === 0),
};

export const IDIOMS: Table = {
  name: 'idiom',
  keysOf: (entry) =>
    entry.spellings.flatMap((spelling) =>
      predicateStart(entry, spelling) > 0 ? spelling.slice(predicateStart(entry, spelling)) : [],
    ),
};

const nounsBy = (language: Language): Table => ({
  name: language,
  keysOf: (entry) => (entry.pos === 'n' || entry.pos === 'counter' ? [entry[language]] : []),
});

export const NOUN_EQUIVALENTS: Record<Language, Table> = { de: nounsBy('de'), en: nounsBy('en') };

export const shelfNameOf = ({ name }: Table, key: string): string => `${name} ${key.charAt(0)}`;

/** Each entry under each of its keys, with the keys that start alike on one shelf. */
export function shelved<Value>(
  table: Table,
  entries: readonly Entry[],
  valueOf: (entry: Entry) => Value,
): Map<string, Map<string, Value[]>> {
  const shelves = new Map<string, Map<string, Value[]>>();
  for (const entry of entries) {
    for (const key of new Set(table.keysOf(entry))) {
      const name = shelfNameOf(table, key);
      const shelf = shelves.get(name) ?? shelves.set(name, new Map()).get(name)!;
      if (!shelf.get(key)?.push(valueOf(entry))) shelf.set(key, [valueOf(entry)]);
    }
  }
  return shelves;
}
