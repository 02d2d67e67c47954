import { createReadStream, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { StreamDecoder } from '../text/decode.js';
import { UserError } from '../user-error.js';
import type { DocumentReader, InputFormat, Piece } from './document.js';
import { fileError, STANDARD_INPUT } from './files.js';
import { guessFormat, isMime, needsMoreLines, readerFor, tellsFormat } from './formats.js';
import type { ColumnChoice } from './transcript-layout.js';

const CHUNK_BYTES = 65_536;

export interface InputOptions extends ColumnChoice {
  encoding?: string;
  inputFormat?: InputFormat;
}

/** A file or, for `-`, standard input. It is read in chunks, so memory stays level and a slow pipe is answered. */
export class Input {
  readonly name: string;
  private readonly decoder: StreamDecoder;
  private format: InputFormat | undefined;
  private readonly size: number | undefined;
  private bytesRead = 0;

  /** Refuses a missing file or a folder at once, before any other file is translated. An upload brings its `content`. */
  constructor(
    private readonly path: string,
    private readonly options: InputOptions,
    private readonly content?: Buffer,
  ) {
    this.name = path === '-' ? STANDARD_INPUT : path;
    this.decoder = new StreamDecoder(this.name, options.encoding);
    try {
      const stats = content || path === '-' ? undefined : statSync(path);
      this.size = stats?.size;
      if (stats?.isDirectory()) throw new UserError(`cannot read ${path}: it is a folder, not a file`);
    } catch (error) {
      throw fileError(error, 'read', path);
    }
  }

  /** A table that was not plain UTF-8 probably goes back into Excel, which needs a byte-order mark to read UTF-8. */
  get isFromSpreadsheet(): boolean {
    return (this.format === 'csv' || this.format === 'tsv') && !this.decoder.isPlainUtf8;
  }

  /** From 0 to 1. A pipe has no size. */
  get shareRead(): number | undefined {
    return this.size ? Math.min(this.bytesRead / this.size, 1) : undefined;
  }

  private async *chunks(): AsyncGenerator<Buffer> {
    try {
      const { content } = this;
      if (!content) yield* this.path === '-' ? process.stdin : createReadStream(this.path);
      for (let start = 0; content && start < content.length; start += CHUNK_BYTES) {
        yield content.subarray(start, start + CHUNK_BYTES);
        // Lets the server answer others.
        await setImmediate();
      }
    } catch (error) {
      throw fileError(error, 'read', this.name);
    }
  }

  /** The whole lines of each chunk. */
  async *lines(): AsyncGenerator<string[]> {
    let unfinished = '';
    let message: Buffer[] | undefined;
    let atStart = true;
    const { inputFormat = 'eml' } = this.options;
    for await (const chunk of this.chunks()) {
      if (atStart && inputFormat === 'eml' && isMime(chunk)) message = [];
      atStart = false;
      this.bytesRead += chunk.length;
      if (message?.push(chunk)) continue;
      const lines = this.decoder.write(chunk).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      if (lines.length > 0) yield lines;
    }
    if (message) {
      const { decodeEml } = await import('./eml.js');
      this.format = 'eml';
      yield await decodeEml(Buffer.concat(message), this.name);
    }
    const rest = unfinished + this.decoder.write(Buffer.alloc(0), true);
    if (rest) yield rest.replace(/\n$/, '').split('\n');
  }

  /** The pieces of the document that each chunk completes. */
  async *pieces(): AsyncGenerator<Piece[]> {
    let reader: DocumentReader | undefined;
    let waiting: string[] = [];
    let line = 0;
    const format = (): InputFormat =>
      this.format ?? this.options.inputFormat ?? guessFormat(waiting, this.name, this.options);
    const readWaiting = (): Piece[] => {
      this.format = format();
      const opened = (reader ??= readerFor(this.format, waiting, this.name, this.options));
      return waiting.splice(0).flatMap((content) => opened.read(content, ++line));
    };
    for await (const lines of this.lines()) {
      waiting = waiting.concat(lines);
      if (reader || (tellsFormat(waiting) && !needsMoreLines(format(), waiting, this.options))) yield readWaiting();
    }
    yield [...readWaiting(), ...(reader?.end() ?? [])];
  }
}
