import { modifiersOf } from '../analysis/traits.js';
import type { Argument, Clause, Constituent, Modifier, Nominal } from '../rqlf/source.js';
import type { Applier, Build } from './applier.js';
import { alone, dependentsOf, isConnective, withDependents } from './dependents.js';
import type { Line } from './lines.js';
import { slotAt } from './pattern.js';
import { clause as targetClause } from './target/clause.js';
import { nounPhrase } from './target/noun.js';
import { adverbial, isLeadIn } from './target/text.js';

/** Bounds the lines that apply to one head, one after the other. */
const MOST_AT_ONE_HEAD = 4;

/** Applies clause, noun phrase and adverbial lines from the outside in. */
export class Walk {
  constructor(private readonly lines: Applier) {}

  clauseHead(clause: Clause, spent: readonly Line[] = []): Clause {
    if (spent.length >= MOST_AT_ONE_HEAD) return clause;
    const found = this.lines.first(
      ['clause'],
      alone(clause),
      (use, tokens) => targetClause(use, tokens, clause),
      spent,
    );
    return found ? this.clauseHead(found[0], [...spent, found[1]]) : clause;
  }

  private nounHead(value: Nominal, spent: readonly Line[] = []): Nominal {
    if (spent.length >= MOST_AT_ONE_HEAD) return value;
    const build: Build<Nominal> = (use, tokens, { root, slots }) =>
      nounPhrase(use, tokens, value, slotAt(root.value, slots)?.name);
    const found = this.lines.first(['noun'], alone(value), build, spent);
    return found ? this.nounHead(found[0], [...spent, found[1]]) : value;
  }

  value(value: Constituent): Constituent {
    if (value.kind === 'clause') return this.inside(this.clauseHead(value));
    const isPhrase = ['noun', 'name', 'time', 'text', 'coordination'].includes(value.kind);
    return this.inside(isPhrase ? this.nounHead(value as Nominal) : value);
  }

  dependent(part: Argument): Argument {
    const opens = part.role === 'linked' || part.marks.includes('topic') || isConnective(part);
    let marks: readonly string[] = [];
    const [phrase] =
      this.lines.first(['adverbial'], part, (use, tokens) => {
        marks = use.match.marks.filter((mark) => mark !== 'topic' && mark !== 'は');
        return isLeadIn(tokens, use.language) && part.role !== 'linked' ? undefined : adverbial(use, tokens, opens);
      }) ?? [];
    return phrase
      ? { role: 'pattern', value: this.inside(phrase), marks: [...marks] }
      : { ...part, value: this.value(part.value) };
  }

  private modifier(modifier: Modifier): Modifier {
    if ('value' in modifier) return { ...modifier, value: this.value(modifier.value) as Nominal };
    if ('clause' in modifier) return { ...modifier, clause: this.value(modifier.clause) as Clause };
    return modifier;
  }

  /** Folds what hangs on a head. */
  inside<Value extends Constituent>(value: Value): Value {
    const whole: Constituent = value;
    switch (whole.kind) {
      case 'clause':
        return withDependents(
          { ...whole, operators: [...whole.operators] },
          dependentsOf(whole).map((part) => this.dependent(part)),
        ) as Value;
      case 'pattern':
        return { ...value, parts: whole.parts.map((part) => this.dependent(part)) };
      case 'coordination':
        return { ...value, items: whole.items.map((item) => this.value(item)) };
      case 'formula':
        return whole.cause ? { ...value, cause: this.value(whole.cause) } : value;
      default:
        return modifiersOf(whole).length > 0
          ? { ...value, modifiers: modifiersOf(whole).map((part) => this.modifier(part)) }
          : value;
    }
  }
}
