import type { Num, Struct, TauTerm, Var } from './library.js';
import { isNil, isNum, isVar, nameOf } from './terms.js';

enum Rank {
  Variable,
  Number,
  EmptyList,
  Atom,
  Compound,
}

function rank(term: TauTerm): Rank {
  if (isVar(term)) return Rank.Variable;
  if (isNum(term)) return Rank.Number;
  if (isNil(term)) return Rank.EmptyList;
  return term.args.length === 0 ? Rank.Atom : Rank.Compound;
}

function compareCodePoints(left: string, right: string): number {
  if (left === right) return 0;
  let at = 0;
  while (left.codePointAt(at) === right.codePointAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

function sortName(term: Struct): string {
  return term.indicator === './2' ? '[|]' : nameOf(term);
}

/** SWI-Prolog's standard order. tau's own puts all decimals before all integers and compares UTF-16 units. */
export function compareTerms(left: TauTerm, right: TauTerm, visit: () => void): number {
  while (left !== right) {
    visit();
    const kind = rank(left);
    if (kind !== rank(right)) return kind - rank(right);
    if (kind === Rank.Variable) return Number((left as Var).id.slice(1)) - Number((right as Var).id.slice(1));
    if (kind === Rank.Number) return (left as Num).value - (right as Num).value;
    const [first, second] = [left as Struct, right as Struct];
    const last = first.args.length - 1;
    let order = first.args.length - second.args.length || compareCodePoints(sortName(first), sortName(second));
    for (let at = 0; order === 0 && at < last; at++) order = compareTerms(first.args[at]!, second.args[at]!, visit);
    if (order !== 0 || last < 0) return order;
    [left, right] = [first.args[last]!, second.args[last]!];
  }
  return 0;
}
