export interface Row {
  /** Where it starts; a quoted cell may span lines. */
  line: number;
  cells: string[];
  /** The cells as they stand in the file, with their quoting. */
  written: string[];
}

const QUOTED = / *"([^"]*(?:""[^"]*)*)(?:" *|$)/y;
/** A quotation mark that is not closed within this many characters is part of the text. */
const LONGEST_QUOTED = 40_000;

/**
 * Splits CSV and TSV into cells. CSV libraries take every leading quotation mark for quoting, but TSV from an editor
 * is not quoted at all. So a cell counts as quoted only if a spreadsheet could have written it.
 */
export class RowSplitter {
  private text = '';
  private line = 1;

  constructor(private readonly delimiter: string) {}

  /** Takes lines that end in `\n`, and returns the rows that they complete. */
  write(lines: string, last = false): Row[] {
    this.text += lines;
    const rows: Row[] = [];
    let start = 0;
    while (start < this.text.length) {
      const row = this.rowAt(start, last);
      if (!row) break;
      rows.push({ line: this.line, cells: row.cells, written: row.written });
      for (; start < row.end; this.line++) start = this.endOfLine(start) + 1;
    }
    this.text = this.text.slice(start);
    return rows;
  }

  private endOfLine(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  private rowAt(start: number, last: boolean): (Omit<Row, 'line'> & { end: number }) | undefined {
    const { text, delimiter } = this;
    const firstLine = text.slice(start, this.endOfLine(start));
    if (!firstLine.includes('"')) {
      const cells = firstLine.split(delimiter);
      return { cells, written: cells, end: start + firstLine.length + 1 };
    }
    const cells: string[] = [];
    const written: string[] = [];
    for (let position = start; ; position++) {
      QUOTED.lastIndex = position;
      const [whole = '', inner = ''] = QUOTED.exec(text) ?? [];
      const closed = whole.trim().length === inner.length + 2 && whole.trimEnd().endsWith('"');
      const joinsRows = delimiter === '\t' && inner.includes('\t') && inner.includes('\n');
      if (whole && !closed && !joinsRows && !last && whole.length < LONGEST_QUOTED) return undefined;
      if (closed && !joinsRows && [delimiter, '\n', ''].includes(text.charAt(position + whole.length))) {
        cells.push(inner.replaceAll('""', '"'));
        written.push(whole);
        position += whole.length;
      } else {
        const [cell = ''] = text.slice(position, this.endOfLine(position)).split(delimiter, 1);
        cells.push(cell);
        written.push(cell);
        position += cell.length;
      }
      if (text[position] !== delimiter) return { cells, written, end: position + 1 };
    }
  }
}

export function splitRows(text: string, delimiter: string): Row[] {
  return new RowSplitter(delimiter).write(text.replace(/\r\n?/g, '\n'), true);
}

/** The delimiter of a header line. Excel writes semicolons where the comma is the decimal sign. */
export function delimiterOf(header: string): string | undefined {
  const bare = header.replace(/"[^"]*"/g, '');
  if (bare.includes('\t')) return '\t';
  const [commas, semicolons] = [bare.split(',').length, bare.split(';').length];
  return semicolons > commas ? ';' : commas > 1 ? ',' : undefined;
}

export const isBlankRow = ({ cells }: Pick<Row, 'cells'>): boolean => cells.every((cell) => !cell.trim());

/** An author's own column, which is not read. */
export const isNotesColumn = (name: string): boolean => /^(?:#|(?:note|remark|comment)s?$|備考$|メモ$)/.test(name);
