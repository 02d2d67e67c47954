import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LEXICON_HEADER, LEXICON_LINES, PHRASEBOOK_HEADER, PHRASEBOOK_LINES } from '../../fuzz/samples.js';
import { targets } from '../../fuzz/targets.js';
import { loadHierarchy } from '../../src/lexicon/index.js';
import { parseLexicon } from '../../src/lexicon/parse.js';
import { parseLines } from '../../src/phrasebook/lines.js';
import { faultsOf } from '../../src/phrasebook/validate.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { workspace } from '../harness/workspace.js';

const machinery = {
  de: await loadMachinery({ to: 'de', engine: 'swi' }),
  en: await loadMachinery({ to: 'en', engine: 'swi' }),
};
const TARGETS = targets({ machinery, folder: workspace() });

// Inputs for `translation` are drawn from the lexicon, so a new word would change them. Only its findings run here.
it.each([
  ['time', 2000],
  ['suite', 200],
  ['lexicon', 10],
  ['phrasebook', 20],
  ['session', 200],
  ['prolog', 500],
  ['document', 200],
])('the %s parser survives damaged input', async (name, numRuns) => {
  const { inputs, check } = TARGETS[name]!;
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => check(input)),
    { seed: 1, numRuns },
  );
});

it("starts the lexicon's fuzzing from lines that load", () => {
  const text = [LEXICON_HEADER, ...LEXICON_LINES].join('\n');
  expect(parseLexicon({ name: 'sample', text }, loadHierarchy()).problems).toEqual([]);
});

it("starts the phrasebook's fuzzing from lines that load", () => {
  const { lines } = parseLines({ name: 'sample', text: [PHRASEBOOK_HEADER, ...PHRASEBOOK_LINES].join('\n') });
  expect(lines.map((line) => faultsOf(line, machinery.en))).toEqual(PHRASEBOOK_LINES.map(() => []));
});

it.each([
  ['time', '第百週'],
  ['time', '25:61'],
  ['translation', '修行する'],
  ['translation', '母は弟にた。'],
])('the fuzzer once found a fault in %s with %j', async (name, input) => {
  await expect((async () => TARGETS[name]!.check(input))()).resolves.toBeUndefined();
});
