/** An utterance in one spelling, with the way back to what was typed. */
export interface PlainText {
  text: string;
  /** The typed text of a stretch of `text`. */
  typed(start: number, end: number): string;
}

const CIRCLED_ONE = '①'.charCodeAt(0);

/** NFKC would run ① into the date after it. */
function plain(character: string): string {
  if (/[①-⑳]/.test(character)) return `#${character.charCodeAt(0) - CIRCLED_ONE + 1}#`;
  if (/[〜〰∼]/.test(character)) return '~';
  return character === '…' ? character : character.normalize('NFKC');
}

export function plainText(source: string): PlainText {
  let text = '';
  const offsets: number[] = [];
  for (const { 0: character, index } of source.matchAll(/.[\u3099\u309aﾞﾟ]?/gsu)) {
    text += character.length === 1 && /[ -~ぁ-ヶ一-鿿]/.test(character) ? character : plain(character);
    while (offsets.length < text.length) offsets.push(index);
  }
  return { text, typed: (start, end) => source.slice(offsets[start], offsets[end]) };
}
