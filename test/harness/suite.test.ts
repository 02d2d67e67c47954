import { spawn } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { liesIn, readSuite, rewriteSuite } from '../../src/cli/workbench/suite-files.js';
import { withAccepted } from '../../src/harness/suite/accept.js';
import { coverageOf } from '../../src/harness/suite/coverage.js';
import { engineFaults, type Result } from '../../src/harness/suite/judge.js';
import { parseRules } from '../../src/transfer/rules.js';
import { CLI, runCli } from '../run-cli.js';
import { workspace } from './workspace.js';

const HEADER = 'tsuyaku-suite 1\n';
const suiteOf = (content: string | Buffer) => readSuite(join(workspace({ 'a.suite': content }), 'a.suite'));

describe('the suite format', () => {
  it.each([
    ['はい。', /a.suite:1: .*start the file/],
    ['tsuyaku-suite 2', /format version 2/],
    [`${HEADER}  de: Ja.`, /:2: this field belongs to no utterance/],
    [`${HEADER}はい。\n  de acepted: Ja.`, /:3: unknown field/],
    [`${HEADER}本です。\n  qterm: 本 definite`, /:3: "definite" is no qterm feature/],
    [`${HEADER}rqlf: np(_, 本)`, /:2: .*write '本'/],
    [`${HEADER}はい。\ndomain: university`, /:3: .*whole file/],
  ])('refuses %j', (text, message) => expect(() => suiteOf(text)).toThrow(message));

  const before = `${HEADER}# はい\nA: はい。\n\tde accepted: Nein.\n\n# x\nB: はい。\n  de: Doch.`;
  const after = `${HEADER}# はい\nA: はい。\n\tde accepted: Für $&.\n\n# x\nB: はい。\n  de: Doch.\n  de accepted: Für $&.`;
  const notepad = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const shiftJis = Buffer.from(before.replaceAll('はい', '\x82\xcd\x82\xa2').replaceAll('。', '\x81\x42'), 'latin1');

  it.each([
    ['UTF-8', Buffer.from(before), Buffer.from(after)],
    ['BOM and CRLF', Buffer.from(notepad(before)), Buffer.from(notepad(after))],
    ['UTF-16LE', Buffer.from(notepad(before), 'utf16le'), Buffer.from(notepad(after), 'utf16le')],
    ['UTF-16BE', Buffer.from(notepad(before), 'utf16le').swap16(), Buffer.from(notepad(after), 'utf16le').swap16()],
    ['Shift_JIS', shiftJis, Buffer.from(`\ufeff${after}`)],
  ])('loses nothing when accepting in %s', (_, original, expected) => {
    const suite = suiteOf(original);
    const results = suite.dialogues[0]!.cases.map(
      (testCase) => ({ testCase, language: 'de', output: 'Für $&.' }) as Result,
    );
    rewriteSuite(suite, withAccepted(suite.text, results));
    expect(readFileSync(suite.file)).toEqual(expected);
  });

  it('does not overwrite an edit made during the run', () => {
    const suite = suiteOf(before);
    writeFileSync(suite.file, `${before}\n# more`);
    expect(() => rewriteSuite(suite, after)).toThrow(/edited during the run/);
  });
});

it('counts the rules that can fire, and quotes the examples of those that did not', () => {
  const text = 'a :- \\+ b, c.\nb :- d.\nd.\nc :- !, fail.\n% An example.\nc.\n';
  const coverage = coverageOf([{ name: 'x.pl', text }], parseRules(text, 'x.pl').slice(0, 1), () => true);
  expect(coverage).toMatchObject({
    total: 2,
    uncountable: 3,
    percent: 50,
    unfired: [{ rule: { line: 6 }, example: 'An example.' }],
  });
});

it('finds a rule file in its folder however the folder is named', () => {
  const link = join(workspace(), 'rules');
  symlinkSync(resolve('transfer-rules'), link, 'junction');
  for (const folder of ['transfer-rules', resolve('transfer-rules'), link])
    expect(liesIn('transfer-rules/common/cascade.pl', folder), folder).toBe(true);
  expect(liesIn('transfer-rules/common/cascade.pl', join(link, 'de'))).toBe(false);
});

it('tells engines apart by their terms, even where the text is the same', () => {
  const seen = { output: 'Ja.', terms: ['a'], nounPhrases: [], warnings: [], applied: [] };
  expect(engineFaults(seen, seen)).toEqual([]);
  expect(engineFaults(seen, { ...seen, terms: ['b'] })).toEqual([
    expect.stringContaining('target RQLF'),
    'tau: [a]',
    'swi: [b]',
  ]);
});

describe('tsuyaku test', { timeout: 120_000 }, () => {
  const domain = {
    'domain.pl': "transfer(np(_, '本') ==> np(_, tome)).\n% 犬 → hound\ntransfer(np(_, '犬') ==> np(_, hound)).\n",
    'a.suite': `${HEADER}本を読みました。\n  en: I <read> it.\n  qterm: 本 ascriptive
rqlf: np(qterm(quant, _, _, _),\n    '本', [], [])\n  facts: mentioned('本', plural)\n  en: np(qterm(_, def, plural, _), tome, _)\n`,
  };

  it('reports differences, qterms, coverage and JUnit', () => {
    const cwd = workspace(domain);
    const args = ['test', '--junit', 'out.xml', '--coverage-of', '.', '--compare-engines'];
    const { status, stdout } = runCli(args, { cwd, env: { FORCE_COLOR: '1' } });
    expect(stdout).toContain('\x1b[31m');
    expect(stdout).toMatch(
      /qterm of 本: expected ascriptive, but got[^]*domain.pl:3 .*\n +% 犬 → hound[^]*50.0%[^]*1 of 2 cases passed/,
    );
    expect(readFileSync(join(cwd, 'out.xml'), 'utf8')).toMatch(/tests="2" failures="1"[^]*&#60;read&#62;/);
    expect(status).toBe(1);
  });

  it('fails below the minimum coverage, though all cases pass', () => {
    const cwd = workspace({ ...domain, 'a.suite': `${HEADER}本を読みました。\n` });
    const { status, stdout } = runCli(['test', '--to', 'en', '--engine', 'tau', '--accept', '--min-coverage', '99'], {
      cwd,
    });
    expect(stdout).toMatch(/below the minimum[^]*1 of 1 case passed/);
    expect(readFileSync(join(cwd, 'a.suite'), 'utf8')).toMatch(/en accepted: .*tome/);
    expect(status).toBe(1);
  });

  it('counts a wrong accepted output apart from the passes, without failing', () => {
    const cwd = workspace({ 'a.suite': `${HEADER}はい。\n  en: Yes.\nはい。\n  en: Aye.\n  en accepted: Yes.\n` });
    const { status, stdout } = runCli(['test', '--engine', 'tau', '--verbose', '--junit', 'out.xml'], { cwd });
    expect(stdout).toMatch(/a.suite:4 en known failure[^]*1 of 2 cases passed \(1 ideal\); 1 known failure\n/);
    expect(readFileSync(join(cwd, 'out.xml'), 'utf8')).toMatch(/failures="0" errors="0" skipped="1"/);
    expect(status).toBe(0);
  });

  it('accepts the output of a case with a qterm, and forgets a failure that is mended', () => {
    const [qterm, mended] = ['本を買いました。\n  qterm: 本 singular\n', 'はい。\n  en: Yes.\n'];
    const cwd = workspace({ 'a.suite': `${HEADER}${qterm}${mended}  en accepted: No.\n` });
    expect(runCli(['test', '--engine', 'tau', '--accept'], { cwd }).stdout).toContain('(1 ideal, 1 accepted)');
    expect(readFileSync(join(cwd, 'a.suite'), 'utf8')).toBe(
      `${HEADER}${qterm}  en accepted: I bought a book.\n${mended}`,
    );
  });

  it('watches through a broken file', async () => {
    const cwd = workspace({ 'a.suite': 'はい。' });
    const child = spawn(process.execPath, [CLI, 'test', '--watch', '--engine', 'tau'], { cwd });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    try {
      await expect.poll(() => output, { timeout: 50_000 }).toContain('Watching');
      writeFileSync(join(cwd, 'a.suite'), `${HEADER}はい。\n  en: Yes.\n`);
      await expect.poll(() => output, { timeout: 50_000 }).toContain('1 of 1 case passed');
    } finally {
      child.kill();
    }
  });
});
