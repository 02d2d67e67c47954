import type { Resources } from './resources.js';
import { JAPANESE } from './words/literals.js';
import { TokenisedText } from './words/tokens.js';

/* One spelling for what people type in several. */

/* eslint-disable no-control-regex -- terminal logs and fixed-width exports leave these in text */
const COLOUR_CODES = /\x1b\[[\d;]*m/g;
const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|[\u{e0100}-\u{e01ef}]/gu;
/* eslint-enable no-control-regex */
/** Symbols, circled numbers and parts of faces that compatibility normalisation would spell out or break. */
const KEPT = /([\u2026\u2122\u2139\u203c\u2049\u24c2\u3297\u3299\u{1f200}-\u{1f2ff}①-⑳´¨˘￣]|(?<![ｦ-ﾝ])ﾟ)/u;
/** Spaces mean nothing beside punctuation, or inside 10 : 30 and ! ? */
const IDLE_SPACE = new RegExp(
  `(?<=[、。「」『』]) | (?=[、。「」『』])|(?<=[${JAPANESE}]) (?=[,.?!])|(?<=,) (?=[${JAPANESE}])|` +
    '(?<=\\d) (?=[:~] ?\\d)|(?<=\\d ?[:~]) (?=\\d)|(?<=[?!]) (?=[?!])',
  'g',
);
/** n. h. k. is one word. */
const SPACED_INITIAL = /(?<=\b[A-Za-z]\.) (?=[A-Za-z]\.)/g;
/** The comma of 2,3日 (two or three days) counts too; that of 1,000円 does not. */
const COMMA = new RegExp(`(?<=[${JAPANESE}」』)]),|,(?=[${JAPANESE}「])|(?<=(?<![\\d,])\\d),(?=\\d[${JAPANESE}])`, 'g');
/** A comma sets a name or a value off from the words that govern it: 青葉、というお店. */
const IDLE_COMMA =
  /(?<=[^、はがも])、(?=という(?![のかこわ訳よ])|っ?ていう(?![かこ])|って(?!こと|いうか|か)|みたいな|とな(?:りま|って[おい])|など[^ぁ-ん]|など[のがを]|になります|で(?:す|ございます)(?:[。がね]|$))|(?<=[\d)ァ-鿿]で)、(?=お願い)/g;
/** The same before the と of a quotation: 遅れる、と言っていた. */
const COMMA_AT_QUOTE =
  /(?<=[うくすつぬぶむるいただんかなねよ])、(と|って)、?(?=言|い[うっいわ]|思|おっしゃ|伝え|申|書[いかき]|考え|感じ|聞[いかき]|のこと|のお話)/g;
const FULL_STOP = new RegExp(`(?<=[${JAPANESE}」』])\\.(?!\\.)|(?<=\\))\\.(?![.\\w])`, 'g');
/** After a Latin word or a number only the full-width stop ends a sentence: Mr.田中 does not, nor the 1．of a list. */
const WIDE_STOP = new RegExp(`(?<=[A-Za-zＡ-Ｚａ-ｚ]{3}|[^\\s。．]{2}[\\d０-９])．(?=\\s*(?:[${JAPANESE}]|$))`, 'g');

/** Widths, composed kana, commas, stops, wave dashes and spaces. */
export function normalise(text: string): string {
  return text
    .replace(COLOUR_CODES, '')
    .replace(INVISIBLE, '')
    .replace(/(?<=[ぁ-ヺｦ-ﾝ])[゛゜]/g, (mark) => (mark === '゛' ? '\u3099' : '\u309a'))
    .replace(WIDE_STOP, '。')
    .replace(/…+|‥+|[、､]{2,}(?=\s*$)|[、､]{3,}/g, '\u2026')
    .split(KEPT)
    .map((piece, index) => (index % 2 ? piece : piece.normalize('NFKC')))
    .join('')
    .replace(/[〜〰∼∾⁓]/g, '~')
    .replaceAll('\u2212', '-')
    .replace(/(?<=[ァ-ヺ])\u2015/g, 'ー')
    .replaceAll('\u2015', '\u2014')
    .replace(/\s+/g, ' ')
    .replace(IDLE_SPACE, '')
    .replace(SPACED_INITIAL, '')
    .replace(COMMA, '、')
    .replace(/(?<=\d)、(?=0\d\d(?!\d))/g, ',')
    .replace(FULL_STOP, '。')
    .replaceAll(/(?<=[、。]) /g, '')
    .replace(IDLE_COMMA, '')
    .replace(COMMA_AT_QUOTE, '$1')
    .trim();
}

/** A long mark, a wave, or a small vowel that repeats the one before it; a closing っ. */
const STRETCH = new RegExp(
  '(?<=[ぁ-ん])[ー~]+|(?<=[あかさたなはまやらわがざだば])ぁ+ー*|(?<=[いきしちにみりじ])ぃ+ー*|(?<=[うくすつるむ])ぅ+ー*|' +
    '(?<=[えけせてねめれで])ぇ+ー*|(?<=[おこそとのもよろどごょ])ぉ+ー*|(?<=[すたいねよん])っ(?=[。!?…]|$)',
  'g',
);
const REACH = 8;
/** What the tokenizer calls the words that end in a long o. */
const LONG_O = /^(?:感動詞|フィラー|助動詞|副詞)$/;

function isListed(before: string, stretch: string, after: string, { lexicon }: Resources): boolean {
  const text = before + stretch + after;
  return [...Array(before.length).keys()].some((start) =>
    lexicon
      .spellingsAt(text, start)
      .some(
        ({ length }) =>
          start + length > before.length &&
          (length > 3 || (!/[ぁ-ん]/.test(before.charAt(start - 1)) && !/^[ぁ-ん]/.test(text.slice(start + length)))),
      ),
  );
}

function unstretched(before: string, stretch: string, after: string, resources: Resources): string {
  if (isListed(before, stretch, after, resources)) return stretch;
  const joint = before.length;
  if (/[おこそとのもよろどごょ]$/.test(before) && stretch !== 'っ') {
    const long = new TokenisedText(`${before}う${after}`, resources.tokenizer);
    const word = Array.from({ length: joint + 1 }, (_, start) => long.at(start)).findLast(Boolean);
    if (word && word.end > joint && LONG_O.test(word.token.pos) && !/(?:[すたいるだ]よ|ほど)$/.test(before))
      return 'う';
  }
  const short = new TokenisedText(before + after, resources.tokenizer);
  const inflects = /^[たてん]/.test(after) && short.at(joint)?.token.pos === '助動詞';
  const isInside = /^[ぁ-ん]/.test(after) && (!short.isBoundary(joint) || inflects);
  return isInside || !/[ー~]/.test(stretch) ? '' : stretch;
}

/** 遅れまーす, ありがとー, ですぅ. A drawl at the end of a word is left to the lattice, and listed spellings stay. */
export function withoutStretches(text: string, resources: Resources): string {
  return text.replace(STRETCH, (stretch, at: number) => {
    const plain = (piece: string): string => piece.replace(/(?<=[ぁ-ん])[ー~]+/g, '');
    const end = at + stretch.length;
    return unstretched(
      plain(text.slice(Math.max(0, at - REACH), at)),
      stretch,
      plain(text.slice(end, end + REACH)),
      resources,
    );
  });
}
