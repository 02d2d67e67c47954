import type { Clause, Gender, GrammaticalNumber, Phrase } from '../../rqlf/target.js';

export type Case = 'nom' | 'acc' | 'dat' | 'gen';

/** Endings know no gender in the plural, so it counts as a fourth. */
export type GenderOrPlural = Gender | 'pl';

export interface Agreement {
  person: 1 | 2 | 3;
  number: GrammaticalNumber;
  gender?: Gender;
  formal?: boolean;
}

export interface Antecedent extends Agreement {
  /** alles, etwas, das: the relative pronoun is was. */
  indefinite?: boolean;
}

/** What a phrase needs to know about its surroundings. */
export interface Context {
  /** What a relative pronoun refers to. */
  antecedent?: Antecedent;
  /** The understood subject of an infinitive that names none. */
  controller?: Agreement;
  /** A phrase of this infinitive that opens a higher clause: "Was hast du vor zu tun?" */
  moved?: Phrase;
  /** Verbs that come between a noun and these clauses of it: "das Buch gelesen, das …". */
  bracket?: { before: Clause[]; verbs: string };
}

export const THIRD_SINGULAR: Agreement = { person: 3, number: 'singular' };
export const THIRD_PLURAL: Agreement = { person: 3, number: 'plural' };

export function genderOrPlural({ number, gender }: Pick<Agreement, 'number' | 'gender'>): GenderOrPlural {
  return number === 'plural' ? 'pl' : (gender ?? 'n');
}

/** A closed word list, written as text. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(wordsOf(list));
}

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== '');
}

/** A closed table, written as `key:value` pairs. */
export function wordMap(list: string): ReadonlyMap<string, string> {
  return new Map(wordsOf(list).map((pair) => pair.split(':') as [string, string]));
}

export function isCapitalised(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

export function syllableCount(word: string): number {
  return word.match(/[aeiouyäöü]+/gi)?.length ?? 0;
}

/** The entry for a word or, as compounds follow their last part, for its longest ending of four letters or more. */
export function byLastPart<Value>(table: ReadonlyMap<string, Value>, word: string): Value | undefined {
  const lower = word.toLowerCase();
  let value = table.get(lower);
  for (let start = 2; value === undefined && start <= lower.length - 4; start++) value = table.get(lower.slice(start));
  return value;
}
