import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { PACKAGE_ROOT } from './package-root.js';

export interface DataFile {
  /** As shown to users: relative to the package for shipped files. */
  name: string;
  text: string;
}

export function readDataFile(path: string): DataFile {
  const inPackage = relative(PACKAGE_ROOT, path);
  const shipped = isAbsolute(path) && !inPackage.startsWith('..');
  return { name: shipped ? inPackage.replaceAll('\\', '/') : path, text: readFileSync(path, 'utf8') };
}

/** The files with this ending in a folder and below it, sorted by path. */
export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.toLowerCase().endsWith(ending))
    .sort()
    .map((name) => join(folder, name));
}
