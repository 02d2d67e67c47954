import { readFileSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { readDialogueLine } from '../io/dialogue-text.js';
import type { Language } from '../rqlf/target.js';
import { STRATEGIES, type Strategy } from '../transfer/rule-set.js';
import { createTranslator } from '../translator.js';

interface Flags {
  to: Language;
  format: 'text' | 'jsonl';
  domain?: string[];
  isolated?: boolean;
  strategy: Strategy;
  engine: 'auto' | 'tau' | 'swi';
}

const BULK_LINES = 40;

async function translate(files: string[], flags: Flags): Promise<void> {
  const lines = (files.length > 0 ? files : [0]).flatMap((file) => readFileSync(file, 'utf8').replace(/\n$/, '').split('\n'));
  const engine = flags.engine === 'auto' ? (lines.length > BULK_LINES ? 'swi' : 'tau') : flags.engine;
  const translator = await createTranslator({ to: flags.to, domains: flags.domain, strategy: flags.strategy, engine });
  let session = translator.session();
  lines.forEach((content, index) => {
    const line = readDialogueLine(content);
    if (line.kind === 'separator' || flags.isolated) session = translator.session();
    if (line.kind !== 'utterance') {
      if (flags.format === 'text') console.log(content);
      return;
    }
    const translation = session.translate(line.text, line.speaker);
    const record = { line: index + 1, speaker: line.speaker ?? null, ...translation };
    console.log(flags.format === 'text' ? line.label + translation.text : JSON.stringify(record));
  });
}

export function addTranslateCommand(program: Command): void {
  program
    .command('translate')
    .description('translate dialogues, one utterance a line')
    .argument('[file...]', 'input files; standard input if none')
    .addOption(new Option('--to <language>', 'target language').choices(['de', 'en']).makeOptionMandatory())
    .addOption(new Option('--format <format>', 'output format').choices(['text', 'jsonl']).default('text'))
    .option('--domain <name|dir>', 'a domain; repeat it to stack several', (next, earlier: string[] = []) => [...earlier, next])
    .option('--isolated', 'treat each line as its own dialogue')
    .addOption(new Option('--strategy <strategy>', "one paper's method alone").choices(STRATEGIES).default('combined'))
    .addOption(new Option('--engine <engine>', 'Prolog engine').choices(['auto', 'tau', 'swi']).default('auto'))
    .action(translate);
}
