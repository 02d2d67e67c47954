import { delimiterOf, isBlankRow, type Row, splitRows } from '../text/rows.js';
import { UserError } from '../user-error.js';
import { findColumn, headerKey, isSeparatorRow } from './columns.js';

/** Columns as the user gave them: by header, or by number from 1. */
export interface ColumnChoice {
  textColumn?: string;
  speakerColumn?: string;
}

export interface Layout {
  delimiter: string;
  /** Rows up to this line are a title and the header; 0 if there is none. */
  headerLine: number;
  /** The header's number of cells. */
  width?: number;
  text: number;
  speaker: number | undefined;
}

interface Header extends Pick<Row, 'line' | 'cells'> {
  delimiter?: string;
}

/** A title or a note may stand above the header. */
export const LINES_BEFORE_HEADER = 10;

const isNumber = (choice: string | undefined): boolean => /^[1-9]\d*$/.test(choice ?? '');
const isSentence = (cell: string): boolean => /[ぁ-ん]{2}|[ぁ-ん][。？！?!]/.test(cell);

function chosenColumn(header: readonly string[], choice: string): number | undefined {
  const index = isNumber(choice) ? Number(choice) - 1 : header.map(headerKey).indexOf(headerKey(choice));
  return index < 0 ? undefined : index;
}

function isHeader(cells: readonly string[], { textColumn, speakerColumn }: ColumnChoice): boolean {
  const named = [textColumn, speakerColumn].find((choice) => choice !== undefined && !isNumber(choice));
  if (named !== undefined) return chosenColumn(cells, named) !== undefined;
  if (cells.some((cell) => /[。？！]/.test(cell))) return false;
  return (findColumn(cells, 'ja') ?? (textColumn && findColumn(cells, 'speaker'))) !== undefined;
}

/** The header among a table's first lines, if one names the text column. One with several cells is preferred. */
export function findHeader(lines: readonly string[], choice: ColumnChoice): Header | undefined {
  const candidates = lines
    .slice(0, LINES_BEFORE_HEADER)
    .map((content, index) => {
      const delimiter = delimiterOf(content);
      return { line: index + 1, delimiter, cells: splitRows(content, delimiter ?? '\t')[0]?.cells ?? [] };
    })
    .filter(({ cells }) => isHeader(cells, choice));
  return candidates.find(({ delimiter }) => delimiter) ?? candidates[0];
}

/** Finds the delimiter and the columns from a table's first lines. */
export function layoutOf(lines: readonly string[], format: 'csv' | 'tsv', choice: ColumnChoice, name: string): Layout {
  const header = findHeader(lines, choice);
  const sample = header ? [] : lines.slice(0, LINES_BEFORE_HEADER);
  const delimiter = header?.delimiter ?? (format === 'tsv' ? '\t' : (sample.map(delimiterOf).find(Boolean) ?? ','));
  const rows = splitRows(sample.join('\n'), delimiter).filter((row) => !isBlankRow(row) && !isSeparatorRow(row.cells));
  const cells = (header ?? rows[0])?.cells ?? [];
  const refuse = (cause: string, flag: string): never => {
    const found = cells
      .map((cell) => cell.slice(0, 20).replace(/\s+/g, ' '))
      .slice(0, 12)
      .join(', ');
    throw new UserError(`${name}: ${cause} among: ${found}; give ${flag} a header or a number`, 2);
  };
  const chosen = (given: string | undefined, flag: string): number | undefined => {
    if (given === undefined) return undefined;
    const index = chosenColumn(cells, given) ?? Infinity;
    const width = Math.max(cells.length, ...rows.map((row) => row.cells.length));
    return index < width || width === 0 ? index : refuse(`no column "${given}"`, flag);
  };
  let text = chosen(choice.textColumn, '--text-column') ?? (header && findColumn(cells, 'ja'));
  let speaker = chosen(choice.speakerColumn, '--speaker-column') ?? (header && findColumn(cells, 'speaker'));
  if (text === undefined) {
    // Without a header, only "text" and "speaker, text" are beyond doubt.
    const last = Math.max(
      0,
      cells.findLastIndex((cell) => cell.trim()),
    );
    if (last > 1 || (last === 1 && !isSentence(cells[1] ?? ''))) refuse('cannot tell the text column', '--text-column');
    text = last;
    speaker ??= last === 1 ? 0 : undefined;
  }
  return { delimiter, headerLine: header?.line ?? 0, width: header?.cells.length, text, speaker };
}
