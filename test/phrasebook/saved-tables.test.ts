import { expect, it } from 'vitest';
import { parseEndings } from '../../src/analysis/endings/ending.js';
import { parseLines } from '../../src/phrasebook/lines.js';

const endings = (text: string) => parseEndings({ name: 'endings.tsv', text });

it.each([
  ['a column of notes', 'after\tja\tnext\teffects\tnotes\nte\tおく\tv5\tin-advance +polite\tchecked\n'],
  ['another order and case', 'Effects\tJa\tAfter\tNext\nin-advance +polite\tおく\tte\tv5\n'],
  ['a title and semicolons', 'Our endings;;;\nafter;ja;next;effects\nte;おく;v5;in-advance +polite\n'],
  ['commas', 'after,ja,next,effects\nte,おく,v5,"in-advance +polite"\n'],
  ['spaces under a header with tabs', 'after\tja\tnext\teffects\nte おく v5 in-advance +polite\n'],
  ['a cell for each effect', 'after\tja\tnext\teffects\nte\tおく\tv5\tin-advance\t+polite\n'],
])('reads endings with %s', (_, text) => {
  expect(endings(text)).toMatchObject({
    problems: [],
    endings: [{ after: ['te'], texts: ['おく'], next: 'v5', effects: ['in-advance', '+polite'] }],
  });
});

it('names an unknown column of the endings', () => {
  expect(endings('after\tja\tnext\teffect\n').problems[0].message).toContain('unknown column "effect"');
});

it('reads a flag in full-width letters', () => {
  const text = 'ja\ten\tde\tflags\n走る\trun\tlaufen\tｓｅｉｎ\n';
  expect(parseLines({ name: 'phrasebook.tsv', text }).lines[0].flags).toEqual(['sein']);
});
