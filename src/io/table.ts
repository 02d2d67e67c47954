import { delimiterOf, isBlankRow, splitRows } from '../text/rows.js';
import { UserError } from '../user-error.js';
import { findColumn, isSeparatorRow } from './columns.js';

export interface ParallelRow {
  line: number;
  /** Each is absent if the file has no such column, and empty if the cell is. */
  speaker?: string;
  ja: string;
  en?: string;
  de?: string;
}

export interface Parallel {
  /** The columns that the header names. */
  columns: ('speaker' | 'ja' | 'en' | 'de')[];
  /** With a speaker column, the rows between `---` rows. Without one, each row stands alone. */
  dialogues: ParallelRow[][];
}

/** A title or a note may stand above the header. */
const LINES_BEFORE_HEADER = 10;

/** Reads a parallel corpus in TSV or CSV. `name` is for messages. */
export function readParallel(text: string, name: string): Parallel {
  const namesJapanese = (cells: readonly string[]): boolean => findColumn(cells, 'ja') !== undefined;
  const headerLine = text
    .split(/\r\n?|\n/, LINES_BEFORE_HEADER)
    .find((line) => namesJapanese(splitRows(line, delimiterOf(line) ?? '\t')[0]?.cells ?? []));
  const rows = splitRows(text, delimiterOf(headerLine ?? '') ?? '\t').filter((row) => !isBlankRow(row));
  const start = headerLine === undefined ? -1 : rows.findIndex(({ cells }) => namesJapanese(cells));
  const header = rows[start]?.cells;
  if (!header) throw new UserError(`${name}:1: the first line must name the columns: ja, and any of speaker, en, de`);
  const places = (['speaker', 'ja', 'en', 'de'] as const).flatMap((column) => {
    const index = findColumn(header, column);
    return index === undefined ? [] : [{ column, index }];
  });
  const columns = places.map(({ column }) => column);
  const japanese = findColumn(header, 'ja') ?? 0;
  const dialogues: ParallelRow[][] = [[]];
  for (const { line, cells } of rows.slice(start + 1)) {
    const separates = isSeparatorRow(cells, cells[japanese]);
    if (separates || !columns.includes('speaker')) dialogues.push([]);
    if (separates) continue;
    if (cells.slice(header.length).some((cell) => cell.trim())) {
      throw new UserError(`${name}:${line}: more cells than the header has; quote cells that hold a delimiter`);
    }
    const row: ParallelRow = { line, ja: '' };
    for (const { column, index } of places) row[column] = cells[index]?.trim().replace(/\s*\n\s*/g, ' ') ?? '';
    if (row.ja) dialogues.at(-1)?.push(row);
  }
  return { columns, dialogues: dialogues.filter((dialogue) => dialogue.length > 0) };
}
