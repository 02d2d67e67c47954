import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runCli } from '../run-cli.js';

const cwd = mkdtempSync(join(tmpdir(), 'tam-'));
afterAll(() => rmSync(cwd, { recursive: true }));

it('prints one category a line, and keeps blank lines and separators', () => {
  const { stdout } = runCli(['tam', 'classify', '--method', '1'], {
    input: '鍵を返しました。\n\n---\n鍵を返してください。\n',
  });
  expect(stdout).toBe('past\n\n---\nimperative\n');
});

it('trains on a UTF-16 table, and translates with the model', () => {
  const rows = ['本', '手紙', '新聞'].map((noun) => `I have read it.\t${noun}を読みました。`);
  writeFileSync(join(cwd, 'pairs.tsv'), `\ufeff${['en\tja', ...rows].join('\r\n')}`, 'utf16le');
  expect(runCli(['tam', 'train', 'pairs.tsv', '-o', 'own.model'], { cwd }).stdout).toMatch(/3 of 3 pairs/);
  const { stdout } = runCli(['translate', '--to', 'en', '--tense-model', 'own.model'], {
    cwd,
    input: '手紙を書きました。',
  });
  expect(stdout).toMatch(/'ve written/);
});

it('refuses a corpus without English, and writes nothing', () => {
  writeFileSync(join(cwd, 'german.tsv'), 'ja\tde\n読みました。\tIch habe gelesen.\n');
  const { status, stderr } = runCli(['tam', 'train', 'german.tsv'], { cwd });
  expect([status, existsSync(join(cwd, 'tense.model'))]).toEqual([1, false]);
  expect(stderr).toMatch(/german\.tsv: no row has both/);
});

it('refuses a k over ten', () => {
  expect(runCli(['tam', 'classify', '-k', '11']).status).toBe(2);
});
