import { printTerm } from '../rqlf/print.js';
import { type Problem, readClauses } from '../rqlf/read.js';
import { isCompound, isList, type Term } from '../rqlf/term.js';
import type { Rule } from './engine.js';
import { checkRule, RuleError } from './sandbox.js';

export { RuleError };

/** These change nothing here, but let other Prolog systems load the same file. */
function isHarmlessDirective(directive: Term): boolean {
  if (isCompound(directive, 'dynamic') || isCompound(directive, 'discontiguous')) return true;
  return printTerm(directive) === "op(700, xfx, '==>')";
}

/** Splits a clause into its head and its body, which is `true` for a fact. */
export function splitClause(clause: Term): Pick<Rule, 'head' | 'body'> {
  if (isCompound(clause, ':-') && clause.args.length === 2) return { head: clause.args[0]!, body: clause.args[1]! };
  return { head: clause, body: 'true' };
}

export interface RuleFile {
  rules: Rule[];
  problems: Problem[];
  /** The predicates that it declares dynamic, as `name/arity`. */
  declared: string[];
  /** A syntax error has kept some clause out of `rules`. */
  unreadable: boolean;
}

function indicatorsIn(term: Term): string[] {
  if (isCompound(term, '/')) return [term.args.join('/')];
  return (isList(term) ? term : isCompound(term, ',') ? term.args : []).flatMap(indicatorsIn);
}

/** Reads as much of a rule file as can be read, and lists what keeps it from loading. */
export function readRules(text: string, file: string): RuleFile {
  const { clauses, errors } = readClauses(text, file);
  const read: RuleFile = { rules: [], problems: [...errors], declared: [], unreadable: errors.length > 0 };
  for (const { term, line } of clauses) {
    const directive = isCompound(term, ':-') && term.args.length === 1 ? term.args[0] : undefined;
    if (directive === undefined) {
      const rule = { ...splitClause(term), file, line };
      read.rules.push(rule);
      read.problems.push(...checkRule(rule));
    } else if (!isHarmlessDirective(directive)) {
      const mend = 'remove it: only op(700, xfx, ==>), dynamic and discontiguous are accepted';
      read.problems.push({ file, line, cause: `the directive ${printTerm(directive)} is not allowed`, mend });
    } else if (isCompound(directive, 'dynamic')) {
      read.declared.push(...indicatorsIn(directive.args));
    }
  }
  return read;
}

/** Reads and checks a rule file. Throws a `RuleError` that lists all its problems. */
export function parseRules(text: string, file: string): Rule[] {
  const { rules, problems } = readRules(text, file);
  if (problems.length > 0) throw new RuleError(problems.sort((first, second) => first.line - second.line));
  return rules;
}
