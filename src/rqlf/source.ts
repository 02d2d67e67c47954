import type { Entry } from '../lexicon/entry.js';
import type { Numeral, TimeExpression } from './time.js';

/* The analysis of a Japanese sentence. Transfer sees it as the terms of docs/rqlf.md. */

/** A word in the sense that fits its context. One without an entry is unknown, and `romanised` stands in for it. */
export interface Lexeme {
  word: string;
  entry?: Entry;
  romanised?: string;
}

export type Nominal = Noun | Person | Name | Time | Text | Coordination | Gap | Patterned;

export type Constituent = Nominal | Clause | Quality | Adverb | Formula;

/** A common noun, a counter that stands alone (三時間), or a pronoun other than a personal one. */
export interface Noun extends Lexeme {
  kind: 'noun';
  modifiers: Modifier[];
  /** たち, ら, 々. */
  plural?: boolean;
  /** お or ご: it belongs to the hearer. */
  honorific?: boolean;
  /** Set by the dialogue, for a participant. */
  sex?: 'male' | 'female';
  /** What a line of the phrasebook asks for in the target. */
  asked?: { definiteness?: string; number?: string };
}

export interface Person {
  kind: 'person';
  person: 1 | 2 | 3;
  number: 'singular' | 'plural';
  sex?: 'male' | 'female' | 'unknown';
  /** For a thing: the noun that it stands for, which gives a German pronoun its gender. */
  antecedent?: Entry;
  reflexive?: boolean;
  /** 私たち全員, 私たち二人. */
  all?: boolean;
  count?: Count;
  modifiers?: Modifier[];
  /** Filled in by the dialogue, and why. */
  guessed?: string;
}

export interface Name extends Lexeme {
  kind: 'name';
  type: 'person' | 'place' | 'organisation';
  /** Further parts of the name, in order. */
  rest: Lexeme[];
  title?: Entry;
  /** Set by the dialogue, for a participant. */
  sex?: 'male' | 'female';
  modifiers: Modifier[];
}

export interface Time {
  kind: 'time';
  time: TimeExpression;
  modifiers: Modifier[];
}

/** Latin text, a URL, a symbol, or a quotation that is translated on its own. */
export interface Text {
  kind: 'text';
  text: string;
  quotation?: 'speech' | 'parenthesis';
  modifiers: Modifier[];
}

export interface Coordination {
  kind: 'coordination';
  conjunction: 'and' | 'or' | 'not-only' | 'instead' | 'both' | 'neither';
  items: Nominal[];
  /** や, とか: the items are only examples. */
  open?: boolean;
}

/** The place of the modified noun in a relative clause. */
export interface Gap {
  kind: 'gap';
  entry?: Entry;
  animate: boolean;
  plural?: boolean;
}

/** A piece that a line of the phrasebook translates as finished text. A slot's role is its name. */
export interface Patterned extends Lexeme {
  kind: 'pattern';
  parts: Argument[];
}

/** An adjective that is no predicate of its own. */
export interface Quality extends Lexeme {
  kind: 'quality';
  adverbs: Adverb[];
  operators: string[];
}

export interface Adverb extends Lexeme {
  kind: 'adverb';
  adverbs: Adverb[];
  marks: string[];
}

export interface Formula extends Lexeme {
  kind: 'formula';
  /** What thanks or an apology is for. */
  cause?: Constituent;
}

export interface Count {
  numeral: Numeral;
  counter?: Entry;
  /** 何人, 数日, 何百も: `numeral` then holds the magnitude. */
  vague?: 'which' | 'several' | 'many';
  /** 約, ぐらい, 以上 and the like. */
  bound?: string;
}

export type Modifier =
  | { type: 'determiner'; entry: Entry }
  | { type: 'quality'; quality: Quality; asClause?: Clause }
  | { type: 'count'; count: Count; floating?: boolean }
  /** A の-phrase; `role` is の, or the particle before it (からの, についての). */
  | { type: 'of'; role: string; postposition?: Entry; value: Nominal }
  | { type: 'compound' | 'apposition'; value: Nominal }
  | { type: 'affix'; affix: string }
  | { type: 'adverb'; adverb: Adverb }
  /** A relative clause holds a gap; a content clause (来るという知らせ) does not. */
  | { type: 'relative' | 'content'; clause: Clause };

export interface Argument {
  /**
   * A case particle or postposition; は for an experiencer or a free topic; `predicate`, `manner`, `time`, `extent`,
   * `quote` and `vocative` for phrases without one.
   */
  role: string;
  postposition?: Entry;
  value: Constituent;
  /** `topic`, focus particles (も, だけ, しか), and the particle after a relational noun. */
  marks: string[];
}

export type Register = 'polite' | 'honorific' | 'humble' | 'casual';

/** What a clause's form shows beyond its operators. */
export type Tone =
  | 'explains' // のです
  | 'echoes' // set by the dialogue: んですね that repeats the hearer's news
  | 'regrets' // てしまう
  | 'tries' // てみる
  | 'informs' // よ
  | 'shares' // ね
  | 'muses' // なあ
  | 'confides' // んだよね
  | 'leads-on' // が, けど
  | 'reproaches' // のに
  | 'supposes' // a wish put as a condition: あればと思う
  | 'recalls' // っけ
  | 'presumes' // でしょう with no か
  | 'double-checks' // かったでしょうか
  | 'relays' // とのこと
  | 'recurs' // たりする, てしまいます
  | 'announces' // でございます
  | 'under-way' // 会議中
  | 'possibility' // こともできる
  | 'for-third' // a favour that is not for the speaker: てあげてください
  | 'under-polite' // a clause that it hangs on is polite
  | 'under-respect' // the clause that it hangs on is honorific
  | 'bothers' // the clause that it hangs on tells of a nuisance: 変更されて困る
  | 'cited' // the dictionary form
  | 'clipped' // a する verb without its する
  | 'subject-first' // the subject is named before the linked clauses
  | 'stresses-owner'; // 自分自身の

export interface Clause extends Lexeme {
  kind: 'clause';
  type: 'verb' | 'adjective' | 'copula';
  /** Voice, aspect, modality, negation and tense, innermost first. */
  operators: string[];
  registers: Register[];
  tones?: Tone[];
  question: boolean;
  /** How it hangs on its head: `main`, `relative`, `content`, `nominal`, `quote`, `question`, or a conjunction. */
  link: string;
  arguments: Argument[];
  adverbs: Adverb[];
  /** Whom a line of the phrasebook names as the omitted subject. */
  doer?: Person;
  /** The verb that the Japanese has, where analysis has put another predicate in its place. */
  support?: string;
  /** Adverbial and coordinate clauses. */
  linked: Clause[];
  /** The clause's own words, for the tense model. */
  text: string;
  /** Set by the dialogue: it has the subject of the clause that it hangs on. */
  sharesSubject?: boolean;
}

export interface Sentence {
  text: string;
  /** Formulae, vocatives and clauses in order. A sentence that did not parse has several unconnected ones. */
  parts: Argument[];
  end: '.' | '?' | '!' | '';
  /** Stretches that the grammar could not place. */
  unparsed: string[];
  /** Codes, symbols and names of several words, which the output must hold as they are. */
  verbatim?: string[];
}
