import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shippedEndingFiles } from '../../src/analysis/endings/table.js';
import { checkEndings } from '../../src/harness/check/endings.js';
import { createTranslator } from '../../src/translator.js';

function translatorWith(endings: string) {
  const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-endings-'));
  writeFileSync(join(folder, 'domain.pl'), '');
  writeFileSync(join(folder, 'endings.tsv'), endings);
  return createTranslator({ to: 'en', domains: [folder] });
}

const causes = (text: string) =>
  checkEndings([[{ name: 'own', text }], shippedEndingFiles()], []).map(({ line, cause }) => `${line}: ${cause}`);

describe("a domain's endings", () => {
  it('add to the shipped ones, chain with them, and override them', async () => {
    const translator = await translatorWith('after\tja\tnext\teffects\na\tなあかん\tplain\tmust\ni\tたい\tadj\tcan\n');
    expect(translator.translate('本を読まなあかんよ。').text).toMatch(/(must|have to) read/);
    expect(translator.translate('本を読みたいです。').text).toMatch(/can read/);
  });

  it('are refused with file and line if malformed', async () => {
    await expect(translatorWith('\nte おる v1 +kind')).rejects.toThrow(/endings.tsv:2: "\+kind" is no effect/);
  });
});

describe('checking endings', () => {
  it('finds nothing in the shipped ones', () => expect(causes('')).toEqual([]));

  it.each([
    ['te おく', /^1: a form is missing/],
    ['te {おく v5', /brace/],
    ['te おく v1', /does not conjugate as v1/],
    ['tee おく v5', /passes through "tee"/],
    ['te おき nowhere', /passes through "nowhere"/],
    ['te おく v5 in-advanse', /no rule translates "in-advanse"/],
    ['te おく v5\nte おく v5 can', /^2: duplicate of own:1/],
  ])('reports %s', (text, cause) => expect(causes(text)).toEqual([expect.stringMatching(cause)]));
});
