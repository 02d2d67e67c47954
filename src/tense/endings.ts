import { lastSentence, lemmaOf, type TenseInput, textOf } from './input.js';

/*
 * Both of the paper's methods compare two sentences symbol by symbol from the end, and differ in the symbols.
 * Each function here gives them last first, as far back as `length` characters of the sentence.
 */

export type Spelling = (input: TenseInput, length: number) => string[];

/** No stored ending is longer than this, or than half of its sentence, so a model holds no sentence. */
export const LONGEST_ENDING = 10;

export function storedLength({ tokens }: TenseInput): number {
  return Math.min(LONGEST_ENDING, Math.floor([...textOf(lastSentence(tokens).words)].length / 2));
}

/** Method 1. */
export const characters: Spelling = ({ tokens }, length) =>
  [...textOf(lastSentence(tokens).words)].reverse().slice(0, length);

/**
 * Method 2. A morpheme is its text, its reversed category code and its inflection. Read from the end, the inflection
 * is compared first, then the classes from the most general down, and the text last.
 */
export const morphemes: Spelling = ({ tokens, classOf }, length) => {
  const symbols: string[] = [];
  let room = length;
  for (const token of lastSentence(tokens).words.toReversed()) {
    if (room <= 0) break;
    const text = [...token.surface_form].reverse().slice(0, room);
    const isContentWord = token.pos !== '助詞' && token.pos !== '助動詞' && token.pos_detail_1 !== '非自立';
    if (token.conjugated_form !== '*') symbols.push(`=${token.conjugated_form}`);
    if (isContentWord) symbols.push(...classOf(lemmaOf(token)).map((name) => `<${name}`));
    symbols.push(...text, '::');
    room -= text.length;
  }
  return symbols;
};
