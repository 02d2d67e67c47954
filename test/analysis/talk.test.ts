import { describe, expect, it } from 'vitest';
import { findHeadings } from '../../src/analysis/headings.js';
import { analyse } from '../../src/analysis/index.js';
import { loadResources } from '../../src/analysis/load.js';
import { cueFinder } from '../../src/analysis/talk/cues.js';
import { japaneseTalk } from '../../src/analysis/talk/index.js';

const resources = await loadResources();
const cues = cueFinder(() => [
  ['ja', 'refuse', '@は無理'],
  ['after', 'until', '^まで'],
]);
const talk = (text: string) => japaneseTalk(text, analyse(text, resources), resources.lexicon, cues);

describe('what analysis hands the negotiation', () => {
  it.each([
    ['大人2名と子供1名で、3泊します。', 3, 3],
    ['大人2名、子供2名の合計4名です。', 4, undefined],
    ['予算は一人1泊9千円です。', undefined, undefined],
    ['2人部屋に寿司を3人前届けてください。', undefined, undefined],
    ['8名まで入れます。', undefined, undefined],
  ])('counts the party and the stay in %s', (text, people, nights) =>
    expect(talk(text)).toMatchObject({ people, nights }),
  );

  it.each([
    ['図書館で会いましょう。', '図書館'],
    ['場所は図書館です。', '図書館'],
    ['図書館で本を読みました。', undefined],
  ])('finds the place in %s', (text, place) => expect(talk(text).place).toBe(place));

  it('tells an occasion from an excuse and from another occasion', () => {
    expect(talk('面接をしたいです。').occasions).toEqual([{ wording: '面接', mayExcuse: false }]);
    expect(talk('面接があります。').occasions).toEqual([{ wording: '面接', mayExcuse: true }]);
    expect(talk('別の面接があります。').occasions).toEqual([]);
  });

  it('cuts stretches, with their cues and times', () =>
    expect(talk('月曜は無理、５時まで働きます。').stretches()).toMatchObject([
      { text: '月曜は無理、', cues: ['refuse'], times: [{ text: '月曜', cues: [] }], sentence: undefined },
      { cues: [], times: [{ text: '５時', cues: ['until'] }], sentence: 0 },
    ]));
});

it('takes a listed topic for a heading only before a value', () => {
  expect(findHeadings('・場所は港の近く', resources.lexicon)?.body).toBe('港の近く');
  expect(findHeadings('・場所は港に決めました', resources.lexicon)).toBeUndefined();
});

it('exempts no word from the check for lost words because transfer groups it', () => {
  const isExempt = (word: string) => resources.lexicon.lookup(word).some((entry) => resources.lexicon.isGrouped(entry));
  expect(resources.lexicon.usual('チェス', 'n')?.flags).toContain('played');
  expect([isExempt('チェス'), isExempt('助かる')]).toEqual([false, true]);
});
