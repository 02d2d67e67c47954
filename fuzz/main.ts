import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import fc from 'fast-check';
import { loadMachinery } from '../src/pipeline/machinery.js';
import { type Target, targets } from './targets.js';

/** Far above any input's fair share, even on a busy machine. */
const SLOW_MS = 3000;

/** What tells one fault from another: its place, and the plain words that its message starts with. */
function faultOf(error: unknown): string {
  const { message, stack = '' } = error as Error;
  return `${/^[a-zA-Z :]*/.exec(message)?.[0]} ${/^ +at .*/m.exec(stack)?.[0].trim()}`;
}

/** Shrinks and prints each new fault, and goes on to look for others. Returns how many it found. */
async function fuzz(name: string, { inputs, check }: Target, seconds: number, seed: number): Promise<number> {
  const known = new Set<string>();
  const property = fc.asyncProperty(inputs, async (input) => {
    const start = performance.now();
    try {
      await check(input);
      if (performance.now() - start > SLOW_MS) throw new Error(`it took over ${SLOW_MS} ms`);
    } catch (error) {
      if (!known.has(faultOf(error))) throw error;
    }
  });
  const end = Date.now() + seconds * 1000;
  let runs = 0;
  for (let round = 0; Date.now() < end; round++) {
    const result = await fc.check(property, { seed: seed + round, numRuns: 200 });
    runs += result.numRuns;
    if (!result.failed) continue;
    known.add(faultOf(result.errorInstance));
    console.log(`${name}: ${JSON.stringify(result.counterexample?.[0])}`);
    console.log((result.errorInstance as Error).stack?.replace(/(\n +at .*)[^]*/, '$1').replace(/^/gm, '  '));
  }
  console.log(`${name}: ${runs} inputs, ${known.size} faults`);
  return known.size;
}

function whole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const program = new Command('npm run fuzz --')
  .description('feed damaged input to the parsers and the translator')
  .argument('[target...]', 'time, suite, lexicon, phrasebook, session, prolog, document, translation; all unless given')
  .option('--seconds <n>', 'for each target', whole, 30)
  .option('--seed <n>', 'to repeat a run', whole, Date.now() % 1e9)
  .parse();
const { seconds, seed } = program.opts<{ seconds: number; seed: number }>();

const machinery = {
  de: await loadMachinery({ to: 'de', engine: 'swi' }),
  en: await loadMachinery({ to: 'en', engine: 'swi' }),
};
const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-fuzz-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const all = new Map(Object.entries(targets({ machinery, folder })));
console.log(`seed ${seed}`);
for (const name of program.args.length > 0 ? program.args : all.keys()) {
  const target = all.get(name) ?? program.error(`fuzz: no target "${name}"`);
  if ((await fuzz(name, target, seconds, seed)) > 0) process.exitCode = 1;
}
