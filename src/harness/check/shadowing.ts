import type { Problem } from '../../rqlf/read.js';
import { isCompound, isList, type Term } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import { conditionsOf, groupBy, placeOf, predicateOf, sourceOf } from '../clauses.js';
import { subsumes } from '../unify.js';

/** Whether the two differ where neither has a variable. Most pairs do, and this copies nothing. */
function clash(one: Term, other: Term): boolean {
  if (typeof one !== 'object' && typeof other !== 'object') return one !== other;
  if (isList(one) && isList(other))
    return one.length !== other.length || one.some((item, at) => clash(item, other[at]!));
  return isCompound(one) && isCompound(other) && (one.functor !== other.functor || clash(one.args, other.args));
}

/** Why `earlier` answers wherever `later` could, if its text alone shows that. */
function shadowing(earlier: Rule, later: Rule): string | undefined {
  const pattern = ({ head }: Rule): Term => sourceOf(head) ?? head;
  if (clash(pattern(earlier), pattern(later)) || !subsumes(pattern(earlier), pattern(later))) return undefined;
  const whole = ({ head, body }: Rule): Term => [head, body];
  if (subsumes(whole(earlier), whole(later)) && subsumes(whole(later), whole(earlier))) return 'which is the same';
  const conditions = conditionsOf(earlier.body);
  const tests = ({ body }: Rule, count?: number): Term[] =>
    conditionsOf(body)
      .filter((goal) => goal !== '!')
      .slice(0, count);
  // Other predicates are tables, whose later answers are wanted on backtracking, unless a cut forbids it.
  const decisive = sourceOf(earlier.head) !== undefined && tests(earlier).length === 0 ? 0 : conditions.indexOf('!');
  if (decisive >= 0 && subsumes([earlier.head, tests(earlier, decisive)], [later.head, tests(later, decisive)])) {
    return 'which matches all that this one does';
  }
  const covers =
    sourceOf(earlier.head) !== undefined &&
    sourceOf(later.head) !== undefined &&
    subsumes([pattern(earlier), tests(earlier)], [pattern(later), tests(later, tests(earlier).length)]);
  return covers ? 'which matches all that this one does' : undefined;
}

/** Rules that never give the first answer. `rules` are in the order in which they are tried. */
export function shadowedRules(rules: readonly Rule[]): Problem[] {
  return [...groupBy(rules, ({ head }) => predicateOf(head)).values()].flatMap((clauses) =>
    clauses.flatMap((later, at) => {
      for (const earlier of clauses.slice(0, at)) {
        const why = shadowing(earlier, later);
        if (!why) continue;
        const mend = 'move it above that rule, give that rule a condition, or remove one of them';
        return [
          { file: later.file, line: later.line, cause: `shadowed by the rule at ${placeOf(earlier)}, ${why}`, mend },
        ];
      }
      return [];
    }),
  );
}
