import type { DataFile } from '../../data-files.js';
import { PARTS_OF_SPEECH } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Problem } from '../../rqlf/read.js';
import { isBlankRow, splitRows } from '../../text/rows.js';

type Objection = Pick<Problem, 'cause' | 'mend'>;

const COLUMNS = ['flag', 'pos', 'words'];
const HEADER_MISSING: Objection = {
  cause: 'the header is missing, so this line is skipped',
  mend: `start the file with ${COLUMNS.join(', ')}, separated by tabs`,
};

function wordObjections(word: string, pos: string, lexicon: Lexicon): Objection[] {
  if (!word) return [{ cause: 'an empty word', mend: 'remove the comma' }];
  const parts = [...new Set(lexicon.named(word).map((entry) => entry.pos))];
  if (parts.some((part) => !pos || part === pos)) return [];
  return parts.length > 0
    ? [{ cause: `${word} has no ${pos} entry`, mend: `move it to a line for ${parts.join(' or ')}` }]
    : [{ cause: `${word} has no entry, so it gets no flag`, mend: 'spell it as the lexicon does, or add it there' }];
}

function lineObjections(cells: readonly string[], lexicon: Lexicon): Objection[] {
  const [flag = '', pos = '', words = '', ...surplus] = cells;
  if (!words.trim() || !isBlankRow({ cells: surplus }))
    return [{ cause: 'a group has three cells', mend: `write ${COLUMNS.join(', ')}, separated by tabs` }];
  if (!/^\S+$/.test(flag)) return [{ cause: `the flag is "${flag}"`, mend: 'write one name, without spaces' }];
  if (pos && !PARTS_OF_SPEECH.some((part) => part === pos))
    return [{ cause: `pos is "${pos}"`, mend: `use one of ${PARTS_OF_SPEECH.join(', ')}, or none for all` }];
  return words.split(',').flatMap((word) => wordObjections(word.trim(), pos, lexicon));
}

/** Malformed lines in a file of word groups, and words that no entry answers to. */
export function checkGroups({ name: file, text }: DataFile, lexicon: Lexicon): Problem[] {
  return splitRows(text, '\t')
    .filter((row) => !isBlankRow(row) && !row.cells[0]?.startsWith('#'))
    .flatMap(({ line, cells }, at) => {
      const isHeader = COLUMNS.every((column, index) => cells[index] === column);
      const objections = at > 0 ? lineObjections(cells, lexicon) : isHeader ? [] : [HEADER_MISSING];
      return objections.map((objection) => ({ file, line, ...objection }));
    });
}
