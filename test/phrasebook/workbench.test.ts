import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from '../harness/workspace.js';
import { runCli } from '../run-cli.js';
import { book } from './book.js';

const ADMIRE = '{X}に舌を巻く ; admire {X:def} ; {X:acc:def} bewundern ; 絵に舌を巻いた。';
const LOOK_UP = '{X:person}に舌を巻く ; look up to {X} ; zu {X:dat} auf|blicken ; 彼に舌を巻いた。';

describe('check', () => {
  it('names the line and cause of each fault', () => {
    const folder = workspace({
      'phrasebook.tsv': book(
        ADMIRE,
        '{X}に目を瞠る ; marvel at {Y} ; über {X:acc} staunen ; 絵に目を瞠った。',
        '{X}を磨き直す ; polish the {X} ; {X:acc} polieren ; 靴を磨き直した。',
        '{X}を洗う ; wash {X} ; {X:acc} waschen ; 本を読んだ。',
        '{X}を煮る ; boil {X} ; {X:acc} kochen',
        '{V}たい ; long to {V} ; sich sehnen, zu {V} ; 行きたい。',
        '{X}を焼く ; bake {X} in [oven] ; {X:acc} in [Xyz:dat] backen ; パンを焼く。',
        '{X}を蒸す ; steam {X}',
      ),
    });
    const { status, stdout } = runCli(['check', folder]);
    expect(status).toBe(1);
    expect(stdout).not.toMatch(/phrasebook\.tsv:2:/);
    for (const finding of [
      /:3: /,
      /:4: en: "the" stands before/,
      /:5: the example does not use .*lacks 洗う/,
      /:6: the line has no example/,
      /:7: .*every other way/,
      /:8: the gender of Xyz/,
      /:9: a cell is empty/,
    ])
      expect(stdout).toMatch(finding);
  });

  it('prints the examples', () => {
    const { status, stdout } = runCli([
      'check',
      join(workspace({ 'phrasebook.tsv': book(ADMIRE) }), 'phrasebook.tsv'),
      '--examples',
    ]);
    expect([status, stdout.split('\n')[0]]).toEqual([
      0,
      '2 絵に舌を巻いた。 | Ich habe das Bild bewundert. | I admired the picture.',
    ]);
  });
});

it('refuses to translate with a faulty line in a domain', () => {
  const domain = workspace({ 'phrasebook.tsv': book('{X}を洗う ; wash ; {X:acc} waschen') });
  const { status, stderr } = runCli(['translate', '--to', 'en', '--domain', domain], { input: '行きます。' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/phrasebook\.tsv:2: en: \{X\} is missing/)]);
});

describe('explain', () => {
  const explain = (...args: string[]) =>
    runCli(['explain', '--to', 'en', '--domain', workspace({ 'phrasebook.tsv': book(ADMIRE, LOOK_UP) }), ...args])
      .stdout;

  it('shows the line that was used, the one that lost, and what that would give', () => {
    const text = explain('私は彼に舌を巻いた。', '--alternatives', '1');
    expect(text).toMatch(/\n {2}\{X:person\}に舌を巻く → look up to \{X\} .*phrasebook\.tsv:3\n/);
    expect(text).toMatch(/\n {2}not \{X\}に舌を巻く → admire .*phrasebook\.tsv:2 /);
    expect(text).toMatch(/Alternatives\n {2}I admired him\./);
  });

  it.each([
    ['2', '彼に舌を巻いた。', /it would apply, but .*phrasebook\.tsv:3 /],
    ['3', '絵に舌を巻いた。', /the readings differ.*\n.*the pattern is read as/],
    ['3', '本を読んだ。', /the sentence lacks/],
  ])('says why line %s was not used for %s', (line, source, reason) => {
    const domain = workspace({ 'phrasebook.tsv': book(ADMIRE, LOOK_UP) });
    const args = ['explain', '--domain', domain, '--why-not', `${join(domain, 'phrasebook.tsv')}:${line}`, source];
    expect(runCli(args).stdout).toMatch(reason);
  });
});

it('counts lines in the coverage', () => {
  const suite = 'tsuyaku-suite 1\n---\nA: 私は絵に舌を巻いた。\n  en: I admired the picture.\n';
  const folder = workspace({ 'phrasebook.tsv': book(ADMIRE, LOOK_UP), 'a.suite': suite });
  const { stdout } = runCli(['test', folder, '--coverage-of', folder]);
  expect(stdout).toMatch(/phrasebook\.tsv:3 +\{X:person\}に舌を巻く/);
  expect(stdout).toMatch(/50\.0% \(1 of 2/);
});
