import type { Numeral, TimeExpression } from './time.js';

/*
 * What transfer hands to a generator. Every word is a target lemma and every choice of article, number and tense is
 * made; inflection, agreement, word order and commas are left. Equivalents use the notation of docs/lexicon.md.
 */

export type Language = 'de' | 'en';
export type Gender = 'm' | 'f' | 'n';
export type GrammaticalNumber = 'singular' | 'plural';

/** One sentence. Its parts (formulae, vocatives, fragments, clauses) are joined by commas, in order. */
export interface Sentence {
  parts: Phrase[];
  end: '.' | '?' | '!' | '';
}

export type Phrase = Clause | Nominal | Adjective | Adverb | Prepositional;

export type Nominal = NounPhrase | Pronoun | Word | Name | Time | Coordination | Verbatim;

/** Words that stand directly before or after a phrase and move with it: only, even, auch, "as well". */
interface Focused {
  before?: string;
  after?: string;
}

export interface Noun {
  /** "meeting room", "head of department", "privat~ Universität". */
  lemma: string;
  /** English plural-only nouns and German `pl` nouns are cited in the plural. */
  pluralOnly?: boolean;
  /** Takes no indefinite article. */
  mass?: boolean;
  gender?: Gender;
  /** German plural of the head. */
  plural?: string;
  declension?: 'weak' | 'adjectival';
  human?: boolean;
  /** The lemma is a verb or an adjective, which the generator turns into a noun: printing out, das Ausdrucken. */
  derived?: 'verb' | 'adjective';
}

export interface NounPhrase extends Focused {
  kind: 'noun';
  noun: Noun;
  /** `bare` never takes an article; under negation German still gives it kein. */
  definiteness: 'def' | 'indef' | 'bare';
  number: GrammaticalNumber;
  /**
   * Replaces the article. English: this, that, which, what, "what kind of", every, each, all, both, some, any, no,
   * many (much), few (little), "a few" (a little), "a lot of", "how many" (how much), several, most, another (other),
   * such, enough, more, or any invariable words. German: dies, jen, welch, jed, all, beid, kein, viel, wenig, einig,
   * mehrer, manch, solch, "wie viel", "was für ein", "so ein", derselbe, "die meisten", or any invariable words.
   */
  determiner?: string;
  /** A pronoun gives my/mein, a name Tom's/Toms, a noun phrase the teacher's/des Lehrers. */
  possessor?: Nominal;
  numeral?: Numeral;
  adjectives?: Adjective[];
  /** Nouns before the head, in order: "project" team, Projekt+team. */
  compound?: Noun[];
  /** Follow the head. The preposition `of` gives a German genitive, or von where that cannot be marked. */
  modifiers?: (Prepositional | Adverb)[];
  /** Follows the head in the same case: two cups of coffee, zwei Tassen Kaffee, ein Rudel Wölfe. */
  measured?: Nominal;
  /** A name or label right after the head (room 5, mein Freund Tom); a noun phrase stands between commas. */
  apposition?: Nominal;
  /** Relative clauses hold a `relative` pronoun; others have `form` or `conjunction` (the fact that, der Plan, zu). */
  clauses?: Clause[];
}

export interface Pronoun extends Focused {
  kind: 'pronoun';
  person: 1 | 2 | 3;
  number: GrammaticalNumber;
  /** Third person singular; `n` or none is it/es. */
  gender?: Gender;
  /** Sie instead of du or ihr. */
  formal?: boolean;
  /** `independent` is mine/meiner. A `relative` pronoun takes its features from the noun it belongs to. */
  use?: 'reflexive' | 'relative' | 'independent';
}

/**
 * A pronoun other than a personal one: this, something, who, what, everyone, there (There is…), one; das, dies, etwas,
 * nichts, alles, alle, beide, jemand, niemand, jeder, man, wer, was, welcher, einer. German declines those it knows.
 */
export interface Word extends Focused {
  kind: 'word';
  lemma: string;
  number?: GrammaticalNumber;
  /** For einer, welcher, keiner: "einer unserer Forscher". */
  gender?: Gender;
  /** A question word: its phrase comes first. */
  wh?: boolean;
  /** something cold, etwas Kaltes. */
  adjectives?: Adjective[];
  modifiers?: (Prepositional | Adverb)[];
  clauses?: Clause[];
}

export interface Name extends Focused {
  kind: 'name';
  text: string;
  /** Stands before the name: Mr., Herr (Herrn), Professor. */
  title?: string;
  /** Takes the definite article: the Alps, die Schweiz. */
  article?: boolean;
  gender?: Gender;
  number?: GrammaticalNumber;
  human?: boolean;
  adjectives?: Adjective[];
  modifiers?: (Prepositional | Adverb)[];
  apposition?: Nominal;
  clauses?: Clause[];
}

export interface Time extends Focused {
  kind: 'time';
  time: TimeExpression;
  /** "5 p.m. Japan time", "Friday after the meeting". */
  modifiers?: (Prepositional | Adverb)[];
}

export interface Coordination extends Focused {
  kind: 'coordination';
  /** and, or, und, oder; with `before` also "both … and", "weder … noch". */
  conjunction: string;
  items: (Nominal | Adjective | Prepositional | Adverb)[];
}

/** Text that is output as it stands: Latin words, URLs, formulae, romanised unknown words. */
export interface Verbatim extends Focused {
  kind: 'verbatim';
  text: string;
  /** Keep a lower-case first letter even at the start of a sentence. */
  literal?: boolean;
  /** The phrases that take the place of `{0}`, `{1}` and so on. */
  slots?: Phrase[][];
}

export interface Adjective extends Focused {
  kind: 'adjective';
  /** One or more words. German inflects the last; English puts a phrase such as "full of life" after the noun. */
  lemma: string;
  degree?: 'comparative' | 'superlative';
  /** Stand before it: very, too, not, how, wie. "enough" and "genug" follow it. */
  intensifiers?: string[];
  /** Used as an adverb: English derives quickly, well, fast. */
  adverbial?: boolean;
  /** Describes the noun inside the verb, if that holds one: "take a hot bath". */
  attribute?: boolean;
  wh?: boolean;
}

export type AdverbPosition =
  /** Opens the clause: "However, …", "Dann …". German aber, und, oder, denn, sondern stand outside verb-second. */
  | 'connective'
  /** probably, also, still, already, leider, schon: before the English main verb, early in the German middle field. */
  | 'sentence'
  | 'frequency'
  | 'when'
  | 'where'
  /** Direction, which stands next to the German verb: home, dorthin. */
  | 'goal'
  | 'manner'
  /** very much, a little, sehr. */
  | 'degree';

export interface Adverb extends Focused {
  kind: 'adverb';
  text: string;
  position: AdverbPosition;
  wh?: boolean;
  /** The Japanese topic: put it first where the language allows. */
  fronted?: boolean;
}

export interface Prepositional extends Focused {
  kind: 'prepositional';
  /**
   * English: "to", "in front of". German: with its case, "an+dat", "in der Nähe+gen", "bis zu+dat"; "als" and "wie"
   * keep the nominative; "+acc" is a bare accusative (drei Stunden, jeden Tag). In both: "" for none; words after "_"
   * follow the object ("_ ago", "von _ aus+dat"); "when" before a time picks on/in/at, am/im/um or nothing.
   */
  preposition: string;
  /** A clause here is a gerund or that-clause, in German with da(r)-: "darauf, dass …". */
  object: Nominal | Clause | Adjective | Adverb;
  /** `complement` is governed by the verb or adjective, and stands closest to it. */
  position: AdverbPosition | 'complement';
  fronted?: boolean;
}

export interface Clause {
  kind: 'clause';
  /** "pick _ up", "be careful", "do one's best", "can"; "teil|nehmen", "sich+dat Zeit nehmen", "können". */
  verb: string;
  /** The German perfect takes sein. */
  auxiliarySein?: boolean;
  /**
   * `finite` is the default. The others have no tense, and show a subject only in English ("for him to go", "his
   * going"): `bare` infinitive, `to` (zu) infinitive, `gerund` (German: zu-infinitive).
   */
  form?: 'finite' | 'bare' | 'to' | 'gerund';
  /**
   * An imperative's subject is not spoken but tells Sie, du or ihr. `hortative` is "Let's go", "Lassen Sie uns gehen",
   * "Lass uns gehen", with the hearer as its subject. A question with a `wh` phrase anywhere in it, or in the clause
   * that it governs, is a wh-question.
   */
  mood?: 'declarative' | 'question' | 'imperative' | 'hortative';
  /**
   * German `past` is the perfect, but the preterite for sein, haben, the modals, the passive, es gibt and wissen;
   * `preterite` forces the simple form. `conditional` is would/could, würde/wäre/hätte/könnte/sollte/müsste/möchte.
   */
  tense?: 'present' | 'past' | 'preterite' | 'future' | 'conditional';
  /** have done, had done, would have done; in German likewise. */
  perfect?: boolean;
  /** English only. */
  progressive?: boolean;
  /** `state` is the German sein-passive. The subject is the passive subject already. */
  passive?: 'process' | 'state';
  /** not; nicht or kein. */
  negated?: boolean;
  /** A clause as subject is extraposed behind it/es, unless it is an English gerund. German may have none. */
  subject?: Nominal | Clause;
  object?: Nominal | Clause;
  /** English "tell him …", German dative. */
  indirect?: Nominal;
  predicative?: Phrase;
  /** In Japanese order. */
  adjuncts?: (Adverb | Prepositional | Adjective | Coordination)[];
  /**
   * The non-finite clause under a modal or control verb: can go, want to go, make him go, gehen können, versuchen zu
   * gehen. It shares the subject (or is controlled by `object` or `indirect`), carries the same `subject` for
   * agreement of reflexives, and may itself govern another. German `bare` ones share one middle field.
   */
  governs?: Clause;
  /**
   * Opens a dependent clause: that, if, because, "in order", without; dass, ob, wenn, weil, um, ohne. A finite clause
   * as `subject` or `object` without one is an embedded wh-question if it has a `wh` phrase, and otherwise a bare
   * clause ("I think he is right", "Ich glaube, er hat recht").
   */
  conjunction?: string;
  /** Direct speech, as an object. */
  quoted?: boolean;
  /** Adverbial clauses before and after this one. */
  preceding?: Clause[];
  following?: Clause[];
  /**
   * Earlier clauses of equal rank, each with the word that joins it to the next: and, but, so; und, aber, denn,
   * deshalb (an adverb: verb-second follows), or "" for a comma. A repeated pronoun subject is left out after and/und.
   * In a dependent or non-finite clause they share its conjunction and form.
   */
  coordinated?: { clause: Clause; conjunction: string }[];
  /** In `coordinated`: a pronoun subject of the next clause stands for this one's, and is left out too. */
  sharesSubject?: boolean;
  /** please, bitte. */
  please?: boolean;
  /** ", isn't it", ", oder". */
  tag?: boolean;
}
