import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { filesUnder, readSuite, SUITE_NAME } from '../../src/cli/workbench/suite-files.js';
import { predicateOf } from '../../src/harness/clauses.js';
import { observeDialogue } from '../../src/harness/suite/observe.js';
import { anonymous } from '../../src/harness/unify.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { printTerm } from '../../src/rqlf/print.js';
import { ANY, compound, isCompound, isList, isVariable, type Term } from '../../src/rqlf/term.js';
import { openDomain } from '../../src/transfer/domains.js';
import type { Outcome, Query, Rule } from '../../src/transfer/engine.js';
import type { TauTerm } from '../../src/transfer/engines/tau/library.js';
import { fromTau } from '../../src/transfer/engines/tau/terms.js';
import { loadRules } from '../../src/transfer/rule-set.js';

/* tau-prolog through its public interface alone: its own reader, clause selection, unification and builtins. */

const require = createRequire(import.meta.url);
const tau = require('tau-prolog');
require('tau-prolog/modules/lists.js')(tau);

const SAMPLE = Number(process.env.TAU_SAMPLE ?? 12);

/** What docs/rules.md promises and tau-prolog lacks. Notes do not steer a proof, and are not compared. */
const LIBRARY = `
:- use_module(library(lists)).
:- set_prolog_flag(unknown, fail).
memberchk(X, Xs) :- member(X, Xs), !.
selectchk(X, Xs, Rest) :- select(X, Xs, Others), !, Rest = Others.
atom_number(Atom, N) :- atom_codes(Atom, Codes), catch(number_codes(N, Codes), _, fail).
note(_).
`;

const quoted = (name: string) => `'${name.replace(/['\\]/g, '\\$&')}'`;

/** Without operators, so that nothing depends on how tau-prolog reads them. */
function canonical(term: Term): string {
  if (typeof term === 'string') return term === '!' ? term : quoted(term);
  if (typeof term === 'number') return String(term);
  if (isList(term)) return `[${term.map(canonical).join(',')}]`;
  if (isVariable(term)) return term.variable;
  return `${quoted(term.functor)}(${term.args.map(canonical).join(',')})`;
}

const clauseText = ({ head, body }: Pick<Rule, 'head' | 'body'>) =>
  body === 'true' ? canonical(head) : `${canonical(head)} :- ${canonical(body)}`;

const mostGeneral = (fact: Term) => (isCompound(fact) ? compound(fact.functor, ...fact.args.map(() => ANY)) : fact);

const settled = (start: (callbacks: object) => void) =>
  new Promise<{ links: { TheAnswer: TauTerm } } | undefined>((success, reject) =>
    start({ success, fail: () => success(undefined), error: (error: object) => reject(new Error(String(error))) }),
  );

async function unmodifiedTau(rules: readonly Rule[], queries: readonly Query[]) {
  const session = tau.create(0);
  const given = new Set(queries.flatMap(({ facts }) => facts.map(predicateOf)));
  const declarations = [...given].map((indicator) => `:- dynamic(${indicator}).`);
  const program = [LIBRARY, ...declarations, ...rules.map((rule) => `${clauseText(rule)}.`)].join('\n');
  await settled((callbacks) => session.consult(program, { ...callbacks, file: false, url: false, script: false }));
  const solve = async (goal: Term) => {
    await settled((callbacks) => session.query(`${canonical(goal)}.`, callbacks));
    return settled((callbacks) => session.answer(callbacks));
  };
  return async ({ goal, template, facts }: Query) => {
    for (const fact of facts) await solve(compound('assertz', fact));
    const answer = await solve(compound(',', goal, compound('=', { variable: 'TheAnswer' }, template)));
    // A fact with variables would also retract its neighbours, so each predicate is emptied as a whole.
    for (const fact of facts) await solve(compound('retractall', mostGeneral(fact)));
    return answer && printTerm(fromTau(answer.links.TheAnswer, () => {}));
  };
}

it.each(['de', 'en'] as const)(
  'unmodified tau-prolog gives the same target terms on a sample of the suites, into %s',
  async (to) => {
    const machinery = await loadMachinery({ to, engine: 'tau' });
    const asked: [Query, Outcome][] = [];
    const solve = (query: Query) => {
      asked.push([query, machinery.engine.solve(query)]);
      return asked.at(-1)![1];
    };
    const suites = filesUnder('dialogues', SUITE_NAME).map(readSuite);
    const cases = suites.flatMap(({ dialogues, languages }) =>
      languages.includes(to) ? dialogues.flatMap((dialogue) => dialogue.cases) : [],
    );
    const sample = cases.filter((_, at) => at % Math.ceil(cases.length / SAMPLE) === 0);
    const patterned = { ...sample[0]!, rqlf: undefined, source: '4号館の窓側の席もご希望でしょうか。' };
    for (const testCase of [...sample, patterned])
      observeDialogue([testCase], { ...machinery, engine: { name: 'tau', solve } }, false);
    const rules = loadRules(to, [openDomain('appointments')], 'combined');
    const solveUnmodified = await unmodifiedTau(
      rules,
      asked.map(([query]) => query),
    );
    expect(asked.flatMap(([{ facts }]) => facts.map(predicateOf))).toContain('line_rule/3');
    expect(asked.length).toBeGreaterThanOrEqual(sample.length);
    for (const [query, outcome] of asked) {
      const ours = outcome.status === 'solved' ? printTerm(anonymous(outcome.solutions[0]!.answer)) : undefined;
      expect(await solveUnmodified(query), printTerm(query.goal)).toBe(ours);
    }
  },
  600_000,
);
