import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from './package-root.js';

/* Indexes of the shipped data files, written by the build. They only save time: without one, the files are read. */

export interface DataIndex {
  /** The fingerprint of each file as it was indexed. */
  files: Record<string, string>;
  /** JSON that is parsed only when a sentence needs it. */
  shelves: Record<string, string>;
}

const FOLDER = join(PACKAGE_ROOT, 'index');
const VERSION = 1;

export const fingerprint = (content: string | Buffer): string => createHash('sha1').update(content).digest('base64');

export function readDataIndex(name: string): DataIndex {
  const path = join(FOLDER, `${name}.json`);
  const index = existsSync(path)
    ? (JSON.parse(readFileSync(path, 'utf8')) as DataIndex & { version: number })
    : undefined;
  return index?.version === VERSION ? index : { files: {}, shelves: {} };
}

export function writeDataIndex(name: string, index: DataIndex): void {
  mkdirSync(FOLDER, { recursive: true });
  // A running translator must not read half a file.
  const draft = join(FOLDER, `${name}.${process.pid}.tmp`);
  writeFileSync(draft, JSON.stringify({ version: VERSION, ...index }));
  renameSync(draft, join(FOLDER, `${name}.json`));
}
