import { NEGOTIATION_FACTS } from '../../negotiation/facts.js';
import type { Problem } from '../../rqlf/read.js';
import type { Term } from '../../rqlf/term.js';
import { asCallable, FORBIDDEN, isBuiltin, NOT_PROVIDED } from '../../transfer/builtins.js';
import type { Rule } from '../../transfer/engine.js';
import { goalsIn } from '../../transfer/sandbox.js';
import { predicateOf } from '../clauses.js';
import { nearest } from '../nearest.js';
import { subterms } from '../unify.js';

/** The facts that come with a query or with the translator's options, as docs/rules.md lists them. */
export const GIVEN_FACTS: ReadonlySet<string> = new Set([
  'entry/5',
  'line_rule/3',
  'mentioned/2',
  'mentioned_as_possessed/1',
  'speech_act/1',
  'speaker/1',
  'hearer/1',
  'participant/2',
  'link/1',
  'context/1',
  'register/1',
  'tense_ranking/1',
  'subject/1',
  'target/1',
  'strategy/1',
  'domain/1',
  ...NEGOTIATION_FACTS,
]);

/** What a domain may define, and need not; and what the phrasebook's rules call. */
const HOOKS = ['unique/1', 'several/1', 'pattern_clause/7', 'pattern_slot/4', 'negotiation/1', 'cue_pattern/3'];
const COMMON_BUILTINS = ['member/2', 'memberchk/2', 'append/3', 'select/3', 'selectchk/3', 'length/2', 'note/1'];

const nameOf = (indicator: string): string => indicator.slice(0, indicator.lastIndexOf('/'));

function hint(indicator: string, known: readonly string[]): string | undefined {
  const meant = known.find((other) => nameOf(other) === nameOf(indicator)) ?? nearest(indicator, known);
  return meant && `did you mean ${meant}?`;
}

/** Calls that can only fail, since nothing defines them. `declared` holds what is declared dynamic. */
export function unknownPredicates(rules: readonly Rule[], declared: readonly string[]): Problem[] {
  const defined = new Set([...rules.map(({ head }) => predicateOf(head)), ...GIVEN_FACTS, ...HOOKS, ...declared]);
  return rules.flatMap(({ body, file, line }) =>
    [...new Set(goalsIn(body).map(predicateOf))]
      .filter((called) => called && !defined.has(called) && !isBuiltin(called) && !FORBIDDEN.has(called))
      .map((called) => {
        const guess = NOT_PROVIDED.has(called) ? undefined : hint(called, [...defined, ...COMMON_BUILTINS]);
        return {
          file,
          line,
          cause: `unknown predicate ${called}`,
          mend: guess ?? 'define it, or see docs/rules.md for those that exist',
        };
      }),
  );
}

/** Predicates that nothing calls, as a misspelt `unique` is. Each is reported at its first clause. */
export function uncalledPredicates(rules: readonly Rule[]): Problem[] {
  const goals = rules.flatMap(({ body }) => goalsIn(body));
  const called = new Set(['transfer/1', ...HOOKS, ...goals.map(predicateOf)]);
  // A name that is passed around as data may be called later through call/N.
  const argumentsOf = (term: Term): readonly Term[] => asCallable(term)?.args ?? [];
  const data = [...goals, ...rules.map(({ head }) => head)].flatMap(argumentsOf).flatMap((term) => [...subterms(term)]);
  const passed = new Set(data.map((term) => asCallable(term)?.functor));
  const known = [...called];
  return rules.flatMap(({ head, file, line }) => {
    const indicator = predicateOf(head);
    const misshapen = known.some((other) => nameOf(other) === nameOf(indicator));
    if (called.has(indicator) || (passed.has(nameOf(indicator)) && !misshapen)) return [];
    called.add(indicator);
    return [
      {
        file,
        line,
        cause: `nothing calls ${indicator}`,
        mend: hint(indicator, known) ?? 'call it from a rule, or remove it',
      },
    ];
  });
}
