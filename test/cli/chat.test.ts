import { expect, it } from 'vitest';
import { runCli } from '../run-cli.js';
import { converse } from './converse.js';
import { scratchFolder } from './folder.js';

const { cwd, read, write } = scratchFolder();
const chat = (args: string[], lines: string[], env = {}) =>
  runCli(['chat', ...args], { cwd, env, input: lines.join('\n') });
const BOOK = '本を買いました。';

it('shows both languages, marks what is doubtful, and explains, without colour where none is wanted', () => {
  const lines = [
    'はい。',
    '/to en',
    '財布をなくしました。',
    '/explain',
    '／ｓｔａｃｋｓ',
    'Hello',
    '/quit',
    'いいえ。',
  ];
  const { status, stdout } = chat([], lines, { NO_COLOR: '1', FORCE_COLOR: '1' });
  expect(stdout).toMatch(/^de: Ja\.\nen: Yes\.\ntarget: en\nen: /);
  expect(stdout).toMatch(/\? guessed subject of .*: speaker.*\n.*\? guessed possessive for 財布/);
  expect(stdout).toContain('transfer-rules/');
  expect(stdout).toMatch(/domain stack:\n {2}appointments.*\ndiscourse stack \(en\).*\n {2}財布/);
  expect(stdout).toMatch(/en: Hello \[partial\]\n {2}! not Japanese.*\n$/);
  expect([status, stdout.includes('\x1b')]).toEqual([0, false]);
});

it('undoes, resets, switches speaker and resumes', () => {
  const args = ['--to', 'en', '--session', 'chat.json'];
  const articles = (stdout: string) => [...stdout.matchAll(/(a|the) book/g)].map(([, article]) => article);
  const first = chat(args, [
    BOOK,
    '/undo',
    BOOK,
    '/reset',
    '/undo',
    BOOK,
    '---',
    `田中：${BOOK}`,
    '/speaker 鈴木',
    '/speaker',
  ]);
  expect(articles(first.stdout)).toEqual(['a', 'a', 'the', 'a']);
  expect(JSON.parse(read('chat.json'))).toMatchObject({ version: 2, speaker: '田中' });
  expect(articles(chat(args, [BOOK]).stdout)).toEqual(['the']);
});

it('reloads edited rules, and keeps the old ones if the new are broken', async () => {
  const edit = (noun: string) => write('mine/domain.pl', `transfer(np(_, '本') ==> np(_, ${noun})).\n`);
  edit('tome');
  const { ask, end } = converse(['chat', '--to', 'en', '--domain', 'mine'], cwd);
  expect(await ask('本です。')).toContain('tome');
  const next = async (line: string) => {
    for (let answer = await ask(line); ; answer = await ask('')) if (!answer.startsWith(' ')) return answer;
  };
  edit('volume');
  expect(await next('/reload')).toContain('reloaded');
  edit('(');
  expect(await next('/reload\n/nonsense\n本です。')).toContain('volume');
  expect(await end()).toEqual({ status: 1, stderr: expect.stringMatching(/domain\.pl:1.*\n.*no command \/nonsense/) });
});
