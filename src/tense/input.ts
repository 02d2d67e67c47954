import type { Token } from '../analysis/tokenizer.js';

export interface TenseInput {
  /** A sentence or clause, as kuromoji splits it. */
  tokens: readonly Token[];
  /** The path of a word's semantic class, root first; empty if the word is unknown. */
  classOf: (lemma: string) => readonly string[];
  /** It is a question, although the tokens hold no question mark. */
  asks?: boolean;
}

const PUNCTUATION = /^[\p{P}\p{S}\s]*$/u;
const SENTENCE_END = /[。！？!?]/;

export function lemmaOf({ basic_form, surface_form }: Token): string {
  return basic_form === '*' ? surface_form : basic_form;
}

export function textOf(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) text += token.surface_form;
  return text;
}

/** The last sentence without its closing punctuation, and whether that held a question mark. */
export function lastSentence(tokens: readonly Token[]): { words: readonly Token[]; asks: boolean } {
  const end = tokens.findLastIndex((token) => !PUNCTUATION.test(token.surface_form)) + 1;
  const start = tokens.findLastIndex((token, index) => index < end - 1 && SENTENCE_END.test(token.surface_form)) + 1;
  return { words: tokens.slice(start, end), asks: /[?？]/.test(textOf(tokens.slice(end))) };
}

/** Keeps an endless sentence linear; words further back say nothing about the tense. */
const MOST_TOKENS = 120;

const isJoiner = ({ pos, pos_detail_1: detail }: Token): boolean =>
  pos === '記号' || detail === '接続助詞' || detail === '格助詞';

/** The sentence up to the clause's end, less the particle that joins it on: the model learned from whole sentences. */
export function tokensUpTo(clauseEnd: number, tokens: readonly Token[]): readonly Token[] {
  let length = 0;
  const before = tokens.filter((token) => (length += token.surface_form.length) <= clauseEnd);
  const end = before.findLastIndex((token) => !isJoiner(token)) + 1;
  return before.slice(Math.max(0, end - MOST_TOKENS), end);
}
