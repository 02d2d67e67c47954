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
    .description('find mistakes in rules, lexicon lines and suites')
    .argument('[path...]', 'domains, or single .pl, .tsv and .suite files; all that is shipped if none')
    .option('--domain <name|dir>', 'a domain; repeat it to stack several', (next, earlier: string[] = []) => [
      ...earlier,
      next,
    ])
    .addOption(formatOption())
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      (await import('./workbench/run-check.js')).runCheck(paths, flags);
    });
}
