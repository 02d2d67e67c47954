import { expect, test } from 'vitest';
import { decision, text } from './translators.js';

test.each([
  ['私は傘を忘れた。', 'my umbrella'],
  ['私たちは宿題を忘れた。', 'our homework'],
  ['あなたは傘を忘れた。', 'your umbrella'],
  ['彼は傘を忘れた。', 'his umbrella'],
  ['彼女は傘を忘れた。', 'her umbrella'],
  ['医者は傘を忘れた。', 'their umbrella'],
  ['猫は目を閉じた。', 'its eyes'],
  ['彼と私は宿題を忘れた。', 'our homework'],
  ['彼とあなたは宿題を忘れた。', 'your homework'],
  ['彼と彼女は宿題を忘れた。', 'their homework'],
  ['彼らは鞄を忘れた。', 'their bags'],
  ['彼女は自分の傘を持っている。', 'her own umbrella'],
  ['30代の男性に会った。', 'in his thirties'],
])('the pronoun follows its antecedent: %s', async (source, expected) => {
  expect(await text('en', source)).toContain(expected);
});

test.each([
  ['背中がかゆい。', /my back/i],
  ['背中がかゆいですか。', /your back/],
  ['彼は顔を洗った。', /his face/],
  ['母が来ます。', /my mother/i],
  ['お母さんは来ますか。', /your mother/],
  ['傘を買った。', /an umbrella/],
  ['私には妹がいる。', /a sister/],
  ['先週買った傘を忘れた。', /the umbrella/],
  ['母親は子供を呼んだ。', /^(The|A) mother called her child/],
  ['夫と私は兄を呼んだ。', /my brother/],
  ['夫と私は息子を呼んだ。', /our son/],
  ['兄と私は父を呼んだ。', /our father/],
  ['兄と私は息子を呼んだ。', /my son/],
])('mood, verb and kin: %s', async (source, expected) => {
  expect(await text('en', source)).toMatch(expected);
  expect(await text('en', source, 'bond')).toMatch(expected);
});

test.each([
  ['彼は傘を忘れた。', /seinen \w*schirm/i],
  ['彼女は傘を忘れた。', /ihren \w*schirm/i],
  ['彼は髪を洗った。', /sich die Haare/],
  ['彼女は目を閉じた。', /die Augen/],
])('German: %s', async (source, expected) => {
  expect(await text('de', source)).toMatch(expected);
});

test('only a default possessive is uncertain', async () => {
  expect(await decision('傘', '彼は傘を忘れた。')).toMatchObject({
    uncertain: true,
    reasons: { definiteness: 'default_possessive' },
  });
  expect(await decision('傘', '彼は私の傘を忘れた。')).not.toHaveProperty('uncertain');
});

test('a possessed noun keeps its possessive on second mention', async () => {
  expect(await decision('傘', ['傘をなくした。', '傘を探した。'])).toHaveProperty('possessive', '1 singular');
});
