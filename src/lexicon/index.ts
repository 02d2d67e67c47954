import { join, sep } from 'node:path';
import { type DataFile, filesIn, readDataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Entry } from './entry.js';
import { parseGroups, type WordGroup } from './groups.js';
import { type Hierarchy, parseHierarchy } from './hierarchy.js';
import { Lexicon } from './lexicon.js';
import { type LexiconProblem, parseLexicon } from './parse.js';

export { Lexicon };

const FOLDER = join(PACKAGE_ROOT, 'lexicon');
const HIERARCHY = join(FOLDER, 'hierarchy.tsv');
const GROUPS = join(FOLDER, 'groups');

export class LexiconError extends Error {
  constructor(readonly problems: readonly LexiconProblem[]) {
    super(problems.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n'));
    this.name = 'LexiconError';
  }
}

export function loadHierarchy(): Hierarchy {
  return parseHierarchy(readDataFile(HIERARCHY).text);
}

export const groupFiles = (): DataFile[] => filesIn(GROUPS, '.tsv').map(readDataFile);

export const loadGroups = (): WordGroup[] => groupFiles().flatMap(parseGroups);

export const isGrammarFile = (name: string): boolean => name.startsWith('lexicon/grammar/');

/** The shipped files in two layers: the words that the grammar relies on, then all others. */
export function shippedLexiconFiles(): DataFile[][] {
  const files = filesIn(FOLDER, '.tsv')
    .filter((path) => path !== HIERARCHY && !path.startsWith(GROUPS + sep))
    .map(readDataFile);
  return [files.filter(({ name }) => isGrammarFile(name)), files.filter(({ name }) => !isGrammarFile(name))];
}

/** Loads the shipped lexicon under the given domain lexicons, of which the first wins. */
export function loadLexicon(domainFiles: readonly DataFile[] = []): Lexicon {
  const hierarchy = loadHierarchy();
  const read = (file: DataFile): Entry[] => {
    const { entries, problems } = parseLexicon(file, hierarchy);
    if (problems.length > 0) throw new LexiconError(problems);
    return entries;
  };
  const layers = [...domainFiles.map((file) => [file]), ...shippedLexiconFiles()];
  return new Lexicon(
    layers.map((files) => files.flatMap(read)),
    loadGroups(),
  );
}
