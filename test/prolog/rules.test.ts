import { describe, expect, it } from 'vitest';
import { createEngine } from '../../src/transfer/engines/index.js';
import { parseRules, RuleError } from '../../src/transfer/rules.js';

describe('parseRules', () => {
  it('skips the harmless directives and keeps each place', () => {
    const text = ':- op(700, xfx, ==>).\n:- dynamic a/0, b/1.\n:- discontiguous(a/0).\na.\na :- b.';
    expect(parseRules(text, 'f.pl')).toEqual([
      { head: 'a', body: 'true', file: 'f.pl', line: 4 },
      { head: 'a', body: 'b', file: 'f.pl', line: 5 },
    ]);
  });

  it.each([
    'a :- halt.',
    'a :- \\+ (b ; once(shell(x))).',
    'a :- findall(X, retract(X), _).',
    'a :- call(assertz, b).',
    'a :- call(call, open(f), write, _).',
    'a :- system:true.',
    'a :- set_prolog_flag(x, y).',
    'a :- 1.',
    'a :- [f].',
    ':- initialization(a).',
    ':- op(200, xfy, and).',
    'member(_, _).',
    'note(_).',
    'X :- a.',
    'a, b.',
    'a --> b.',
  ])('refuses %s', (text) => expect(() => parseRules(text, 'f.pl')).toThrow(RuleError));

  it('lists all problems in order', () => {
    expect(() => parseRules('a :- halt.\nb(会議).\nc :- nl.', 'f.pl')).toThrow(
      /^f.pl:1: halt.*\nf.pl:2:3: .*\nf.pl:3: nl/,
    );
  });
});

describe('createEngine', () => {
  it('checks rules that were built by hand', async () => {
    await expect(createEngine('tau', [{ head: 'a', body: 'halt', file: 'f.pl', line: 1 }])).rejects.toThrow(RuleError);
  });

  it('refuses a library predicate that no file defines', async () => {
    const caller = parseRules('a :- ignore(b).', 'f.pl');
    await expect(createEngine('tau', caller)).rejects.toThrow('f.pl:1: ignore/1 is not built in');
    const engine = await createEngine('tau', [...caller, ...parseRules('ignore(_).', 'g.pl')]);
    expect(engine.solve({ goal: 'a', template: [], facts: [] }).status).toBe('solved');
  });

  it('refuses a budget that is not a positive integer', async () => {
    await expect(createEngine('tau', [], { budget: 0 })).rejects.toThrow('budget');
  });
});
