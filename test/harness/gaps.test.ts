import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { countGaps, distinctSentences, itemsIn } from '../../src/harness/gaps/count.js';
import { selectGaps } from '../../src/harness/gaps/report.js';
import { parseCounts, parseReadList } from '../../src/harness/gaps/stored.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { runCli } from '../run-cli.js';
import { tsv, workspace } from './workspace.js';

const machinery = await loadMachinery({ to: 'en' });
const nouns = (files: string[][], equally = false) =>
  countGaps(distinctSentences(files, equally), machinery, { kinds: ['noun'], examples: 1 });

it.each([
  ['unknown', 'ポロミナスを買いました。', ['ポロミナス']],
  ['compound', '図書館会議があります。', ['図書館+会議']],
  ['pair', '田中さんが三時に本を読みます。', ['{name} が 読む', '{time} に 読む', '本 を 読む']],
  ['genitive', '犬の写真です。', ['犬 の 写真']],
  ['predicate', '高い本を読んだ。', ['高い', '読む']],
  ['adverb', 'ゆっくり歩く。', ['ゆっくり']],
  ['ending', '読んでください。書いてください。食べてください。確認してください。', ['Vてください']],
  ['ending', '待たない。見ない。来ない。運転しない。', ['Vない']],
  ['ending', '帰ろう。食べよう。出発しよう。', ['Vよう']],
  ['ending', 'お待ちいただけますか。ご確認いただけますか。', ['おVいただけますか']],
  ['ending', '高かった。本ですか。', ['Aかった', 'Nですか']],
] as const)('finds the %s items of %s', (kind, text, items) => {
  expect([...itemsIn(text, [kind], machinery)[0]!]).toEqual(items);
});

it('ranks by frequency, or with each file weighing the same', () => {
  const files = [['猫です。猫です。', '猫です。', '本です。', '机です。', '机です。'], ['犬です。']];
  expect(nouns(files).map(({ item, count }) => item + count)).toEqual(['猫3', '机2', '本1', '犬1']);
  expect(nouns(files, true)[0]!.item).toBe('犬');
});

it('prefers a short example to a long one and to a scrap', () => {
  const [cat] = nouns([['猫。', '昨日はとても大きくて黒い猫をゆっくり見ました。', '大きい猫を見ました。']]);
  expect(cat!.examples).toEqual(['大きい猫を見ました。']);
});

it('keeps the ranks when it leaves out what is read, rare or known by now', () => {
  const rows = ['noun;猫;9;猫。', 'noun;机;8;机。', 'noun;本;7;本。', 'noun;犬;1;犬。', 'unknown;本;5;本です。'];
  const gaps = parseCounts(tsv('tsuyaku-gaps 1', ...rows), 'a.gaps', ['noun', 'unknown']);
  const read = new Set(parseReadList('# done\nnoun 机\n', 'read.tsv'));
  const select = (ranks: [number, number]) =>
    selectGaps(gaps, { ranks, top: 9, minCount: 2, read }, machinery).map(({ rank, item }) => rank + item);
  expect(select([1, Infinity])).toEqual(['1猫', '3本']);
  expect(select([2, 3])).toEqual(['3本']);
});

it('names the line of a broken file', () => {
  expect(() => parseCounts('tsuyaku-gaps 2\n', 'a', ['noun'])).toThrow(/a:1: .*count the files again/);
  expect(() => parseCounts('tsuyaku-gaps 1\nnoun\t猫\n', 'a', ['noun'])).toThrow(/a:2: expected/);
  expect(() => parseReadList('noun\t猫\n机\n', 'a')).toThrow(/a:2: expected a kind/);
});

describe('tsuyaku gaps', { timeout: 120_000 }, () => {
  const files = {
    'a.txt': 'A: 本を買いました。\n---\nB: 本を買いました。\n',
    'b.tsv': tsv('speaker;ja', 'A;猫を見ました。'),
  };

  it('saves its counts, and goes on after what it has listed', () => {
    const cwd = workspace(files);
    const common = ['--to', 'en', '--kind', 'pair', '--top', '1', '--read', 'read.tsv', '--mark-read'];
    expect(runCli(['gaps', 'a.txt', 'b.tsv', '--save', 'all.gaps', ...common], { cwd }).stdout).toMatch(
      /^Noun, particle and predicate\n {2}1\. 本 を 買う \(2\)\n +本を買いました。\n +I bought .* book\.\n$/,
    );
    writeFileSync(join(cwd, 'read.tsv'), readFileSync(join(cwd, 'read.tsv'), 'utf8').trimEnd());
    expect(runCli(['gaps', 'all.gaps', '--format', 'tsv', ...common], { cwd }).stdout).toMatch(
      /^kind\titem\trank\tcount\tja\ten\npair\t猫 を 見る\t2\t1\t猫を見ました。\tI saw .* cat\.\n$/,
    );
    expect(readFileSync(join(cwd, 'read.tsv'), 'utf8')).toBe(tsv('pair;本 を 買う', 'pair;猫 を 見る'));
  });

  it('never saves over a corpus', () => {
    const cwd = workspace(files);
    const { status, stderr } = runCli(['gaps', 'a.txt', '--to', 'en', '--save', 'b.tsv'], { cwd });
    expect([status, readFileSync(join(cwd, 'b.tsv'), 'utf8')]).toEqual([1, files['b.tsv']]);
    expect(stderr).toContain('will not replace');
  });
});
