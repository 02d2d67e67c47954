import { existsSync, mkdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../user-error.js';

const DEBIAN_FILES = ['/usr/share/edict/edict', '/usr/share/dictd/freedict-jpn-deu.dict.dz'];
const LANGUAGES = { de: 'German', en: 'English' };

const EXAMPLES = `
Examples:
  sudo apt-get install edict dict-freedict-jpn-deu
  tsuyaku dictionary import --output words
  tsuyaku translate --to de --dictionary words meeting.txt`;

function defaultFolder(): string {
  return join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'tsuyaku', 'dictionary');
}

async function importDictionaries(files: string[], { output = defaultFolder() }: { output?: string }): Promise<void> {
  const [{ buildIndexes }, { indexPath }, { writeFileAtomically }] = await Promise.all([
    import('../dictionary/import.js'),
    import('../dictionary/index-file.js'),
    import('../io/files.js'),
  ]);
  const paths = files.length > 0 ? files : DEBIAN_FILES.filter(existsSync);
  if (paths.length === 0) {
    throw new UserError('found no dictionary; name its file, or install the packages edict and dict-freedict-jpn-deu');
  }
  const folder = paths.find((path) => statSync(path).isDirectory());
  if (folder) throw new UserError(`cannot read ${folder}: it is a folder, not a file`);
  if (existsSync(output) && !statSync(output).isDirectory())
    throw new UserError(`${output} is a file; --output takes a folder`);
  const indexes = buildIndexes(paths);
  mkdirSync(output, { recursive: true });
  for (const { language, source, words, content } of indexes) {
    writeFileAtomically(indexPath(output, language), content);
    console.log(`${LANGUAGES[language]}: ${words} words from ${source}`);
  }
  for (const language of ['de', 'en'] as const) {
    if (!existsSync(indexPath(output, language))) console.log(`${LANGUAGES[language]}: no dictionary imported`);
  }
  console.log(`Use it with --dictionary ${output}`);
}

export function addDictionaryCommand(program: Command): void {
  program
    .command('dictionary')
    .description('use EDICT or FreeDict for words that the lexicon lacks')
    .addHelpText('after', EXAMPLES)
    .command('import')
    .description('read EDICT and FreeDict jpn-deu into an index for --dictionary')
    .argument('[file...]', "EDICT files, and FreeDict's .dict.dz file; by default those that Debian installs")
    .option('-o, --output <dir>', 'the folder to write (default: ~/.local/share/tsuyaku/dictionary)')
    .addHelpText('after', EXAMPLES)
    .action(importDictionaries);
}
