import { join } from 'node:path';
import type { Language } from '../rqlf/target.js';
import { UserError } from '../user-error.js';
import type { Equivalent } from './article.js';

/*
 * One text file a language: a header, then `word, pos, equivalent, form, frame, flags` between tabs, sorted.
 * It is searched by bisection as it lies in memory, so opening it parses nothing.
 */

const MAGIC = 'tsuyaku-dictionary';
const VERSION = 1;
const NEWLINE = 0x0a;

export const indexPath = (folder: string, language: Language): string => join(folder, `${language}.index`);

export const keyOf = (word: string, pos: string): string => `${word}\t${pos}\t`;

export function printIndex(source: string, equivalents: ReadonlyMap<string, Equivalent>): string {
  const body = [...equivalents]
    .map(
      ([key, { text, form = '', frame = '', flags = [] }]) =>
        `${key}${[text, form, frame, flags.join(' ')].join('\t')}\n`,
    )
    .sort()
    .join('');
  return `${[MAGIC, VERSION, Buffer.byteLength(body), source].join('\t')}\n${body}`;
}

export class IndexFile {
  /** The name of the dictionary that it was made from. */
  readonly source: string;
  private readonly body: Buffer;

  constructor(content: Buffer, path: string) {
    const start = content.indexOf(NEWLINE) + 1;
    const [magic, version, size, source = ''] = content.toString('utf8', 0, Math.min(start, 200)).trimEnd().split('\t');
    const refuse = (cause: string): UserError =>
      new UserError(`${path} ${cause}; run "tsuyaku dictionary import" again`);
    this.source = source;
    this.body = content.subarray(start);
    if (magic !== MAGIC) throw refuse('is not a dictionary index');
    if (Number(version) !== VERSION) throw refuse(`has format version ${version}, and this tsuyaku reads ${VERSION}`);
    if (Number(size) !== this.body.length || content.at(-1) !== NEWLINE) throw refuse('is damaged');
  }

  find(word: string, pos: string): Required<Equivalent> | undefined {
    const key = keyOf(word, pos);
    let [low, high] = [0, this.body.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle === 0 ? 0 : this.body.lastIndexOf(NEWLINE, middle - 1) + 1;
      const end = this.body.indexOf(NEWLINE, middle);
      const line = this.body.toString('utf8', start, end);
      if (line.startsWith(key)) {
        const [text = '', form = '', frame = '', flags = ''] = line.slice(key.length).split('\t');
        return { text, form, frame, flags: flags.split(' ').filter(Boolean) };
      }
      if (line < key) low = end + 1;
      else high = start;
    }
    return undefined;
  }
}
