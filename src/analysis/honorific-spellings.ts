import type { Resources } from './resources.js';
import { TokenisedText } from './words/tokens.js';

/* Formal letters spell the honorific prefixes in kanji. */

/** No listed word or formula is longer. */
const REACH = 40;

/** 御 is お or ご: whichever starts the longer word, and else ご before a word read in Chinese fashion. */
function prefixAt(text: string, at: number, sentence: TokenisedText, { lexicon }: Resources): string {
  const placed = sentence.at(at);
  if (!placed || placed.token.pos_detail_1 === '固有名詞') return '御';
  const longest = (prefix: string): number =>
    Math.max(1, ...lexicon.spellingsAt(prefix + text.slice(at + 1, at + REACH), 0).map(({ length }) => length));
  const [written = 1, native = 1, chinese = 1] = ['御', 'お', 'ご'].map(longest);
  if (Math.max(native, chinese) > written) return native > chinese ? 'お' : 'ご';
  if (written > 1 || placed.end > at + 1) return '御';
  return /^[一-鿿]{2}/.test(text.slice(at + 1, at + 3)) ? 'ご' : 'お';
}

/** 御連絡 as ご連絡. */
export function withUsualHonorifics(text: string, resources: Resources): string {
  if (!text.includes('御')) return text;
  const sentence = new TokenisedText(text, resources.tokenizer);
  return text.replaceAll('御', (_, at: number) => prefixAt(text, at, sentence, resources));
}
