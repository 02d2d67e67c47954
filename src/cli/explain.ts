import { type Command, Option } from 'commander';
import { addTranslatorFlags, nowOption } from './options.js';
import { type ExplainFlags, formatOption, languageOption, wholeNumber } from './workbench/flags.js';

const EXAMPLES = `
Examples:
  tsuyaku explain --to de '明日会議があります。'
  tsuyaku explain --to en dialogues/meeting.txt --line 3 --alternatives 5
  tsuyaku explain --domain my-domain --why-not domain.pl:12 '箱を送りました。'`;

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('show the lines and rules behind a translation, and why a rule did not apply')
    .argument('[input...]', 'the utterances of a dialogue, or a file of them; standard input if none')
    .addOption(languageOption('target language').default('de'))
    .option('--verbose', 'also show the tokens, both RQLFs, the facts, every applied rule and the stacks')
    .option('--line <number>', 'explain only this line; those before it are its context', wholeNumber)
    .option('--why-not <file:line>', 'say what kept this rule from applying')
    .option('--alternatives <count>', 'list further translations, found by backtracking', wholeNumber)
    .addOption(nowOption())
    .addOption(formatOption())
    .addOption(new Option('--json', 'the same as --format json: one object a line').implies({ format: 'json' }));
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (input: string[], flags: ExplainFlags) => {
      await (await import('./workbench/run-explain.js')).runExplain(input, flags);
    });
}
