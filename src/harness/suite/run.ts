import { loadMachinery, type TranslatorOptions } from '../../pipeline/machinery.js';
import type { Language } from '../../rqlf/target.js';
import type { Rule } from '../../transfer/engine.js';
import { groupBy } from '../clauses.js';
import { engineFaults, qtermFaults, type Result, verdictOn } from './judge.js';
import { observeDialogue } from './observe.js';
import type { Suite } from './suite.js';

/** One suite in one language, with the translator that it asks for. */
export interface Job {
  suite: Suite;
  options: TranslatorOptions & { to: Language };
}

export interface RunOptions {
  /** Gather the rules that fire. */
  trace?: boolean;
  /** Also run everything on the other engine, and fail where the two differ. */
  compareEngines?: boolean;
  onProgress?: (cases: number) => void;
}

/** Jobs with the same options share one translator. Results come in the order of files and lines. */
export async function runSuites(
  jobs: readonly Job[],
  run: RunOptions = {},
): Promise<{ results: Result[]; fired: Set<Rule> }> {
  const results: Result[] = [];
  const fired = new Set<Rule>();
  for (const group of groupBy(jobs, ({ options }) => JSON.stringify(options)).values()) {
    const { options } = group[0]!;
    const machinery = await loadMachinery(options);
    const onTau = machinery.engine.name === 'tau';
    const rival = run.compareEngines ? await loadMachinery({ ...options, engine: onTau ? 'swi' : 'tau' }) : undefined;
    for (const { suite } of group) {
      for (const { title, cases } of suite.dialogues) {
        const rivals = rival ? observeDialogue(cases, rival, false) : [];
        observeDialogue(cases, machinery, run.trace ?? false).forEach((seen, at) => {
          const [testCase, other, language] = [cases[at]!, rivals[at], options.to];
          const faults = [
            ...qtermFaults(testCase.expected[language].qterms, seen.nounPhrases),
            ...(other ? engineFaults(onTau ? seen : other, onTau ? other : seen) : []),
          ];
          const verdict = verdictOn(testCase, language, seen);
          const { output, warnings } = seen;
          results.push({ file: suite.file, dialogue: title, testCase, language, output, verdict, faults, warnings });
          for (const rule of seen.applied) fired.add(rule);
        });
        run.onProgress?.(results.length);
      }
    }
  }
  const files = jobs.map(({ suite }) => suite.file);
  results.sort(
    (one, other) => files.indexOf(one.file) - files.indexOf(other.file) || one.testCase.line - other.testCase.line,
  );
  return { results, fired };
}
