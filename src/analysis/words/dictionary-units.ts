import type { Resources } from '../resources.js';
import { isKatakana } from '../sentences.js';
import type { Token } from '../tokenizer.js';
import type { TokenisedText } from './tokens.js';
import { type Unit, UNIT_COST, UNKNOWN_COST } from './unit.js';
import type { Lexicon } from '../../lexicon/index.js';

const MOST_TOKENS = 4;
const BEATS_COMPOUND = 2 * UNIT_COST - 2;
const BEATS_UNKNOWN = UNKNOWN_COST - 2;

/** Numbers, times, names, お and たち are read by grammar, which knows more of them than a dictionary does. */
const isPlainNoun = ({ pos, pos_detail_1: kind, pos_detail_2: detail, surface_form: text }: Token): boolean =>
  pos === '名詞' &&
  /^(?:一般|サ変接続|形容動詞語幹|接尾)$/.test(kind) &&
  !/助数詞|人名|副詞可能/.test(detail) &&
  !/^(?:[ぁ-ん]+|達|等)$/.test(text);

function hasKnownParts(word: string, lexicon: Lexicon): boolean {
  const isKnown = (part: string): boolean => lexicon.lookup(part).length > 0;
  return [...word].some(
    (_, joint) =>
      isKnown(word.slice(0, joint)) && (isKnown(word.slice(joint)) || hasKnownParts(word.slice(joint), lexicon)),
  );
}

/**
 * Nouns of the dictionary that the lexicon lacks, where the tokenizer cuts them up, takes them for foreign names, or
 * their sense would be guessed from their parts: 蝶番 is a hinge, not a butterfly's turn.
 */
export function dictionaryUnits(sentence: TokenisedText, start: number, { dictionary, lexicon }: Resources): Unit[] {
  const units: Unit[] = [];
  let isPlain = true;
  for (let end = start, tokens = 1; dictionary && tokens <= MOST_TOKENS; tokens++) {
    const placed = sentence.at(end);
    if (!placed || !/^(?:名詞|接頭詞)$/.test(placed.token.pos)) break;
    end = placed.end;
    isPlain &&= isPlainNoun(placed.token);
    const word = sentence.text.slice(start, end);
    if (lexicon.lookup(word).length > 0) continue;
    const isVerb = sentence.at(end)?.token.basic_form === 'する';
    const isCompound = isPlain && !isVerb && hasKnownParts(word, lexicon);
    const fits = isCompound || (tokens > 1 ? /[^ぁ-ん]/.test(word) : isKatakana(word));
    const entries = fits ? dictionary.lookup(word, 'n') : [];
    const cost = isCompound ? BEATS_COMPOUND : BEATS_UNKNOWN;
    if (entries[0]?.pos === 'n') units.push({ category: 'noun', start, end, word, entries, cost });
  }
  return units;
}
