import type { DataFile } from '../data-files.js';
import { expandAlternatives, MOST_ALTERNATIVES } from '../text/alternatives.js';
import { interned } from '../text/interned.js';
import { delimiterOf, isBlankRow, isNotesColumn, type Row, splitRows } from '../text/rows.js';
import { type Entry, type PartOfSpeech, PARTS_OF_SPEECH } from './entry.js';
import type { Hierarchy } from './hierarchy.js';

export const COLUMNS = [
  'ja',
  'pos',
  'class',
  'en',
  'count',
  'de',
  'gender',
  'plural',
  'en_frame',
  'de_frame',
  'when',
  'flags',
  'plain',
] as const;

type Column = (typeof COLUMNS)[number];

export interface LexiconProblem {
  file: string;
  line: number;
  message: string;
}

const NONE: readonly string[] = [];

/** The first line that is neither a comment nor a title: it has several cells, or names the pos column. */
const HEADER = /^(?![ "]*#)(?:.*\w.*\t.*\w|.*\bpos\b).*/im;

const cellAt = (cells: readonly string[], index: number): string => (index < 0 ? '' : (cells[index]?.trim() ?? ''));

/** A value from a fixed set, which a spreadsheet may have capitalised or an input method widened. */
function keywordAt(cells: readonly string[], index: number): string {
  const cell = cellAt(cells, index);
  return /[^a-z-]/.test(cell) ? cell.normalize('NFKC').toLowerCase() : cell;
}

/** A title above the header fills one cell. */
const hasSeveralCells = ({ cells }: Row): boolean => cells.filter((cell) => cell.trim()).length > 1;

const words = (cell: string): readonly string[] => (cell ? cell.split(/\s+/).map(interned) : NONE);

/** Kana and common kanji are in normal form already, and most words have one spelling. */
const PLAIN_WORD = /^[\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff]+$/;

function spellingsIn(cell: string): string[] {
  if (PLAIN_WORD.test(cell)) return [cell];
  return cell
    .normalize('NFKC')
    .split(/\s*[,\n]\s*/)
    .flatMap((spelling) => (spelling.includes('{') ? expandAlternatives(spelling, '|') : spelling))
    .filter(Boolean);
}

/** Reads the rows under a header. */
export function rowReader(
  header: readonly string[],
  file: string,
  hierarchy: Hierarchy,
): (cells: readonly string[], line: number) => Entry {
  const at = Object.fromEntries(COLUMNS.map((column) => [column, header.indexOf(column)])) as Record<Column, number>;
  return (cells, line) => {
    const spellings = spellingsIn(cellAt(cells, at.ja));
    return {
      word: spellings[0] ?? '',
      spellings,
      pos: interned(keywordAt(cells, at.pos)) as PartOfSpeech,
      classes: hierarchy.get(keywordAt(cells, at.class)) ?? NONE,
      en: cellAt(cells, at.en),
      de: cellAt(cells, at.de),
      count: keywordAt(cells, at.count),
      gender: keywordAt(cells, at.gender),
      plural: cellAt(cells, at.plural),
      enFrame: cellAt(cells, at.en_frame),
      deFrame: cellAt(cells, at.de_frame),
      when: words(cellAt(cells, at.when)),
      flags: words(cellAt(cells, at.flags)),
      plain: cellAt(cells, at.plain),
      file,
      line,
    };
  };
}

/** Reads one lexicon file. A line that cannot be used is left out and reported. */
export function parseLexicon(
  { name: file, text }: DataFile,
  hierarchy: Hierarchy,
): { entries: Entry[]; problems: LexiconProblem[] } {
  const entries: Entry[] = [];
  const problems: LexiconProblem[] = [];
  const all = splitRows(text, delimiterOf(HEADER.exec(text)?.[0] ?? '') ?? '\t').filter(
    (row) => !isBlankRow(row) && !row.cells[0]?.trimStart().startsWith('#'),
  );
  const [first, ...rows] = all.slice(Math.max(0, all.findIndex(hasSeveralCells)));
  if (!first) return { entries, problems };
  const header = first.cells.map((name) => name.trim().toLowerCase());
  const badHeader = headerProblem(header);
  if (badHeader) problems.push({ file, line: first.line, message: badHeader });
  const read = rowReader(header, file, hierarchy);
  for (const { line, cells } of rows) {
    const entry = read(cells, line);
    const className = keywordAt(cells, header.indexOf('class'));
    const message = entryProblem(entry, className);
    if (!message) entries.push(entry);
    else if (!badHeader) problems.push({ file, line, message });
  }
  return { entries, problems };
}

function headerProblem(header: readonly string[]): string | undefined {
  if (!header.includes('ja') || !header.includes('pos')) {
    return 'the first line must name the columns, separated by tabs, among them ja and pos';
  }
  const unknown = header.find(
    (name) =>
      name && !isNotesColumn(name) && !/^examples?$/.test(name) && !(COLUMNS as readonly string[]).includes(name),
  );
  return unknown && `unknown column "${unknown}"; the columns are ${COLUMNS.join(', ')}, notes`;
}

function entryProblem(entry: Entry, className: string): string | undefined {
  const { word, spellings, pos, classes, plain, en, de } = entry;
  if (spellings.length > MOST_ALTERNATIVES) return `the ja cell has more than ${MOST_ALTERNATIVES} spellings`;
  if (spellings.some((spelling) => /[{|}]/.test(spelling))) return 'a brace in the ja cell is not closed; write {a|b}';
  if (!word) return 'the ja column is empty; write the Japanese word there';
  if (!PARTS_OF_SPEECH.includes(pos)) {
    return `pos is "${pos}"; use one of ${PARTS_OF_SPEECH.join(', ')}, and separate the cells by tabs`;
  }
  if (className && classes === NONE) return `unknown class "${className}"; use one from lexicon/hierarchy.tsv`;
  if (!plain && !(en && de)) return 'an equivalent is missing; fill in both en and de';
  return undefined;
}
