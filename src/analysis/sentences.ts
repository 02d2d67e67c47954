const CLOSERS = new Map([['「', '」'], ['『', '』'], ['“', '”']]);
const PAIRS = new RegExp(`^(?:${[...CLOSERS].map(([open, close]) => `${open}[^${close}]*${close}`).join('|')})`);
const URL = /https?:\/\/[!-~]*[\w/=#&%~+-]/y;
const JAPANESE = '\\u3005\\u3041-\\u30ff\\u3400-\\u9fff';

export const hasJapanese = (text: string): boolean => new RegExp(`[${JAPANESE}]`).test(text);

/** One spelling for what people type in several: widths, composed kana, commas, wave dashes, spaces between words. */
export function normalise(text: string): string {
  return text
    .replace(/…+|‥+/g, '\u2026')
    .split(/([\u2026\u2122\u2139\u203c\u2049\u24c2\u3297\u3299\u{1f200}-\u{1f2ff}])/u)
    .map((piece, index) => (index % 2 ? piece : piece.normalize('NFKC')))
    .join('')
    .replace(/[〜〰∼]/g, '~')
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .replace(new RegExp(`(?<=[${JAPANESE}」』)]),|,(?= ?[${JAPANESE}「])`, 'g'), '、')
    .replace(new RegExp(`(?<=[${JAPANESE}」』)])\\.(?!\\.)`, 'g'), '。')
    .replace(new RegExp(`(?<=[${JAPANESE}、。]) (?=[${JAPANESE}、。\\d])|(?<=\\d) (?=[${JAPANESE}])`, 'g'), '')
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
  for (let position = 0; position < text.length; ) {
    URL.lastIndex = position;
    const quotation = CLOSERS.has(text.charAt(position)) ? PAIRS.exec(text.slice(position, position + 1000))?.[0] : undefined;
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
