import { join } from 'node:path';
import { readDataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';

let table: [RegExp, string][] | undefined;

function respellings(): [RegExp, string][] {
  const { text } = readDataFile(join(PACKAGE_ROOT, 'lexicon', 'respellings.txt'));
  const rows = [...text.matchAll(/^(?!#|pattern\t)(\S+)\t(\S+)/gm)];
  return rows.map(([, pattern = '', spelling = '']) => [new RegExp(pattern, 'g'), spelling]);
}

/** なんじ as 何時, その様な as そのような. */
export const respelt = (text: string): string =>
  (table ??= respellings()).reduce((sofar, [pattern, spelling]) => sofar.replace(pattern, spelling), text);
