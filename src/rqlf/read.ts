import { Mistake, Parser } from './parser.js';
import type { Term } from './term.js';

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Clause extends Position {
  term: Term;
}

export interface Problem {
  file: string;
  line: number;
  column?: number;
  cause: string;
  mend: string;
}

export function formatProblem({ file, line, column, cause, mend }: Problem): string {
  return `${file}:${line}${column === undefined ? '' : `:${column}`}: ${cause}; ${mend}`;
}

export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(readonly problem: Problem) {
    super(formatProblem(problem));
  }
}

/** Turns ascending offsets into positions, in one pass over the text. */
function locator(text: string): (offset: number) => Position {
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    for (let end = text.indexOf('\n', lineStart); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
      line++;
      lineStart = end + 1;
    }
    return { line, column: offset - lineStart + 1 };
  };
}

function toProblem(error: unknown, file: string, locate: (offset: number) => Position): Problem {
  if (!(error instanceof Mistake)) throw error;
  return { file, ...locate(error.offset), cause: error.message, mend: error.mend };
}

/** Reads one term; the full stop is optional. Throws a `ReadError`. */
export function readTerm(text: string, file = 'term'): Term {
  try {
    return new Parser(text).onlyTerm();
  } catch (error) {
    throw new ReadError(toProblem(error, file, locator(text)));
  }
}

/** Reads the clauses of a program that is part of the source code. Throws a `ReadError`. */
export function readProgram(text: string, file: string): Term[] {
  const { clauses, errors } = readClauses(text, file);
  if (errors[0]) throw new ReadError(errors[0]);
  return clauses.map(({ term }) => term);
}

/** Reads every good clause, and reports the first mistake in each bad one. */
export function readClauses(text: string, file: string): { clauses: Clause[]; errors: Problem[] } {
  const parser = new Parser(text);
  const locate = locator(text);
  const clauses: Clause[] = [];
  const errors: Problem[] = [];
  while (parser.token.kind !== 'eof') {
    const start = parser.token.offset;
    try {
      clauses.push({ term: parser.clause(), ...locate(start) });
    } catch (error) {
      errors.push(toProblem(error, file, locate));
      parser.recover(start);
    }
  }
  return { clauses, errors };
}
