import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type DataFile, filesIn, readDataFile, shownName } from '../data-files.js';
import { fingerprint, readDataIndex } from '../data-index.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { decodeText } from '../text/decode.js';
import type { Entry } from './entry.js';
import { parseGroups, type WordGroup } from './groups.js';
import { type Hierarchy, parseHierarchy } from './hierarchy.js';
import { Lexicon } from './lexicon.js';
import { type LexiconProblem, parseLexicon } from './parse.js';
import { INDEX, type ShippedFile, StoredRows, writeLexiconIndex } from './stored.js';
import { IDIOMS, NOUN_EQUIVALENTS, SPELLINGS, type Table } from './tables.js';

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

const loadGroups = (): WordGroup[] => groupFiles().flatMap(parseGroups);

export const isGrammarFile = (name: string): boolean => name.startsWith('lexicon/grammar/');

const shippedPaths = (): string[] =>
  filesIn(FOLDER, '.tsv').filter((path) => path !== HIERARCHY && !path.startsWith(GROUPS + sep));

/** The words that the grammar relies on, then all others. */
const inLayers = <File extends { name: string }>(files: readonly File[]): File[][] => [
  files.filter(({ name }) => isGrammarFile(name)),
  files.filter(({ name }) => !isGrammarFile(name)),
];

export const shippedLexiconFiles = (): DataFile[][] => inLayers(shippedPaths().map(readDataFile));

function shippedFiles(): ShippedFile[] {
  return shippedPaths().map((path) => {
    const bytes = readFileSync(path);
    return { name: shownName(path), bytes, fingerprint: fingerprint(bytes) };
  });
}

function entriesOf(file: DataFile, hierarchy: Hierarchy): Entry[] {
  const { entries, problems } = parseLexicon(file, hierarchy);
  if (problems.length > 0) throw new LexiconError(problems);
  return entries;
}

const decoded = ({ name, bytes }: ShippedFile): DataFile => ({ name, text: decodeText(bytes, name) });

/** Loads the shipped lexicon under the given domain lexicons, of which the first wins. */
export function loadLexicon(domainFiles: readonly DataFile[] = []): Lexicon {
  const hierarchy = loadHierarchy();
  const index = readDataIndex(INDEX);
  const shipped = shippedFiles();
  const current = shipped.filter((file) => index.files[file.name] === file.fingerprint);
  const unindexed = [...domainFiles, ...shipped.filter((file) => !current.includes(file)).map(decoded)];
  const layers = [...domainFiles.map((file) => [file]), ...inLayers(shipped)];
  return new Lexicon(
    unindexed.map((file) => entriesOf(file, hierarchy)),
    loadGroups(),
    {
      rows: new StoredRows(index, current, hierarchy),
      layers: layers.map((files) => files.map(({ name }) => name)),
    },
  );
}

/** Indexes the shipped lexicon by the tables that it needs itself, and by these. */
export function indexLexicon(tables: readonly Table[]): void {
  const hierarchy = loadHierarchy();
  const files = shippedFiles().map((file): [ShippedFile, Entry[]] => [file, entriesOf(decoded(file), hierarchy)]);
  writeLexiconIndex(files, [SPELLINGS, IDIOMS, ...Object.values(NOUN_EQUIVALENTS), ...tables], hierarchy);
}
