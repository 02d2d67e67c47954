import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { NEW_DISCOURSE } from '../../src/dialogue/discourse.js';
import { REWRITES as GERMAN } from '../../src/generation/de/rewrites.js';
import { REWRITES as ENGLISH } from '../../src/generation/en/rewrites.js';
import { rewritten } from '../../src/generation/rewriting.js';
import { parseWordChoices } from '../../src/generation/word-choices.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { deriveUtterance } from '../../src/pipeline/utterance.js';
import { runCli } from '../run-cli.js';

async function derive(source: string, to: 'de' | 'en', files?: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files ?? {})) writeFileSync(join(folder, name), text);
  const machinery = await loadMachinery({ to, domains: files && [folder] });
  return deriveUtterance(source, 'A', NEW_DISCOURSE, machinery).sentences[0];
}

const table = (row: string) => parseWordChoices({ name: 'f.tsv', text: `kind\tword\tbecomes\twhen\n${row}\n` });

describe('rewrites', () => {
  it('names the line that changed a word', async () => {
    const { text, rewrites } = await derive('私は何も知りません。', 'de');
    expect(text).toBe('Ich weiß nichts.');
    expect(rewrites).toEqual([
      {
        name: 'word-choice',
        removed: ['kennen'],
        added: ['wissen'],
        source: expect.stringMatching(/choices.tsv:\d+$/),
      },
    ]);
  });

  it('shows them in explain', () => {
    const { stdout } = runCli(['explain', '--to', 'de'], { input: '私は何も知りません。' });
    expect(stdout).toMatch(/Rewrites:?\n +word-choice: kennen → wissen +transfer-rules\/de\/word-choices.tsv:\d+/);
  });

  it('lists none where nothing changed', async () => {
    expect((await derive('本を買いました。', 'de')).rewrites).toEqual([]);
    expect((await derive('本を買いました。', 'en')).rewrites).toEqual([]);
  });

  it('lists an English rewrite once', async () => {
    const { rewrites } = await derive('何も買いませんでした。', 'en');
    expect(rewrites).toEqual([{ name: 'negation-early', removed: ['nothing'], added: ['anything'] }]);
  });

  it("keeps the word of a domain's entry", async () => {
    const files = { 'lexicon.tsv': 'ja\tpos\tclass\ten\tde\tflags\n知る\tv\tthink\tknow\tkennen\tresult state tr\n' };
    expect((await derive('私は何も知りません。', 'de', files)).text).toBe('Ich kenne nichts.');
  });

  it("keeps the word of a domain's phrasebook line", async () => {
    const line = '{X}に詳しい\tknow {X}\t{X:acc} kennen\t彼は道に詳しい。\tstate';
    const files = { 'domain.pl': '', 'phrasebook.tsv': `ja\ten\tde\texample\tflags\n${line}\n` };
    expect((await derive('彼は何かに詳しい。', 'de', files)).text).toBe('Er kennt etwas.');
  });

  it("keeps the word of a domain's rule, where that rule's Japanese stands", async () => {
    const rule = (word) => ({
      'domain.pl': `transfer(clause(verb('${word}'), O, P) ==> T) :- build_clause(kennen, [], [state], O, P, T).`,
    });
    expect((await derive('私は何も知りません。', 'de', rule('知る'))).text).toBe('Ich kenne nichts.');
    expect((await derive('私は何も知りません。', 'de', rule('歩く'))).text).toBe('Ich weiß nichts.');
  });

  it.each([GERMAN, ENGLISH])('gives each rewrite a name of its own', (rewrites) => {
    const named = Object.values(rewrites).flatMap((list) => list.filter((step) => typeof step !== 'function'));
    expect(new Set(named.map(({ name }) => name)).size).toBe(named.length);
  });
});

describe('a table of word choices', () => {
  it('carries over what * matched, if the conditions hold', () => {
    const rows = table('verb\t*gehen\t*laufen\t!negated');
    expect(rewritten({ kind: 'clause', verb: 'weg|gehen' }, rows).verb).toBe('weg|laufen');
    expect(rewritten({ kind: 'clause', verb: 'weg|gehen', negated: true }, rows).verb).toBe('weg|gehen');
  });

  it.each([
    ['noun\ta\tb', 'neither verb nor adverb'],
    ['verb\ta', 'what it becomes'],
    ['verb\ta\t-', 'cannot be dropped'],
    ['verb\ta\tb\tnegatd', 'unknown condition "negatd"'],
    ['adverb\ta\tb\t\tlast', 'unknown position'],
  ])('refuses %j with its line', (row, message) => {
    expect(() => table(row)).toThrow(new RegExp(`^f.tsv:2: .*${message}`));
  });
});
