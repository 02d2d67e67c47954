import type { DataFile } from '../../data-files.js';
import type { LexiconProblem } from '../../lexicon/parse.js';
import { expandAlternatives, MOST_ALTERNATIVES } from '../../text/alternatives.js';
import { delimiterOf, isNotesColumn, splitRows } from '../../text/rows.js';
import { CONJUGATIONS } from './forms.js';

/**
 * An ending follows one of the forms in `after` and leaves the predicate in the form `next`, or starts a conjugation.
 * Its effects are operators (`past`), registers (`+polite`), a link to the next clause (`>because`), a question (`?`),
 * or an operator that takes the following negation as part of itself (`!must`).
 */
export interface Ending {
  after: readonly string[];
  /** Its spellings. That of an ending that conjugates is its dictionary form. */
  texts: readonly string[];
  next: string;
  effects: readonly string[];
  file: string;
  line: number;
}

const EFFECT = /^(?:\?|\+(?:polite|honorific|humble|casual)|[>!]?(?:[a-z][\w-]*|[\u3041-\u9fff]+))$/;

function problemOf({ after, texts, next, effects }: Ending): string | undefined {
  if (![...after, next].every((form) => /^[a-z]/.test(form)))
    return 'a form is missing; write the cells after, ja, next and effects, as in: te おく v5 in-advance';
  if (texts.length > MOST_ALTERNATIVES) return `more than ${MOST_ALTERNATIVES} spellings; split the line`;
  if (texts.some((text) => /[{|}]/.test(text))) return 'a brace in the ja cell is missing; write {a|b}';
  const uncited = texts.find((text) => CONJUGATIONS.get(next)?.test(text) === false);
  if (uncited !== undefined) return `"${uncited}" does not conjugate as ${next}; write its dictionary form`;
  const unknown = effects.find((effect) => !EFFECT.test(effect));
  return unknown && `"${unknown}" is no effect; write an operator, >link, ?, +polite, +honorific, +humble or +casual`;
}

const COLUMNS = ['after', 'ja', 'next', 'effects'];
const HEADER = /^(?![ "]*#)(?=.*\bafter\b)(?=.*\bnext\b).*/im;

/** The rows under the header, with their cells in the order of `COLUMNS` and without notes. */
function rowsOf({ name: file, text }: DataFile, problems: LexiconProblem[]): { line: number; row: string }[] {
  const written = HEADER.exec(text)?.[0] ?? '';
  const delimiter = delimiterOf(written);
  const rows = delimiter ? splitRows(text, delimiter) : [];
  const names = (cells: readonly string[]): string[] => cells.map((cell) => cell.trim().toLowerCase());
  const start = rows.findIndex(({ cells }) => names(cells).includes('after') && names(cells).includes('next'));
  if (start < 0) return text.split(/\r\n?|\n/).map((row, index) => ({ line: index + 1, row }));
  const header = names(rows[start]!.cells);
  const unknown = header.find((name) => name && !isNotesColumn(name) && !COLUMNS.includes(name));
  if (unknown) {
    const message = `unknown column "${unknown}"; the columns are ${COLUMNS.join(', ')}, notes`;
    problems.push({ file, line: rows[start]!.line, message });
    return [];
  }
  // A title above the header is one word or sentence in one cell.
  const isTitle = (cells: readonly string[], at: number): boolean =>
    at < start && cells.filter((cell) => cell.trim()).length < 2 && !/^[a-z][\w,-]*\s/.test(cells[0] ?? '');
  return rows.flatMap(({ line, cells }, at) => {
    if (at === start || isTitle(cells, at) || cells[0]?.trimStart().startsWith('#')) return [];
    const named = COLUMNS.map((name) => cells[header.indexOf(name)] ?? '');
    return { line, row: [...named, ...cells.filter((_, column) => !header[column])].join(' ') };
  });
}

/** Reads a table of endings, as described in docs/endings.md. A line that cannot be used is left out and reported. */
export function parseEndings({ name: file, text }: DataFile): { endings: Ending[]; problems: LexiconProblem[] } {
  const endings: Ending[] = [];
  const problems: LexiconProblem[] = [];
  rowsOf({ name: file, text }, problems).forEach(({ line, row }) => {
    // A spreadsheet puts quotation marks around a cell with a comma.
    const cells = row.normalize('NFKC').replace(/#.*|"/g, '').trim();
    const [after = '', pattern = '', next = '', ...effects] = cells.split(/\s+/);
    if (!after || after.toLowerCase() === 'after') return;
    const texts = pattern === '-' ? [''] : expandAlternatives(pattern.replaceAll(',', '|'), '|');
    const ending = { after: after.split(','), texts, next, effects, file, line };
    const message = problemOf(ending);
    if (message) problems.push({ file, line: ending.line, message });
    else endings.push(ending);
  });
  return { endings, problems };
}
