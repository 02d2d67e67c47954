import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { decodeModel, encodeModel } from '../../src/analysis/phrases/attachment/model.js';
import { accuracy, fit } from '../../src/analysis/phrases/training/fit.js';
import { readTreebank } from '../../src/analysis/phrases/training/treebank.js';
import { runCli } from '../run-cli.js';
import { both, phrasesOf } from './reading.js';

function headOf(source: string, written: string) {
  const head = phrasesOf(source).find((phrase) => phrase.written === written)?.head;
  return head?.written;
}

test.each([
  ['彼に待つように頼んだ', '彼に', '頼んだ'],
  ['とてもゆっくり話した', 'とても', 'ゆっくり'],
  ['大人3人、子ども1人です', '大人3人', '子ども1人'],
  ['私と同僚の小林の二名で参ります', '私と', '小林の'],
  ['港とは、船が泊まる場所。', '船が', '泊まる'],
  ['脚が丈夫な机を探しています', '脚が', '丈夫な'],
  ['地震が大きな被害をもたらした', '地震が', 'もたらした'],
  ['楽しい、来週も来たい', '楽しい', undefined],
  ['去年できた、新しい店に行きたい', 'できた', '店に'],
  ['天気と参加者によります', '天気と', '参加者に'],
  ['明日、先月借りた本を返します', '明日', '返します'],
  ['先生に中止になった日程を伝えます', '先生に', '伝えます'],
  ['馬を飼育・訓練する施設です', '馬を', '飼育・'],
])('in %s, %s hangs on %s', (source, dependent, head) => {
  expect(headOf(source, dependent)).toBe(head);
});

test('a modifier of a whole list is said with its first item', () => {
  expect(both('机の上にある本とノートを取ってください').en).toMatch(/books? .*desk.* and .*notebook/);
});

test('a topic of two clauses is said with the first', () => {
  expect(both('兄は朝早く起きて、公園を走ります').en).toMatch(/^My brother .* and /);
});

test.each([
  ['窓口に来るか書類を郵送してください', / or /, / oder /],
  ['歩くか、バスに乗るか決めましょう', /whether to walk or/, / oder /],
  ['誰が来るか、何が必要か教えてください', /who .* and what/, /wer .* und was/],
  ['紅茶か、コーヒーがいいです', /tea or .*coffee/, /Tee oder .*Kaffee/],
  ['港の近くか高台の宿がいいです', /near the (?:harbor|port) or an inn/, /Hafens oder eine Unterkunft/],
  ['昼食前か昼食後に話しましょう', /before lunch or .*after lunch/, /vor dem Mittagessen .*oder .*nach/],
  ['他に駅に近い店はありますか', /(?:another|other) \w+ close to the station/, /andere/],
])('%s keeps its parts together', (source, en, de) => {
  expect(both(source)).toEqual({ en: expect.stringMatching(en), de: expect.stringMatching(de) });
});

test('one contrast stays in its sentence', () => {
  expect(both('部屋は狭いですが、静かです。').en).toMatch(/, but /);
});

test('a model is read as it was written, and another version is refused', () => {
  const model = new Map(['rank 1', 'known-pair', 'rank', 'は'].map((name, index) => [name, [index / 2, -1] as const]));
  const read = decodeModel(encodeModel(model, 'a credit'), 'a.model');
  for (const [name, weights] of model) expect(read.get(name)).toEqual(weights);
  expect(read.get('ran')).toBeUndefined();
  expect(() => decodeModel('tsuyaku-attachment-model\t12\n', 'a.model')).toThrow(/a\.model .*attachment train/);
});

test('fitting overrules a prior, and tells talk from writing', () => {
  const example = (talk: boolean) => ({
    talk,
    candidates: [
      { features: ['near'], prior: 0.3, right: talk },
      { features: ['far'], prior: 0, right: !talk },
    ],
  });
  const examples = Array.from({ length: 200 }, (_, index) => example(index % 2 === 0));
  expect(accuracy(examples, new Map())).toBe(50);
  expect(accuracy(examples, fit(examples))).toBe(100);
});

test('a fifth of a treebank is held out, and a bad row is named', () => {
  const trees = readTreebank(`ja\theads\n${'雨が 降る\t1 -1\n'.repeat(250)}`, 'a.tsv');
  expect(trees.filter(({ heldOut }) => heldOut)).toHaveLength(50);
  expect(() => readTreebank('ja\theads\n雨が 降る\t1\n', 'a.tsv')).toThrow(/^a\.tsv:2: /);
  expect(() => readTreebank('ja\n雨\n', 'a.tsv')).toThrow(/^a\.tsv:1: /);
});

test('attachment train learns what the treebank prefers', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'attachment-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'trees.tsv'), `ja\theads\n${'赤い 車の 鍵を 探す\t2 2 3 -1\n'.repeat(125)}`);
  const { status, stdout } = runCli(['attachment', 'train', 'trees.tsv', '--notice', 'CC0'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain('100.0% of 25 held-out choices right, 0.0% by the priors');
  expect(readFileSync(join(cwd, 'attachment.model'), 'utf8')).toMatch(/^tsuyaku-attachment-model\t1\tCC0\n/);
  expect(runCli(['attachment', 'train', 'trees.tsv', '-o', 'trees.tsv'], { cwd }).status).toBe(2);
}, 30_000);
