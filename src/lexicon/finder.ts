import type { Entry } from './entry.js';
import { PrefixIndex } from './prefixes.js';
import type { RowPlace, StoredRows } from './stored.js';
import { shelfNameOf, shelved, type Table } from './tables.js';

const NONE: readonly never[] = [];

interface Shelf {
  /** Entries, or the rows that are yet to be read. */
  rows: Map<string, (Entry | RowPlace)[]>;
  found: Map<string, readonly Entry[]>;
  prefixes?: PrefixIndex;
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
    if (shelf) return shelf;
    const name = shelfNameOf(this.table, text.charAt(start));
    const rows: Shelf['rows'] = new Map(this.stored?.shelf(name));
    for (const [key, entries] of this.inMemory.get(name) ?? NONE)
      rows.set(key, [...entries, ...(rows.get(key) ?? NONE)]);
    this.shelves.set(initial, (shelf = { rows, found: new Map() }));
    return shelf;
  }

  find(key: string): readonly Entry[] {
    const shelf = this.shelfAt(key, 0);
    let entries = shelf.found.get(key);
    if (entries) return entries;
    const rows = shelf.rows.get(key);
    if (!rows) return NONE;
    entries = this.settle(
      rows.map((row) => (Array.isArray(row) ? this.stored!.entryAt(row) : row)),
      key,
    );
    shelf.found.set(key, entries);
    return entries;
  }

  /** The keys other than the empty one that stand in the text at `start`, shortest first. */
  keysAt(text: string, start: number): string[] {
    const shelf = this.shelfAt(text, start);
    return (shelf.prefixes ??= new PrefixIndex(shelf.rows.keys())).at(text, start);
  }
}
