import type { DataFile } from '../../data-files.js';
import { parseLines } from '../../phrasebook/lines.js';
import { printTerm } from '../../rqlf/print.js';
import { isCompound, type Term } from '../../rqlf/term.js';
import { CONNECTIVES } from '../../transfer/builtins.js';
import type { Rule } from '../../transfer/engine.js';
import { parseRules } from '../../transfer/rules.js';
import { commentAbove, conditionsOf, groupBy, placeOf, predicateOf } from '../clauses.js';
import { counted, section, shorten } from '../layout.js';

export interface Coverage {
  /** The clauses that can be part of a proof. */
  total: number;
  /** The others: they end in `fail`, are only called under a negation, or follow the negotiation. */
  uncountable: number;
  percent: number;
  unfired: { rule: Rule; example: string }[];
}

const HEAD_WIDTH = 90;

/** The negotiation is followed by queries of its own, which a suite does not run. */
const followsNegotiation = ({ head, file }: Rule): boolean =>
  /transfer-rules[\\/]negotiation[\\/]/.test(file) || ['negotiation/1', 'cue_pattern/3'].includes(predicateOf(head));

/** Several clauses may share a line, and each translator has its own copy of them. */
const keyOf = (rule: Rule): string => `${placeOf(rule)} ${printTerm([rule.head, rule.body])}`;

const percentOf = (total: number, unfired: number): number => (total > 0 ? (100 * (total - unfired)) / total : 100);

function calls(goal: Term, negated: boolean): { predicate: string; negated: boolean }[] {
  const predicate = predicateOf(goal);
  if (!isCompound(goal)) return [{ predicate, negated }];
  if (predicate === 'findall/3') return calls(goal.args[1]!, negated);
  if (!CONNECTIVES.has(predicate)) return [{ predicate, negated }];
  return goal.args.flatMap((inner) => calls(inner, negated || predicate === '\\+/1' || predicate === 'forall/2'));
}

/** A proof keeps nothing of what was tried under a negation. */
function onlyNegated(rules: readonly Rule[]): Set<string> {
  const hidden = new Set<string>();
  for (let size = -1; size < hidden.size;) {
    size = hidden.size;
    const all = rules.flatMap(({ head, body }) =>
      calls(body, hidden.has(predicateOf(head))).filter(({ predicate }) => predicate !== predicateOf(head)),
    );
    for (const [predicate, uses] of groupBy(all, (call) => call.predicate)) {
      if (predicate !== 'transfer/1' && uses.every(({ negated }) => negated)) hidden.add(predicate);
    }
  }
  return hidden;
}

/** `loaded` are all the files of the run, and `measured` picks those to report on. */
export function coverageOf(
  loaded: readonly DataFile[],
  fired: Iterable<Rule>,
  measured: (file: DataFile) => boolean,
): Coverage {
  const files = new Map(loaded.map((file) => [file.name, file]));
  const rules = [...files.values()].flatMap(({ text, name }) => parseRules(text, name));
  const hidden = onlyNegated(rules);
  const firedKeys = new Set([...fired].map(keyOf));
  const chosen = rules.filter(({ file }) => measured(files.get(file)!));
  const canFire = ({ head, body }: Rule): boolean =>
    !hidden.has(predicateOf(head)) && !conditionsOf(body).some((goal) => goal === 'fail' || goal === 'false');
  const counts = (rule: Rule): boolean => canFire(rule) && !followsNegotiation(rule);
  const total = chosen.filter(counts).length;
  const unfired = chosen
    .filter((rule) => counts(rule) && !firedKeys.has(keyOf(rule)))
    .map((rule) => ({ rule, example: commentAbove(files.get(rule.file)!, rule.line) }));
  return {
    total,
    uncountable: chosen.length - total,
    percent: percentOf(total, unfired.length),
    unfired,
  };
}

/** The same for the lines of phrasebooks. */
export function lineCoverageOf(files: readonly DataFile[], fired: Iterable<Rule>): Coverage {
  const places = new Set([...fired].map(placeOf));
  const lines = files.flatMap((file) => parseLines(file).lines);
  const unfired = lines
    .filter((line) => !places.has(placeOf(line)))
    .map(({ ja, example, file, line }) => ({ rule: { head: { variable: ja }, body: 'true', file, line }, example }));
  return { total: lines.length, uncountable: 0, percent: percentOf(lines.length, unfired.length), unfired };
}

export function together(one: Coverage, other: Coverage): Coverage {
  const [total, unfired] = [one.total + other.total, [...one.unfired, ...other.unfired]];
  return {
    total,
    uncountable: one.uncountable + other.uncountable,
    percent: percentOf(total, unfired.length),
    unfired,
  };
}

export function coverageText({ total, uncountable, percent, unfired }: Coverage): string {
  const lines = unfired.flatMap(({ rule, example }) => [
    `${placeOf(rule)}  ${shorten(printTerm(rule.head), HEAD_WIDTH)}`,
    ...(example ? [`    % ${example}`] : []),
  ]);
  const rest = uncountable > 0 ? `; ${uncountable} more can never be part of a proof` : '';
  const share = (Math.floor(percent * 10) / 10).toFixed(1);
  return [
    ...section('Rules that never fired', lines),
    `Rule coverage: ${share}% (${total - unfired.length} of ${counted(total, 'rule')}${rest})`,
  ].join('\n');
}
