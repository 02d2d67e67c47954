import { type Command, Option } from 'commander';
import { INPUT_FORMATS } from '../io/document.js';
import { tuneCompilerForStart } from './compiler-tuning.js';
import { addTranslatorFlags, encodingOption, nowOption, numberBetween, sessionOption } from './options.js';
import type { TranslateFlags } from './translate-flags.js';

const EXAMPLES = `
Examples:
  echo 'A: 明日会議があります。' | tsuyaku translate --to de
  tsuyaku translate --to en call.txt --format jsonl
  tsuyaku translate --to de film.srt -o film.de.srt
  tsuyaku translate --to en log.csv --text-column コメント --speaker-column 担当
  tsuyaku translate --to de part2.txt --session call.json

Exit codes: 0 translated, also in part; 1 input refused; 2 wrong usage.`;

const jobsIn = (text: string): TranslateFlags['jobs'] => (text === 'auto' ? text : numberBetween(1, 64)(text));

export function addTranslateCommand(program: Command): void {
  const command = program
    .command('translate')
    .description('translate dialogues, chats, mail, CSV or TSV transcripts, and subtitles')
    .argument('[file...]', 'input files; standard input if none, or for -')
    .addOption(new Option('--to <language>', 'target language').choices(['de', 'en']).makeOptionMandatory())
    .addOption(
      new Option('--format <format>', 'text: in the form of the input; jsonl: an object for each utterance')
        .choices(['text', 'jsonl'])
        .default('text'),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addOption(new Option('--isolated', 'treat each line as its own dialogue').conflicts('session'))
    .addOption(sessionOption())
    .addOption(nowOption())
    .addOption(encodingOption())
    .addOption(new Option('--input-format <format>', 'instead of the guess').choices(INPUT_FORMATS))
    .option('--text-column <header|number>', "a table's column of Japanese text")
    .option('--speaker-column <header|number>', "a table's column of speakers")
    .option('-j, --jobs <n|auto>', 'threads that translate separate dialogues of a long input', jobsIn, 'auto')
    .option('-q, --quiet', 'print no progress, and no warnings about partial translations');
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: TranslateFlags) => {
      tuneCompilerForStart();
      const { translateFiles } = await import('./translate-files.js');
      await translateFiles(files.length > 0 ? files : ['-'], flags);
    });
}
