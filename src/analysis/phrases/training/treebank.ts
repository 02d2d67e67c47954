import { isBlankRow, splitRows } from '../../../text/rows.js';
import { UserError } from '../../../user-error.js';

/** A sentence as bunsetsu, each with the index of its head; the root has -1. */
export interface Tree {
  chunks: string[];
  heads: number[];
  /** It takes no part in fitting. */
  heldOut: boolean;
}

/** Every fifth run of rows is held out. Runs keep most of an article or a dialogue on one side. */
const RUN = 25;
const PARTS = 5;

/** Reads a TSV whose columns `ja` and `heads` hold the bunsetsu and their heads, both separated by spaces. */
export function readTreebank(text: string, name: string): Tree[] {
  const [header, ...rows] = splitRows(text, '\t').filter((row) => !isBlankRow(row));
  const [ja = -1, heads = -1] = ['ja', 'heads'].map((column) => header?.cells.indexOf(column));
  if (ja < 0 || heads < 0) throw new UserError(`${name}:1: the first line must name the columns ja and heads`);
  return rows.map(({ line, cells }, index) => {
    const tree = {
      chunks: (cells[ja] ?? '').split(' ').map((chunk) => chunk.normalize('NFKC')),
      heads: (cells[heads] ?? '').split(' ').map((head) => Number.parseInt(head)),
      heldOut: Math.floor(index / RUN) % PARTS === PARTS - 1,
    };
    if (tree.heads.length !== tree.chunks.length || tree.heads.some(Number.isNaN))
      throw new UserError(`${name}:${line}: give each bunsetsu one head, counted from 0, or -1`);
    return tree;
  });
}
