import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Resources } from '../analysis/resources.js';
import { isJapaneseWord } from '../analysis/sentences.js';
import { type DataFile, filesIn, readDataFile, shownName } from '../data-files.js';
import { type DataIndex, fingerprint, readDataIndex, writeDataIndex } from '../data-index.js';
import { LexiconError } from '../lexicon/index.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { memoised } from '../recent.js';
import { isCompound, isList, type Term } from '../rqlf/term.js';
import type { Domain } from '../transfer/domains.js';
import type { Rule } from '../transfer/engine.js';
import { type Card, cardsOf } from './cards.js';
import { Catalogue, type Shelf, shelve } from './catalogue.js';
import { type Line, parseLines } from './lines.js';
import { Phrasebook } from './phrasebook.js';
import { faultsOf } from './validate.js';

export { Phrasebook };

const FOLDER = join(PACKAGE_ROOT, 'phrasebook');
const INDEX = 'phrasebook';

const shippedPaths = (): Map<string, string> => new Map(filesIn(FOLDER, '.tsv').map((path) => [shownName(path), path]));

export const shippedPhrasebookFiles = (): DataFile[] => [...shippedPaths().values()].map(readDataFile);

function linesOf(file: DataFile): Line[] {
  const { lines, problems } = parseLines(file);
  if (problems.length > 0) throw new LexiconError(problems);
  return lines;
}

function storedCards(index: DataIndex): Map<string, Card[]> {
  const cards = index.shelfNames().flatMap((name) => index.shelf<Shelf>(name)!.cards);
  const known = new Map<string, Card[]>();
  for (const card of cards)
    known.set(card.written, [
      ...(known.get(card.written) ?? []).filter(({ spelling }) => spelling !== card.spelling),
      card,
    ]);
  return known;
}

/** Indexes the shipped phrasebook. With `reuse`, only the patterns that the present index lacks are read. */
export function indexPhrasebook(resources: Resources, reuse = false): void {
  const files = Object.fromEntries([...shippedPaths()].map(([name, path]) => [name, fingerprint(readFileSync(path))]));
  const present = reuse ? readDataIndex(INDEX) : undefined;
  if (isDeepStrictEqual(present?.files, files)) return;
  const known = present && storedCards(present);
  const cards = shippedPhrasebookFiles()
    .flatMap(linesOf)
    .flatMap((line) => cardsOf(line, resources, known));
  writeDataIndex(INDEX, files, shelve(cards));
}

function japaneseIn(term: Term): string[] {
  if (typeof term === 'string') return isJapaneseWord(term) ? [term] : [];
  return (isList(term) ? term : isCompound(term) ? term.args : []).flatMap(japaneseIn);
}

/**
 * Opens the shipped phrasebook under those of the domains, topmost first. Throws a
 * `LexiconError` for a domain's faulty lines, except in a check. The `checked` files are read anew, whatever the
 * index holds.
 */
export function loadPhrasebook(
  resources: Resources,
  domains: readonly Domain[] = [],
  rules: readonly Rule[] = [],
  checked?: readonly string[],
): Phrasebook {
  const lenient = checked !== undefined;
  const index = readDataIndex(INDEX);
  const paths = shippedPaths();
  const own = domains.flatMap(({ phrasebook }) => phrasebook);
  const parse = (file: DataFile): Line[] => (lenient ? parseLines(file).lines : linesOf(file));
  const byFile = new Map(own.map((file) => [file.name, parse(file)]));
  const faults = lenient
    ? []
    : [...byFile.values()].flat().flatMap((line) => faultsOf(line, resources).map((message) => ({ ...line, message })));
  if (faults.length > 0) throw new LexiconError(faults);
  const linesIn = (name: string): Line[] => {
    if (!byFile.has(name)) byFile.set(name, parse(readDataFile(paths.get(name)!)));
    return byFile.get(name)!;
  };
  const linesByNumber = memoised((name: string) => new Map(linesIn(name).map((one) => [one.line, one])));
  const lineAt = (name: string, line: number): Line | undefined => linesByNumber(name).get(line);
  const edited = [...paths]
    .filter(([name, path]) => checked?.includes(name) || index.files[name] !== fingerprint(readFileSync(path)))
    .map(([name]) => name);
  const known = edited.some((name) => !checked?.includes(name)) ? storedCards(index) : undefined;
  const fresh = [
    ...own.flatMap(({ name }) => linesIn(name)).flatMap((line) => cardsOf(line, resources)),
    ...edited
      .flatMap(linesIn)
      .flatMap((line) => cardsOf(line, resources, checked?.includes(line.file) ? undefined : known)),
  ];
  const catalogue = new Catalogue(index, (name) => paths.has(name) && !edited.includes(name), fresh);
  const ownRules = domains.flatMap((domain) => [...domain.rules('de'), ...domain.rules('en')]).map(({ name }) => name);
  const named = rules
    .filter(({ head, file }) => ownRules.includes(file) && isCompound(head, 'transfer'))
    .map(({ head, body }) => japaneseIn([head, body]));
  return new Phrasebook(catalogue, lineAt, resources, {
    phrasebooks: own.map(({ name }) => name),
    lexicons: domains.flatMap(({ lexicon }) => lexicon).map(({ name }) => name),
    rules: named.filter(({ length }) => length > 0),
  });
}
