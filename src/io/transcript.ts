import { type Row, RowSplitter } from '../text/rows.js';
import { UserError } from '../user-error.js';
import { isSeparatorRow } from './columns.js';
import { type DocumentReader, framed, kept, type Piece } from './document.js';
import { speakerName, splitLabel } from './labels.js';
import { readMarkedUp } from './markup.js';
import { readTimestamp } from './timestamps.js';
import type { Layout } from './transcript-layout.js';

const STARTS_FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Signed numbers and rules of dashes compute nothing. */
const HARMLESS = /^\s*(?:[-+]?[\d.,]+(?:[eE][-+]?\d+)?%?|[-－]+)\s*$/;

const isFormula = (cell: string): boolean => STARTS_FORMULA.test(cell) && !HARMLESS.test(cell);

const asText = (cell: string): string => (isFormula(cell) ? `'${cell}` : cell);

function writeCell(cell: string, delimiter: string): string {
  const safe = asText(cell);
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
    return this.splitter.write(`${content}\n`).flatMap((row) => this.pieces(row));
  }

  end(): Piece[] {
    return this.splitter.write('', true).flatMap((row) => this.pieces(row));
  }

  /** Cells other than the translated one keep their quoting, or their lack of it. */
  private writtenCells({ cells, written }: Row): string[] {
    return cells.map((cell, at) => (isFormula(cell) ? writeCell(cell, this.layout.delimiter) : (written[at] ?? '')));
  }

  private pieces(row: Row): Piece[] {
    const { line, cells } = row;
    const { layout } = this;
    const { delimiter } = layout;
    const written = this.writtenCells(row);
    if (line <= layout.headerLine) return [kept(written.join(delimiter))];
    const cell = cells[layout.text]?.trim() ?? '';
    if (isSeparatorRow(cells, cell)) return [{ kind: 'separator', output: `${written.join(delimiter)}\n` }];
    if (cells.slice(layout.width ?? Infinity).some((extra) => /[ぁ-ん]/.test(extra))) {
      throw new UserError(`${this.name}:${line}: more cells than the header has; quote cells that hold a delimiter`);
    }
    if (!cell) return [kept(written.join(delimiter))];
    const { label, speaker, text } =
      layout.speaker === undefined
        ? splitLabel(cell)
        : { label: '', speaker: speakerName(cells[layout.speaker] ?? '') || undefined, text: cell };
    const sentAt = readTimestamp(layout.stamp.map((at) => cells[at]).join(' '));
    const pieces = framed(readMarkedUp(text, { line, speaker, sentAt }), label, '');
    const before = [...written.slice(0, layout.text), ''].join(delimiter);
    const after = `${['', ...written.slice(layout.text + 1)].join(delimiter)}\n`;
    if (pieces.length === 1) return framed(pieces, before, after, (output) => writeCell(output, delimiter));
    // A cell of several utterances is written before it is known whether the last needs quoting.
    const guarded = [...framed(pieces.slice(0, 1), '', '', asText), ...pieces.slice(1)];
    return framed(guarded, `${before}"`, `"${after}`, (output) => output.replaceAll('"', '""'));
  }
}
