import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createTranslator } from '../../src/translator.js';
import { runCli } from '../run-cli.js';
import { tsv, workspace } from './workspace.js';

describe('domains', { timeout: 60_000 }, () => {
  it('stack, and add, override and protect words', async () => {
    const mine = workspace({
      'domain.pl': "transfer(np(_, '本') ==> np(_, 'Heft')).",
      'en/words.pl': "transfer(np(_, '犬') ==> np(_, hound)).",
      'de/words.pl': "transfer(np(_, '本') ==> np(_, 'Roman')).",
      'lexicon.tsv': tsv(
        'ja;pos;class;en;de;gender;plural',
        '棚札;n;document;label;Etikett;n;Etiketten',
        'ゼミ;n;study;colloquium;Kolloquium;n;Kolloquien',
        '青空工房;name;company;Aozora;Aozora',
      ),
    });
    const translator = await createTranslator({ to: 'de', domains: ['university', mine] });
    const expected = {
      皆: 'alle Studenten',
      棚札: 'Etikett',
      ゼミ: 'das Kolloquium',
      青空工房: 'Aozora',
      本: 'Roman',
      犬: 'Hund',
    };
    for (const [word, german] of Object.entries(expected))
      expect(translator.translate(`${word}を見ました。`).text).toContain(german);
  });

  it('are never scaffolded over existing files', () => {
    const cwd = workspace({ 'mine/lexicon.tsv': 'precious' });
    const { status, stderr } = runCli(['domain', 'new', 'mine'], { cwd });
    expect([status, readFileSync(join(cwd, 'mine/lexicon.tsv'), 'utf8')]).toEqual([1, 'precious']);
    expect(stderr).toContain('exists already');
  });
});
