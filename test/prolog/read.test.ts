import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prettyTerm, printTerm } from '../../src/rqlf/print.js';
import { readClauses, ReadError, readTerm } from '../../src/rqlf/read.js';
import { compound } from '../../src/rqlf/term.js';
import { anyTerm } from './terms.js';

describe('readTerm', () => {
  it.each([
    ['a :- b, c ; d -> e', "':-'(a, ';'(','(b, c), '->'(d, e)))"],
    ['1 - 2 - 3 * 4', "'-'('-'(1, 2), '*'(3, 4))"],
    ['\\+ a = b, c', "','('\\\\+'('='(a, b)), c)"],
    ['\\+ (a, b)', "'\\\\+'(','(a, b))"],
    ['f(x) ==> [y]', "'==>'(f(x), [y])"],
    ['[- 1, -(1), 2-1, - a]', "['-'(1), '-'(1), '-'(2, 1), '-'(a)]"],
    ['f(-, ==>, [+])', "f('-', '==>', ['+'])"],
    ['[a | [b | []]] % end', '[a, b]'],
    ['{a} /* b. */ .', "'{}'(a)"],
  ])('reads %s', (text, canonical) => expect(readTerm(text)).toEqual(readTerm(canonical)));

  it('reads numbers, escapes and open lists', () => {
    expect(readTerm("[-3, 0.25, 1.5e3, 0xff, 0'a, 0'\\n]")).toEqual([-3, 0.25, 1500, 255, 97, 10]);
    expect(readTerm("'it''s \\'\\n\\x41\\\\101\\\\u00e4'")).toBe("it's '\nAAä");
    expect(readTerm('[a|T]')).toEqual(compound('.', 'a', { variable: 'T' }));
    expect(readTerm("f([], '[]')")).toEqual(compound('f', [], '[]'));
  });

  it.each(['', 'a b', 'f(', 'a = b = c', '1e999', '['.repeat(50_000)])('refuses bad text %#', (text) => {
    expect(() => readTerm(text)).toThrow(ReadError);
  });
});

describe('readClauses', () => {
  it('gives the line and column of each clause', () => {
    const { clauses } = readClauses('\ufeff% x\r\na.  b :-\n  c.\n/*\n*/ d.', 'f.pl');
    expect(clauses.map(({ line, column }) => [line, column])).toEqual([
      [2, 1],
      [2, 5],
      [5, 4],
    ]);
  });

  it.each([
    ['unique(会議).', 'needs quotes', "'会議'"],
    ['word(früh).', 'needs quotes', "'früh'"],
    ['word(Übung).', 'needs quotes', "'Übung'"],
    ['f(a，b).', 'full-width', 'write ,'],
    ['f(a)。', 'full-width', 'write .'],
    ['f(a,　b).', 'full-width', 'ordinary space'],
    ['f(‘a’).', 'curly', "'a'"],
    ["f('a’).", 'not closed', 'curly'],
    ['f("a").', 'double quotes', "'a'"],
    ['f(a)', 'missing full stop', 'end the clause'],
    ['f (a).', 'found (', 'remove the space'],
    ['f(a, ).', 'expected a term', 'extra comma'],
    ['f([a).', 'found )', ']'],
    ["f('\\q').", 'unknown escape', 'backslash'],
  ])('explains %s and reads on', (text, cause, mend) => {
    const { clauses, errors } = readClauses(`before.\n${text}\nafter.`, 'f.pl');
    expect(clauses.map(({ term }) => term)).toEqual(['before', 'after']);
    expect(errors).toMatchObject([
      { file: 'f.pl', line: 2, cause: expect.stringContaining(cause), mend: expect.stringContaining(mend) },
    ]);
  });

  it('reports rather than throws on any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a(),.\'\\ \n[|]0-%/*会"X') });
    fc.assert(
      fc.property(text, (source) => {
        for (const { line } of readClauses(source, 'f.pl').errors) expect(line).toBeLessThanOrEqual(source.length + 1);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('printing', () => {
  it('round-trips any term', () => {
    fc.assert(
      fc.property(anyTerm('_', 'X', '_y'), (term) => {
        expect(readTerm(printTerm(term))).toEqual(term);
        expect(readTerm(prettyTerm(term, 12))).toEqual(term);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it('breaks only what does not fit', () => {
    const term = readTerm("np(qterm(quant, def), '会議', [a|T])");
    expect(printTerm(term)).toBe("np(qterm(quant, def), '会議', [a | T])");
    expect(prettyTerm(term, 24)).toBe("np(\n  qterm(quant, def),\n  '会議',\n  [a | T]\n)");
  });
});
