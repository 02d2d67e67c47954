const CLOSERS = new Map([
  ['「', '」'],
  ['『', '』'],
  ['“', '”'],
]);
const PAIRS = new RegExp(`^(?:${[...CLOSERS].map(([open, close]) => `${open}[^${close}]*${close}`).join('|')})`);
const URL = /https?:\/\/[!-~]*[\w/=#&%~+-]/y;
const JAPANESE = '\\u3005\\u3041-\\u30ff\\u3400-\\u9fff';
/* eslint-disable no-control-regex -- terminal logs and fixed-width exports leave these in text */
const COLOUR_CODES = /\x1b\[[\d;]*m/g;
const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|[\u{e0100}-\u{e01ef}]/gu;
/* eslint-enable no-control-regex */

export const hasJapanese = (text: string): boolean => new RegExp(`[${JAPANESE}]`).test(text);

/** Spaces mean nothing beside Japanese text, or inside 10 : 30 and ! ? */
const IDLE_SPACE = new RegExp(
  `(?<=[${JAPANESE}、。「」『』]) | (?=[${JAPANESE}、。「」『』])|` +
    '(?<=\\d) (?=[:~] ?\\d)|(?<=\\d ?[:~]) (?=\\d)|(?<=[?!]) (?=[?!])',
  'g',
);
/** The comma of 2,3日 (two or three days) counts too; that of 1,000円 does not. */
const COMMA = new RegExp(`(?<=[${JAPANESE}」』)]),|,(?=[${JAPANESE}「])|(?<=(?<![\\d,])\\d),(?=\\d[${JAPANESE}])`, 'g');
const FULL_STOP = new RegExp(`(?<=[${JAPANESE}」』])\\.(?!\\.)|(?<=\\))\\.(?![.\\w])`, 'g');
/** Between a Latin word and Japanese only the full-width stop ends a sentence: Mr.田中 does not. */
const WIDE_STOP = new RegExp(`(?<=[A-Za-zＡ-Ｚａ-ｚ]{3})．(?=\\s*[${JAPANESE}])`, 'g');

/** One spelling for what people type in several: widths, composed kana, commas, wave dashes, spaces between words. */
export function normalise(text: string): string {
  return text
    .replace(COLOUR_CODES, '')
    .replace(INVISIBLE, '')
    .replace(/(?<=[ぁ-ヺｦ-ﾝ])[゛゜]/g, (mark) => (mark === '゛' ? '\u3099' : '\u309a'))
    .replace(WIDE_STOP, '。')
    .replace(/…+|‥+/g, '\u2026')
    .split(/([\u2026\u2122\u2139\u203c\u2049\u24c2\u3297\u3299\u{1f200}-\u{1f2ff}])/u)
    .map((piece, index) => (index % 2 ? piece : piece.normalize('NFKC')))
    .join('')
    .replace(/[〜〰∼∾⁓]/g, '~')
    .replaceAll('\u2212', '-')
    .replaceAll('\u2015', '\u2014')
    .replace(/\s+/g, ' ')
    .replace(IDLE_SPACE, '')
    .replace(COMMA, '、')
    .replace(/(?<=\d)、(?=0\d\d(?!\d))/g, ',')
    .replace(FULL_STOP, '。')
    .replaceAll(/(?<=[、。]) /g, '')
    .trim();
}

export interface RawSentence {
  text: string;
  /** Its closing punctuation. */
  end: string;
}

/** Splits at sentence punctuation outside quotations and URLs. */
export function splitSentences(text: string): RawSentence[] {
  const sentences: RawSentence[] = [];
  let start = 0;
  const close = (position: number, end: string): void => {
    const body = text.slice(start, position).trim();
    if (body || end) sentences.push({ text: body, end });
    start = position + end.length;
  };
  for (let position = 0; position < text.length;) {
    URL.lastIndex = position;
    const quotation = CLOSERS.has(text.charAt(position))
      ? PAIRS.exec(text.slice(position, position + 1000))?.[0]
      : undefined;
    const skipped = quotation ?? (text[position] === 'h' ? URL.exec(text)?.[0] : undefined);
    const end = /^(?:[。?!…]|\.\.+|・・+)+/.exec(text.slice(position, position + 20))?.[0];
    if (skipped) {
      const opensSentence = quotation && position === start;
      position += skipped.length;
      if (opensSentence && CLOSERS.has(text.charAt(position))) close(position, '');
    } else if (end) {
      close(position, end);
      position += end.length;
    } else {
      position++;
    }
  }
  close(text.length, '');
  return sentences;
}
