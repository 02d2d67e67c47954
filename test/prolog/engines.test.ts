import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTerm } from '../../src/rqlf/read.js';
import { compound, type Term } from '../../src/rqlf/term.js';
import type { Query, Solution } from '../../src/transfer/engine.js';
import { createEngine } from '../../src/transfer/engines/index.js';
import { parseRules } from '../../src/transfer/rules.js';
import { anyTerm, AWKWARD_ATOMS } from './terms.js';

const RULES = [
  ...parseRules(
    `
transfer(np(_, '皆') ==> everyone).
transfer(np(_, _) ==> any_np).
transfer(np(_, '皆') ==> all).
transfer(_ ==> anything).
transfer(clause(verb('送る'), _, _) ==> send) :- !.
transfer(clause(adj(W), _, _) ==> W).
transfer(np(_, '皆', _, _) ==> long).
transfer(time(noon) ==> twelve).
transfer([_|_] ==> list).
colour(red).
noted(X) :- note(lost), fail ; note(first(X)), X = 1, \\+ \\+ note(hidden), findall(_, note(inner), _), note(then(X)).
outer(L) :- dead_end ; findall(X, colour(X), L), G = colour(_), G, !.
dead_end :- colour(_), fail.
spin :- colour(_), spin.
ping(X) :- pong(f(X)), colour(X).
pong(X) :- ping(X).
counting :- length(_, N), N < 0.
doubling(X) :- doubling(f(X, X)).
swelling(X) :- atom_concat(X, X, Y), swelling(Y).
hoarding(L) :- \\+ memberchk(x, L), hoarding([a|L]).
faulty :- colour(X), _ is X + 1.
nest(0, x) :- !.
nest(N, f(T)) :- M is N - 1, nest(M, T).
`,
    'a.pl',
  ),
  ...parseRules('colour(green).', 'b.pl'),
];

const X = readTerm('X');

describe.each(['tau', 'swi'] as const)('the %s engine', async (name) => {
  const engine = await createEngine(name, RULES, { budget: 20_000 });
  const solve = (goal: string, query: Partial<Query> = {}) =>
    engine.solve({ goal: readTerm(goal), template: X, facts: [], limit: 20, ...query });
  const solutions = (goal: string, query?: Partial<Query>): Solution[] => {
    const outcome = solve(goal, query);
    if (outcome.status !== 'solved') throw new Error(JSON.stringify(outcome));
    return outcome.solutions;
  };
  const answers = (goal: string, query?: Partial<Query>): Term[] => solutions(goal, query).map(({ answer }) => answer);

  it.each([
    ["np(q, '皆')", 'everyone any_np all anything'],
    ['np(q, other)', 'any_np anything'],
    ['np(q, _)', 'everyone any_np all anything'],
    ["np(q, '皆', [], [])", 'anything long'],
    ["clause(adj('送る'), [], [])", 'anything 送る'],
    ['clause(_, [], [])', 'anything send'],
    ['time(noon)', 'anything twelve'],
    ['[a]', 'anything list'],
    ['7', 'anything'],
    ['_', 'everyone any_np all anything send'],
  ])('keeps clause order for transfer of %s', (source, targets) => {
    expect(answers(`transfer(${source} ==> X)`)).toEqual(targets.split(' '));
  });

  it('puts facts after the rules, for one query only', () => {
    const facts = ['colour(blue)', 'size(big)', 'flag', 'transfer(time(noon) ==> midday)'].map((text) =>
      readTerm(text),
    );
    expect(answers('flag, (colour(X) ; size(X))', { facts })).toEqual(['red', 'green', 'blue', 'big']);
    expect(answers('transfer(time(noon) ==> X)', { facts, trace: true })).toEqual(['anything', 'twelve', 'midday']);
    expect(answers('colour(X) ; size(X)')).toEqual(['red', 'green']);
  });

  it('keeps the order and the repeats of facts that it has seen before', () => {
    const [one, two] = [compound('seen', 1), compound('seen', 2)];
    for (const order of [[1, 2], [2, 1], [2, 1], [2, 2, 1], [2], [2, 1, 1]]) {
      expect(answers('seen(X)', { facts: order.map((number) => (number === 1 ? one : two)) })).toEqual(order);
    }
  });

  it('stays right over more facts and atoms than it caches', () => {
    const steady = compound('word', 'steady');
    for (let round = 0; round < 30; round++) {
      const words = Array.from({ length: 1000 }, (_, at) => `w${round}_${at}`);
      const facts = [steady, ...words.map((word) => compound('word', word))];
      expect(answers('findall(W, word(W), X)', { facts })).toEqual([['steady', ...words]]);
    }
  });

  it('refuses a fact that would redefine a builtin', () => {
    expect(solve('true', { facts: [compound('member', 1, 2)] }).status).toBe('error');
  });

  it('stops at the limit, which is 1 unless given', () => {
    expect(answers('length(_, X)', { limit: 3 })).toEqual([0, 1, 2]);
    expect(answers('colour(X)', { limit: undefined })).toEqual(['red']);
  });

  it.each([false, true])('logs the notes of the proof as they were bound (trace: %s)', (trace) => {
    expect(solutions('noted(X)', { trace })[0]?.notes).toEqual(readTerm('[first(_), then(1)]'));
  });

  it('traces the rules of the proof, also in findall and in built goals', () => {
    const places = solutions('outer(X)', { trace: true })[0]?.applied.map(({ file, line }) => `${file}:${line}`);
    expect(places).toEqual(['a.pl:13', 'a.pl:11', 'b.pl:1', 'a.pl:11']);
    expect(solutions('outer(X)')[0]?.applied).toEqual([]);
  });

  it.each([
    ['spin', 15],
    ['ping(_)', 16],
    ['counting', 18],
    ['doubling(a)', 19],
    ['doubling(_)', 19],
    ['swelling(a)', 20],
    ['hoarding([])', 21],
  ])('stops %s, names the rule and goes on working', (goal, line) => {
    expect(solve(goal, { facts: [compound('colour', 'blue')] })).toMatchObject({ status: 'exhausted', rule: { line } });
    expect(answers('colour(X)')).toEqual(['red', 'green']);
  });

  it('survives terms too deep for the stack', () => {
    let deep: Term = 'x';
    for (let depth = 0; depth < 100_000; depth++) deep = compound('f', deep);
    expect(solve('true', { template: deep }).status).toBe('exhausted');
    expect(solve('true', { facts: [deep] }).status).toBe('exhausted');
    expect(answers('nest(2, X)')).toEqual([readTerm('f(f(x))')]);
  });

  it('blames the rule that raised an error', () => {
    const message = 'a.pl:22: expected an arithmetic expression but found red';
    expect(solve('faulty')).toMatchObject({ status: 'error', message, rule: { line: 22 } });
  });

  it('tells all awkward atoms apart, as data and as predicate names', () => {
    const facts = [[], ...AWKWARD_ATOMS].map((atom) => compound('same', atom, atom));
    for (const atom of AWKWARD_ATOMS) {
      expect(answers('true', { goal: compound('same', atom, X), facts })).toEqual([atom]);
      const named = { goal: compound(atom, X, 2, 3), facts: [compound(atom, 1, 2, 3)] };
      expect(answers('true', named)).toEqual([1]);
    }
  });

  it('returns any term unchanged', () => {
    fc.assert(
      fc.property(anyTerm('_'), (term) => {
        expect(answers('true', { goal: compound('=', X, term) })).toEqual([term]);
        expect(answers('held(X)', { facts: [compound('held', term)] })).toEqual([term]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
