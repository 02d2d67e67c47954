import { UserError } from '../../user-error.js';
import type { Gap } from './count.js';
import { isKind, type Kind, KINDS } from './kinds.js';

/* The two files of `gaps`: saved counts, and the list of items that have been read. */

const MARK = 'tsuyaku-gaps';
const HEADER = `${MARK} 1`;

export const isSavedCounts = (text: string): boolean => text.startsWith(`${MARK} `);

/** Normalised sentences hold neither tabs nor line breaks. */
export function serialiseCounts(gaps: readonly Gap[]): string {
  const lines = gaps.map(({ kind, item, count, examples }) => [kind, item, count, ...examples].join('\t'));
  return `${HEADER}\n${lines.map((line) => `${line}\n`).join('')}`;
}

/** The saved items of these kinds, in the order of their ranks. */
export function parseCounts(text: string, name: string, kinds: readonly Kind[]): Gap[] {
  const [header, ...lines] = text.split('\n');
  if (header !== HEADER) throw new UserError(`${name}:1: this tsuyaku reads "${HEADER}"; count the files again`);
  return lines.flatMap((line, at) => {
    const [kind = ''] = line.split('\t', 1);
    if (!line || (isKind(kind) && !kinds.includes(kind))) return [];
    const [, item, count = '', ...examples] = line.split('\t');
    if (!isKind(kind) || !item || !/^\d+$/.test(count) || !examples[0])
      throw new UserError(`${name}:${at + 2}: expected a kind, an item, a count and examples; count the files again`);
    return [{ kind, item, count: Number(count), examples }];
  });
}

/** An item's line in a list of what has been read. */
export const readLine = ({ kind, item }: Pick<Gap, 'kind' | 'item'>): string => `${kind}\t${item}`;

/** Cells after the item are passed over, so the TSV output serves as such a list too. */
export function parseReadList(text: string, name: string): string[] {
  return text.split('\n').flatMap((line, at) => {
    const [, kind = '', item = ''] = /^\s*(\S*)\s*([^\t]*)/.exec(line) ?? [];
    if (!kind || kind.startsWith('#') || kind === 'kind') return [];
    if (isKind(kind) && item.trim()) return [readLine({ kind, item: item.trim() })];
    throw new UserError(`${name}:${at + 1}: expected a kind (${KINDS.join(', ')}), a tab and an item`);
  });
}
