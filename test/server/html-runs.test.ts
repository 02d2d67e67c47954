import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsIn } from '../../src/server/html-runs.js';

test('the runs of any markup, joined, are that markup', () => {
  const piece = fc.constantFrom(
    '<p>',
    '</p>',
    '<b>',
    '</b>',
    '<br/>',
    '</br>',
    '<a href="x">',
    '</a >',
    '<script>',
    '</script>',
    '<!--',
    '-->',
    '<!doctype html>',
    '<ruby>',
    '<rt>',
    '<svg>',
    '<![CDATA[',
    ']]>',
    '<',
    '>',
    '&amp;',
    '&',
    '"',
    '本',
    ' ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 15 }), (pieces) => {
      const html = pieces.join('');
      const sources = runsIn(html).flatMap((run) => (typeof run === 'string' ? run : run.map(({ source }) => source)));
      expect(sources.join('')).toBe(html);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
