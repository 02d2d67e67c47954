import type { Command } from 'commander';
import { UserError } from '../user-error.js';

async function train(files: string[], { output, notice }: { output: string; notice?: string }): Promise<void> {
  const { resolve } = await import('node:path');
  const { readInput, writeFileAtomically } = await import('../io/files.js');
  const { loadMachinery } = await import('../pipeline/machinery.js');
  const { analyse } = await import('../analysis/index.js');
  const { encodeModel } = await import('../analysis/phrases/attachment/model.js');
  const { examplesOf } = await import('../analysis/phrases/training/examples.js');
  const { accuracy, fit } = await import('../analysis/phrases/training/fit.js');
  const { readTreebank } = await import('../analysis/phrases/training/treebank.js');
  if (files.some((file) => resolve(file) === resolve(output)))
    throw new UserError(`${output} is a treebank; choose another --output`, 2);
  const read = await Promise.all(files.map(async (file) => readTreebank(await readInput(file), file)));
  const resources = await loadMachinery({ to: 'en' });
  const [fitted = [], heldOut = []] = [false, true].map((side) =>
    read.map((trees) =>
      trees
        .filter((tree) => tree.heldOut === side)
        .flatMap((tree) => examplesOf(tree, analyse(tree.chunks.join(''), resources), resources.lexicon)),
    ),
  );
  const examples = fitted.flat();
  if (examples.length === 0) throw new UserError(`${files.join(', ')}: no phrase has a choice of heads`);
  const model = fit(examples);
  writeFileAtomically(output, encodeModel(model, notice));
  process.stdout.write(`Fitted ${model.size} weights to ${examples.length} choices and wrote ${output}\n`);
  heldOut.forEach((choices, index) => {
    if (choices.length === 0) return;
    const [before, after] = [new Map(), model].map((weights) => accuracy(choices, weights).toFixed(1));
    process.stdout.write(
      `${files[index]}: ${after}% of ${choices.length} held-out choices right, ${before}% by the priors\n`,
    );
  });
}

export function addAttachmentCommand(program: Command): void {
  program
    .command('attachment')
    .description('rebuild the model of phrase attachment')
    .command('train')
    .description('fit the weights of the attachment features to treebanks, with a fifth of each held out')
    .argument('<TREEBANK.tsv...>', 'TSV files with the columns ja (bunsetsu between spaces) and heads (from 0)')
    .option('-o, --output <file>', 'where to write the model', 'attachment.model')
    .option('--notice <text>', "a credit and licence for the model's first line")
    .addHelpText('after', '\nExample:\n  tsuyaku attachment train talk.tsv wikipedia.tsv -o models/attachment.model')
    .action(train);
}
