export type WordClass = 'n' | 'v' | 'adj' | 'adv';

/** What either format says about one word. Only its first sense is kept. */
export interface Article {
  spellings: string[];
  readings: string[];
  /** `suru`: a noun that makes a verb with する. */
  classes: (WordClass | 'suru')[];
  glosses: string[];
  transitive: boolean;
  common: boolean;
  rare: boolean;
  usuallyKana: boolean;
}

/** An equivalent in the notation of the lexicon, with what the target language needs to inflect it. */
export interface Equivalent {
  text: string;
  /** The lexicon's `count` for English, its `gender` for German. */
  form?: string;
  frame?: string;
  flags?: string[];
}

/** Picks an equivalent from an article's glosses, for the word as one class. */
export type Chooser = (article: Article, wordClass: Article['classes'][number]) => Equivalent | undefined;

/** Removes bracketed remarks, which may nest. */
export function withoutRemarks(text: string): string {
  const shorter = text.replace(/\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, ' ');
  return shorter === text ? text.replace(/\s+/g, ' ').trim() : withoutRemarks(shorter);
}
