import { delimiterOf, isBlankRow, type Row, splitRows } from '../text/rows.js';
import { UserError } from '../user-error.js';
import { findColumn, findColumns, headerKey, isSeparatorRow } from './columns.js';
import { endsSentence } from './line-ends.js';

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
  /** The columns of the date and the time of each row. */
  stamp: number[];
}

interface Header extends Pick<Row, 'line' | 'cells'> {
  delimiter?: string;
}

/** A title or a note may stand above the header. */
export const LINES_BEFORE_HEADER = 20;

const isNumber = (choice: string | undefined): boolean => /^[1-9]\d*$/.test(choice ?? '');
const isSentence = (cell: string): boolean => /[ぁ-ん]/.test(cell) && (cell.includes('。') || endsSentence(cell));
const filled = ({ cells }: Pick<Row, 'cells'>): number => cells.filter((cell) => cell.trim()).length;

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

function firstRows(lines: readonly string[]): Header[] {
  return lines.slice(0, LINES_BEFORE_HEADER).map((content, index) => {
    const delimiter = delimiterOf(content);
    return { line: index + 1, delimiter, cells: splitRows(content, delimiter ?? '\t')[0]?.cells ?? [] };
  });
}

/** A title, or a note such as `内容,定例会議`, fills fewer cells than the header below it. */
function fullest(rows: readonly Header[]): Header | undefined {
  return rows.toSorted((one, other) => filled(other) - filled(one))[0];
}

/** The header among a table's first lines, if one names the text column. */
export function findHeader(lines: readonly string[], choice: ColumnChoice): Header | undefined {
  const rows = firstRows(lines);
  const speech = rows.findIndex((row) => filled(row) > 1 && row.cells.some((cell) => /[。？！]/.test(cell)));
  const candidates = rows.filter(({ cells }) => isHeader(cells, choice));
  const above = candidates.filter(({ line }) => speech < 0 || line <= speech);
  return fullest(above) ?? fullest(candidates);
}

/** A header with names that we do not know: the last row of short words above the first full row with a sentence. */
function unknownHeader(lines: readonly string[]): Header | undefined {
  const rows = firstRows(lines);
  const speech = rows.findIndex((row) => filled(row) > 1 && row.cells.some(isSentence));
  const isWord = (cell: string): boolean => cell.length <= 20 && !/^[\s\d:/.-]*\d[\s\d:/.-]*$/.test(cell);
  const header = fullest(rows.slice(0, Math.max(speech, 0)).filter(({ cells }) => cells.every(isWord)));
  const below = rows[speech];
  if (!header || !below || filled(header) < filled(below)) return undefined;
  // Above "speaker, text" rows, two words are more likely a short answer.
  return filled(header) > 2 || findColumn(header.cells, 'speaker') !== undefined ? header : undefined;
}

/** Of the columns that may hold the text, the first that has Japanese; or else the only one that has sentences. */
function textColumnOf(header: readonly string[], rows: readonly Row[]): number | undefined {
  const has = (column: number, test: (cell: string) => boolean): boolean =>
    rows.some(({ cells }) => test(cells[column] ?? ''));
  const named = findColumns(header, 'ja');
  const spoken = [...header.keys()].filter((column) => has(column, isSentence));
  return (
    named.find((column) => spoken.includes(column)) ??
    named.find((column) => has(column, (cell) => /[ぁ-鿿ｦ-ﾝ]/.test(cell))) ??
    (spoken.length === 1 ? spoken[0] : named[0])
  );
}

/** Finds the delimiter and the columns from a table's first lines. */
export function layoutOf(lines: readonly string[], format: 'csv' | 'tsv', choice: ColumnChoice, name: string): Layout {
  const header = fullest([findHeader(lines, choice), unknownHeader(lines)].filter((found) => found !== undefined));
  const sample = lines.slice(header?.line ?? 0, 2 * LINES_BEFORE_HEADER);
  const guessed = header || format === 'tsv' ? undefined : sample.map(delimiterOf).find(Boolean);
  const delimiter = header?.delimiter ?? guessed ?? (format === 'tsv' ? '\t' : ',');
  const rows = splitRows(sample.join('\n'), delimiter).filter((row) => !isBlankRow(row) && !isSeparatorRow(row.cells));
  const cells = (header ?? fullest(rows))?.cells ?? [];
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
  let text = chosen(choice.textColumn, '--text-column') ?? (header && textColumnOf(cells, rows));
  let speaker = chosen(choice.speakerColumn, '--speaker-column') ?? (header && findColumn(cells, 'speaker'));
  if (text === undefined) {
    // Without a header, only "text" and "speaker, text" are beyond doubt.
    text = Math.max(0, ...rows.map((row) => row.cells.findLastIndex((cell) => cell.trim())));
    const isSpoken = (column: number): boolean =>
      rows.some((row) => filled(row) > 1 && isSentence(row.cells[column] ?? ''));
    const isClear = text === 0 || (text === 1 && !isSpoken(0) && (isSpoken(1) || /[ぁ-ん]{2}/.test(cells[1] ?? '')));
    if (header || !isClear || (text === 0 && findColumn(cells, 'speaker') === 0))
      refuse('cannot tell the text column', '--text-column');
    speaker ??= text === 1 ? 0 : undefined;
  }
  const stamp = header ? [findColumn(cells, 'date'), findColumn(cells, 'time')].filter((at) => at !== undefined) : [];
  return { delimiter, headerLine: header?.line ?? 0, width: header?.cells.length, text, speaker, stamp };
}
