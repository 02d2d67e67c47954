import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package-root.js';

export interface Heading {
  /** A bullet or an opening bracket, and then the words, and then a number or the closing bracket. */
  before: string;
  words: string;
  after: string;
  /** None where the words only end in a listed heading, as 明日の予定 does. */
  equivalents?: { en: string; de: string };
}

const PARTS = /^((?:\S{1,2}[.)] ?|[^\p{L}\d])*)([^\s(/]+?)( ?\d*[】\])>]?)$/u;

let table: Map<string, Heading['equivalents']> | undefined;

function loadTable(): NonNullable<typeof table> {
  const lines = readFileSync(join(PACKAGE_ROOT, 'lexicon', 'headings.txt'), 'utf8').split(/\r?\n/);
  return new Map(
    lines
      .filter((line) => line && !line.startsWith('#'))
      .flatMap((line) => {
        const [spellings = '', en = '', de = ''] = line.split('\t');
        return spellings.split(' ').map((spelling) => [spelling, { en, de }] as const);
      }),
  );
}

/** Reads what stands before a colon as the heading of a line in a notice or form: 場所, 集合場所, ■議題1. */
export function readHeading(text: string): Heading | undefined {
  // Forms space out short headings: 場 所.
  const closed = text.normalize('NFKC').replace(/(?<=^\P{L}*\p{sc=Han}) +(?=\p{sc=Han}\P{L}*$)/u, '');
  const [, before = '', words = '', after = ''] = (closed.length <= 30 && PARTS.exec(closed.trim())) || [];
  if (!/[^ -~]/.test(words)) return undefined;
  const known = (table ??= loadTable());
  const endsInOne = [...words].some((_, start) => known.has(words.slice(start)));
  return endsInOne ? { before, words, after, equivalents: known.get(words) } : undefined;
}
