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
  rules(language: Language): DataFile[];
}

export class DomainError extends Error {
  override name = 'DomainError';
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Opens a shipped domain by name, or any folder by path. */
export function openDomain(nameOrPath: string): Domain {
  const shipped = readdirSync(SHIPPED);
  const folder = shipped.includes(nameOrPath) ? join(SHIPPED, nameOrPath) : nameOrPath;
  if (!isFolder(folder)) {
    throw new DomainError(`no domain "${nameOrPath}": give a folder, or one of ${shipped.join(', ')}`);
  }
  const lexicon = join(folder, 'lexicon.tsv');
  if (!existsSync(join(folder, 'domain.pl')) && !existsSync(lexicon)) {
    throw new DomainError(`${nameOrPath} is no domain: it holds neither domain.pl nor lexicon.tsv`);
  }
  const subfolder = (path: string): string => relative(folder, path).split(sep)[0] ?? '';
  return {
    name: basename(resolve(folder)),
    folder,
    lexicon: existsSync(lexicon) ? [readDataFile(lexicon)] : [],
    rules: (language) =>
      filesIn(folder, '.pl').filter((path) => subfolder(path) !== (language === 'de' ? 'en' : 'de')).map(readDataFile),
  };
}
