import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { buildSync } from 'esbuild';
import { PACKAGE_ROOT } from '../src/package-root.js';
import { percentile, sideBySide } from './measure.js';
import { costRows, HEADER, latencyRow } from './report.js';
import { schedulingUtterances, variedSentences } from './sentences.js';

const CASES = ['cold', 'bulk', 'single', 'scale', 'latency'] as const;

interface Flags {
  to: string;
  sentences: number;
  rounds: number;
  only: (typeof CASES)[number][];
  dist: string;
}

/** Inside node_modules, where the baseline finds kuromoji. */
const SCRATCH = join(PACKAGE_ROOT, 'node_modules', '.cache', 'tsuyaku-bench');
const SCALE = 10;
/** Memory counts as level if it grows by no more than a quarter. */
const LEVEL = 1.25;
const LATENCY_UTTERANCES = 220;

/** The measured processes run plain JavaScript, so that none pays for a TypeScript loader. */
function compiled(name: string): string {
  const outfile = join(SCRATCH, `${name}.mjs`);
  buildSync({ entryPoints: [join(PACKAGE_ROOT, 'bench', `${name}.ts`)], outfile, format: 'esm' });
  return outfile;
}

function inputFile(name: string, lines: readonly string[]): string {
  const path = join(SCRATCH, `${name}.txt`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

/** The first column of a file's Japanese lines, repeated if there are too few. */
function sentencesFrom(file: string, count: number): string[] {
  const lines = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split('\t')[0]!);
  const japanese = lines.filter((line) => /[\u3041-\u9fff]/.test(line));
  if (japanese.length === 0) throw new Error(`${file} has no Japanese in its first column`);
  return Array.from({ length: count }, (_, at) => japanese[at % japanese.length]!);
}

function bench(file: string | undefined, { to, sentences: count, rounds, only, dist }: Flags): void {
  const cli = join(dist, 'cli', 'main.js');
  if (!existsSync(cli)) throw new Error(`${cli} is missing; run npm run build`);
  mkdirSync(SCRATCH, { recursive: true });
  const sentences = file === undefined ? variedSentences(count * SCALE) : sentencesFrom(file, count * SCALE);
  const first = (size: number): string => inputFile(String(size), sentences.slice(0, size));
  const translate = (size: number): string[] => [cli, 'translate', '--to', to, '--isolated', first(size)];
  const tokenise = (size: number): string[] => [compiled('baseline'), first(size)];
  const compare = (name: string, commands: string[][], goals: Parameters<typeof costRows>[3]): void => {
    const [own, other] = sideBySide(compiled('probe'), commands, rounds);
    console.log(costRows(name, own!, other!, goals));
  };

  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, --to ${to}, rounds: ${rounds}\n\n${HEADER}`,
  );
  if (only.includes('cold'))
    compare('One sentence, against the baseline', [translate(1), tokenise(1)], { wall: 1, cpu: 1 });
  if (only.includes('bulk')) {
    compare(`${count} sentences, against the baseline`, [translate(count), tokenise(count)], {
      wall: 7,
      cpu: 7,
      memory: 1.5,
    });
  }
  if (only.includes('single')) {
    const commands = [[...translate(count), '--jobs', '1'], tokenise(count)];
    compare('The same on one thread', commands, { wall: 7, cpu: 7, memory: 1.5 });
  }
  if (only.includes('scale')) {
    const goals = { wall: SCALE + 1, cpu: SCALE + 1, memory: LEVEL };
    compare(`${count * SCALE} sentences, against ${count}`, [translate(count * SCALE), translate(count)], goals);
  }
  if (only.includes('latency')) {
    const dialogue = inputFile('dialogue', schedulingUtterances(LATENCY_UTTERANCES));
    const args = [compiled('latency'), pathToFileURL(join(dist, 'index.js')).href, dialogue, to];
    const times = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as number[];
    console.log(latencyRow('A warm utterance on tau-prolog', 'median', percentile(times, 0.5), 50));
    console.log(latencyRow('', '95th percentile', percentile(times, 0.95), 200));
  }
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a positive whole number.');
  return Number(text);
}

const program = new Command('npm run bench --')
  .description('time whole processes against a script that only loads kuromoji and tokenises')
  .argument('[file]', 'sentences, one a line or in the first column of a TSV; generated unless given')
  .addOption(new Option('--to <language>', 'target language').choices(['de', 'en']).default('de'))
  .option('--sentences <n>', 'size of the bulk input', positive, 4500)
  .option('--rounds <n>', 'runs of each process', positive, 3)
  .addOption(new Option('--only <case...>', 'cases to run').choices(CASES).default(CASES))
  .option('--dist <dir>', 'the build to measure', join(PACKAGE_ROOT, 'dist'))
  .addHelpText('after', '\nExample:\n  npm run bench -- corpus.tsv --rounds 5 --only cold bulk')
  .action(bench);

try {
  program.parse();
} catch (error) {
  program.error(`bench: ${(error as Error).message}`);
}
