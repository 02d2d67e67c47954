import { type Row, RowSplitter } from '../text/rows.js';
import { UserError } from '../user-error.js';
import { isSeparatorRow } from './columns.js';
import { type DocumentReader, kept, type Piece } from './document.js';
import { speakerName, splitLabel } from './labels.js';
import type { Layout } from './transcript-layout.js';

const STARTS_FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Signed numbers and rules of dashes compute nothing. */
const HARMLESS = /^\s*(?:[-+]?[\d.,]+(?:[eE][-+]?\d+)?%?|[-－]+)\s*$/;

const isFormula = (cell: string): boolean => STARTS_FORMULA.test(cell) && !HARMLESS.test(cell);

function writeCell(cell: string, delimiter: string): string {
  const safe = isFormula(cell) ? `'${cell}` : cell;
  return safe.includes(delimiter) || /["\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** CSV and TSV. The translation takes the place of the text, and the other columns are kept. */
export class TranscriptReader implements DocumentReader {
  private readonly splitter: RowSplitter;

  constructor(
    private readonly layout: Layout,
    private readonly name: string,
  ) {
    this.splitter = new RowSplitter(layout.delimiter);
  }

  read(content: string): Piece[] {
    return this.splitter.write(`${content}\n`).map((row) => this.piece(row));
  }

  end(): Piece[] {
    return this.splitter.write('', true).map((row) => this.piece(row));
  }

  /** Cells other than the translated one keep their quoting, or their lack of it. */
  private write({ cells, written }: Row, translation?: string): string {
    const { delimiter, text } = this.layout;
    const others = cells.map((cell, at) => (isFormula(cell) ? writeCell(cell, delimiter) : written[at]));
    return (translation === undefined ? others : others.with(text, writeCell(translation, delimiter))).join(delimiter);
  }

  private piece(row: Row): Piece {
    const { line, cells } = row;
    const { layout } = this;
    if (line <= layout.headerLine) return kept(this.write(row));
    const cell = cells[layout.text]?.trim() ?? '';
    if (isSeparatorRow(cells, cell)) return { kind: 'separator', output: `${this.write(row)}\n` };
    if (cells.slice(layout.width ?? Infinity).some((extra) => /[ぁ-ん]/.test(extra))) {
      throw new UserError(`${this.name}:${line}: more cells than the header has; quote cells that hold a delimiter`);
    }
    if (!cell) return kept(this.write(row));
    const { label, speaker, text } =
      layout.speaker === undefined
        ? splitLabel(cell)
        : { label: '', speaker: speakerName(cells[layout.speaker] ?? '') || undefined, text: cell };
    const render = (translation: string): string => `${this.write(row, label + translation)}\n`;
    return { kind: 'utterance', line, speaker, text, render };
  }
}
