import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bleu, chrf } from '../../src/harness/eval/metrics.js';
import { parseRun } from '../../src/harness/eval/run.js';
import { runCli } from '../run-cli.js';
import { tsv, workspace } from './workspace.js';

describe('metrics', () => {
  it('give 100 for the reference and 0 for nothing', () => {
    const reference = 'Wir treffen uns um 3 Uhr.';
    for (const metric of [chrf, bleu]) {
      expect(metric([{ output: reference, reference }])).toBeCloseTo(100);
      expect([metric([{ output: '', reference }]), metric([])]).toEqual([0, 0]);
    }
  });

  it('agree with the formulas', () => {
    const recall = (6 / 7 + 5 / 6 + 4 / 5 + 3 / 4 + 2 / 3 + 1 / 2) / 6;
    expect(chrf([{ output: 'abc def', reference: 'abcdefg' }])).toBeCloseTo((500 * recall) / (4 + recall));
    const precisions = (4 / 5) * (3 / 4) * (2 / 3) * (1 / 2);
    expect(bleu([{ output: 'für 1,5 Tage da!', reference: 'für 1,5 Tage da sein.' }])).toBeCloseTo(
      100 * Math.exp(1 - 6 / 5) * precisions ** 0.25,
    );
  });
});

it('refuses a saved run of another version, or a damaged one', () => {
  expect(() => parseRun('{"format":"tsuyaku-eval","version":2}', 'r.json')).toThrow(/version 2/);
  expect(() => parseRun('{"format":"tsuyaku-eval","version":1,"language":"de","sentences":[null]}', 'r.json')).toThrow(
    /damaged/,
  );
});

describe('tsuyaku eval', { timeout: 120_000 }, () => {
  const corpus = tsv('ja;en', 'はい。;Yes.', 'ヌポポギャを見ました。;I saw the gadget.');

  it('scores, lists unknown words, and shows the change against a saved run', () => {
    const cwd = workspace({ 'c.tsv': corpus, 'mine/lexicon.tsv': tsv('ja;pos;en;de', 'ヌポポギャ;n;gadget;Gerät') });
    const run = (...args: string[]) => runCli(['eval', 'c.tsv', '--engine', 'tau', ...args], { cwd }).stdout;
    expect(JSON.parse(run('--save', 'r.json', '--format', 'json'))).toMatchObject({
      sentences: 2,
      complete: 50,
      unknownWords: [{ item: 'ヌポポギャ', count: 1, line: 3 }],
      worst: [{ line: 3 }],
    });
    expect(run('--domain', 'mine', '--against', 'r.json')).toMatch(/complete % +100.00 +\+50.00[^]*1 better, 0 worse/);
  });

  it('does not save over the corpus', () => {
    const cwd = workspace({ 'c.tsv': corpus });
    expect(runCli(['eval', 'c.tsv', '--save', 'c.tsv'], { cwd }).stderr).toContain('will not replace');
    expect(readFileSync(join(cwd, 'c.tsv'), 'utf8')).toBe(corpus);
  });
});
