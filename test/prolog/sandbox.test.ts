import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { printTerm } from '../../src/rqlf/print.js';
import { readTerm } from '../../src/rqlf/read.js';
import { createEngine } from '../../src/transfer/engines/index.js';
import { parseRules, RuleError } from '../../src/transfer/rules.js';

const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-sandbox-'));
const path = join(folder, 'written');
afterAll(() => rmSync(folder, { recursive: true }));

const FORBIDDEN = [
  'halt',
  'halt(1)',
  `open(${printTerm(path)}, write, _)`,
  `tell(${printTerm(path)})`,
  `consult(${printTerm(path)})`,
  'shell(true)',
  "js_run_script('1')",
  'global(_)',
  'apply(_, f, [], _)',
  'assertz(a)',
  "':'(system, true)",
];

/** Ways to run a goal that the loader cannot see. */
const DISGUISES = ['variable', 'called', 'rebuilt', 'nested', 'negated', 'collected', 'joined', 'curried'];
const RULES = parseRules(
  `
variable(G) :- G.
called(G) :- call(G).
rebuilt(G) :- G =.. Parts, Copy =.. Parts, once(Copy).
nested(G) :- C = call, call(C, C, G).
negated(G) :- \\+ G.
collected(G) :- findall(x, G, _).
joined(G) :- Both = (true, (fail ; G)), forall(true, Both).
curried(G) :- G =.. [Name|Args], Call =.. [call, Name|Args], Call.
unbound_sum(X) :- X is _ + 1.
`,
  'sly.pl',
);

describe('loading', () => {
  it.each(FORBIDDEN)('refuses %s, also through call/N', (goal) => {
    expect(() => parseRules(`a :- ${goal}.`, 'f.pl')).toThrow(RuleError);
    expect(() => parseRules(`a :- call(call, ${goal}).`, 'f.pl')).toThrow(RuleError);
  });
});

describe.each(['tau', 'swi'] as const)('goals built at run time on %s', async (name) => {
  const engine = await createEngine(name, RULES);
  const solve = (goal: string) => engine.solve({ goal: readTerm(goal), template: [], facts: [] });

  it.each(DISGUISES)('stops what is forbidden when %s, and names the rule', (disguise) => {
    const line = DISGUISES.indexOf(disguise) + 2;
    for (const goal of FORBIDDEN) {
      const message = expect.stringContaining('is not allowed in rules');
      expect(solve(`${disguise}(${goal})`)).toMatchObject({ status: 'error', message, rule: { line } });
    }
    expect(existsSync(path)).toBe(false);
  });

  it.each(DISGUISES.filter((disguise) => disguise !== 'negated'))('runs what is harmless when %s', (disguise) => {
    expect(solve(`${disguise}(member(a, [a]))`).status).toBe('solved');
  });

  it.each(['get_time(_)', 'stored(_, _)', 'offer([])', "'#query'(true, _, _)", "exists_directory('.')"])(
    'does not reach %s, although no list names it',
    (goal) => {
      expect(solve(`curried(${goal})`).status).toBe('failed');
    },
  );

  it('loads arithmetic on an unbound variable, and reports it when it runs', () => {
    expect(solve('unbound_sum(_)')).toMatchObject({ status: 'error', rule: { line: 10 } });
  });
});
