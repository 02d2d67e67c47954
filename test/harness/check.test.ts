import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkGroups } from '../../src/harness/check/groups.js';
import { checkDomains, merged } from '../../src/harness/check/index.js';
import { loadLexicon } from '../../src/lexicon/index.js';
import { openDomain } from '../../src/transfer/domains.js';
import { runCli } from '../run-cli.js';
import { tsv, workspace } from './workspace.js';

function findings(files: Record<string, string>) {
  const { problems } = merged([checkDomains([openDomain(workspace(files))], false)]);
  return problems.map(({ file, line, cause, mend }) => `${basename(file)}:${line}: ${cause}; ${mend}`);
}

/** Each row is a line of a file and what must be said of it, if anything. */
function expectFindings(file: string, rows: [string, RegExp?][]) {
  const found = findings({ [file]: rows.map(([line]) => `${line}\n`).join('') });
  rows.forEach(([line, expected], at) => {
    const said = found.filter((finding) => finding.startsWith(`${file}:${at + 1}:`)).join('\n');
    expect(said, line).toMatch(expected ?? /^$/);
  });
}

describe('check', { timeout: 60_000 }, () => {
  it('finds mistakes in rules, and leaves sound ones alone', () => {
    expectFindings('domain.pl', [
      ["uniqe('机').", /nothing calls uniqe\/1; did you mean unique\/1/],
      ["transfer(np(_, '箱') ==> np(_, box)) :- speach_act(ask).", /did you mean speech_act\/1/],
      ["transfer(np(_, '箱') ==> np(_, Kiste)) :- target(de).", /singleton variable Kiste; write 'Kiste'/],
      ["transfer(np(_, '本') ==> np(_, tome)) :- target(en)."],
      [
        "transfer(np(_, '本') ==> np(_, book)) :- target(en), speech_act(ask).",
        /shadowed by the rule at .*domain.pl:4/,
      ],
      ["transfer(np(_, '本') ==> np(_, 'Band'))."],
      ["transfer(np(_, '本') ==> np(_, 'Heft')) :- speech_act(ask).", /shadowed by the rule at .*domain.pl:6/],
      ["transfer(np(_, '机', _) ==> np(_, desk)).", /no source term is np\/3/],
      ["transfer(pronoun('みんな', []) ==> word(all, [])).", /write '皆'/],
      ["transfer(np(_, '犬') ==> np(_, dog)) :- call(shell, ls).", /shell\/1 is not allowed/],
      [':- dynamic(pet/1).'],
      ["transfer(np(_, '猫') ==> np(_, Cat)) :- pet(Cat), Test = tame, call(Test, Cat)."],
      ['tame(cat).'],
      ['tame(_).'],
      ['tame(cat).', /which is the same/],
    ]);
  });

  it('finds heads that match nothing, or everything', () => {
    expectFindings('domain.pl', [
      ['transfer([mina] ==> word(all, [])).', /no source term is a list/],
      ['transfer(kaisha ==> np(_, firm)).', /no source term is a bare word/],
      ["transfer(noun('本') ==> np(_, tome)).", /no source term is noun\/1/],
      ['transfer(np(_, kaisha) ==> np(_, firm)).', /kaisha is no Japanese word/],
      ['transfer(np(qterm(quant, def, _, kono), X) ==> np(_, Y)) :- entry(X, n, Y, _, _).', /matches every noun/],
      ["transfer(np([t = quant], '犬') ==> np(_, dog)).", /no source qterm is/],
      ["transfer(np(qterm(quant, _, _, _), '猫') ==> Target) :- transfer(pet(cat) ==> Target)."],
      ['transfer(pet(Kind) ==> np(_, Kind)).'],
    ]);
  });

  it('finds mistakes in word groups', () => {
    const lexicon = loadLexicon();
    const causes = (...rows: string[]) =>
      checkGroups({ name: 'g.tsv', text: tsv(...rows) }, lexicon).map(({ line, cause }) => `${line}: ${cause}`);
    expect(
      causes(
        'flag;pos;words',
        '# x',
        'a;v;買う,ぽろみる,机,',
        'b v 買う',
        'c;verb;買う',
        'd e;v;買う',
        'f;;机,買う,気を つける',
      ),
    ).toEqual([
      '3: ぽろみる has no entry, so it gets no flag',
      '3: 机 has no v entry',
      '3: an empty word',
      '4: a group has three cells',
      '5: pos is "verb"',
      '6: the flag is "d e"',
    ]);
    expect(causes('a;v;買う')).toEqual([expect.stringContaining('header is missing')]);
  });

  it('finds mistakes in lexicon lines', () => {
    const rows: [string, RegExp?][] = [
      ['ja;pos;en;de;gender;plural;de_frame;when'],
      ['箱;n;box;Kiste;f;Kisten'],
      ['箱;n;box;Karton;m;Kartons', /duplicate of .*lexicon.tsv:2/],
      ['机;n;desk;Pult', /has no gender/],
      ['本;n;book;Buch;das;Bücher', /gender is "das"/],
      ['犬 n dog Hund', /separate the cells by tabs/],
      ['待つ;v;wait for;warten', /has no en_frame/],
      ['待つ;v;await;warten;;;を=auf;を:person', /names no case/],
      ['猫;n;cat;Katze;f;Katzen;;;poss', /more cells/],
    ];
    expectFindings(
      'lexicon.tsv',
      rows.map(([row, expected]) => [tsv(row).trimEnd(), expected]),
    );
  });

  it('names unquoted Japanese and a broken suite, and exits 1', () => {
    const cwd = workspace({ 'mine/domain.pl': '\nunique(会議).\n', 'mine/a.suite': 'はい。\n' });
    const { status, stdout } = runCli(['check', 'mine'], { cwd });
    expect(stdout).toMatch(/domain.pl:2:8: .*write '会議'/);
    expect(stdout).toMatch(/a.suite:1: .*tsuyaku-suite 1/);
    expect(status).toBe(1);
  });
});
