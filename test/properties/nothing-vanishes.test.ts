import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bothLanguages, SEEDED } from './translators.js';

const translators = await bothLanguages();

/** A sentence, and what shows that it arrived. */
const LINES: [string, RegExp][] = [
  ['猫が好きです', /cat|Katze/],
  ['明日は行けません', /tomorrow|morgen/i],
  ['窓を開けてください', /window|Fenster/],
  ['パンを買いました', /bread|Brot/],
  ['ホテルグリーン 松本に泊まります', /Hotel Green Matsumoto/],
  ['郵便番号は〒060-0042です', /060-0042/],
  ['{file}を読みました', /\{file\}/],
  ['鍵(B12)を忘れました', /B12/],
  ['寿司🍣を食べました', /🍣/u],
];
const JOINTS = ['。', ' ', '\n', '！', '😢', ' 🙏🏻 ', '(^^)', 'm(_ _)m', ' :bow: ', '♪'];
const OPENINGS = ['', '@kim ', '※', '① ', '🎉'];

it.each(['de', 'en'] as const)('whatever is joined and decorated reaches the output in %s', (to) => {
  const piece = fc.tuple(fc.constantFrom(...LINES), fc.constantFrom(...JOINTS));
  fc.assert(
    fc.property(fc.constantFrom(...OPENINGS), fc.array(piece, { minLength: 1, maxLength: 3 }), (opening, pieces) => {
      const { text } = translators[to].translate(opening + pieces.map(([[line], joint]) => line + joint).join(''));
      expect(text).toContain(opening.trim());
      for (const [[, trace], joint] of pieces) {
        expect(text).toMatch(trace);
        expect(text).toContain(joint.replace(/[。！]/, '').trim());
      }
    }),
    SEEDED,
  );
});
