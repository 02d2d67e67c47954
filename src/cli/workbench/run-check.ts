import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { DataFile } from '../../data-files.js';
import { exampleLines } from '../../harness/check/examples.js';
import { checkDomains, type Findings, merged } from '../../harness/check/index.js';
import { checkPhrasebooks } from '../../harness/check/phrasebook.js';
import { counted } from '../../harness/layout.js';
import { SuiteError } from '../../harness/suite/parse.js';
import { readTextFile } from '../../io/files.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { shippedPhrasebookFiles } from '../../phrasebook/index.js';
import { formatProblem } from '../../rqlf/read.js';
import { type Domain, isDomain, openDomain, shippedDomains } from '../../transfer/domains.js';
import { UserError } from '../../user-error.js';
import type { CheckFlags } from './flags.js';
import { domainAround, filesUnder, isFolder, liesIn, readSuite, SUITE_NAME } from './suite-files.js';

const DOMAIN_FILE = /^(?:domain\.pl|lexicon\.tsv|phrasebook\.tsv)$/;
const PHRASEBOOK = /[\\/]phrasebook(?:[\\/][^\\/]*\.tsv|\.tsv)?$/i;

function checkSuites(path: string): Findings {
  const files = filesUnder(path, SUITE_NAME);
  const problems = files.flatMap((file) => {
    try {
      readSuite(file);
      return [];
    } catch (error) {
      if (error instanceof SuiteError) return error.problems;
      throw error;
    }
  });
  return { problems, files };
}

function only({ problems, files }: Findings, path: string): Findings {
  const wanted = (file: string): boolean => liesIn(file, path);
  return { problems: problems.filter(({ file }) => wanted(file)), files: files.filter(wanted) };
}

/** A file outside any domain is checked as a domain of its own. */
function checkFile(path: string, below: readonly Domain[]): Findings {
  if (SUITE_NAME.test(path)) return checkSuites(path);
  const files = [{ name: path, text: readTextFile(path) }];
  if (!/\.(?:pl|tsv)$/i.test(path))
    throw new UserError(`cannot check ${path}: give a domain, or a .pl, .tsv or .suite file`, 2);
  const around = domainAround(path);
  const inDomain = around === undefined ? undefined : only(checkDomains([openDomain(around), ...below], false), path);
  if (inDomain?.files.length) return inDomain;
  const isRules = /\.pl$/i.test(path);
  const isEndings = /endings\.tsv$/i.test(path);
  const alone = {
    name: basename(path),
    folder: dirname(path),
    lexicon: isRules || isEndings ? [] : files,
    phrasebook: [],
    read: [],
    endings: isEndings ? files : [],
    rules: () => (isRules ? files : []),
  };
  return checkDomains([alone, ...below], false);
}

function checkPath(path: string, below: readonly Domain[]): Findings[] {
  if (PHRASEBOOK.test(resolve(path)) && existsSync(path)) return [];
  if (
    ['lexicon', 'endings', 'transfer-rules'].some((folder) => liesIn(path, resolve(PACKAGE_ROOT, folder))) &&
    existsSync(path)
  ) {
    return [only(checkDomains([], true), path)];
  }
  if (!isFolder(path) && !shippedDomains().includes(path)) return [checkFile(path, below)];
  const suites = isFolder(path) ? checkSuites(path) : undefined;
  if (suites?.files.length && !isDomain(path)) {
    const folders = new Set(filesUnder(path, DOMAIN_FILE).map(dirname));
    return [suites, ...[...folders].map((folder) => checkDomains([openDomain(`${folder}${sep}`), ...below], false))];
  }
  const domain = openDomain(path);
  return [checkDomains([domain, ...below], false), checkSuites(domain.folder)];
}

/** The phrasebook files that a path names, and the domains, topmost first, under which they are used. */
function phrasebooksAt(path: string, below: readonly Domain[]): [DataFile[], Domain[]][] {
  if (existsSync(path) && liesIn(path, resolve(PACKAGE_ROOT, 'phrasebook')))
    return [[shippedPhrasebookFiles().filter(({ name }) => liesIn(name, path)), [...below]]];
  const isOwn = PHRASEBOOK.test(resolve(path)) && existsSync(path);
  const inside = isFolder(path) ? filesUnder(path, DOMAIN_FILE).map((file) => dirname(file) + sep) : [];
  const folders = isOwn
    ? [domainAround(path) ?? []].flat()
    : shippedDomains().includes(path) || isDomain(path)
      ? [path]
      : inside;
  return [...new Set(folders)]
    .map(openDomain)
    .map((domain) => [domain.phrasebook.filter(({ name }) => !isOwn || liesIn(name, path)), [domain, ...below]]);
}

export async function runCheck(paths: readonly string[], { domain = [], format, examples }: CheckFlags): Promise<void> {
  const stack = domain.map(openDomain).reverse();
  const everything = (): Findings[] => shippedDomains().map((name, at) => checkDomains([openDomain(name)], at === 0));
  const stacked = (): Findings[] => [checkDomains(stack, false), ...stack.map(({ folder }) => checkSuites(folder))];
  const found =
    paths.length > 0 ? paths.flatMap((path) => checkPath(path, stack)) : stack.length > 0 ? stacked() : everything();
  const unnamed = stack.length > 0 ? [] : [resolve(PACKAGE_ROOT, 'phrasebook'), ...shippedDomains()];
  const phrasebooks = (paths.length > 0 ? paths : unnamed).flatMap((path) => phrasebooksAt(path, stack));
  if (paths.length === 0 && stack.length > 0) phrasebooks.push([stack.flatMap(({ phrasebook }) => phrasebook), stack]);
  for (const [files, domains] of phrasebooks) {
    found.push(await checkPhrasebooks(files, domains));
    if (!examples || files.length === 0) continue;
    const folders = domains.length > 0 ? domains.map(({ folder }) => folder + sep).reverse() : undefined;
    console.log((await exampleLines(files, folders)).join('\n'));
  }
  const { problems, files } = merged(found);
  const total = problems.length > 0 ? counted(problems.length, 'problem') : 'No problems';
  const summary = `${total} in ${counted(files.length, 'file')}.`;
  console.log(
    format === 'json' ? JSON.stringify({ problems, files }) : [...problems.map(formatProblem), summary].join('\n'),
  );
  if (problems.length > 0) process.exitCode = 1;
}
