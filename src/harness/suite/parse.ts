import { hasJapanese } from '../../analysis/sentences.js';
import { formatProblem, type Problem, ReadError, readTerm } from '../../rqlf/read.js';
import type { Language } from '../../rqlf/target.js';
import type { Term } from '../../rqlf/term.js';
import { STRATEGIES } from '../../transfer/rule-set.js';
import { UserError } from '../../user-error.js';
import { conditionsOf } from '../clauses.js';
import { type Case, comparable, type ExpectedQterm, LANGUAGES, QTERM_FEATURES, type Suite } from './suite.js';

export const SUITE_HEADER = 'tsuyaku-suite 1';

/** Takes the speaker's label off a line of dialogue. */
export type UtteranceReader = (line: string) => { speaker: string; text: string };

const FIELD = /^(?:(de|en)(?:\s+(accepted|qterm))?|(qterm|facts|rqlf|domain|strategy))\s*[:：]\s*(.*)$/is;
const FEATURES: readonly string[] = Object.values(QTERM_FEATURES).flat();
const KNOWN_FIELDS = 'use de:, en:, de accepted:, en accepted:, qterm: or facts:';

export class SuiteError extends UserError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

class Mistake extends Error {
  constructor(
    cause: string,
    readonly mend: string,
  ) {
    super(cause);
  }
}

interface Statement {
  content: string;
  indented: boolean;
  line: number;
  lastLine: number;
}

function hasOpenBracket(content: string): boolean {
  const bare = content.replace(/'(?:\\.|[^'\\])*'/g, '');
  return bare.split(/[([]/).length > bare.split(/[)\]]/).length;
}

/** The lines that are neither blank nor comments. A term goes on over indented lines while a bracket is open. */
function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let inRqlfCase = false;
  text.split('\n').forEach((raw, index) => {
    const [content, indented, line] = [raw.trim(), /^\s/.test(raw), index + 1];
    if (!content || content.startsWith('#')) return;
    const last = statements.at(-1);
    if (
      last &&
      inRqlfCase &&
      !FIELD.test(content) &&
      (indented || /^[)\]]/.test(content)) &&
      hasOpenBracket(last.content)
    ) {
      last.content += ` ${content}`;
      last.lastLine = line;
      return;
    }
    if (/^rqlf\s*[:：]/i.test(content)) inRqlfCase = true;
    else if (!FIELD.test(content)) inRqlfCase = false;
    statements.push({ content, indented, line, lastLine: line });
  });
  return statements;
}

function term(text: string): Term {
  try {
    return readTerm(text);
  } catch (error) {
    throw error instanceof ReadError ? new Mistake(error.problem.cause, error.problem.mend) : error;
  }
}

function qterm(text: string): ExpectedQterm {
  const [described = '', reason] = text.split(/\s+by\s+/);
  const [noun = '', ...features] = described.split(/[\s,]+/).filter(Boolean);
  const unknown = features.find((feature) => !FEATURES.includes(feature));
  if (!unknown && (features.length > 0 || reason)) return { noun: noun.normalize('NFKC'), features, reason };
  const cause = unknown ? `"${unknown}" is no qterm feature` : 'the qterm names no feature';
  throw new Mistake(cause, `write the Japanese noun, then any of ${FEATURES.join(', ')}, or "by REASON"`);
}

class SuiteReader {
  readonly suite: Suite;
  readonly languages = new Set<Language>();

  constructor(
    file: string,
    text: string,
    private readonly readUtterance: UtteranceReader,
  ) {
    this.suite = { file, text, domains: [], languages: LANGUAGES, dialogues: [] };
  }

  read(statement: Statement): void {
    const { content, indented } = statement;
    const [, language, qualifier, plain, value] = FIELD.exec(content) ?? [];
    const name = (plain ?? qualifier ?? 'ideal').toLowerCase();
    if (content.startsWith('---')) {
      this.suite.dialogues.push({ title: content.replace(/^-+\s*/, ''), cases: [] });
    } else if (value === undefined) {
      if (indented && (!hasJapanese(content) || /^[a-z ]{3,}:/.test(content)))
        throw new Mistake(`unknown field "${content}"`, KNOWN_FIELDS);
      const { speaker, text } = this.readUtterance(content);
      this.addCase(statement, speaker, text);
    } else if (name === 'domain' || name === 'strategy') {
      this.setting(name, value);
    } else if (name === 'rqlf') {
      const rqlf = (this.addCase(statement, '', value).rqlf = { term: [] as Term, facts: [] });
      rqlf.term = term(value);
    } else {
      this.field(statement, name, language?.toLowerCase() as Language | undefined, value);
    }
  }

  private addCase({ line, lastLine }: Statement, speaker: string, source: string): Case {
    const expected = { de: { ideals: [], qterms: [] }, en: { ideals: [], qterms: [] } };
    const added: Case = { line, lastLine, speaker, source, expected };
    if (this.suite.dialogues.length === 0) this.suite.dialogues.push({ title: '', cases: [] });
    this.suite.dialogues.at(-1)!.cases.push(added);
    return added;
  }

  private setting(name: string, value: string): void {
    if (this.suite.dialogues.length > 0)
      throw new Mistake(`${name}: holds for the whole file`, 'move it above the first dialogue');
    if (!value) throw new Mistake(`${name}: has no value`, 'name one, or remove the line');
    if (name === 'domain') return void this.suite.domains.push(value);
    this.suite.strategy = STRATEGIES.find((strategy) => strategy === value);
    if (!this.suite.strategy) throw new Mistake(`unknown strategy "${value}"`, `use one of ${STRATEGIES.join(', ')}`);
  }

  private field({ line, lastLine }: Statement, name: string, language: Language | undefined, value: string): void {
    const current = this.suite.dialogues.at(-1)?.cases.at(-1);
    if (!current) throw new Mistake('this field belongs to no utterance', 'put it under one');
    current.lastLine = lastLine;
    if (language) this.languages.add(language);
    if (name === 'facts') {
      if (!current.rqlf) throw new Mistake('facts: stands under an utterance', 'put it under an rqlf: line');
      current.rqlf.facts.push(...conditionsOf(term(value)));
      return;
    }
    for (const expectation of (language ? [language] : LANGUAGES).map((each) => current.expected[each])) {
      if (name === 'qterm') expectation.qterms.push(qterm(value));
      else if (name === 'accepted' && expectation.accepted) throw new Mistake('a second accepted output', 'keep one');
      else if (name === 'accepted') expectation.accepted = { text: comparable(value), line, lastLine };
      else if (value) expectation.ideals.push(comparable(value));
      if (name === 'ideal' && value && current.rqlf) term(value);
    }
  }
}

function checkVersion(first: Statement | undefined, file: string): void {
  const version = /^tsuyaku-suite\s+(\S+)$/i.exec(first?.content ?? '')?.[1];
  if (`tsuyaku-suite ${version}` === SUITE_HEADER) return;
  const objection =
    version === undefined
      ? { cause: 'this is not marked as a suite', mend: `start the file with the line "${SUITE_HEADER}"` }
      : {
          cause: `the suite has format version ${version}`,
          mend: `this tsuyaku reads "${SUITE_HEADER}", so update it`,
        };
  throw new SuiteError([{ file, line: first?.line ?? 1, ...objection }]);
}

/** Reads a suite whose lines end in `\n`. Throws a `SuiteError` that lists all its problems. */
export function parseSuite(text: string, file: string, readUtterance: UtteranceReader): Suite {
  const [first, ...statements] = statementsOf(text);
  checkVersion(first, file);
  const reader = new SuiteReader(file, text, readUtterance);
  const problems: Problem[] = [];
  for (const statement of statements) {
    try {
      reader.read(statement);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      problems.push({ file, line: statement.line, cause: error.message, mend: error.mend });
    }
  }
  if (problems.length > 0) throw new SuiteError(problems);
  const named = LANGUAGES.filter((language) => reader.languages.has(language));
  return { ...reader.suite, languages: named.length > 0 ? named : LANGUAGES };
}
