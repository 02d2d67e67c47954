import type { Resources } from '../analysis/resources.js';
import type { TokenisedText } from '../analysis/words/tokens.js';
import { type Unit, UNKNOWN_COST } from '../analysis/words/unit.js';

const MOST_TOKENS = 4;

/**
 * Nouns of the dictionary that the tokenizer cuts up or takes for foreign names. They cost just less than an unknown
 * word, so a compound of the lexicon's own words still wins.
 */
export function dictionaryUnits(sentence: TokenisedText, start: number, { dictionary, lexicon }: Resources): Unit[] {
  const units: Unit[] = [];
  for (let end = start, tokens = 1; dictionary && tokens <= MOST_TOKENS; tokens++) {
    const placed = sentence.at(end);
    if (!placed || !/^(?:名詞|接頭詞)$/.test(placed.token.pos)) break;
    end = placed.end;
    const word = sentence.text.slice(start, end);
    const fits = tokens > 1 ? /[^ぁ-ん]/.test(word) : /^[ァ-ヺー]+$/.test(word);
    const entries = fits && lexicon.lookup(word).length === 0 ? dictionary.lookup(word, 'n') : [];
    if (entries[0]?.pos === 'n') units.push({ category: 'noun', start, end, word, entries, cost: UNKNOWN_COST - 2 });
  }
  return units;
}
