import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { figuresAt, fitThreshold, fitWeights } from '../../src/confidence/fit.js';
import { confidenceOf } from '../../src/confidence/model.js';
import { RISKS } from '../../src/confidence/risks.js';
import { createTranslator } from '../../src/index.js';
import { workspace } from '../harness/workspace.js';
import { runCli } from '../run-cli.js';

/** Two in a hundred plain outputs mislead, and half of those with a loose topic. */
const OUTPUTS = Array.from({ length: 800 }, (_, at) => ({
  risks: at < 400 ? { noun: 1 } : { noun: 1, topic: 1 },
  misleads: at < 400 ? at % 50 === 0 : at % 2 === 0,
  group: 'talk',
}));

it('fits each risk to how often it misleads, and the threshold to the share allowed', () => {
  const weights = fitWeights(OUTPUTS);
  expect(confidenceOf({ noun: 1 }, weights)).toBeCloseTo(0.98, 1);
  expect(confidenceOf({ noun: 1, topic: 1 }, weights)).toBeCloseTo(0.5, 1);
  expect(figuresAt(fitThreshold(OUTPUTS, weights, 0.06), OUTPUTS, weights)).toMatchObject([
    { complete: 400, misleading: 8 },
  ]);
});

it('trains from judged jsonl, and names a line that it cannot use', () => {
  const lines = OUTPUTS.map(({ risks, misleads }) => JSON.stringify({ risks, verdict: misleads ? 'W' : 'R' }));
  const cwd = workspace({
    'talk.jsonl': lines.join('\n'),
    'bad.jsonl': '{"text":"unjudged"}\n{"verdict":"ok","risks":{}}\n',
  });
  expect(runCli(['confidence', 'train', 'talk.jsonl'], { cwd }).stdout).toMatch(/talk\.jsonl: 400 of 800 are complete/);
  expect(readFileSync(join(cwd, 'confidence.model'), 'utf8')).toMatch(/^tsuyaku-confidence 1\nthreshold\t0\.5\d?\n/);
  expect(runCli(['confidence', 'train', 'bad.jsonl'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad\.jsonl:2: /),
  });
});

it('is lower for a guessed compound, until a domain has read it', async () => {
  const source = '猫電話を買いました。';
  const domains = [workspace({ 'domain.pl': '', 'read.tsv': 'compound\t猫+電話\n' })];
  const [plain, read] = await Promise.all([createTranslator({ to: 'en' }), createTranslator({ to: 'en', domains })]);
  expect(plain.translate(source).confidence).toBeLessThan(plain.translate('電話を買いました。').confidence);
  expect(plain.translate(source).risks).toHaveProperty('unread-compound', 1);
  expect(read.translate(source).risks).not.toHaveProperty('unread-compound');
});

it('documents every risk', () => {
  const page = readFileSync('docs/confidence.md', 'utf8');
  expect(Object.keys(RISKS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
