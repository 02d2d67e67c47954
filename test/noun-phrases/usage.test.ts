import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { outcomeIn } from '../../src/usage/label.js';
import { decodeUsageModel, OUTCOMES, predict } from '../../src/usage/model.js';
import { runCli } from '../run-cli.js';
import { decision } from './translators.js';

test.each([
  ['He opened the old box.', 'definite'],
  ['He opened a box.', 'indefinite'],
  ['The lids of boxes vary.', 'plural'],
  ['He opened his box.', 'possessed'],
  ['He opened my box.', 'other_owner'],
  ['He opened that box.', undefined],
  ['He opened it.', undefined],
])('labels %s', (sentence, outcome) => {
  expect(outcomeIn(sentence, 'box', 'his')).toBe(outcome);
});

test('usage decides only in the combined cascade', async () => {
  expect(await decision('電車', '電車を待った。')).toMatchObject({
    definiteness: 'def',
    reasons: { definiteness: 'usage' },
  });
  expect((await decision('電車', '電車を待った。', 'murata-nagao'))?.reasons.definiteness).toBe('clues');
});

test('articles train learns what each noun takes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'articles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'pairs.tsv'),
    `ja\ten\n${'箱を見た。\tI saw the box.\n猫を見た。\tI saw a cat.\n'.repeat(20)}`,
  );
  expect(runCli(['articles', 'train', 'pairs.tsv'], { cwd: folder }).stdout).toContain('40 noun phrases');
  const model = decodeUsageModel(readFileSync(join(folder, 'articles.model'), 'utf8'), 'model');
  const best = (feature: string) => {
    const odds = predict(model, [feature]);
    return OUTCOMES[odds.indexOf(Math.max(...odds))];
  };
  expect([best('=box'), best('=cat')]).toEqual(['definite', 'indefinite']);
}, 30_000);

test('a model of another version is refused', () => {
  expect(() => decodeUsageModel('tsuyaku-article-model\t2\n', 'new.model')).toThrow(/new\.model.*version 1/);
});
