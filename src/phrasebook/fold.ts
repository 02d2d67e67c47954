import { entryOfValue, modifiersOf } from '../analysis/traits.js';
import { shareTenseAndMood } from '../dialogue/linked-clauses.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Constituent, Modifier, Nominal, Sentence } from '../rqlf/source.js';
import type { Language } from '../rqlf/target.js';
import type { Rule } from '../transfer/engine.js';
import { dependentsOf, withDependents } from './dependents.js';
import { type Line, placeOfLine } from './lines.js';
import { type Match, matches } from './match.js';
import { LineError } from './notation.js';
import { type Pattern, type PatternKind, slotAt } from './pattern.js';
import { clause as targetClause } from './target/clause.js';
import { nounPhrase } from './target/noun.js';
import type { Use } from './target/places.js';
import { adverbial, type Built, middleField, setPhrase } from './target/text.js';
import { settled, type Token, tokensOf, wordOf } from './target/tokens.js';

/*
 * Where a pattern matches, its piece of the sentence is folded into one word with the slots as its dependents, as an
 * idiom is. The line's rule transfers that word. This comes before omitted arguments are guessed, since a line changes
 * which of them the target needs.
 */

export interface Candidate {
  line: Line;
  pattern: Pattern;
}

export interface LineUse extends Candidate {
  /** The word that stands for the piece. */
  word: string;
  rule: Rule;
}

export interface Folded {
  sentence: Sentence;
  uses: LineUse[];
  /** Lines that matched and whose target side cannot be read. */
  faults: string[];
}

export interface FoldSetting {
  language: Language;
  lexicon: Lexicon;
  formal: boolean;
}

type Build<Value> = (use: Use, tokens: Token[], pattern: Pattern) => Built<Value> | undefined;

/** After these, a clause can stand as a sentence of its own. */
const LOOSE_LINKS = ['but', 'because', 'and', 'te', 'then'];
/** Bounds the lines that apply to one head, one after the other. */
const MOST_AT_ONE_HEAD = 4;
const MOST_MATCHES = 12;

const alone = (value: Constituent, role = ''): Argument => ({ role, value, marks: [] });
const isConnective = ({ value }: Argument): boolean => value.kind === 'adverb' && value.entry?.pos === 'conj';
/** "sorry to trouble you, but" stands before its sentence, and is no part of it. */
const isLeadIn = (tokens: readonly Token[]): boolean => /^(?:[,:.!]|but|aber)$/.test(wordOf(tokens.at(-1)));

/** What stands before a set phrase. A German connective that is an adverb goes inside, where it moves no verb. */
function openingOf({ match, language }: Use, tokens: readonly Token[]): Argument[] {
  const goesInside = ({ value }: Argument): boolean =>
    language === 'de' &&
    middleField(tokens) !== undefined &&
    !/^(?:aber|und|oder|denn)$| /.test(entryOfValue(value)?.de ?? '');
  return match.dependents.filter((part) => part.role === 'linked' || (isConnective(part) && !goesInside(part)));
}

class Folder {
  readonly uses: LineUse[] = [];
  readonly faults = new Set<string>();
  end: Sentence['end'];

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly setting: FoldSetting,
    private readonly sentence: Sentence,
  ) {
    this.end = sentence.end;
  }

  /** Applies the first candidate of these kinds that matches and can say all that the piece holds. */
  private first<Value>(
    kinds: readonly PatternKind[],
    part: Argument,
    build: Build<Value>,
    spent: readonly Line[] = [],
  ): [Value, Line] | undefined {
    for (const candidate of this.candidates) {
      if (!kinds.includes(candidate.pattern.kind) || spent.includes(candidate.line)) continue;
      let tried = 0;
      for (const match of matches(candidate.pattern, part)) {
        const value = this.apply(candidate, match, build);
        if (value) return [value, candidate.line];
        if (++tried >= MOST_MATCHES) break;
      }
    }
    return undefined;
  }

  private apply<Value>({ line, pattern }: Candidate, match: Match, build: Build<Value>): Value | undefined {
    const { language, lexicon, formal } = this.setting;
    const repeats = this.uses.filter((use) => use.pattern.spelling === pattern.spelling).length;
    const word = pattern.spelling + "'".repeat(repeats);
    try {
      const tokens = tokensOf(settled(line[language], match.numbers, language, formal));
      const built = build({ line, match, word, language, lexicon }, tokens, pattern);
      if (built) this.uses.push({ line, pattern, word, rule: built.rule });
      return built?.value;
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.faults.add(`${placeOfLine(line)}: ${error.message}`);
      return undefined;
    }
  }

  /** A part of the sentence, which may fall into several. */
  root(part: Argument, isLast: boolean): Argument[] {
    const { value } = part;
    if (value.kind === 'clause' && value.link === 'main') return this.mainClause(part, value, isLast);
    const asks = isLast && this.sentence.end === '?';
    const [whole] =
      this.first(['sentence'], part, (use, tokens, pattern) =>
        pattern.asks === asks || value.kind === 'formula' ? this.setPhrase(use, tokens, [], isLast) : undefined,
      ) ?? [];
    if (whole) return [alone(this.inside(whole))];
    const [phrase] =
      this.first(['adverbial'], part, (use, tokens) =>
        wordOf(tokens[0]) === '-' ? undefined : this.setPhrase(use, tokens, [], false),
      ) ?? [];
    return [
      phrase
        ? alone(this.inside(phrase), part.role === 'connective' ? part.role : '')
        : { ...part, value: this.value(value) },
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
      this.first<Constituent>(['sentence', 'clause'], part, (use, tokens, { kind }) => {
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
    if (whole && whole.kind !== 'clause') return [...this.asParts(before, clause), alone(this.inside(whole))];
    // Analysis makes a sentence of a lead-in in が that stands before a question or a request.
    const [leadIn] = whole ? [] : this.leadIn(alone({ ...clause, link: 'but' }, 'linked'), 'sentence');
    if (leadIn) return [leadIn];
    const head = this.clauseHead(whole ?? clause, line ? [line] : undefined);
    const [opening, rest] = this.withoutLeadIn(head);
    return [...opening, { ...part, value: this.inside(rest) }];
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
        return [this.dependent(alone(clause, 'linked'))].map((part) => ({ ...part, role: 'linked' }));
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
      this.first(['adverbial'], part, (use, tokens) => {
        const isPlain = tokens.every(({ kind }) => kind === 'word') && wordOf(tokens[0]) !== '-';
        if (!isLeadIn(tokens) && !(as === 'any' && isPlain)) return undefined;
        const joint = as === 'sentence' ? /^(?:[,:]|but|aber)$/ : /^,$/;
        return this.setPhrase(
          use,
          tokens.slice(0, tokens.findLastIndex((token) => !joint.test(wordOf(token))) + 1),
          [],
          false,
        );
      }) ?? [];
    return phrase ? [alone(this.inside(phrase))] : [];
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
          this.first(['sentence'], alone({ ...value, link: 'main' }), (use, tokens) => {
            own = openingOf(use, tokens);
            return this.setPhrase(
              use,
              tokens,
              use.match.dependents.filter((other) => !own.includes(other)),
              false,
            );
          }) ?? [];
        if (phrase) opening = [...this.asParts(own, value), alone(this.inside(phrase))];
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

  private clauseHead(clause: Clause, spent: readonly Line[] = []): Clause {
    if (spent.length >= MOST_AT_ONE_HEAD) return clause;
    const found = this.first(['clause'], alone(clause), (use, tokens) => targetClause(use, tokens, clause), spent);
    return found ? this.clauseHead(found[0], [...spent, found[1]]) : clause;
  }

  private nounHead(value: Nominal, spent: readonly Line[] = []): Nominal {
    if (spent.length >= MOST_AT_ONE_HEAD) return value;
    const build: Build<Nominal> = (use, tokens, { root, slots }) =>
      nounPhrase(use, tokens, value, slotAt(root.value, slots)?.name);
    const found = this.first(['noun'], alone(value), build, spent);
    return found ? this.nounHead(found[0], [...spent, found[1]]) : value;
  }

  private value(value: Constituent): Constituent {
    if (value.kind === 'clause') return this.inside(this.clauseHead(value));
    const isPhrase = ['noun', 'name', 'time', 'text', 'coordination'].includes(value.kind);
    return this.inside(isPhrase ? this.nounHead(value as Nominal) : value);
  }

  private dependent(part: Argument): Argument {
    const opens = part.role === 'linked' || part.marks.includes('topic') || isConnective(part);
    let marks: readonly string[] = [];
    const [phrase] =
      this.first(['adverbial'], part, (use, tokens) => {
        marks = use.match.marks.filter((mark) => mark !== 'topic' && mark !== 'は');
        return isLeadIn(tokens) && part.role !== 'linked' ? undefined : adverbial(use, tokens, opens);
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
  private inside<Value extends Constituent>(value: Value): Value {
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

/** Applies the candidates, best first, from the outside in. The given sentence stays as it is. */
export function fold(sentence: Sentence, candidates: readonly Candidate[], setting: FoldSetting): Folded {
  if (candidates.length === 0) return { sentence, uses: [], faults: [] };
  const folder = new Folder(candidates, setting, sentence);
  const last = sentence.parts.findLast(({ role }) => role !== 'symbol');
  const parts = sentence.parts.flatMap((part) => (part.role === 'symbol' ? part : folder.root(part, part === last)));
  const folded = folder.uses.length > 0 ? { ...sentence, parts, end: folder.end } : sentence;
  return { sentence: folded, uses: folder.uses, faults: [...folder.faults] };
}
