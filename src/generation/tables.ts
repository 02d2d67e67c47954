import { join } from 'node:path';
import { type DataFile, readDataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Language } from '../rqlf/target.js';
import { isBlankRow, splitRows } from '../text/rows.js';

export interface TableRow {
  cells: readonly string[];
  /** `file:line` */
  source: string;
}

export function readTable(language: Language, name: string): DataFile {
  return readDataFile(join(PACKAGE_ROOT, 'transfer-rules', language, name));
}

/** The rows below the header, without comments. */
export function tableRows({ name, text }: DataFile): TableRow[] {
  return splitRows(text, '\t')
    .filter((row) => !isBlankRow(row) && !row.cells[0]?.startsWith('#'))
    .slice(1)
    .map(({ line, cells }) => ({ cells, source: `${name}:${line}` }));
}

export function onFirstUse<Value>(load: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= load());
}

/** A list in `word-lists.tsv`. An entry `word=other` also names the word's counterpart. */
export interface WordList {
  has(word: string): boolean;
  get(word: string): string | undefined;
}

function readLists(language: Language): Map<string, Map<string, string>> {
  const lists = new Map<string, Map<string, string>>();
  for (const { cells } of tableRows(readTable(language, 'word-lists.tsv'))) {
    const [name = '', words = ''] = cells;
    const list = lists.get(name) ?? new Map<string, string>();
    for (const entry of words.split(',')) {
      const [word = '', other = word] = entry.trim().split('=');
      if (word) list.set(word, other);
    }
    lists.set(name, list);
  }
  return lists;
}

const LISTS = { de: onFirstUse(() => readLists('de')), en: onFirstUse(() => readLists('en')) };

/** A list that the file lacks is empty, so deleting its line turns off what it governs. */
export function wordList(language: Language, name: string): WordList {
  const get = (word: string): string | undefined => LISTS[language]().get(name)?.get(word);
  return { get, has: (word) => get(word) !== undefined };
}
