import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { DataFile } from '../../data-files.js';
import { counted } from '../../harness/layout.js';
import { isIdeal, needsAccepting, withAccepted } from '../../harness/suite/accept.js';
import { coverageOf, coverageText, lineCoverageOf, together } from '../../harness/suite/coverage.js';
import { failed, isKnownFailure, type Result, verdictOnAccepted } from '../../harness/suite/judge.js';
import { junitXml } from '../../harness/suite/junit.js';
import { resultText, summaryText } from '../../harness/suite/report.js';
import { type Job, runSuites } from '../../harness/suite/run.js';
import { LANGUAGES, type Suite } from '../../harness/suite/suite.js';
import { writeFileAtomically } from '../../io/files.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { shippedPhrasebookFiles } from '../../phrasebook/index.js';
import { DEFAULT_DOMAIN, openDomain, shippedDomains } from '../../transfer/domains.js';
import type { Rule } from '../../transfer/engine.js';
import { ruleFiles } from '../../transfer/rule-set.js';
import { UserError } from '../../user-error.js';
import { describeFailure } from '../errors.js';
import { translatorOptions } from '../options.js';
import type { TestFlags } from './flags.js';
import { progressLine } from './progress.js';
import { domainsOf, filesUnder, liesIn, readSuite, rewriteSuite, SUITE_NAME } from './suite-files.js';
import { repeatOnChange } from './watch.js';

const colour = process.env.FORCE_COLOR
  ? process.env.FORCE_COLOR !== '0'
  : process.stdout.isTTY === true && !process.env.NO_COLOR;

function readSuites(paths: readonly string[]): Suite[] {
  const files = paths.flatMap((path) => {
    const found = filesUnder(path, SUITE_NAME);
    if (found.length === 0)
      throw new UserError(`no *.suite file in ${resolve(path)}; "tsuyaku domain new DIR" writes an example`);
    return found;
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()].map(readSuite);
}

function jobsFor(suite: Suite, flags: TestFlags): Job[] {
  const given = translatorOptions(flags, 'swi');
  const stack = [...(given.domains ?? []), ...domainsOf(suite)];
  const folders = stack.map((domain) => resolve(openDomain(domain).folder));
  const domains = stack.filter((_, at) => folders.lastIndexOf(folders[at]!) === at);
  const options = {
    ...given,
    domains: domains.length > 0 ? domains : [DEFAULT_DOMAIN],
    strategy: suite.strategy ?? given.strategy,
  };
  // Accepting in a language that the suite does not have yet is how it gets one.
  const languages =
    flags.to && flags.accept ? [flags.to] : suite.languages.filter((language) => language === (flags.to ?? language));
  return languages.map((to) => ({ suite, options: { ...options, to } }));
}

function accept(suites: readonly Suite[], results: readonly Result[]): void {
  for (const suite of suites) {
    const fresh = results.filter((result) => result.file === suite.file && needsAccepting(result));
    if (fresh.length === 0) continue;
    const abandoned = rewriteSuite(suite, withAccepted(suite.text, fresh));
    const note = abandoned ? `; the file is UTF-8 now, since ${abandoned} cannot hold every translation` : '';
    console.log(`${suite.file}: accepted ${counted(fresh.length, 'output')}${note}`);
    for (const result of fresh)
      if (!isIdeal(result)) result.verdict = verdictOnAccepted(result.testCase, result.language);
  }
}

/** Prints the coverage, and tells whether it is enough. */
function reportCoverage(
  jobs: readonly Job[],
  fired: ReadonlySet<Rule>,
  { to, coverageOf: part, minCoverage = 0 }: TestFlags,
): boolean {
  const domains = [...new Set(jobs.flatMap(({ options }) => options.domains ?? []))].map(openDomain);
  const loaded = (to ? [to] : LANGUAGES).flatMap((language) => ruleFiles(language, domains));
  const measured = ({ name }: DataFile): boolean => part === undefined || liesIn(name, part);
  // The shipped lines are many and have their own examples, so they count only where they are asked for.
  const lines = [...domains.flatMap(({ phrasebook }) => phrasebook), ...(part ? shippedPhrasebookFiles() : [])];
  if (![...loaded, ...lines].some(measured))
    throw new UserError(`--coverage-of ${part}: none of the loaded rule files is there`, 2);
  const coverage = together(coverageOf(loaded, fired, measured), lineCoverageOf(lines.filter(measured), fired));
  console.log(coverageText(coverage));
  if (coverage.percent < minCoverage) console.log(`That is below the minimum of ${minCoverage}%.`);
  return coverage.percent >= minCoverage;
}

function watchedPaths(paths: readonly string[], flags: TestFlags): string[] {
  const shipped = ['transfer-rules', 'lexicon', 'phrasebook', 'domains'].map((folder) => join(PACKAGE_ROOT, folder));
  const always = [...paths, ...shipped, ...(flags.domain ?? [])];
  try {
    return [...always, ...readSuites(paths).flatMap(domainsOf)];
  } catch (error) {
    // The run itself reports a broken suite.
    if (describeFailure(error)) return always;
    throw error;
  }
}

export async function runTest(given: readonly string[], flags: TestFlags): Promise<void> {
  const isShipped = (path: string): boolean => !existsSync(path) && shippedDomains().includes(path);
  const paths = given.length > 0 ? given.map((path) => (isShipped(path) ? openDomain(path).folder : path)) : ['.'];
  if (flags.watch) return repeatOnChange(() => watchedPaths(paths, flags));
  const suites = readSuites(paths);
  const jobs = suites.flatMap((suite) => jobsFor(suite, flags));
  const total = jobs.flatMap(({ suite }) => suite.dialogues.flatMap(({ cases }) => cases)).length;
  if (total === 0) throw new UserError(`the suites hold no cases${flags.to ? ` for ${flags.to}` : ''}`);
  const trace = flags.coverage || flags.coverageOf !== undefined || flags.minCoverage !== undefined;
  const progress = progressLine(total, 'cases');
  const { results, fired } = await runSuites(jobs, {
    trace,
    compareEngines: flags.compareEngines,
    onProgress: progress.show,
  });
  progress.clear();
  const isShown = (result: Result): boolean =>
    failed(result) ||
    (flags.verbose === true && isKnownFailure(result)) ||
    (flags.accept === true && !isIdeal(result) && needsAccepting(result));
  for (const result of results.filter(isShown)) console.log(resultText(result, colour));
  if (flags.accept) accept(suites, results);
  const covered = !trace || reportCoverage(jobs, fired, flags);
  console.log(summaryText(results, colour));
  if (results.some(({ verdict }) => verdict === 'changed' || verdict === 'new'))
    console.log("Write a right output into its case as an ideal, or record today's with --accept.");
  if (flags.junit) writeFileAtomically(flags.junit, junitXml(results));
  if (!covered || results.some(failed)) process.exitCode = 1;
}
