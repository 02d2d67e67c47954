import type { Lexicon } from '../lexicon/index.js';
import type { Argument } from '../rqlf/source.js';
import type { Language } from '../rqlf/target.js';
import type { Rule } from '../transfer/engine.js';
import { type Line, placeOfLine } from './lines.js';
import { type Match, matches } from './match.js';
import { LineError } from './notation.js';
import type { Pattern, PatternKind } from './pattern.js';
import { takeTheirAdjectives, type Use } from './target/places.js';
import type { Built } from './target/text.js';
import { settled, type Token, tokensOf, withAdjectives } from './target/tokens.js';

export interface Candidate {
  line: Line;
  pattern: Pattern;
}

export interface LineUse extends Candidate {
  /** The word that stands for the piece. */
  word: string;
  rule: Rule;
}

export interface FoldSetting {
  language: Language;
  lexicon: Lexicon;
  formal: boolean;
}

export type Build<Value> = (use: Use, tokens: Token[], pattern: Pattern) => Built<Value> | undefined;

const MOST_MATCHES = 12;

/** Tries the candidates on a piece of a sentence, and keeps account of those that were used. */
export class Applier {
  readonly uses: LineUse[] = [];
  readonly faults = new Set<string>();

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly setting: FoldSetting,
  ) {}

  /** Applies the first candidate of these kinds that matches and can say all that the piece holds. */
  first<Value>(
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
      const written = tokensOf(settled(line[language], match.numbers, language, formal));
      const tokens = pattern.kind === 'noun' ? written : withAdjectives(written);
      if (!takeTheirAdjectives(match, tokens)) return undefined;
      const built = build({ line, match, word, language, lexicon }, tokens, pattern);
      if (built) this.uses.push({ line, pattern, word, rule: built.rule });
      return built?.value;
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.faults.add(`${placeOfLine(line)}: ${error.message}`);
      return undefined;
    }
  }
}
