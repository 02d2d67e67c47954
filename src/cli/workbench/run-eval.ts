import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { evaluate, type EvaluatedSentence } from '../../harness/eval/evaluate.js';
import { buildReport, reportText } from '../../harness/eval/report.js';
import { parseRun, serialiseRun } from '../../harness/eval/run.js';
import { readInput, readTextFile, STANDARD_INPUT, writeFileAtomically } from '../../io/files.js';
import { type Parallel, readParallel } from '../../io/table.js';
import { loadMachinery } from '../../pipeline/machinery.js';
import type { Language } from '../../rqlf/target.js';
import { UserError } from '../../user-error.js';
import type { EvalFlags } from './flags.js';
import { translatorOptions } from '../options.js';
import { progressLine } from './progress.js';

function targetLanguage({ columns }: Parallel, name: string, given: Language | undefined): Language {
  const [language, other] = (given ? [given] : (['de', 'en'] as const)).filter((column) => columns.includes(column));
  if (!language) throw new UserError(`${name} has no ${given ?? 'de or en'} column to score against`);
  if (other) throw new UserError(`${name} has both de and en; choose one with --to`, 2);
  return language;
}

/** Refuses before the long run, and never lets a slip of the hand replace a corpus. */
function checkDestination(path: string): void {
  if (!existsSync(dirname(path))) throw new UserError(`cannot write ${path}: no such folder`);
  if (!statSync(path, { throwIfNoEntry: false })?.size) return;
  try {
    parseRun(readTextFile(path), path);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message}; --save will not replace it`) : error;
  }
}

export async function runEval(file: string, flags: EvalFlags): Promise<void> {
  const name = file === '-' ? STANDARD_INPUT : file;
  const parallel = readParallel(await readInput(file, flags.encoding), name);
  const saved = flags.against === undefined ? undefined : parseRun(readTextFile(flags.against), flags.against);
  const language = targetLanguage(parallel, name, flags.to ?? saved?.language);
  if (saved && saved.language !== language)
    throw new UserError(`${flags.against} is a run into ${saved.language}, not ${language}`);
  if (flags.save) checkDestination(flags.save);
  const rows = parallel.dialogues
    .flatMap((dialogue) =>
      dialogue.map((row, at) => ({
        line: row.line,
        source: row.ja,
        reference: row[language]?.normalize() ?? '',
        speaker: row.speaker ?? '',
        startsDialogue: at === 0,
      })),
    )
    .slice(0, flags.limit);
  const total = rows.filter(({ reference }) => reference).length;
  if (total === 0) throw new UserError(`${name} has no row with both ja and ${language}`);
  if (total < rows.length)
    console.error(
      `${name}: ${rows.length - total} of ${rows.length} rows have no ${language} text, and are not scored`,
    );
  const machinery = await loadMachinery({ ...translatorOptions(flags, 'swi'), to: language });
  const progress = progressLine(total, 'sentences');
  const sentences: EvaluatedSentence[] = [];
  for (const sentence of evaluate(rows, machinery)) progress.show(sentences.push(sentence));
  progress.clear();
  const report = buildReport(sentences, flags.top, saved?.sentences);
  console.log(flags.format === 'json' ? JSON.stringify({ language, ...report }) : reportText(report));
  if (flags.save) writeFileAtomically(flags.save, serialiseRun({ language, sentences }));
}
