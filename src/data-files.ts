import { readdirSync, readFileSync } from 'node:fs';
import { basename, isAbsolute, join, relative } from 'node:path';
import { PACKAGE_ROOT } from './package-root.js';
import { decodeText } from './text/decode.js';

export interface DataFile {
  /** As shown to users: relative to the package for shipped files. */
  name: string;
  text: string;
}

export function shownName(path: string): string {
  const inPackage = relative(PACKAGE_ROOT, path);
  const shipped = isAbsolute(path) && !inPackage.startsWith('..');
  return shipped ? inPackage.replaceAll('\\', '/') : path;
}

export function readDataFile(path: string): DataFile {
  const name = shownName(path);
  return { name, text: decodeText(readFileSync(path), name) };
}

/** Lock files and resource forks that editors, Excel and macOS leave beside the real file. */
const LITTER = /^(?:\.|~\$)/;

/** The files with this ending in a folder and below it, sorted by path. */
export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.toLowerCase().endsWith(ending) && !LITTER.test(basename(name)))
    .sort()
    .map((name) => join(folder, name));
}
