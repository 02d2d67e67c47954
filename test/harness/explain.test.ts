import { beforeAll, describe, expect, it } from 'vitest';
import { NEW_DISCOURSE } from '../../src/dialogue/discourse.js';
import { alternativesOf } from '../../src/harness/alternatives.js';
import { explainJson, explainText } from '../../src/harness/explain.js';
import { findRule } from '../../src/harness/why-not/find-rule.js';
import { whyNot, whyNotText } from '../../src/harness/why-not/index.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { translateTurn } from '../../src/pipeline/translation.js';
import type { Machinery } from '../../src/pipeline/utterance.js';
import { openDomain } from '../../src/transfer/domains.js';
import { loadRules, ruleFiles } from '../../src/transfer/rule-set.js';
import { runCli } from '../run-cli.js';
import { tsv, workspace } from './workspace.js';

const RULES = `transfer(np(_, '本') ==> np(_, tome)) :- target(en),
    speech_act(propose).
transfer(np(_, '本', [determiner('この')], _) ==> word(this, [])).
transfer(np(_, '本') ==> np(_, Noun)) :- title(Noun), \\+ banned(Noun).
% A comment.
transfer(np(_, '本') ==> np(_, booklet)).
title(scroll).
title(volume).
banned(scroll).
unused(1).
transfer(np(Q, '犬') ==> Target) :- transfer(np(Q, '犬') ==> Target).
unique('机').
`;

const SENSES = tsv(
  'ja;pos;en;de;when',
  '磨く;v;shine;putzen',
  '磨く;v;polish;polieren;を',
  '磨く;v;dust;ab|stauben;を:本',
  '磨く;v;train;schulen;past を:person',
);

describe('explain', { timeout: 60_000 }, () => {
  const folder = workspace({ 'domain.pl': RULES, 'lexicon.tsv': SENSES });
  const domains = [openDomain(folder)];
  const rules = loadRules('en', domains, 'combined');
  const ruleAt = (place: string) => findRule(place, ruleFiles('en', domains), rules);
  let machinery: Machinery;
  beforeAll(async () => {
    machinery = await loadMachinery({ to: 'en', domains: [folder], engine: 'swi' });
  }, 60_000);
  const turnOf = (source: string) => translateTurn(source, '', NEW_DISCOURSE, machinery, { trace: true });

  it('shows each stage', () => {
    const turn = turnOf('机を買いました。');
    const { sentences, domainStack, discourseStack } = explainJson(turn, NEW_DISCOURSE, machinery);
    expect(sentences[0]!.dependencies[0]!.dependents[0]).toMatchObject({ text: '机を', relation: 'を' });
    expect(sentences[0]!.steps[0]!.rules).toContainEqual(expect.objectContaining({ line: 12, head: "unique('机')" }));
    expect(domainStack.unique).toContain('机');
    expect(discourseStack).toMatchObject({ before: [], after: [{ word: '机' }] });
    expect(explainText(turn, NEW_DISCOURSE, machinery, true)).toMatch(
      /Tokens[^]*domain.pl:12[^]*def +by unique_in_domain/,
    );
  });

  it('leads with the lexicon lines, and leaves the plumbing out', () => {
    const text = explainText(turnOf('本を磨きました。'), NEW_DISCOURSE, machinery);
    expect(text).toMatch(
      /^Source: .*\nWords\n {2}本 \(n, .*lexicon\/.*tsv:\d+\n +named by the rule at .*domain.pl:4\n/,
    );
    expect(text).toMatch(/磨く \(v.*→ dust .*lexicon.tsv:4 {2}when を:本\n/);
    expect(text).not.toMatch(/Tokens|RQLF|stack/);
  });

  it.each([
    [
      '本を磨きました。',
      4,
      ['2: has no condition', '3: を holds, but is no more specific', '5: を:person does not hold'],
    ],
    ['磨きます。', 2, ['3: を does not hold', '4: を:本 does not hold', '5: past does not hold']],
  ])('says why each other sense lost in %s', (source, line, reasons) => {
    const { words } = explainJson(turnOf(source), NEW_DISCOURSE, machinery).sentences[0]!;
    const { sense, lost } = words.find(({ word }) => word === '磨く')!;
    expect(sense!.line).toBe(line);
    expect(lost.map((rival) => `${rival.line}: ${rival.reason}`)).toEqual(reasons);
  });

  it('names a word that has no line', () => {
    expect(explainText(turnOf('ポロミナスを買いました。'), NEW_DISCOURSE, machinery)).toContain(
      'ポロミナス: not in the lexicon',
    );
  });

  it.each([
    [2, 'condition', /condition 2 of 2 fails: speech_act\(propose\)[^]*speech_act\(inform\)/],
    [3, 'head', /argument 3 of np\/4: the rule has \[determiner\('この'\)\], the call has \[\]/],
    [4, 'applied', /was applied/],
    [5, 'earlier-rule', /domain.pl:6: .*domain.pl:4 won/],
    [7, 'undone', /not used/],
    [9, 'undone', /only tested/],
    [10, 'never-called', /unused\/1/],
  ])('says why line %i did not apply: %s', (line, verdict, text) => {
    const answer = whyNot(ruleAt(`domain.pl:${line}`), turnOf('本を買いました。'), rules, machinery.engine);
    expect(answer.verdict).toBe(verdict);
    expect(whyNotText(answer)).toMatch(text);
  });

  it('names a rule that loops', () => {
    const answer = whyNot(ruleAt('domain.pl:11'), turnOf('犬です。'), rules, machinery.engine);
    expect(whyNotText(answer)).toMatch(/domain.pl:11: the inference budget/);
  });

  it('refuses a place that holds no rule', () => {
    expect(() => ruleAt('domain.pl:99')).toThrow(/nearest starts on line 12/);
    expect(() => ruleAt('other.pl:1')).toThrow(/not among the loaded/);
    expect(() => ruleAt('domain.pl')).toThrow(/FILE:LINE/);
  });

  it('finds further translations by backtracking', () => {
    const found = alternativesOf('本を買いました。', '', NEW_DISCOURSE, machinery, 2);
    expect(found).toEqual([expect.stringContaining('booklet'), expect.stringMatching(/book\b/)]);
  });

  it('explains one line in its dialogue', () => {
    const { stdout } = runCli(['explain', '--json', '--line', '2'], {
      input: 'A: 本を買いました。\nB: 本を読みました。\n',
    });
    const { speaker, nounPhrases } = JSON.parse(stdout);
    expect([speaker, nounPhrases[0].reasons.definiteness]).toEqual(['B', 'mentioned_before']);
  });
});
