import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ENCODERS } from '../io/encode.js';
import { runCli } from '../run-cli.js';
import { converse } from './converse.js';
import { scratchFolder } from './folder.js';

const { cwd, read, write } = scratchFolder();
const translate = (args: string[], input?: string | Buffer) =>
  runCli(['translate', '--to', 'en', ...args], { cwd, input });
const records = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const BOOK = '本を買いました。\n';

it('keeps lines and labels, passes on what it cannot translate, and exits 1 for a refused line', () => {
  const long = 'あ'.repeat(5001);
  const { status, stdout, stderr } = translate(
    [],
    ENCODERS.CP932(`田中：はい。\r\n\r\n---\r\n${long}\r\nB: Hello\r\nはい。`),
  );
  expect(stdout).toBe(`田中：Yes.\n\n---\n${long}\nB: Hello\nYes.\n`);
  expect(stderr).toMatch(/^standard input:4: refused: .*5000.*\nstandard input:5: partial: not Japanese.*\n$/);
  expect(status).toBe(1);
});

it('gives one object for each utterance, and forgets at --- and between files', () => {
  write('a.txt', `A: ${BOOK}\n${BOOK}---\n${BOOK}`);
  const { status, stdout } = translate(['a.txt', '-', '--format', 'jsonl'], `${BOOK}Hello\n`);
  const all = records(stdout);
  expect(all[0]).toMatchObject({
    file: 'a.txt',
    line: 1,
    speaker: 'A',
    source: BOOK.trim(),
    status: 'complete',
    warnings: [],
  });
  expect(all.map(({ line, nounPhrases }) => [line, nounPhrases[0]?.definiteness])).toEqual([
    [1, 'indef'],
    [3, 'def'],
    [5, 'indef'],
    [1, 'indef'],
    [2, undefined],
  ]);
  expect([all[4].status, status]).toEqual(['partial', 0]);
});

it('gives the same output and warnings in the same order with several jobs', () => {
  const nouns = ['本', '机', 'ポルモン', '時計', '辞書'];
  const line = (at: number) => `${at % 30 === 0 && at < 120 ? '---\n' : ''}${nouns[at % 5]}を買いました。\n`;
  write('long.txt', Array.from({ length: 330 }, (_, at) => line(at)).join(''));
  const alone = translate(['long.txt', '--jobs', '1']);
  expect(alone).toMatchObject({
    stdout: expect.stringMatching(/a desk[^]*the desk/),
    stderr: expect.stringContaining(':4:'),
  });
  expect(translate(['long.txt', '--jobs', '2'])).toEqual(alone);
});

it('translates headings and marked words, and passes Chinese through', () => {
  expect(translate([], '■場所：Zoom\n注意：はい。\n<b>本</b>を買いました。\n我们买了书。\n')).toEqual({
    status: 0,
    stdout: '■Place: Zoom\nNote: Yes.\nI bought a <b>book</b>.\n我们买了书。\n',
    stderr: 'standard input:4: partial: not Japanese but Chinese: passed through\n',
  });
});

it('gives a heading to a list item that ends in no predicate', () => {
  expect(translate([], '・場所はロビー\n').stdout).toBe('• Place: The lobby.\n');
});

it('resumes a session as if it had not stopped', () => {
  const parts = [BOOK, BOOK].map((part) => translate(['--session', 'resume.json'], part).stdout);
  expect(parts[0]).not.toBe(parts[1]);
  expect(parts.join('')).toBe(translate([], BOOK + BOOK).stdout);
});

it('writes a table from Excel so that Excel reads it, with a domain saved from Notepad', () => {
  write('excel.csv', ENCODERS.CP932(`話者,発言\r\nA,${BOOK}B,${BOOK}`));
  write('notepad/domain.pl', ENCODERS['UTF-16LE with a mark']("transfer(np(_, '本') ==> np(_, tome)).\r\n"));
  expect(translate(['excel.csv', '-o', 'out.csv', '--isolated', '--domain', 'notepad'])).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(read('out.csv')).toMatch(/^\ufeff話者,発言\nA,(.*a tome.*)\nB,\1\n$/);
});

it.each([
  [['missing.txt'], 1, 'cannot read missing.txt: no such file'],
  [['.'], 1, 'it is a folder'],
  [['picture.png', '-o', 'kept.txt'], 1, 'picture.png is binary'],
  [['kept.txt', '-o', './kept.txt'], 2, 'is also the input'],
  [['--session', 'kept.txt'], 1, 'kept.txt is damaged or not a session file'],
  [['--to', 'fr'], 2, "'fr' is invalid"],
  [['--domain', 'nowhere'], 2, 'no domain "nowhere"'],
  [['--domain', 'broken'], 1, 'domain.pl:1'],
])('answers %j with one line, and leaves files as they were', (args, status, message) => {
  write('kept.txt', BOOK);
  write('picture.png', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex'));
  write('broken/domain.pl', 'unique(.\n');
  const result = translate(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(result.stderr).toContain(message);
  expect(read('kept.txt')).toBe(BOOK);
  expect(readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

it('answers a slow pipe line by line, and ends quietly when its reader leaves', async () => {
  const { child, ask, end } = converse(['translate', '--to', 'de']);
  expect(await ask('A: はい。')).toBe('A: Ja.');
  expect(await ask('B: はい。')).toBe('B: Ja.');
  child.stdout.destroy();
  expect(await end('はい。\n'.repeat(20))).toEqual({ status: 0, stderr: '' });
});

it('shows its version, and examples in its help', () => {
  expect(runCli(['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(runCli(['translate', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
});
