import { type DataIndex, writeDataIndex } from '../data-index.js';
import type { Entry } from './entry.js';
import type { Hierarchy } from './hierarchy.js';
import { parseLexicon, rowReader } from './parse.js';
import { shelved, type Table } from './tables.js';

/* The shipped lexicon through its index: a row is parsed when a sentence first needs it. */

export interface ShippedFile {
  name: string;
  bytes: Buffer;
  fingerprint: string;
}

/** The number of a file in the index, a line of it, and the byte where that starts. */
type RowPlace = [file: number, line: number, offset: number];

/** Names the rows of one key. */
export type RowList = number;

export const INDEX = 'lexicon';

const NEWLINE = 0x0a;
const END = -1;

function lineAt(bytes: Buffer, offset: number): string {
  const end = bytes.indexOf(NEWLINE, offset);
  return bytes.toString('utf8', offset, end < 0 ? undefined : end);
}

export class StoredRows {
  private readonly files: (ShippedFile | undefined)[];
  private readonly readers: ReturnType<typeof rowReader>[] = [];
  private readonly read = new Map<number, Entry>();
  /** The unpacked row lists, each closed by `END`. As arrays of their own they took a sixth of the heap. */
  private readonly places: number[] = [];

  constructor(
    private readonly index: DataIndex,
    current: readonly ShippedFile[],
    private readonly hierarchy: Hierarchy,
  ) {
    this.files = Object.keys(index.files).map((name) => current.find((file) => file.name === name));
  }

  /** The keys of a shelf, each with its rows in files that have not been edited since. */
  shelf(name: string): Map<string, RowList> {
    const shelf = new Map<string, RowList>();
    for (const [key, places] of this.index.shelf<[string, RowPlace[]][]>(name) ?? []) {
      const first = this.places.length;
      for (const place of places) if (this.files[place[0]]) this.places.push(place[0], place[1], place[2]);
      if (this.places.length > first) shelf.set(key, first);
      this.places.push(END);
    }
    return shelf;
  }

  entriesAt(first: RowList): Entry[] {
    const { places } = this;
    const entries: Entry[] = [];
    for (let at = first; places[at] !== END; at += 3)
      entries.push(this.entryAt(places[at]!, places[at + 1]!, places[at + 2]!));
    return entries;
  }

  private entryAt(file: number, line: number, offset: number): Entry {
    const key = line * this.files.length + file;
    let entry = this.read.get(key);
    if (!entry) {
      const { name, bytes } = this.files[file]!;
      const reader = (this.readers[file] ??= rowReader(lineAt(bytes, 0).split('\t'), name, this.hierarchy));
      this.read.set(key, (entry = reader(lineAt(bytes, offset).split('\t'), line)));
    }
    return entry;
  }

  /** Every row; this is what the index is there to avoid. */
  all(): Entry[] {
    return this.files.flatMap((file) =>
      file ? parseLexicon({ name: file.name, text: file.bytes.toString() }, this.hierarchy).entries : [],
    );
  }
}

/** Where each line starts, or nothing if the file is not plain enough to be read a line at a time. */
function offsetsOf(
  { name, bytes }: ShippedFile,
  entries: readonly Entry[],
  hierarchy: Hierarchy,
): number[] | undefined {
  const offsets = [0, 0];
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) offsets.push(at + 1);
  const read = rowReader(lineAt(bytes, 0).split('\t'), name, hierarchy);
  const isSame = (entry: Entry): boolean =>
    JSON.stringify(read(lineAt(bytes, offsets[entry.line] ?? 0).split('\t'), entry.line)) === JSON.stringify(entry);
  return entries.every(isSame) ? offsets : undefined;
}

export function writeLexiconIndex(
  files: readonly [ShippedFile, Entry[]][],
  tables: readonly Table[],
  hierarchy: Hierarchy,
): void {
  const plain = files.flatMap(([file, entries]) => {
    const offsets = offsetsOf(file, entries, hierarchy);
    return offsets ? { file, entries, offsets } : [];
  });
  const numbers = new Map(plain.map(({ file }, at) => [file.name, at]));
  const placeOf = ({ file, line }: Entry): RowPlace => [
    numbers.get(file)!,
    line,
    plain[numbers.get(file)!]!.offsets[line]!,
  ];
  const entries = plain.flatMap((file) => file.entries);
  const shelves = tables.flatMap((table) =>
    [...shelved(table, entries, placeOf)].map(([name, shelf]) => [name, [...shelf]] as const),
  );
  writeDataIndex(INDEX, Object.fromEntries(plain.map(({ file }) => [file.name, file.fingerprint])), new Map(shelves));
}
