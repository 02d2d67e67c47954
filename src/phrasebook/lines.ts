import type { DataFile } from '../data-files.js';
import type { LexiconProblem } from '../lexicon/parse.js';
import { delimiterOf, isBlankRow, isNotesColumn, splitRows } from '../text/rows.js';

/** One line of a phrasebook. The columns are described in docs/phrasebook.md. */
export interface Line {
  ja: string;
  en: string;
  de: string;
  example: string;
  flags: readonly string[];
  file: string;
  line: number;
}

export const placeOfLine = ({ file, line }: Pick<Line, 'file' | 'line'>): string => `${file}:${line}`;

const REQUIRED = ['ja', 'en', 'de'];
const COLUMNS = [...REQUIRED, 'example', 'flags'];
const HEADER = /^(?![ "]*#).*\bja\b.*/im;

function headerProblem(header: readonly string[]): string | undefined {
  if (!REQUIRED.every((name) => header.includes(name)))
    return 'the first line must name the columns, separated by tabs, among them ja, en and de';
  const unknown = header.find((name) => name && !isNotesColumn(name) && !COLUMNS.includes(name));
  return unknown && `unknown column "${unknown}"; the columns are ${COLUMNS.join(', ')}, notes`;
}

/** Reads one phrasebook file. A line that cannot be used is left out and reported. */
export function parseLines({ name: file, text }: DataFile): { lines: Line[]; problems: LexiconProblem[] } {
  const all = splitRows(text, delimiterOf(HEADER.exec(text)?.[0] ?? '') ?? '\t').filter(
    (row) => !isBlankRow(row) && !row.cells[0]?.trimStart().startsWith('#'),
  );
  // A title above the header fills one cell.
  const start = all.findIndex(({ cells }) => cells.filter((cell) => cell.trim()).length > 1);
  const [first, ...rows] = all.slice(Math.max(0, start));
  if (!first) return { lines: [], problems: [] };
  const header = first.cells.map((name) => name.trim().toLowerCase());
  const badHeader = headerProblem(header);
  if (badHeader) return { lines: [], problems: [{ file, line: first.line, message: badHeader }] };
  const lines = rows.map(({ line, cells }): Line => {
    const cell = (column: string): string => cells[header.indexOf(column)]?.trim() ?? '';
    const flags = cell('flags').normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean);
    return { ja: cell('ja'), en: cell('en'), de: cell('de'), example: cell('example'), flags, file, line };
  });
  const isWhole = ({ ja, en, de }: Line): boolean => Boolean(ja && en && de);
  const message = 'a cell is empty; fill in ja, en and de, separated by tabs';
  return {
    lines: lines.filter(isWhole),
    problems: lines.filter((line) => !isWhole(line)).map(({ line }) => ({ file, line, message })),
  };
}
