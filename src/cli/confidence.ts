import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Judged } from '../confidence/fit.js';
import { UserError } from '../user-error.js';
import { percentage } from './workbench/flags.js';

interface TrainFlags {
  output: string;
  mostMisleading: number;
  notice?: string;
}

function judgedIn(text: string, file: string): Judged[] {
  return text.split('\n').flatMap((line, at) => {
    if (!line.trim()) return [];
    let row: { verdict?: unknown; risks?: unknown } | null;
    try {
      row = JSON.parse(line) as typeof row;
    } catch {
      throw new UserError(`${file}:${at + 1}: this is not JSON; give the output of translate --format jsonl`);
    }
    if (row?.verdict === undefined) return [];
    const isCounts =
      typeof row.risks === 'object' && row.risks !== null && Object.values(row.risks).every(Number.isFinite);
    if (!['R', 'F', 'W'].includes(row.verdict as string) || !isCounts)
      throw new UserError(`${file}:${at + 1}: a judged line needs its "risks", and a "verdict" of "R", "F" or "W"`);
    return [{ risks: row.risks as Judged['risks'], misleads: row.verdict === 'W', group: basename(file) }];
  });
}

async function train(files: string[], { output, mostMisleading, notice }: TrainFlags): Promise<void> {
  const { readInput, writeFileAtomically } = await import('../io/files.js');
  const { areaUnderCurve, encodeModel, figuresAt, fitThreshold, fitWeights } = await import('../confidence/fit.js');
  if (files.some((file) => resolve(file) === resolve(output)))
    throw new UserError(`${output} holds verdicts; choose another --output`, 2);
  const outputs = (await Promise.all(files.map(async (file) => judgedIn(await readInput(file), file)))).flat();
  if (new Set(outputs.map(({ misleads }) => misleads)).size < 2)
    throw new UserError(`${files.join(', ')}: fitting needs outputs with the verdict W, and others`);
  const weights = fitWeights(outputs);
  const threshold = fitThreshold(outputs, weights, mostMisleading / 100);
  writeFileAtomically(output, encodeModel(weights, threshold, notice));
  console.log(
    `Fitted to ${outputs.length} verdicts, with an AUC of ${areaUnderCurve(outputs, weights).toFixed(2)}, and wrote ${output}`,
  );
  for (const { group, outputs: all, complete, misleading } of figuresAt(threshold, outputs, weights))
    console.log(
      `${group}: ${complete} of ${all} are complete from ${threshold} on, and ${misleading} of those mislead`,
    );
}

export function addConfidenceCommand(program: Command): void {
  program
    .command('confidence')
    .description('rebuild the model of confidence')
    .command('train')
    .description('fit the weights of the risks, and the threshold of "complete", to verdicts')
    .argument(
      '<JUDGED.jsonl...>',
      'the jsonl output for one source each, with "verdict": "R", "F" or "W" added to lines',
    )
    .option('-o, --output <file>', 'where to write the model', 'confidence.model')
    .option('--most-misleading <percent>', 'the share of complete outputs that may be W in each source', percentage, 6)
    .option('--notice <text>', 'a credit and licence for the model')
    .addHelpText('after', '\nExample:\n  tsuyaku confidence train calls.jsonl mail.jsonl -o models/confidence.model')
    .action(train);
}
