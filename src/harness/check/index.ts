import { shippedEndingFiles } from '../../analysis/endings/table.js';
import type { DataFile } from '../../data-files.js';
import { groupFiles, Lexicon, loadHierarchy, shippedLexiconFiles } from '../../lexicon/index.js';
import { formatProblem, type Problem } from '../../rqlf/read.js';
import type { Domain } from '../../transfer/domains.js';
import type { Rule } from '../../transfer/engine.js';
import { ruleFiles } from '../../transfer/rule-set.js';
import { readRules, type RuleFile } from '../../transfer/rules.js';
import { groupBy } from '../clauses.js';
import { LANGUAGES } from '../suite/suite.js';
import { checkEndings } from './endings.js';
import { checkLayer } from './entries.js';
import { checkGroups } from './groups.js';
import { faultyHeads } from './heads.js';
import { uncalledPredicates, unknownPredicates } from './predicates.js';
import { shadowedRules } from './shadowing.js';
import { singletons } from './variables.js';

export interface Findings {
  problems: Problem[];
  /** The names of the files that were checked. */
  files: string[];
}

const namesOf = (files: readonly DataFile[]): string[] => files.map(({ name }) => name);

function checkRules(domains: readonly Domain[], lexicon: Lexicon): Problem[] {
  const programs = LANGUAGES.map((language) => ruleFiles(language, domains));
  const read = new Map<string, RuleFile>(programs.flat().map(({ name, text }) => [name, readRules(text, name)]));
  const rulesIn = (files: readonly DataFile[]): Rule[] => files.flatMap(({ name }) => read.get(name)?.rules ?? []);
  const all = [...read.values()];
  const rules = all.flatMap((file) => file.rules);
  // A rule for both languages may well have a use in only one of them.
  const inEveryLanguage = (found: readonly Problem[][]): Problem[] =>
    found
      .flat()
      .filter(({ file, line, cause }) =>
        programs.every(
          (files, at) =>
            !namesOf(files).includes(file) ||
            found[at]!.some(
              (other) =>
                other.file === file && other.line === line && other.cause.split(' at ')[0] === cause.split(' at ')[0],
            ),
        ),
      );
  // To override a rule below it is what a domain is for, so each is held against itself alone.
  const shadowed = LANGUAGES.map((language) =>
    [...domains.map((domain) => domain.rules(language)), ruleFiles(language, [])].flatMap((files) =>
      shadowedRules(rulesIn(files)),
    ),
  );
  const declared = all.flatMap((file) => file.declared);
  // A clause that could not be read may be the very one that defines or calls a predicate.
  const readable = all.every(({ unreadable }) => !unreadable);
  return [
    ...all.flatMap(({ problems }) => problems),
    ...rules.flatMap(singletons),
    ...inEveryLanguage(programs.map((files) => unknownPredicates(rulesIn(files), declared))),
    ...(readable ? uncalledPredicates(rules) : []),
    ...inEveryLanguage(shadowed),
    ...faultyHeads(rules, rulesIn(ruleFiles('de', [])), lexicon),
  ];
}

/** Checks a stack of domains, topmost first, over the shipped rules and lexicon; with `shipped`, those too. */
export function checkDomains(domains: readonly Domain[], shipped: boolean): Findings {
  const hierarchy = loadHierarchy();
  const shippedLayers = shippedLexiconFiles();
  const layers = [...domains.map(({ lexicon }) => lexicon), ...shippedLayers].map((files) =>
    checkLayer(files, hierarchy),
  );
  const lexicon = new Lexicon(layers.map(({ entries }) => entries));
  const groups = shipped ? groupFiles() : [];
  const endings = [...domains.map((domain) => domain.endings), shippedEndingFiles()];
  const files = new Set(
    namesOf([
      ...endings.slice(0, shipped ? undefined : -1).flat(),
      ...groups,
      ...domains.flatMap((domain) => [...domain.lexicon, ...LANGUAGES.flatMap((language) => domain.rules(language))]),
      ...(shipped ? [...shippedLayers.flat(), ...LANGUAGES.flatMap((language) => ruleFiles(language, []))] : []),
    ]),
  );
  const problems = [
    ...checkRules(domains, lexicon),
    ...layers.flatMap((layer) => layer.problems),
    ...groups.flatMap((file) => checkGroups(file, lexicon)),
    ...checkEndings(
      endings,
      LANGUAGES.flatMap((language) => ruleFiles(language, domains)),
    ),
  ];
  return { problems: problems.filter(({ file }) => files.has(file)), files: [...files] };
}

/** Each problem once, by file and line. */
export function merged(findings: readonly Findings[]): Findings {
  const problems = [
    ...groupBy(
      findings.flatMap((found) => found.problems),
      formatProblem,
    ).values(),
  ].map(([first]) => first!);
  problems.sort((one, other) => one.file.localeCompare(other.file, 'en') || one.line - other.line);
  return { problems, files: [...new Set(findings.flatMap(({ files }) => files))] };
}
