import { type Command, InvalidArgumentError, Option } from 'commander';
import { isKind, type Kind, KINDS } from '../harness/gaps/kinds.js';
import { addTranslatorFlags, encodingOption } from './options.js';
import { type GapsFlags, languageOption, wholeNumber } from './workbench/flags.js';

const EXAMPLES = `
Examples:
  tsuyaku gaps chats/*.txt --domain my-domain
  tsuyaku gaps calls.tsv mail.tsv --equal-weight --save all.gaps
  tsuyaku gaps all.gaps --kind pair --ranks 1-500 --top 50 --read done.tsv --mark-read`;

function kinds(value: string, earlier: Kind[] = []): Kind[] {
  const names = value.split(',');
  if (!names.every(isKind)) throw new InvalidArgumentError(`Give any of ${KINDS.join(', ')}.`);
  return [...new Set([...earlier, ...names])];
}

function ranks(value: string): [number, number] {
  const [, first, last] = /^(\d+)-(\d*)$/.exec(value) ?? [];
  const range: [number, number] = [Number(first), last ? Number(last) : Infinity];
  if (!(range[0] >= 1 && range[0] <= range[1])) throw new InvalidArgumentError('Give a range such as 1-200, or 201-.');
  return range;
}

export function addGapsCommand(program: Command): void {
  const files = (next: string, earlier: string[] = []): string[] => [...earlier, next];
  const command = program
    .command('gaps')
    .description('list the frequent words, endings and pairs of a text, with their translations')
    .argument('<file...>', 'dialogue text, TSV or CSV with a ja column, or saved counts; - for standard input')
    .addOption(languageOption('only this language'))
    .option('--kind <kinds>', `any of ${KINDS.join(', ')}; the first five unless given`, kinds)
    .option('--ranks <first-last>', 'only these ranks', ranks)
    .option('--top <count>', 'the length of each list; 20, or all of --ranks', wholeNumber)
    .option('--min-count <count>', 'leave out rarer items', wholeNumber, 1)
    .option('--examples <count>', 'examples for each item', wholeNumber, 1)
    .option('--equal-weight', 'let each file count the same, whatever its size')
    .option('--sample <count>', 'count only so many utterances, spread over each file', wholeNumber)
    .option('--save <file>', 'save the counts, to be given in place of the files')
    .option('--read <file>', 'leave out the items listed here; may be repeated', files)
    .option('--mark-read', 'append the listed items to the last --read file')
    .addOption(new Option('--format <format>', 'output format').choices(['text', 'tsv']).default('text'))
    .addOption(encodingOption());
  addTranslatorFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: GapsFlags) => {
      await (await import('./workbench/run-gaps.js')).runGaps(paths, flags);
    });
}
