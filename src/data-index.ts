import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from './package-root.js';

/* Indexes of the shipped data files, written by the build. They only save time: without one, the files are read. */

export interface DataIndex {
  /** The fingerprint of each file as it was indexed, in order. */
  files: Readonly<Record<string, string>>;
  shelfNames(): string[];
  /** A part of the index, which is unpacked only when a sentence needs it. */
  shelf<Value>(name: string): Value | undefined;
}

/** The first line of the file; the shelves follow it. */
interface Contents {
  version: number;
  files: Record<string, string>;
  shelves: Record<string, [start: number, end: number]>;
}

const FOLDER = join(PACKAGE_ROOT, 'index');
const VERSION = 1;

export const fingerprint = (content: Buffer): string => createHash('sha1').update(content).digest('base64');

export function readDataIndex(name: string): DataIndex {
  const path = join(FOLDER, `${name}.index`);
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.from('{}\n');
  const body = bytes.indexOf('\n') + 1;
  const contents = JSON.parse(bytes.toString('utf8', 0, body)) as Contents;
  const { files, shelves }: Omit<Contents, 'version'> =
    contents.version === VERSION ? contents : { files: {}, shelves: {} };
  return {
    files,
    shelfNames: () => Object.keys(shelves),
    shelf<Value>(shelf: string): Value | undefined {
      const place = Object.hasOwn(shelves, shelf) ? shelves[shelf] : undefined;
      return place && (JSON.parse(bytes.toString('utf8', body + place[0], body + place[1])) as Value);
    },
  };
}

export function writeDataIndex(
  name: string,
  files: Record<string, string>,
  shelves: ReadonlyMap<string, unknown>,
): void {
  const contents: Contents = { version: VERSION, files, shelves: {} };
  let size = 0;
  const packed = [...shelves].map(([shelf, value]) => {
    const bytes = Buffer.from(JSON.stringify(value));
    contents.shelves[shelf] = [size, (size += bytes.length)];
    return bytes;
  });
  mkdirSync(FOLDER, { recursive: true });
  // A running translator must not read half a file.
  const draft = join(FOLDER, `${name}.${process.pid}.tmp`);
  writeFileSync(draft, Buffer.concat([Buffer.from(`${JSON.stringify(contents)}\n`), ...packed]));
  renameSync(draft, join(FOLDER, `${name}.index`));
}
