import type { Entry } from './entry.js';
import { PrefixIndex } from './prefixes.js';
import type { RowList, StoredRows } from './stored.js';
import { shelfNameOf, shelved, type Table } from './tables.js';

const NONE: readonly never[] = [];
const NOT_STORED: RowList = -1;

interface Shelf {
  /** The settled entries, or the stored rows that are yet to be read. */
  keys: Map<string, readonly Entry[] | RowList>;
  inMemory: Map<string, Entry[]> | undefined;
  prefixes: PrefixIndex | undefined;
}

/** One table over the entries that are in memory and those in the index. */
export class Finder {
  private readonly shelves = new Map<number, Shelf>();
  private readonly inMemory: Map<string, Map<string, Entry[]>>;

  /** `settle` puts the entries under a key in order, and may leave some out. */
  constructor(
    private readonly table: Table,
    entries: readonly Entry[],
    private readonly stored: StoredRows | undefined,
    private readonly settle: (entries: Entry[], key: string) => readonly Entry[],
  ) {
    this.inMemory = shelved(table, entries, (entry) => entry);
  }

  private shelfAt(text: string, start: number): Shelf {
    const initial = text.charCodeAt(start) || 0;
    let shelf = this.shelves.get(initial);
    if (!shelf) this.shelves.set(initial, (shelf = this.open(shelfNameOf(this.table, text.charAt(start)))));
    return shelf;
  }

  private open(name: string): Shelf {
    const keys: Shelf['keys'] = this.stored?.shelf(name) ?? new Map();
    const inMemory = this.inMemory.get(name);
    for (const key of inMemory?.keys() ?? NONE) if (!keys.has(key)) keys.set(key, NOT_STORED);
    return { keys, inMemory, prefixes: undefined };
  }

  find(key: string): readonly Entry[] {
    const { keys, inMemory } = this.shelfAt(key, 0);
    const known = keys.get(key) ?? NONE;
    if (typeof known !== 'number') return known;
    const stored = known === NOT_STORED ? NONE : this.stored!.entriesAt(known);
    const entries = this.settle([...(inMemory?.get(key) ?? NONE), ...stored], key);
    keys.set(key, entries);
    return entries;
  }

  /** The keys other than the empty one that stand in the text at `start`, shortest first. */
  keysAt(text: string, start: number): string[] {
    const shelf = this.shelfAt(text, start);
    return (shelf.prefixes ??= new PrefixIndex(shelf.keys.keys())).at(text, start);
  }
}
