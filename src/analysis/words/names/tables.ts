import { join } from 'node:path';
import { readDataFile } from '../../../data-files.js';
import { PrefixIndex } from '../../../lexicon/prefixes.js';
import { PACKAGE_ROOT } from '../../../package-root.js';

/** What a word tells about the name that it stands in or beside. docs/words.md describes each. */
export type Clue =
  | 'translated'
  | 'building'
  | 'firm'
  | 'opens'
  | 'beside'
  | 'plain'
  | 'proper'
  | 'legal'
  | 'called'
  | 'offered'
  | 'listed'
  | 'follows'
  | 'describes';

export interface NameTables {
  spellings: ReadonlyMap<string, string>;
  /** In kana, for single kanji. */
  readings: ReadonlyMap<string, string>;
  spelt: PrefixIndex;
  clues: ReadonlyMap<string, readonly Clue[]>;
  clued: PrefixIndex;
}

function rowsOf(name: string): [string, string][] {
  const { text } = readDataFile(join(PACKAGE_ROOT, 'lexicon', 'names', name));
  return [...text.matchAll(/^([^#\s]+)[\t ]+(.*\S)/gm)].map(([, key = '', value = '']) => [key, value]);
}

let tables: NameTables | undefined;

export function nameTables(): NameTables {
  if (tables) return tables;
  const rows = rowsOf('spellings.txt');
  const readings = new Map(rows.filter(([, value]) => /[ぁ-ん]/.test(value)));
  const spellings = new Map(rows.filter(([word]) => !readings.has(word)));
  const clues = new Map<string, Clue[]>();
  for (const [clue, words] of rowsOf('clues.txt')) {
    for (const word of words.split(/\s+/)) clues.set(word, [...(clues.get(word) ?? []), clue as Clue]);
  }
  return (tables = {
    spellings,
    readings,
    spelt: new PrefixIndex(spellings.keys()),
    clues,
    clued: new PrefixIndex(clues.keys()),
  });
}

export const isClue = (word: string, clue: Clue): boolean => nameTables().clues.get(word)?.includes(clue) ?? false;

/** The longest word with this clue that stands at a position, or ''. */
export const clueAt = (text: string, start: number, clue: Clue): string =>
  nameTables()
    .clued.at(text, start)
    .findLast((word) => isClue(word, clue)) ?? '';
