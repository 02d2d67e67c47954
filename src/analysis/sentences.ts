import { withUsualHonorifics } from './honorific-spellings.js';
import type { Resources } from './resources.js';
import { respelt } from './respellings.js';
import { unmarkedEnds } from './sentence-ends.js';
import { suppliedEntry } from './supplied.js';
import { normalise, withoutStretches } from './typing.js';
import { BULLET, DECORATION, JAPANESE, URL } from './words/literals.js';
import { matchAt } from './words/numbers.js';

export interface RawSentence {
  text: string;
  /** Its closing punctuation. */
  end: string;
  /** Where spaces stood beside Japanese text. */
  gaps: readonly number[];
}

const HAS_JAPANESE = new RegExp(`[${JAPANESE}]`);

export const hasJapanese = (text: string): boolean => HAS_JAPANESE.test(text);

export const hasKanji = (word: string): boolean => /[\u4e00-\u9fff]/.test(word);

export const isKatakana = (word: string): boolean => /^[ァ-ヺー]+$/.test(word);

/** More than one kana, which would be a particle. */
export const isJapaneseWord = (text: string): boolean => hasJapanese(text) && !/^[ぁ-ん]$/.test(text);

const QUOTATION = /「[^」]{0,999}」|『[^』]{0,999}』|“[^”]{0,999}”/y;
const BRACKET = /\([^()]{0,200}\)/y;
/** The mark in 本当?と聞いた closes no sentence. */
const STOP = /(?![?!]{1,3}(?:と(?:思|言|聞|い[うっ])|って|みたいな|の[ァ-鿿]|を))(?:[。?!…]|\.\.+|・・+)+/y;
const LAUGHTER =
  /(?:\(爆?笑\)|(?<=[ぁ-ん。?!… ]|^)(?:笑+(?![ぁ-ん顔声納])|w+(?![!-~ぁ-ん]| [a-z])|草$)|(?<=[ァ-鿿])(?:ww+(?![!-~])|(?<![爆苦微談失冷嘲])笑$))[。!]*/y;
/** After these a sentence goes on, whatever stands between. */
const GOES_ON = /(?:[はがをにのともへ、]|[^ん]で|[^ぁ-ん])$/;
const PARTICLE = /[はがをにのでともへ]/y;
const GAP = new RegExp(`(?<=[${JAPANESE}]) | (?=[${JAPANESE}])`);
/** Text that a tokenizer has been over has spaces everywhere, and they tell nothing. */
const TOKENISED = / (?:[はがをにの] |(?:ます|まし|ませ)(?: |$))/;

function closedUp(written: string, end: string): RawSentence {
  const pieces = written.split(GAP);
  let position = 0;
  const gaps = TOKENISED.test(written) ? [] : pieces.slice(0, -1).map(({ length }) => (position += length));
  return { text: pieces.join(''), end, gaps };
}

/** A part of a sentence as a sentence of its own. */
export function pieceOf({ text, gaps, end }: RawSentence, from: number, to = text.length): RawSentence {
  const start = from + (matchAt(/[、 ]*/y, text, from)?.[0].length ?? 0);
  return {
    text: text.slice(start, to),
    end: to < text.length ? '。' : end,
    gaps: gaps.filter((gap) => gap > start && gap < to).map((gap) => gap - start),
  };
}

/** Splits at punctuation, laughter, emoji and bullets, outside quotations, brackets and URLs. `laugh` stands for laughter. */
export function splitSentences(text: string, laugh?: string): RawSentence[] {
  const sentences: RawSentence[] = [];
  let start = 0;
  let position = 0;
  const matched = (pattern: RegExp): string => matchAt(pattern, text, position)?.[0] ?? '';
  const close = (end: string, skipped = end): void => {
    const body = text.slice(start, position).trim();
    if (body || end) sentences.push(closedUp(body, end));
    start = position += skipped.length;
  };
  const isList = matchAt(BULLET, text, 0) !== null;
  while (position < text.length) {
    if (isList && position > start && text[position - 1] === ' ' && matched(BULLET)) close('');
    const laughter = laugh && hasJapanese(text) && matched(LAUGHTER);
    if (laughter) {
      close('', laughter);
      sentences.push({ text: laugh, end: '。', gaps: [] });
      continue;
    }
    const decoration = matched(DECORATION);
    const quotation = matched(QUOTATION);
    const skipped = decoration || quotation || matched(BRACKET) || matched(URL);
    if (!skipped) {
      const stop = matched(STOP);
      if (stop) close(stop);
      else position++;
      continue;
    }
    const before = text.slice(Math.max(start, position - 2), position);
    position += skipped.length;
    const ends = decoration
      ? before && !matched(STOP) && !(GOES_ON.test(before) && (/[ぁ-ん、]$/.test(before) || matched(PARTICLE)))
      : quotation && !before && matched(QUOTATION);
    if (ends) close('');
  }
  close('');
  return sentences;
}

/** The sentences of an utterance, in normal spelling. */
export function sentencesOf(utterance: string, resources: Resources): RawSentence[] {
  const text = withUsualHonorifics(withoutStretches(respelt(normalise(utterance)), resources), resources);
  return splitSentences(text, suppliedEntry('laughter', resources.lexicon)?.word).flatMap((sentence) => {
    const cuts = unmarkedEnds(sentence, resources.tokenizer);
    return cuts.length === 0 ? [sentence] : [0, ...cuts].map((from, index) => pieceOf(sentence, from, cuts[index]));
  });
}
