import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyText } from '../../fuzz/inputs.js';
import { bothLanguages, SEEDED } from './translators.js';

const [tau, swi] = [await bothLanguages('tau'), await bothLanguages('swi')];

const WORDS = ['constructor', '__proto__', 'hasOwnProperty', 'toString', 'halt', 'Target', '_G1', "it's", 'a\\nb'];
const SYNTAX = ["'", '"', '\\', "')", ':-', 'halt.', '%', '/*', '[]', '[X|Y]', '==>', '$&', "0'", ' ', '{', '\\x41\\'];
const code = fc.array(fc.constantFrom(...WORDS, ...SYNTAX), { minLength: 1, maxLength: 4 }).map((all) => all.join(''));

describe.each(['de', 'en'] as const)('into %s', (to) => {
  const onBothEngines = (source: string, speaker = '') => {
    const translation = swi[to].session().translate(source, speaker);
    expect(tau[to].session().translate(source, speaker)).toEqual(translation);
    return translation;
  };

  it('any string gets an answer, the same from both engines', () => {
    fc.assert(
      fc.property(anyText, anyText, (source, speaker) => {
        const { status, warnings } = onBothEngines(source, speaker);
        expect(status).toBe(warnings.length > 0 ? 'partial' : 'complete');
      }),
      SEEDED,
    );
  });

  it.each(WORDS)('%s is a word like any other', (word) => {
    expect(onBothEngines(`私は${word}を読みました。`, word)).toMatchObject({
      status: 'complete',
      text: to === 'de' ? `Ich habe ${word} gelesen.` : `I read ${word}.`,
    });
  });

  it('quoted code comes out as it went in', () => {
    fc.assert(
      fc.property(code, (text) => {
        const unspaced = (words: string) => words.replaceAll(' ', '').replace(/\.$/, '');
        expect(unspaced(onBothEngines(`彼は「${text}」を読みました。`).text)).toContain(unspaced(text));
      }),
      SEEDED,
    );
  });

  it('bare code does not disturb the next sentence', () => {
    fc.assert(
      fc.property(code, (text) => {
        expect(onBothEngines(`${text}を読みました。猫がいます。`).text).toMatch(/cat|Katze/);
      }),
      SEEDED,
    );
  });
});
