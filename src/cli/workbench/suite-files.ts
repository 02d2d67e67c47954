import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { parseSuite } from '../../harness/suite/parse.js';
import type { Suite } from '../../harness/suite/suite.js';
import { readDialogueLine } from '../../io/dialogue-text.js';
import { readTextFile, writeFileAtomically } from '../../io/files.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { guessEncoding } from '../../text/guess-encoding.js';
import { isDomain, shippedDomains } from '../../transfer/domains.js';
import { UserError } from '../../user-error.js';

const BOM = '\ufeff';

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Shipped files are named relative to the package, and others as the user gave them, so a path may mean either. */
function placesOf(path: string): string[] {
  const places = [resolve(path), resolve(PACKAGE_ROOT, path)].filter((place) => existsSync(place));
  return places.map((place) => join(realpathSync(place), sep));
}

export function liesIn(name: string, outer: string): boolean {
  return placesOf(name).some((file) => placesOf(outer).some((folder) => file.startsWith(folder)));
}

/** A file itself, or the files below a folder whose names match. */
export function filesUnder(path: string, names: RegExp): string[] {
  if (!isFolder(path)) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.') && name !== 'node_modules',
  );
  const wanted = entries
    .filter((entry) => entry.isDirectory() || names.test(entry.name))
    .map(({ name }) => join(path, name));
  return wanted.sort().flatMap((inner) => filesUnder(inner, names));
}

/** Notepad adds .txt to the name that it is given. */
export const SUITE_NAME = /\.suite(?:\.txt)?$/i;

export function readSuite(path: string): Suite {
  return parseSuite(readTextFile(path), path, (content) => {
    const line = readDialogueLine(content);
    return line.kind === 'utterance'
      ? { speaker: line.speaker ?? '', text: line.text }
      : { speaker: '', text: content };
  });
}

/** The domain that a file lies in, at its top or one folder down. */
export function domainAround(file: string): string | undefined {
  const folder = [dirname(file), join(dirname(file), '..')].find(isDomain);
  return folder && (isAbsolute(folder) ? folder : `./${relative('.', folder)}`);
}

/** The suite's own stack, from the bottom: the domains that it names, then the one that it lies in. */
export function domainsOf({ file, domains }: Suite): string[] {
  const shipped = shippedDomains();
  const named = domains.map((name) => (shipped.includes(name) ? name : resolve(dirname(file), name)));
  const own = domainAround(file);
  return own && !named.includes(resolve(own)) ? [...named, own] : named;
}

/** Keeps the file's encoding and line ends. Returns the name of an encoding that had to give way to UTF-8. */
export function rewriteSuite({ file, text: original }: Suite, text: string): string | undefined {
  if (readTextFile(file) !== original)
    throw new UserError(`${file} was edited during the run, and is left as it is; run again`);
  const bytes = readFileSync(file);
  const encoding = guessEncoding(bytes) ?? 'utf-8';
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  // The Japanese code pages have no umlauts.
  const converted = !encoding.startsWith('utf-');
  const content =
    (converted || old.startsWith(BOM) ? BOM : '') + text.replaceAll('\n', /\r\n?|\n/.exec(old)?.[0] ?? '\n');
  const written = Buffer.from(content, encoding.startsWith('utf-16') ? 'utf16le' : 'utf8');
  writeFileAtomically(file, encoding === 'utf-16be' ? written.swap16() : written);
  return converted ? encoding : undefined;
}
