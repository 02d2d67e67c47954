import { describe, expect, test } from 'vitest';
import { createTranslator } from '../../src/translator.js';
import { decision, text } from './translators.js';

describe('Murata and Nagao', () => {
  // The paper's seven rules: は without past, a past relative clause with a pronoun as subject, an adjective, a common noun.
  test('the worked example sums to indefinite 1, definite 9, generic 7', async () => {
    expect(await decision('果物', '私たちが昨日買った果物は甘いです。', 'murata-nagao')).toMatchObject({
      definiteness: 'def',
      scores: { indefinite: 1, definite: 9, generic: 7 },
    });
  });

  test('without the relative clause the same noun is generic', async () => {
    expect(await decision('果物', '果物は甘い。', 'murata-nagao')).toMatchObject({
      reference: 'generic',
      scores: { indefinite: 1, definite: 5, generic: 7 },
    });
  });

  test('a possibility of 0 overrules a higher sum', async () => {
    const { definiteness, scores } = (await decision('野菜', '私はこの野菜が好きだ。', 'murata-nagao'))!;
    expect(scores!.generic).toBeGreaterThan(scores!.definite!);
    expect(definiteness).toBe('def');
  });

  test.each([
    ['猫', '猫が好きだ。', 'plural'],
    ['人形', '人形を集めた。', 'plural'],
    ['卵', '卵を三個買った。', 'plural'],
    ['卵', '卵を一個買った。', 'singular'],
  ])('number of %s in %s', async (word, source, number) => {
    expect(await decision(word, source, 'murata-nagao')).toMatchObject({ number, reasons: { number: 'clues' } });
  });
});

describe('Bond: reference', () => {
  test.each([
    ['猫', '猫は動物だ。', 'generic', 'is_a'],
    ['動物', '猫は動物だ。', 'ascriptive', 'complement'],
    ['猫', 'この猫は動物だ。', 'referential', 'determiner'],
    ['恐竜', '恐竜は絶滅した。', 'generic', 'kind_subject'],
    ['猫', '猫が好きだ。', 'generic', 'emotive_object'],
    ['猫', '昨日見た猫が好きだ。', 'referential', 'relative_clause'],
    ['学生', '学生向けの辞書を買った。', 'generic', 'aimed_at'],
    ['猫', '猫というのは面白い。', 'generic', 'definition'],
    ['羊', '羊の群れが来た。', 'generic', 'partitive'],
    ['鳥', '鳥の研究は難しい。', 'generic', 'of_kind'],
    ['医者', '医者の佐藤さんが来た。', 'ascriptive', 'apposition'],
    ['太陽', '太陽が好きだ。', 'referential', 'unique_noun'],
  ])('%s in %s is %s', async (word, source, reference, reason) => {
    expect(await decision(word, source, 'bond')).toMatchObject({ reference, reasons: { reference: reason } });
  });

  test('an ascriptive noun is no antecedent', async () => {
    expect(await decision('画家', ['兄は画家だ。', '姉も画家だ。'])).toMatchObject({ definiteness: 'indef' });
  });

  test.each([
    ['猫が好きだ。', /like cats/],
    ['音楽が好きだ。', /like music/],
    ['ケーキが好きだ。', /like cake\b/],
    ['水が欲しい。', /some water/],
    ['質問はありますか。', /any questions/],
    ['羊の群れが来た。', /a flock of sheep/i],
  ])('countability in %s', async (source, expected) => {
    expect(await text('en', source)).toMatch(expected);
  });
});

describe('Siegel', () => {
  test('a second mention is definite and has the number of the first', async () => {
    expect(await decision('箱', ['箱が三つあります。', '箱を運びます。'], 'siegel')).toMatchObject({
      definiteness: 'def',
      number: 'plural',
      reasons: { definiteness: 'mentioned_before', number: 'mentioned_before' },
    });
  });

  test('the default is indefinite singular', async () => {
    expect(await decision('箱', '箱を運びます。', 'siegel')).toMatchObject({
      definiteness: 'indef',
      number: 'singular',
      reasons: { definiteness: 'default', number: 'default' },
    });
  });

  test('the complement agrees with the subject, unless it names a group', async () => {
    expect(await decision('画家', '彼らは画家です。')).toMatchObject({ number: 'plural' });
    expect(await decision('チーム', '彼らはいいチームです。')).toMatchObject({ number: 'singular' });
  });

  test('only the combined cascade introduces what is unique in the domain', async () => {
    const source = '打ち合わせがあります。';
    expect((await decision('打ち合わせ', source, 'siegel'))?.reasons.definiteness).toBe('unique_in_domain');
    expect(await decision('打ち合わせ', source)).toMatchObject({ definiteness: 'indef' });
  });
});

test('a German profession takes no article', async () => {
  expect(await text('de', '兄は画家です。')).toMatch(/ist Maler/);
});

test('both engines decide alike', async () => {
  const [tau, swi] = await Promise.all(
    (['tau', 'swi'] as const).map((engine) => createTranslator({ to: 'en', engine })),
  );
  for (const source of [
    '夫と私は兄に傘を貸した。',
    '猫は箱が好きだ。',
    '学生たちは宿題を忘れた。',
    '羊の群れが来た。',
  ]) {
    expect(swi!.translate(source)).toEqual(tau!.translate(source));
  }
}, 30_000);
