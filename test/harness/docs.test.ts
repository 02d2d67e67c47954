import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { GIVEN_FACTS } from '../../src/harness/check/predicates.js';
import { predicateOf } from '../../src/harness/clauses.js';
import { createTranslator } from '../../src/index.js';
import { readTerm } from '../../src/rqlf/read.js';
import { isBuiltin } from '../../src/transfer/builtins.js';
import { openDomain } from '../../src/transfer/domains.js';
import { loadRules } from '../../src/transfer/rule-set.js';
import { CLI, runCli } from '../run-cli.js';
import { workspace } from './workspace.js';

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const escape = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

it.skipIf(process.platform === 'win32')(
  'the tutorial gives the output that it shows',
  () => {
    const cwd = workspace();
    const steps = [...page('tutorial').matchAll(/```sh\n([^]*?)```(?:\n\n```text\n([^]*?)```)?/g)];
    expect(steps.length).toBeGreaterThan(5);
    for (const [, commands, shown = ''] of steps) {
      const script = `tsuyaku() { "$NODE" "$CLI" "$@"; }\n${commands}`;
      const env = { ...process.env, NODE: process.execPath, CLI, FORCE_COLOR: '0' };
      const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], { cwd, env, encoding: 'utf8' });
      expect(status, commands + stdout + stderr).toBe(0);
      const lines = shown.split('\n').map((line) => line.split('…').map(escape).join('.*'));
      expect(stdout).toMatch(new RegExp(lines.join('[^]*')));
    }
  },
  180_000,
);

/** A domain with the tables of a page. Those of one file are joined under all their columns. */
function domainOf(text: string): string {
  const files: Record<string, Record<string, string>[]> = {};
  for (const [, table] of text.matchAll(/```tsv\n([^]*?)\n```/g)) {
    const [header, ...rows] = table.split('\n').map((row) => row.split('\t'));
    const name = header.includes('after') ? 'endings.tsv' : header.includes('pos') ? 'lexicon.tsv' : 'phrasebook.tsv';
    (files[name] ??= []).push(...rows.map((row) => Object.fromEntries(header.map((column, at) => [column, row[at]]))));
  }
  const written = Object.entries(files).map(([name, rows]) => {
    const columns = [...new Set(rows.flatMap(Object.keys))];
    const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
    return [name, lines.map((cells) => `${cells.join('\t')}\n`).join('')];
  });
  return workspace(Object.fromEntries(written));
}

it.each(['phrasebook', 'recipes'])(
  'the lines of %s.md pass the check',
  (name) => {
    expect(runCli(['check', domainOf(page(name))]).stdout).toMatch(/^No problems in [23] files/);
  },
  60_000,
);

it.each(['en', 'de'] as const)(
  'the recipes give the output that they show, into %s',
  async (to) => {
    const translator = await createTranslator({ to, domains: [domainOf(page('recipes'))] });
    const shown = [...page('recipes').matchAll(/^> (.*) → (.*) → (.*)$/gm)];
    expect(shown.length).toBeGreaterThan(4);
    for (const [, source, en, de] of shown)
      expect
        .soft(translator.translate(source).text)
        .toMatch(new RegExp(`^${{ en, de }[to].split('…').map(escape).join('.*')}$`));
  },
  60_000,
);

it('every predicate that the reference promises exists', () => {
  const documented = [...page('rules').matchAll(/^\| (`\w+\(.*?\)`) \|/gm)]
    .flatMap(([, cell]) => cell!.slice(1, -1).split('`, `'))
    .map((goal) => predicateOf(readTerm(goal)));
  const defined = loadRules('de', [openDomain('appointments')], 'combined').map(({ head }) => predicateOf(head));
  expect(documented).toContain('build_clause/6');
  expect(documented.filter((name) => !defined.includes(name) && !GIVEN_FACTS.has(name) && !isBuiltin(name))).toEqual(
    [],
  );
});
