import { Lexer, type Token } from './lexer.js';
import { ARGUMENT_PRIORITY, CLAUSE_PRIORITY, INFIX, PREFIX, type Operator } from './operators.js';
import { compound, listWithTail, type Term } from './term.js';

/** Well below what overflows the JavaScript stack in any later stage. */
const MAX_DEPTH = 1000;

export class Mistake extends Error {
  constructor(
    readonly offset: number,
    cause: string,
    readonly mend: string,
  ) {
    super(cause);
  }
}

/** An operator-precedence parser that throws a `Mistake` at the first token it cannot use. */
export class Parser {
  token: Token;
  private previous: Token;
  private depth = 0;
  private readonly lexer: Lexer;

  constructor(private readonly source: string) {
    this.lexer = new Lexer(source);
    this.previous = this.token = this.lexer.next();
  }

  /** A term and its full stop. */
  clause(): Term {
    const term = this.term(CLAUSE_PRIORITY);
    if (this.token.kind === 'eof' || (this.token.kind !== 'end' && this.startsClause())) {
      throw new Mistake(this.previous.offset, 'missing full stop', 'end the clause with .');
    }
    if (this.token.kind !== 'end') throw this.unexpected('an operator or a full stop');
    this.advance();
    return term;
  }

  /** A term that fills the text, with or without a full stop. */
  onlyTerm(): Term {
    const term = this.term(CLAUSE_PRIORITY);
    if (this.token.kind === 'end') this.advance();
    if (this.token.kind !== 'eof') throw this.unexpected('the end of the text');
    return term;
  }

  /** Skips the rest of the bad clause that began at `start`: past its full stop, or to a name in the first column. */
  recover(start: number): void {
    this.depth = 0;
    while (this.token.kind !== 'eof' && !(this.token.offset > start && this.startsClause())) {
      if (this.advance().kind === 'end') return;
    }
  }

  private startsClause(): boolean {
    const { kind, offset } = this.token;
    return (kind === 'name' || kind === 'quoted') && this.source[offset - 1] === '\n';
  }

  private term(limit: number): Term {
    const outerDepth = this.depth;
    this.descend();
    const prefix = this.token.kind === 'name' ? PREFIX.get(this.token.text) : undefined;
    let left = this.primary();
    let priority = 0;
    if (prefix && typeof left === 'string' && this.startsOperand()) {
      left = compound(left, this.term(Math.min(prefix.right, limit)));
      priority = Math.min(prefix.priority, limit);
    }
    for (let infix = this.infix(); infix && infix.priority <= limit && priority <= infix.left; infix = this.infix()) {
      this.descend();
      left = compound(this.advance().text, left, this.term(infix.right));
      priority = infix.priority;
    }
    this.depth = outerDepth;
    return left;
  }

  private descend(): void {
    if (++this.depth > MAX_DEPTH) throw new Mistake(this.token.offset, 'the term is nested too deeply', 'split it up');
  }

  private infix(): Operator | undefined {
    return this.token.kind === 'name' || this.at(',') ? INFIX.get(this.token.text) : undefined;
  }

  private startsOperand(): boolean {
    const { kind, text, offset } = this.token;
    if (kind === 'punctuation') return '([{'.includes(text);
    if (kind === 'name') return !INFIX.has(text) || PREFIX.has(text) || this.source[offset + text.length] === '(';
    return kind !== 'end' && kind !== 'eof';
  }

  private primary(): Term {
    const { kind, text } = this.token;
    if (kind === 'number') return Number(this.advance().text);
    if (kind === 'variable') return { variable: this.advance().text };
    if (kind === 'name' || kind === 'quoted') return this.named();
    if (this.accept('(')) return this.closedBy(')', this.term(CLAUSE_PRIORITY));
    if (this.accept('[')) return this.accept(']') ? [] : this.list();
    if (this.accept('{'))
      return this.accept('}') ? '{}' : this.closedBy('}', compound('{}', this.term(CLAUSE_PRIORITY)));
    throw this.unexpected('a term', text === ',' || this.previous.text === ',' ? 'remove the extra comma' : undefined);
  }

  private named(): Term {
    const { kind, text } = this.advance();
    if (this.token.spaced) return text;
    if (kind === 'name' && text === '-' && this.token.kind === 'number') return 0 - Number(this.advance().text);
    if (!this.accept('(')) return text;
    const args = this.closedBy(')', this.arguments());
    return text === '.' && args.length === 2 ? listWithTail(args.slice(0, 1), args[1]!) : { functor: text, args };
  }

  private list(): Term {
    const items = this.arguments();
    return this.closedBy(']', this.accept('|') ? listWithTail(items, this.term(ARGUMENT_PRIORITY)) : items);
  }

  private arguments(): Term[] {
    const args = [this.term(ARGUMENT_PRIORITY)];
    while (this.accept(',')) args.push(this.term(ARGUMENT_PRIORITY));
    return args;
  }

  private closedBy<T>(bracket: string, content: T): T {
    if (this.accept(bracket)) return content;
    throw this.unexpected(`a comma or ${bracket}`, `add the missing comma or ${bracket}`);
  }

  private unexpected(wanted: string, usualMend = `put ${wanted} here`): Mistake {
    const { kind, text, offset, mend } = this.token;
    if (mend !== undefined) return new Mistake(offset, text, mend);
    const found = kind === 'eof' ? 'the end of the text' : kind === 'end' ? 'a full stop' : text;
    return new Mistake(offset, `expected ${wanted} but found ${found}`, this.likelyMend() ?? usualMend);
  }

  private likelyMend(): string | undefined {
    const { kind, text } = this.previous;
    if (this.at('(') && kind === 'variable') return `write '${text}' in quotes: a capital starts a variable`;
    if (this.at('(') && this.token.spaced && (kind === 'name' || kind === 'quoted')) return 'remove the space before (';
    if (this.token.kind === 'name' && this.token.text === '.') return 'put a space or a line break after the full stop';
    if (this.token.kind === 'name' && this.infix()) return `put brackets around the ${this.token.text} term`;
    return undefined;
  }

  private at(punctuation: string): boolean {
    return this.token.kind === 'punctuation' && this.token.text === punctuation;
  }

  private accept(punctuation: string): boolean {
    const found = this.at(punctuation);
    if (found) this.advance();
    return found;
  }

  private advance(): Token {
    this.previous = this.token;
    this.token = this.lexer.next();
    return this.previous;
  }
}
