/** `end` is a clause's full stop. A `bad` token's text is the cause, and it comes with a mend. */
export type TokenKind = 'name' | 'quoted' | 'variable' | 'number' | 'punctuation' | 'end' | 'eof' | 'bad';

export interface Token {
  kind: TokenKind;
  text: string;
  offset: number;
  /** Whether layout precedes it, which tells `f (` from `f(` and `- 1` from `-1`. */
  spaced: boolean;
  mend?: string;
}

const LAYOUT = /(?:[ \t\r\n\f\v\uFEFF]+|%[^\n]*|\/\*[^]*?\*\/)+/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*|[０-９]+/uy;
const ASCII_WORD = /[A-Za-z_]\w*(?![\w\u0080-\uFFFF])/y;
const NUMBER = /0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const CHARACTER_CODE = /0'(?:''|\\(?:x[\da-fA-F]+\\|[0-7]+\\|.)|[^'\\\n])/uy;
const SYMBOLS = /[-+*/\\^<>=~:.?@#&$]+/y;
const QUOTED = /'(?:[^'\\\n]|''|\\(?:x[\da-fA-F]+\\|[0-7]+\\|\r\n|[^]))*'/y;
const OTHER_QUOTES = /"[^"\n]*"|`[^`\n]*`|[‘’“”„「][^‘’“”」'\n]*[‘’“”」']/y;
const ESCAPE = /''|\\(?:x([\da-fA-F]+)\\|([0-7]+)\\|u([\da-fA-F]{4})|(\r\n|[^]))/g;
const ESCAPED = new Map(
  Object.entries({
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    "'": "'",
    '"': '"',
    '`': '`',
    '\n': '',
    '\r\n': '',
  }),
);
const ASCII_TWINS = new Map(Object.entries({ '、': ',', '。': '.', '‘': "'", '’': "'", '→': '==>', '⇒': '==>' }));

/** The text that a quoted atom stands for, or undefined if an escape is unknown. */
function unescape(quoted: string): string | undefined {
  let valid = true;
  const text = quoted.replace(ESCAPE, (whole, hex?: string, octal?: string, unit?: string, letter?: string) => {
    if (whole === "''") return "'";
    const code = octal === undefined ? parseInt(hex ?? unit ?? '', 16) : parseInt(octal, 8);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ESCAPED.get(letter ?? '');
    valid &&= character !== undefined;
    return character ?? '';
  });
  return valid ? text : undefined;
}

/** Splits Prolog text into tokens. It never throws, so that reading can go on after a mistake. */
export class Lexer {
  private position = 0;
  private start = 0;
  private spaced = false;

  constructor(private readonly source: string) {}

  next(): Token {
    this.spaced = this.take(LAYOUT) !== undefined;
    this.start = this.position;
    const first = this.source[this.position];
    if (first === undefined) return this.token('eof', '');
    if ('()[]{},|!;'.includes(first)) {
      this.position++;
      return this.token(first === '!' || first === ';' ? 'name' : 'punctuation', first);
    }
    if (first === "'") return this.quoted();
    if (first >= '0' && first <= '9') return this.number();
    return this.word() ?? this.symbols() ?? this.stray();
  }

  private word(): Token | undefined {
    const ascii = this.take(ASCII_WORD);
    const word = ascii ?? this.take(WORD);
    if (word === undefined) return undefined;
    if (ascii === undefined && /\W/.test(word)) return this.bad(`${word} needs quotes`, `write '${word}'`);
    return this.token(word >= 'a' ? 'name' : 'variable', word);
  }

  private quoted(): Token {
    const quoted = this.take(QUOTED);
    if (quoted === undefined) {
      // The line's full stop is left, so that the next clause is still read.
      const rest = this.take(/[^\n]*?(?=\.?\r?(?:\n|$))/y) ?? '';
      const mend = /[‘’]/.test(rest) ? "replace the curly quote with '" : "close it with ' on the same line";
      return this.bad('a quoted atom is not closed', mend);
    }
    const text = unescape(quoted.slice(1, -1));
    if (text === undefined) return this.bad(`unknown escape in ${quoted}`, 'write a backslash as \\\\');
    return this.token('quoted', text);
  }

  private number(): Token {
    const character = this.take(CHARACTER_CODE);
    const value = character ? unescape(character.slice(2))?.codePointAt(0) : Number(this.take(NUMBER));
    if (!Number.isFinite(value)) return this.bad('not a valid number', 'quote it if it is meant as text');
    return this.token('number', String(value));
  }

  private symbols(): Token | undefined {
    if (this.take(/\/\*[^]*/y)) return this.bad('a comment is not closed', 'close it with */');
    if (this.take(/\.(?=\s|%|$)/y)) return this.token('end', '.');
    const symbols = this.take(SYMBOLS);
    return symbols === undefined ? undefined : this.token('name', symbols);
  }

  private stray(): Token {
    const quoted = this.take(OTHER_QUOTES);
    if (quoted !== undefined) {
      const kind = /^["`]/.test(quoted) ? 'double quotes or backquotes' : 'curly quotes or corner brackets';
      return this.bad(`${quoted} is in ${kind}`, `write '${quoted.slice(1, -1)}'`);
    }
    const character = this.take(/[^]/uy) ?? '';
    const twin = ASCII_TWINS.get(character) ?? character.normalize('NFKC');
    if (twin === ' ') return this.bad('a full-width or non-breaking space', 'use an ordinary space');
    if (twin !== character) return this.bad(`${character} is full-width or typographic punctuation`, `write ${twin}`);
    return this.bad(`unexpected character ${JSON.stringify(character)}`, 'remove it, or put it in single quotes');
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.source)) return undefined;
    const text = this.source.slice(this.position, pattern.lastIndex);
    this.position = pattern.lastIndex;
    return text;
  }

  private token(kind: TokenKind, text: string): Token {
    return { kind, text, offset: this.start, spaced: this.spaced };
  }

  private bad(cause: string, mend: string): Token {
    return { ...this.token('bad', cause), mend };
  }
}
