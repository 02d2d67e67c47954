import type { Language } from '../../rqlf/target.js';
import type { Term } from '../../rqlf/term.js';
import type { Strategy } from '../../transfer/rule-set.js';

export const LANGUAGES: readonly Language[] = ['de', 'en'];

export const QTERM_FEATURES = {
  reference: ['referential', 'generic', 'ascriptive'],
  definiteness: ['def', 'indef', 'bare'],
  number: ['singular', 'plural'],
} as const;

/** Word processors put in other spaces and other forms of an umlaut, and no reader sees the difference. */
export function comparable(text: string): string {
  return text.replace(/\s+/g, ' ').trim().normalize();
}

/** What must have been decided for one noun. `reason` is the name of any step that had a part in it. */
export interface ExpectedQterm {
  noun: string;
  features: string[];
  reason?: string;
}

export interface Expectation {
  ideals: string[];
  /** `line` and `lastLine` are where it stands in the file. */
  accepted?: { text: string; line: number; lastLine: number };
  qterms: ExpectedQterm[];
}

export interface Case {
  line: number;
  /** The last line of its fields. */
  lastLine: number;
  speaker: string;
  source: string;
  /** Set where transfer is tested alone; ideals and accepted output are then terms too. */
  rqlf?: { term: Term; facts: Term[] };
  expected: Record<Language, Expectation>;
}

export interface Suite {
  file: string;
  text: string;
  /** As written in the header. */
  domains: string[];
  strategy?: Strategy;
  /** Those that its fields name; both if they name none. */
  languages: readonly Language[];
  dialogues: { title: string; cases: Case[] }[];
}
