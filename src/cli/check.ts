import type { Command } from 'commander';
import { type CheckFlags, formatOption } from './workbench/flags.js';

const EXAMPLES = `
Examples:
  tsuyaku check my-domain
  tsuyaku check --domain university my-faculty
  tsuyaku check`;

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('find mistakes in rules, lexicon and phrasebook lines and suites')
    .argument('[path...]', 'domains, or single .pl, .tsv and .suite files; all that is shipped if none')
    .option('--domain <name|dir>', 'a domain; repeat it to stack several', (next, earlier: string[] = []) => [
      ...earlier,
      next,
    ])
    .option('--examples', "also print each phrasebook line's example with its translations")
    .addOption(formatOption())
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      await (await import('./workbench/run-check.js')).runCheck(paths, flags);
    });
}
