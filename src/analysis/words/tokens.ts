import type { Token, Tokenizer } from '../tokenizer.js';

export interface PlacedToken {
  token: Token;
  end: number;
}

/** A sentence with its tokens, found by the position where each starts. */
export class TokenisedText {
  readonly tokens: readonly Token[];
  private readonly byStart: (PlacedToken | undefined)[] = [];

  constructor(
    readonly text: string,
    private readonly tokenizer: Tokenizer,
    /** Where the writer put spaces, which no token spans. */
    readonly gaps: readonly number[] = [],
  ) {
    // Tokenizers throw on or drop control and astral characters; stand-ins keep every position.
    // eslint-disable-next-line no-control-regex
    const safe = text.replace(/[\u0000-\u001f\ud800-\udfff]/g, '□');
    this.tokens = [0, ...gaps].flatMap((from, index) => tokenizer.tokenize(safe.slice(from, gaps[index])));
    let position = 0;
    for (const token of this.tokens) {
      const end = position + token.surface_form.length;
      this.byStart[position] = { token, end };
      position = end;
    }
  }

  at(position: number): PlacedToken | undefined {
    return this.byStart[position];
  }

  isBoundary(position: number): boolean {
    return position >= this.text.length || this.byStart[position] !== undefined;
  }

  readingOf(word: string): string {
    return new TokenisedText(word, this.tokenizer).reading(0, word.length);
  }

  /** In kana, as far as the tokenizer knows it. */
  reading(start: number, end: number): string {
    let reading = '';
    for (let position = start; position < end;) {
      const placed = this.byStart[position];
      if (!placed || placed.end > end) return reading + this.text.slice(position, end);
      reading += placed.token.reading ?? placed.token.surface_form;
      position = placed.end;
    }
    return reading;
  }
}
