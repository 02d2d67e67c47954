import { type Command, Option } from 'commander';
import type { InputOptions } from '../io/input.js';
import type { Language } from '../rqlf/target.js';
import { tuneCompilerForStart } from './compiler-tuning.js';
import { addTranslatorFlags, encodingOption, nowOption, type TranslatorFlags } from './options.js';

export interface AppointmentsFlags extends TranslatorFlags, InputOptions {
  to: Language;
  format: 'text' | 'jsonl' | 'ics';
  now?: string;
  timezone: string;
  secondTimezone?: string;
  output?: string;
}

const EXAMPLES = `
Examples:
  tsuyaku appointments call.txt --now 2027-03-01T09:00
  tsuyaku appointments chat.txt --to de --second-timezone Europe/Berlin
  tsuyaku appointments call.txt --format ics -o meeting.ics

Exit codes: 0 read, whether or not something was agreed; 1 input refused, or no event for --format ics; 2 wrong usage.`;

export function addAppointmentsCommand(program: Command): void {
  const command = program
    .command('appointments')
    .description('tell what a dialogue has agreed, and which times were proposed or refused')
    .argument('[file...]', 'input files, as for translate; standard input if none, or for -')
    .addOption(new Option('--to <language>', 'language of the report').choices(['de', 'en']).default('en'))
    .addOption(
      new Option('--format <format>', 'jsonl: an object for each dialogue; ics: a calendar file')
        .choices(['text', 'jsonl', 'ics'])
        .default('text'),
    )
    .addOption(nowOption())
    .option('--timezone <zone>', "the zone in which the dialogue's times are meant", 'Asia/Tokyo')
    .option('--second-timezone <zone>', 'show each time in this zone too')
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addOption(encodingOption())
    .option('--text-column <header|number>', "a table's column of text")
    .option('--speaker-column <header|number>', "a table's column of speakers");
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: AppointmentsFlags) => {
      tuneCompilerForStart();
      const { reportAppointments } = await import('./appointments-run.js');
      await reportAppointments(files.length > 0 ? files : ['-'], flags);
    });
}
