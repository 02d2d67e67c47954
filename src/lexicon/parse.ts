import type { DataFile } from '../data-files.js';
import { delimiterOf, isBlankRow, splitRows } from '../text/rows.js';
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

/** The first line that is neither blank nor a comment. */
const HEADER = /^(?![ "]*#).*\w.*/m;

/** A linguist's own columns, which are not read. */
const NOTES = /^(?:#|(?:note|remark|comment|example)s?$|備考$|メモ$)/;

const words = (cell: string): readonly string[] => (cell ? cell.split(/\s+/) : NONE);

/** Reads one lexicon file. A line that cannot be used is left out and reported. */
export function parseLexicon(
  { name: file, text }: DataFile,
  hierarchy: Hierarchy,
): { entries: Entry[]; problems: LexiconProblem[] } {
  const entries: Entry[] = [];
  const problems: LexiconProblem[] = [];
  let header: string[] | undefined;
  splitRows(text, delimiterOf(HEADER.exec(text)?.[0] ?? '') ?? '\t').forEach((row) => {
    const { line, cells } = row;
    if (isBlankRow(row) || cells[0]?.trimStart().startsWith('#')) return;
    if (!header) {
      header = cells.map((name) => name.trim().toLowerCase());
      const message = headerProblem(header);
      if (message) problems.push({ file, line, message });
      return;
    }
    const columns = header;
    const cell = (column: Column): string => cells[columns.indexOf(column)]?.trim() ?? '';
    const message = lineProblem(cell, hierarchy);
    if (message) {
      if (!headerProblem(columns)) problems.push({ file, line, message });
      return;
    }
    const spellings = cell('ja')
      .normalize('NFKC')
      .split(/\s*[,\n]\s*/)
      .filter(Boolean);
    entries.push({
      word: spellings[0] ?? '',
      spellings,
      pos: cell('pos') as PartOfSpeech,
      classes: hierarchy.get(cell('class')) ?? NONE,
      en: cell('en'),
      de: cell('de'),
      count: cell('count'),
      gender: cell('gender'),
      plural: cell('plural'),
      enFrame: cell('en_frame'),
      deFrame: cell('de_frame'),
      when: words(cell('when')),
      flags: words(cell('flags')),
      plain: cell('plain'),
      file,
      line,
    });
  });
  return { entries, problems };
}

function headerProblem(header: readonly string[]): string | undefined {
  if (!header.includes('ja') || !header.includes('pos')) {
    return 'the first line must name the columns, separated by tabs, among them ja and pos';
  }
  const unknown = header.find((name) => name && !NOTES.test(name) && !(COLUMNS as readonly string[]).includes(name));
  return unknown && `unknown column "${unknown}"; the columns are ${COLUMNS.join(', ')}, notes`;
}

function lineProblem(cell: (column: Column) => string, hierarchy: Hierarchy): string | undefined {
  if (!cell('ja').replaceAll(',', '')) return 'the ja column is empty; write the Japanese word there';
  if (!(PARTS_OF_SPEECH as readonly string[]).includes(cell('pos'))) {
    return `pos is "${cell('pos')}"; use one of ${PARTS_OF_SPEECH.join(', ')}, and separate the cells by tabs`;
  }
  if (cell('class') && !hierarchy.has(cell('class'))) {
    return `unknown class "${cell('class')}"; use one from lexicon/hierarchy.tsv`;
  }
  if (!cell('plain') && !(cell('en') && cell('de'))) return 'an equivalent is missing; fill in both en and de';
  return undefined;
}
