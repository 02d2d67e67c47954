import { type Command, Option } from 'commander';
import { addTranslatorFlags } from './options.js';
import { type TestFlags, languageOption, percentage } from './workbench/flags.js';

const EXAMPLES = `
Examples:
  tsuyaku test my-domain --watch
  tsuyaku test my-domain --coverage-of my-domain
  tsuyaku test dialogues domains --compare-engines --junit report.xml`;

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .description('run regression suites')
    .argument('[path...]', 'suites, or folders to search for *.suite; the current folder if none')
    .addOption(languageOption('only this language'))
    .addOption(new Option('--accept', "record today's outputs as the accepted ones").conflicts('watch'))
    .option('--watch', 'run again whenever a suite, rule or lexicon file changes')
    .option('--verbose', 'also show the known failures: accepted outputs that fall short of their ideals')
    .option('--junit <file>', 'write a JUnit report')
    .option('--coverage', 'list the rules that never fired')
    .option('--coverage-of <path>', 'the same, for the rules in this file or folder only')
    .option('--min-coverage <percent>', 'fail if fewer of the rules fire', percentage)
    .option('--compare-engines', 'run on both Prolog engines, and fail where they differ');
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: TestFlags) => {
      await (await import('./workbench/run-test.js')).runTest(paths, flags);
    });
}
