import type { DataFile } from '../data-files.js';
import { isBlankRow, splitRows } from '../text/rows.js';

/** Words that share a flag in all their senses, so that it also holds where a domain gives one a new equivalent. */
export interface WordGroup {
  flag: string;
  /** Empty for every part of speech. */
  pos: string;
  words: string[];
  file: string;
  line: number;
}

/** Analysis may turn its words into operators or roles. Those of a group in a subfolder stay words. */
export const mayBeAbsorbed = ({ file }: WordGroup): boolean => !/^lexicon\/groups\/.+\//.test(file);

/** Reads the columns flag, pos and words. */
export function parseGroups({ name: file, text }: DataFile): WordGroup[] {
  return splitRows(text, '\t')
    .filter((row) => !isBlankRow(row) && !row.cells[0]?.startsWith('#'))
    .slice(1)
    .map(({ line, cells: [flag = '', pos = '', words = ''] }) => ({
      flag,
      pos,
      words: words.split(',').map((word) => word.trim()),
      file,
      line,
    }));
}
