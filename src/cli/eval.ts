import type { Command } from 'commander';
import { addTranslatorFlags } from './options.js';
import { type EvalFlags, formatOption, languageOption, wholeNumber } from './workbench/flags.js';

const EXAMPLES = `
The file's first line names its columns: ja, de or en, and speaker if the rows are dialogues.

Examples:
  tsuyaku eval corpus.tsv --to en --save before.json
  tsuyaku eval corpus.tsv --to en --domain my-domain --against before.json`;

export function addEvalCommand(program: Command): void {
  const command = program
    .command('eval')
    .description('score translations against a parallel file')
    .argument('<file>', 'TSV or CSV; - for standard input')
    .addOption(languageOption('target language; needed if the file has both'))
    .option('--limit <count>', 'only the first rows', wholeNumber)
    .option('--top <count>', 'the length of each list', wholeNumber, 10)
    .option('--save <file>', 'save this run')
    .option('--against <file>', 'show the change against a saved run')
    .option('--encoding <name>', "the file's encoding; guessed unless given")
    .addOption(formatOption());
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: EvalFlags) => {
      await (await import('./workbench/run-eval.js')).runEval(file, flags);
    });
}
