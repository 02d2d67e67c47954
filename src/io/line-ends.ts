/* People and programs break lines inside sentences, and leave out full stops. The last word tells which it is. */

const CLOSING = '[\\s」』）)〜～ー♪☆★w笑\\p{Extended_Pictographic}\\ufe0f]*$';
const PUNCTUATED = new RegExp(`[。｡．！？!?]${CLOSING}`, 'u');
const FINAL_FORM = new RegExp(
  '(?:(?:です|ます|でした|ました|ません|でしょう?|ましょう|ください|下さい|なさい|だろう|(?<![またかんらい])だ)[かねよな]{0,2}|' +
    `[^ぁ-ん][いたるうくすだ][ねよ]|(?:ない|った|した|てる|んだ|いい|[よの])[ねよ]|かな|ありがとう|おはよう|こんにちは|こんばんは|^はい|^いいえ)${CLOSING}`,
  'u',
);
const OPEN_FORM =
  /(?:[、，,を]|[^ぁ-ん\s][はがにでとのへもや]|[^ぁ-ん\s](?:から|まで|より)|(?:こと|もの|さん|これ|それ|たち|ため|とき)[はがにもの]|[^ち][にとへの]は|.[^れ]では|のが|ので|すが|たが|けれど|れば|たら|ながら|という|ように?|について)\s*$/;
/** What no sentence starts with. */
const CONTINUATION = /^(?:[、。をんっ]|が、|ので|のです|けれど|か[。？]|でしょう|と(?:思|言|いう|のこと|存じ))/;

export const isPunctuated = (text: string): boolean => PUNCTUATED.test(text.slice(-30));

export const endsSentence = (text: string, next = ''): boolean =>
  isPunctuated(text) || (FINAL_FORM.test(text.slice(-30)) && !CONTINUATION.test(next));

/** A line that ends in a noun or a plain verb neither ends a sentence for certain nor breaks off. */
export const breaksOff = (text: string): boolean => OPEN_FORM.test(text.slice(-30));

/** A bullet or a number that opens an item of a list. */
export const LIST_MARK = /^\s*(?:[・･•●○◆◇■□▼▶★☆※](?![・･])|[-*] |[①-⑳]|[(（]?[\d０-９]{1,2}[.．)）](?![\d０-９]))\s*/;

/** Japanese needs no space where a line was broken, but two Latin words do. */
export const joinLines = (lines: readonly string[]): string =>
  lines.reduce((text, line) => text + (/[A-Za-z]$/.test(text) && /^[A-Za-z]/.test(line) ? ' ' : '') + line, '');
