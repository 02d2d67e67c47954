import { describe, expect, it } from 'vitest';
import { readTerm } from '../../src/rqlf/read.js';
import { createEngine } from '../../src/transfer/engines/index.js';

/** A goal, and every value of X. */
const ANSWERS = String.raw`
  (member(X, [1, 2, 3]), X > 1, ! ; X = 4)                        ⊢ [2]
  (member(X, [1, 2]) -> true ; X = 3)                             ⊢ [1]
  ((member(X, [1, 2]), !, X > 1) -> true ; X = 3)                 ⊢ [3]
  member(X, [1, 2]), call(!), \+ (!, fail), once(member(_, [a, b])) ⊢ [1, 2]
  member(X, [1, 2]), (true -> ! ; true)                           ⊢ [1]
  (fail -> X = 1)                                                 ⊢ []
  G = (member(X, [1, 2]), !), (G ; X = 3)                         ⊢ [1, 3]
  G = findall(Y, member(Y, [1, 2])), call(G, X)                   ⊢ [[1, 2]]
  call((G = member(X, [1]), G))                                   ⊢ [1]
  call(',', X = 1, true)                                          ⊢ [1]
  findall(A-L, (member(A, [1, 2]), findall(B, member(B, [A, _]), L)), X) ⊢ [[1-[1, _], 2-[2, _]]]
  member(X, [1, 3]), forall(member(Y, [1, 2]), X >= Y)            ⊢ [3]
  (unheard_of(X) ; false)                                         ⊢ []
  X = f(X)                                                        ⊢ []
  f(A, B, A) = f(B, a, b)                                         ⊢ []
  f(A, B, C, X) = f(B, C, a, g(A))                                ⊢ [g(a)]
  member(X, [a, b, f(_)]), X \= a, X \== b                        ⊢ [f(_)]
  member(X, [[], '[]', a, 1, f(x), [a]]), atom(X)                 ⊢ ['[]', a]
  member(X, [[], '[]', 1, 0.5, f(x), _]), atomic(X)               ⊢ [[], '[]', 1, 0.5]
  member(X, [[], a, 1, [a], _]), callable(X)                      ⊢ [a, [a]]
  member(X, [[], a, [a], f(_)]), compound(X)                      ⊢ [[a], f(_)]
  member(X, [[], [a|_], [_]]), is_list(X), ground(X)              ⊢ [[]]
  member(X, [1, 2.0, 2.5]), integer(X)                            ⊢ [1, 2]
  member(E, [4/2, 7/2, -7//2, -7 mod 2, -7 rem 2, 0.5*4, max(1, 1.5), -(0)]), X is E ⊢ [2, 3.5, -3, 1, -1, 2, 1.5, 0]
  member(E, [round(-2.5), floor(3), ceiling(0.2), truncate(-1.7), abs(-2), sign(-0.5)]), X is E ⊢ [-3, 3, 1, -1, 2, -1]
  X is 65536 * 65536 + 1, X =:= 4294967297, X =\= 1               ⊢ [4294967297]
  X is 4294967297 // 1 + floor(4294967297.5)                      ⊢ [8589934594]
  msort([b, f(x), 2, '😀', 'ｱ', 2.5, [], '', [a], g(a, b), 1, b], X) ⊢ [[1, 2, 2.5, [], '', b, b, 'ｱ', '😀', f(x), [a], g(a, b)]]
  sort([b, a, b], X)                                              ⊢ [[a, b]]
  keysort([2-a, 1-z, 1-b], X)                                     ⊢ [[1-z, 1-b, 2-a]]
  compare(X, 1, a), a @< b, b @>= b                               ⊢ [<]
  member(T, [f(a), [a], [], '[]', 1]), functor(T, N, A), X = N/A  ⊢ [f/1, '.'/2, []/0, '[]'/0, 1/0]
  (functor(X, f, 2) ; functor(X, '.', 2) ; functor(X, a, 0))      ⊢ [f(_, _), [_|_], a]
  (X =.. ['[]', a] ; f(a, b) =.. X ; [] =.. X ; '[]'(a) =.. X)    ⊢ ['[]'(a), [f, a, b], [[]], ['[]', a]]
  member(N, [0, 2, 3]), arg(N, f(a, b), X)                        ⊢ [b]
  copy_term(f(A, A, _), X), X = f(1, _, _), var(A)                ⊢ [f(1, 1, _)]
  (atom_concat('[', ']', X) ; atom_concat(a, 1, X) ; atom_concat(X, ung, 'Übung')) ⊢ ['[]', a1, 'Üb']
  atom_concat(A, B, '😀a'), X = A+B                               ⊢ [''+'😀a', '😀'+a, '😀a'+'']
  (atom_concat(a, X, ab) ; atom_concat(a, b, c))                  ⊢ [b]
  sub_atom(abab, X, _, _, ab)                                     ⊢ [0, 2]
  (sub_atom('会議室', _, 1, 0, X) ; sub_atom(ab, 1, _, _, X) ; sub_atom(ab, _, 3, _, X)) ⊢ ['室', '', b]
  (atom_length('😀a', X) ; atom_length(-1.5, X))                  ⊢ [2, 4]
  (atom_chars('😀a', X) ; atom_chars(X, ['1', '2']) ; atom_codes(X, [49]) ; atom_codes(a, X)) ⊢ [['😀', a], '12', '1', [97]]
  member(A, ['12', '-0.5', '2.0', '1e3', '', a, '1.', '007']), atom_number(A, X) ⊢ [12, -0.5, 2, 7]
  (number_codes(X, [52, 50]) ; number_codes(7, X) ; atom_number(X, 7)) ⊢ [42, [55], '7']
  (length([a, b], X) ; length(X, 1) ; length([a], 2))             ⊢ [2, [_]]
  (memberchk(k(X), [j(0), k(1), k(2)]) ; memberchk(a, X))         ⊢ [1, [a|_]]
  append(X, _, [a])                                               ⊢ [[], [a]]
  (select(a, [a, b, a], X) ; selectchk(a, [a, b, a], X))          ⊢ [[b, a], [a, b], [b, a]]
  (reverse([a, b], X) ; last([a, b], X) ; nth0(1, [a, b], X) ; nth1(X, [a, b, a], a)) ⊢ [[b, a], b, b, 1, 3]
`
  .trim()
  .split('\n')
  .map((row) => row.split('⊢').map((cell) => cell.trim()) as [string, string]);

const ERRORS = [
  ['X is Y + 1', 'expected an arithmetic expression but found an unbound variable'],
  ['X is cputime', 'expected an arithmetic expression but found cputime'],
  ['X is 1 / 0', 'expected a divisor other than zero but found 0'],
  ['X is 4294967296 * 4294967296', 'expected a result that fits in 53 bits'],
  ['atom_length(f(x), X)', 'expected an atom but found f(x)'],
  ['arg(X, f(a), _)', 'expected an integer but found an unbound variable'],
  ['memberchk(a, b)', 'expected a list but found b'],
  ['keysort([a], X)', 'expected a Key-Value pair but found a'],
  ['call(X)', 'expected a goal but found an unbound variable'],
  ['X = 1, \\+ X', 'expected a goal but found 1'],
  ['atom_concat(ha, lt, X), X', 'halt/0 is not allowed in rules'],
  ['X =.. [assertz, a], findall(_, (true, X), _)', 'assertz/1 is not allowed in rules'],
];

describe.each(['tau', 'swi'] as const)('builtins on %s', async (name) => {
  const engine = await createEngine(name, []);
  const solve = (goal: string) => engine.solve({ goal: readTerm(goal), template: readTerm('X'), facts: [], limit: 20 });

  it.each(ANSWERS)('%s', (goal, answers) => {
    const outcome = solve(goal);
    const found = outcome.status === 'solved' ? outcome.solutions.map(({ answer }) => answer) : outcome;
    expect(found).toEqual(answers === '[]' ? { status: 'failed' } : readTerm(answers));
  });

  it.each(ERRORS)('%s is an error', (goal, message) => expect(solve(goal)).toEqual({ status: 'error', message }));

  it.each(["'#cut'(0)", "'#integer'(1)", 'host(true)', "'u:append'([], [], _)", 'get_time(_)', 'forget_facts'])(
    'keeps %s out of reach',
    (goal) => {
      expect(solve(goal).status).toBe('failed');
      expect(solve(`G = ${goal}, G`).status).toBe('failed');
    },
  );
});
