import { entryOfValue } from '../analysis/traits.js';
import { shareTenseAndMood } from '../dialogue/linked-clauses.js';
import type { Argument, Clause, Constituent, Nominal, Sentence } from '../rqlf/source.js';
import type { Applier } from './applier.js';
import { alone, dependentsOf, isConnective, withDependents } from './dependents.js';
import { clause as targetClause } from './target/clause.js';
import type { Use } from './target/places.js';
import { type Built, isLeadIn, middleField, setPhrase } from './target/text.js';
import { type Token, wordOf } from './target/tokens.js';
import type { Walk } from './walk.js';

/** After these, a clause can stand as a sentence of its own. */
const LOOSE_LINKS = ['but', 'because', 'and', 'te', 'then'];

/** What stands before a set phrase. A German connective that is an adverb goes inside, where it moves no verb. */
function openingOf({ match, language }: Use, tokens: readonly Token[]): Argument[] {
  const goesInside = ({ value }: Argument): boolean =>
    language === 'de' &&
    middleField(tokens) !== undefined &&
    !/^(?:aber|und|oder|denn)$| /.test(entryOfValue(value)?.de ?? '');
  return match.dependents.filter((part) => part.role === 'linked' || (isConnective(part) && !goesInside(part)));
}

/** Applies set phrases and lead-ins, which cut a sentence into parts, and leaves the rest to the walk. */
export class SetPhrases {
  end: Sentence['end'];

  constructor(
    private readonly lines: Applier,
    private readonly walk: Walk,
    private readonly sentence: Sentence,
  ) {
    this.end = sentence.end;
  }

  /** A part of the sentence, which may fall into several. */
  root(part: Argument, isLast: boolean): Argument[] {
    const { value } = part;
    if (value.kind === 'clause' && value.link === 'main') return this.mainClause(part, value, isLast);
    const asks = isLast && this.sentence.end === '?';
    const [whole] =
      this.lines.first(['sentence'], part, (use, tokens, pattern) =>
        pattern.asks === asks || value.kind === 'formula' ? this.setPhrase(use, tokens, [], isLast) : undefined,
      ) ?? [];
    if (whole) return [alone(this.walk.inside(whole))];
    const [phrase] =
      this.lines.first(['adverbial'], part, (use, tokens) =>
        wordOf(tokens[0]) === '-' ? undefined : this.setPhrase(use, tokens, [], false),
      ) ?? [];
    return [
      phrase
        ? alone(this.walk.inside(phrase), part.role === 'connective' ? part.role : '')
        : { ...part, value: this.walk.value(value) },
    ];
  }

  /** The last one decides how the sentence ends. */
  private setPhrase(use: Use, tokens: Token[], beside: Argument[], isLast: boolean): Built<Nominal> | undefined {
    const mark = /^[.?!]$/.exec(wordOf(tokens.at(-1)))?.[0] as Sentence['end'] | undefined;
    const built = setPhrase(use, mark && (isLast || mark === '.') ? tokens.slice(0, -1) : tokens, beside);
    if (built && isLast) this.end = mark && mark !== '.' ? mark : this.end === '?' ? '.' : this.end;
    return built;
  }

  private mainClause(part: Argument, clause: Clause, isLast: boolean): Argument[] {
    let before: Argument[] = [];
    const [whole, line] =
      this.lines.first<Constituent>(['sentence', 'clause'], part, (use, tokens, { kind }) => {
        if (kind === 'clause') return targetClause(use, tokens, clause);
        const opening = openingOf(use, tokens);
        const built = this.setPhrase(
          use,
          tokens,
          use.match.dependents.filter((other) => !opening.includes(other)),
          isLast,
        );
        if (built) before = opening;
        return built;
      }) ?? [];
    if (whole && whole.kind !== 'clause') return [...this.asParts(before, clause), alone(this.walk.inside(whole))];
    // Analysis makes a sentence of a lead-in in が that stands before a question or a request.
    const [leadIn] = whole ? [] : this.leadIn(alone({ ...clause, link: 'but' }, 'linked'), 'sentence');
    if (leadIn) return [leadIn];
    const head = this.walk.clauseHead(whole ?? clause, line ? [line] : undefined);
    const [opening, rest] = this.withoutLeadIn(head);
    return [...opening, { ...part, value: this.walk.inside(rest) }];
  }

  /** The connectives and linked clauses before a set phrase, as parts of the sentence. */
  private asParts(dependents: readonly Argument[], head: Clause): Argument[] {
    const connectives = dependents.filter(isConnective);
    const linked = dependents.flatMap(({ value }) => (value.kind === 'clause' ? [value] : []));
    const parts = linked.flatMap((written): Argument[] => {
      const clause = { ...written, operators: [...written.operators] };
      const [opening] = this.leadIn(alone(clause, 'linked'), 'any');
      if (opening) return [opening];
      if (!LOOSE_LINKS.includes(clause.link))
        return [this.walk.dependent(alone(clause, 'linked'))].map((part) => ({ ...part, role: 'linked' }));
      shareTenseAndMood(clause, head);
      return this.root(alone({ ...clause, link: 'main' }), false);
    });
    return [...connectives.map(({ value }) => alone(value, 'connective')), ...parts];
  }

  /**
   * A linked clause or adverbial whose translation stands before the sentence. Before a set phrase, `any` plain words
   * can; as a `sentence` of its own, it loses its "but".
   */
  private leadIn(part: Argument, as?: 'any' | 'sentence'): Argument[] {
    const [phrase] =
      this.lines.first(['adverbial'], part, (use, tokens) => {
        const isPlain = tokens.every(({ kind }) => kind === 'word') && wordOf(tokens[0]) !== '-';
        if (!isLeadIn(tokens, use.language) && !(as === 'any' && isPlain)) return undefined;
        const joint = as === 'sentence' ? /^(?:[,:]|but|aber)$/ : /^,$/;
        return this.setPhrase(
          use,
          tokens.slice(0, tokens.findLastIndex((token) => !joint.test(wordOf(token))) + 1),
          [],
          false,
        );
      }) ?? [];
    return phrase ? [alone(this.walk.inside(phrase))] : [];
  }

  /** Takes the lead-ins and set phrases from the start of a clause. */
  private withoutLeadIn(clause: Clause): [Argument[], Clause] {
    const dependents = dependentsOf(clause);
    const connectives = dependents.filter(isConnective);
    for (const part of dependents) {
      const { value } = part;
      const isFirstClause = value.kind === 'clause' && value === clause.linked[0];
      if (value.kind === 'clause' && !isFirstClause) continue;
      let opening = this.leadIn(part);
      let own: Argument[] = [];
      if (opening.length === 0 && isFirstClause && LOOSE_LINKS.includes(value.link)) {
        const [phrase] =
          this.lines.first(['sentence'], alone({ ...value, link: 'main' }), (use, tokens) => {
            own = openingOf(use, tokens);
            return this.setPhrase(
              use,
              tokens,
              use.match.dependents.filter((other) => !own.includes(other)),
              false,
            );
          }) ?? [];
        if (phrase) opening = [...this.asParts(own, value), alone(this.walk.inside(phrase))];
      }
      if (opening.length === 0) continue;
      const [more, rest] = this.withoutLeadIn(
        withDependents(
          clause,
          dependents.filter((other) => other !== part && !connectives.includes(other)),
        ),
      );
      return [[...connectives.map((other) => alone(other.value, 'connective')), ...opening, ...more], rest];
    }
    return [[], clause];
  }
}
