import fc from 'fast-check';
import { listWithTail, type Term } from '../../src/rqlf/term.js';

export const AWKWARD_ATOMS = [
  '',
  "'",
  "''",
  '"',
  '\\',
  '\\x41\\',
  '\0',
  'a\0b',
  '\ud800',
  '\udc00x',
  '\udc00\ud800',
  '😀',
  '\u{10F7FF}',
  '\u{10FFFF}',
  'constructor',
  '__proto__',
  'hasOwnProperty',
  '[]',
  '\0[]',
  '{}',
  '[|]',
  '.',
  ',',
  '|',
  '!',
  ';',
  '-',
  '\\+',
  ':-',
  ':',
  'mod',
  'dynamic',
  'X',
  '_',
  '1',
  '% x',
  '/*',
  "a'). halt. ('",
  'a/1',
  '\n',
  '\r',
  '\ufeff',
  '会議',
  'früh',
  'dict',
];

const codeUnits = fc.array(fc.integer({ min: 0, max: 0xffff }), { maxLength: 4 });
const atom = fc.oneof(
  fc.constantFrom(...AWKWARD_ATOMS),
  codeUnits.map((units) => String.fromCharCode(...units)),
);
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((value) => value + 0);
const functor = fc.oneof(atom, fc.constantFrom('f', '-', '==>', ',', ';', '->', '^', '*', '=', 'is'));

/** Any term in canonical form, with variables of the given names. */
export function anyTerm(...names: string[]): fc.Arbitrary<Term> {
  const variable = fc.constantFrom(...names).map((name) => ({ variable: name }));
  return fc.letrec<{ term: Term }>((tie) => {
    const some = fc.array(tie('term'), { minLength: 1, maxLength: 3 });
    const compound = fc
      .tuple(functor, some)
      .map(([name, args]): Term =>
        name === '.' && args.length === 2 ? listWithTail([args[0]!], args[1]!) : { functor: name, args },
      );
    const list = fc.array(tie('term'), { maxLength: 3 });
    const partial = fc.tuple(some, variable).map(([items, tail]) => listWithTail(items, tail));
    return { term: fc.oneof({ maxDepth: 4 }, atom, number, variable, list, partial, compound, compound) };
  }).term;
}
