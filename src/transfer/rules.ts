import { printTerm } from '../rqlf/print.js';
import { readClauses } from '../rqlf/read.js';
import { isCompound, type Term } from '../rqlf/term.js';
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

/** Reads and checks a rule file. Throws a `RuleError` that lists all its problems. */
export function parseRules(text: string, file: string): Rule[] {
  const { clauses, errors: problems } = readClauses(text, file);
  const rules: Rule[] = [];
  for (const { term, line } of clauses) {
    const directive = isCompound(term, ':-') && term.args.length === 1 ? term.args[0] : undefined;
    if (directive === undefined) {
      const rule = { ...splitClause(term), file, line };
      rules.push(rule);
      problems.push(...checkRule(rule));
    } else if (!isHarmlessDirective(directive)) {
      const mend = 'remove it: only op(700, xfx, ==>), dynamic and discontiguous are accepted';
      problems.push({ file, line, cause: `the directive ${printTerm(directive)} is not allowed`, mend });
    }
  }
  if (problems.length > 0) throw new RuleError(problems.sort((first, second) => first.line - second.line));
  return rules;
}
