import { expect, it } from 'vitest';
import { createTranslator } from '../../src/index.js';
import { workspace } from '../harness/workspace.js';

const RULES = `
transfer(np(Q, '箱', [_|_], Cues) ==> Target) :- transfer(np(Q, '箱', [], Cues) ==> Target).
transfer(np(Q, '鞄', [_|_], Cues) ==> Target) :- note(expressed('赤い')), transfer(np(Q, '鞄', [], Cues) ==> Target).
transfer(np(_, '犬') ==> np(_, hound)).
`;
const translator = await createTranslator({ to: 'en', domains: [workspace({ 'domain.pl': RULES })] });

it.each([
  ['an adjective', '赤い箱を買いました。', ['赤い']],
  ['a noun', '先生の箱を買いました。', ['先生']],
  ['a clause', '学生が作った箱を買いました。', ['作る', '学生']],
])('warns of %s that a rule drops', (_, source, words) => {
  expect(translator.translate(source)).toMatchObject({
    status: 'partial',
    warnings: words.map((word) => `not translated: the word ${word}`),
  });
});

it.each([
  ['gives another word', '犬を買いました。'],
  ['notes as expressed', '赤い鞄を買いました。'],
])('is silent about a word for which a rule %s', (_, source) => {
  expect(translator.translate(source).warnings.filter((warning) => !warning.startsWith('unsure'))).toEqual([]);
});
