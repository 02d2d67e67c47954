import type { Turn } from '../../pipeline/translation.js';
import { printTerm } from '../../rqlf/print.js';
import { ANY, compound, isCompound, type Term } from '../../rqlf/term.js';
import { asCallable } from '../../transfer/builtins.js';
import type { Engine, Outcome, Rule } from '../../transfer/engine.js';
import { Items } from '../../transfer/items.js';
import { transferQuery } from '../../transfer/transfer.js';
import { conditionsOf, placeOf, predicateOf, sourceOf } from '../clauses.js';
import { shorten } from '../layout.js';
import { anonymous, renamed } from '../unify.js';
import { compareHead } from './mismatch.js';
import { type Call, callsOf } from './replay.js';

/** From the furthest miss to the nearest. */
const VERDICTS = ['never-called', 'head', 'condition', 'earlier-rule', 'undone', 'error', 'applied'] as const;

export interface WhyNot {
  rule: string;
  verdict: (typeof VERDICTS)[number];
  reason: string;
  details: string[];
  /** The call that came nearest to using the rule. */
  call?: string;
}

type Diagnosis = Omit<WhyNot, 'rule'> & { nearness: number };

const WIDTH = 300;
const MOST_FACTS_SHOWN = 12;

const show = (term: Term): string => shorten(printTerm(anonymous(term)), WIDTH);

/** The flags and classes of a word, or of a phrase's head. */
function classesOf(phrase: Term, facts: readonly Term[]): string[] {
  const words = isCompound(phrase) ? phrase.args : [phrase];
  return new Items(facts)
    .every('entry')
    .filter(([word]) => words.includes(word!))
    .map((entry) => `the lexicon has ${String(entry[0])} as: ${show(entry.at(-1)!)}`);
}

/** What the predicate of a failed condition does hold for, where that is a short list of single values. */
function whatHolds(condition: Term, facts: readonly Term[], engine: Engine): string[] {
  if (!isCompound(condition) || condition.functor === '\\+') return [];
  if (condition.functor === 'is_a' || condition.functor === 'has') return classesOf(condition.args[0]!, facts);
  const stated = facts.filter((fact) => predicateOf(fact) === predicateOf(condition));
  if (stated.length > 0) return [`what holds here: ${stated.map(show).join(', ')}`];
  if (condition.args.length !== 1) return [];
  const goal = renamed(compound(condition.functor, ANY));
  const outcome = engine.solve({ goal, template: goal, facts, limit: MOST_FACTS_SHOWN + 1 });
  if (outcome.status !== 'solved' || outcome.solutions.length > MOST_FACTS_SHOWN) return [];
  return [`what holds here: ${outcome.solutions.map(({ answer }) => show(answer)).join(', ')}`];
}

/** Runs ever longer beginnings of the body on the engine, until one fails. */
function failedCondition(rule: Rule, call: Term, facts: readonly Term[], engine: Engine): Diagnosis | undefined {
  const written = conditionsOf(rule.body);
  const [head, ...conditions] = renamed([asCallable(rule.head)!, ...written]) as Term[];
  const solve = (count: number, template: Term): Outcome => {
    const goals = [compound('=', head!, call), ...conditions.slice(0, count)];
    return engine.solve({ goal: goals.reduceRight((rest, goal) => compound(',', goal, rest)), template, facts });
  };
  for (const [at, condition] of conditions.entries()) {
    const outcome = solve(at + 1, 'true');
    if (outcome.status === 'solved') continue;
    const before = solve(at, condition);
    const asked = before.status === 'solved' ? before.solutions[0]!.answer : condition;
    const text = printTerm(written[at]!);
    return {
      verdict: outcome.status === 'failed' ? 'condition' : 'error',
      nearness: at,
      reason: `its head matches, but condition ${at + 1} of ${conditions.length} fails: ${shorten(text, WIDTH)}`,
      details: [
        ...(show(asked) === text ? [] : [`asked as: ${show(asked)}`]),
        ...(outcome.status === 'failed' ? whatHolds(asked, facts, engine) : [outcome.message]),
      ],
    };
  }
  return undefined;
}

function diagnose(rule: Rule, { goal, tried }: Call, facts: readonly Term[], engine: Engine): Diagnosis {
  const { mismatches, likeness } = compareHead(asCallable(rule.head)!, goal);
  if (mismatches.length > 0) {
    const details = mismatches.map(
      ({ where, inRule, inCall }) => `${where}: the rule has ${show(inRule)}, the call has ${show(inCall)}`,
    );
    return { verdict: 'head', nearness: likeness, reason: 'its head does not unify with any call', details };
  }
  const failure = failedCondition(rule, goal, facts, engine);
  if (failure) return failure;
  const winner = tried.at(-1);
  if (winner && !tried.includes(rule)) {
    const reason = `it would apply, but the earlier rule at ${placeOf(winner)} won`;
    return {
      verdict: 'earlier-rule',
      nearness: 0,
      reason,
      details: [`that rule: ${shorten(printTerm(winner.head), WIDTH)}`],
    };
  }
  const reason = 'it succeeded, but its caller then failed or only tested it, so its result was not used';
  return { verdict: 'undone', nearness: 0, reason, details: [] };
}

/** Why a rule, which is one of `rules`, had no part in a turn that was translated with `trace`. */
export function whyNot(rule: Rule, turn: Turn, rules: readonly Rule[], engine: Engine): WhyNot {
  const steps = turn.sentences.flatMap((sentence) => sentence.steps);
  const place = placeOf(rule);
  if (steps.some(({ applied }) => applied.some((other) => placeOf(other) === place))) {
    return { rule: place, verdict: 'applied', reason: 'it was applied', details: [] };
  }
  const predicate = predicateOf(rule.head);
  const diagnoses: Diagnosis[] = [];
  for (const { source, facts } of steps) {
    for (const call of callsOf(predicate, transferQuery(source, facts), rules, engine)) {
      // Each further call of a loop would use up the budget again.
      if (diagnoses.at(-1)?.verdict === 'error') break;
      diagnoses.push({ ...diagnose(rule, call, facts, engine), call: show(sourceOf(call.goal) ?? call.goal) });
    }
  }
  const rank = ({ verdict }: Diagnosis): number => VERDICTS.indexOf(verdict);
  const [nearest] = diagnoses.sort((one, other) => rank(other) - rank(one) || other.nearness - one.nearness);
  if (!nearest)
    return { rule: place, verdict: 'never-called', reason: `no rule called ${predicate} here`, details: [] };
  const { verdict, reason, details, call } = nearest;
  return { rule: place, verdict, reason, details, call };
}

export function whyNotText({ rule, reason, details, call }: WhyNot): string {
  return [`${rule}: ${reason}`, ...details, ...(call ? [`nearest call: ${call}`] : [])].join('\n  ');
}
