import type { Entry } from '../../lexicon/entry.js';
import type { Count } from '../../rqlf/source.js';
import type { TimeExpression } from '../../rqlf/time.js';
import type { Chain } from './chain.js';
import type { Particle } from '../phrases/particles.js';

export type Category =
  | 'noun'
  | 'name'
  | 'pronoun'
  | 'time'
  | 'count'
  | 'text'
  | 'quotation'
  | 'prefix'
  | 'affix'
  | 'title'
  | 'particle'
  | 'postposition'
  | 'verb'
  | 'adjective'
  | 'copula'
  | 'adverb'
  | 'determiner'
  | 'connective'
  | 'formula'
  | 'comma'
  | 'space'
  | 'symbol'
  | 'parenthesis'
  | 'stray';

/** A word, or a predicate with all its endings: one step of a path through the sentence. */
export interface Unit {
  category: Category;
  start: number;
  end: number;
  /** The dictionary form. */
  word: string;
  /** Its senses; none for an unknown word. */
  entries: readonly Entry[];
  cost: number;
  chain?: Chain;
  time?: TimeExpression;
  count?: Count;
  particle?: Particle;
  /** What the tokenizer takes a name for. */
  nameType?: 'person' | 'place' | 'organisation';
  /** An adverb or determiner such as 前に or 近くの, which after a noun is its postposition. */
  alsoPostposition?: boolean;
  /** Shorthand, spelt out: the units that take its place once the path is chosen. */
  parts?: Unit[];
  /** Search criteria, as the nouns for what a later noun is to have. */
  offers?: readonly Entry[];
  /** The parenthesis that follows it directly. */
  bracket?: string;
  /** A name or an address in Latin letters. */
  latin?: string;
  /** Its entries were found by sound or by its characters, and may belong to another word. */
  guessed?: boolean;
}

const NOMINAL = new Set<Category>(['noun', 'name', 'pronoun', 'time', 'count', 'text', 'quotation']);

export function isNominal(category: Category): boolean {
  return NOMINAL.has(category);
}

/** The cost of one more unit. Everything else is a penalty on top, so longer words win. */
export const UNIT_COST = 10;
export const UNKNOWN_COST = 34;

/** Makes units without an entry that start here and are spelt as in the text. */
export const unitsFrom =
  (text: string, start: number) =>
  (category: Category, end: number, cost: number, more?: Partial<Unit>): Unit => ({
    category,
    start,
    end,
    word: text.slice(start, end),
    entries: [],
    cost,
    ...more,
  });
