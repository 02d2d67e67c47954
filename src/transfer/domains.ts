import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { type DataFile, filesIn, readDataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Language } from '../rqlf/target.js';

export const DEFAULT_DOMAIN = 'appointments';

const SHIPPED = join(PACKAGE_ROOT, 'domains');

/** A folder of rules (`*.pl`; those in `de/` and `en/` for one target) with an optional `lexicon.tsv`. */
export interface Domain {
  name: string;
  folder: string;
  lexicon: DataFile[];
  endings: DataFile[];
  phrasebook: DataFile[];
  /** The items of `tsuyaku gaps` that its author has checked. */
  read: DataFile[];
  rules(language: Language): DataFile[];
}

export class DomainError extends Error {
  override name = 'DomainError';
}

export function shippedDomains(): string[] {
  return readdirSync(SHIPPED).filter((name) => isDomain(join(SHIPPED, name)));
}

export function isDomain(folder: string): boolean {
  return ['domain.pl', 'lexicon.tsv', 'phrasebook.tsv'].some((name) => existsSync(join(folder, name)));
}

function phrasebookPaths(folder: string): string[] {
  const [single, topics] = [join(folder, 'phrasebook.tsv'), join(folder, 'phrasebook')];
  const isFolder = statSync(topics, { throwIfNoEntry: false })?.isDirectory();
  return [...(existsSync(single) ? [single] : []), ...(isFolder ? filesIn(topics, '.tsv') : [])];
}

/** As among the shipped rules, the files for one language come before those for both. */
function rulePaths(folder: string, language: Language): string[] {
  const isFor = (target: Language, path: string): boolean => relative(folder, path).split(sep)[0] === target;
  const paths = filesIn(folder, '.pl');
  const shared = paths.filter((path) => !isFor('de', path) && !isFor('en', path));
  return [...paths.filter((path) => isFor(language, path)), ...shared];
}

/** Opens a shipped domain by name, or any folder by path. */
export function openDomain(nameOrPath: string): Domain {
  const shipped = shippedDomains();
  const folder = shipped.includes(nameOrPath) ? join(SHIPPED, nameOrPath) : nameOrPath;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new DomainError(`no domain "${nameOrPath}": give a folder, or one of ${shipped.join(', ')}`);
  }
  if (!isDomain(folder))
    throw new DomainError(`${nameOrPath} is no domain: it holds neither domain.pl nor lexicon.tsv nor phrasebook.tsv`);
  const lexicon = join(folder, 'lexicon.tsv');
  const endings = join(folder, 'endings.tsv');
  return {
    name: basename(resolve(folder)),
    folder,
    lexicon: existsSync(lexicon) ? [readDataFile(lexicon)] : [],
    endings: existsSync(endings) ? [readDataFile(endings)] : [],
    read: [join(folder, 'read.tsv')].filter(existsSync).map(readDataFile),
    phrasebook: phrasebookPaths(folder).map(readDataFile),
    rules: (language) => rulePaths(folder, language).map(readDataFile),
  };
}
