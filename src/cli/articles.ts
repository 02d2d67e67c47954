import type { Command } from 'commander';
import { UserError } from '../user-error.js';

async function train(file: string, { output }: { output: string }): Promise<void> {
  const { resolve } = await import('node:path');
  const { readInput, writeFileAtomically } = await import('../io/files.js');
  const { readParallel } = await import('../io/table.js');
  const { loadMachinery } = await import('../pipeline/machinery.js');
  const { LONGEST_UTTERANCE } = await import('../pipeline/translation.js');
  const { encodeUsageModel } = await import('../usage/model.js');
  const { observe } = await import('../usage/observe.js');
  const { learnUsage } = await import('../usage/train.js');
  if (resolve(output) === resolve(file)) throw new UserError(`${output} is the corpus; choose another --output`, 2);
  const rows = readParallel(await readInput(file), file).dialogues.flat();
  const resources = await loadMachinery({ to: 'en' });
  const observations = rows.flatMap(({ ja, en }) =>
    ja && en && ja.length <= LONGEST_UTTERANCE ? observe(ja, en, resources) : [],
  );
  if (observations.length === 0) throw new UserError(`${file}: no noun of the ja column is found in the en column`);
  writeFileAtomically(output, encodeUsageModel(learnUsage(observations)));
  process.stdout.write(`Learned from ${observations.length} noun phrases and wrote ${output}\n`);
}

export function addArticlesCommand(program: Command): void {
  program
    .command('articles')
    .description('rebuild the model of article usage')
    .command('train')
    .description('learn which article each noun takes from a parallel corpus')
    .argument('<PARALLEL.tsv>', 'a TSV or CSV file whose header names the columns ja and en')
    .option('-o, --output <file>', 'where to write the model', 'articles.model')
    .addHelpText('after', '\nExample:\n  tsuyaku articles train tanaka-train.tsv -o models/articles.model')
    .action(train);
}
