/** Joins the pieces that are present with spaces. A piece that starts with a comma clings to the one before. */
export function words(...pieces: (string | false | undefined)[]): string {
  let text = '';
  for (const piece of pieces) {
    if (piece) text += text === '' || piece[0] === ',' || piece[0] === SOFT_COMMA ? piece : ` ${piece}`;
  }
  return text;
}

/** A comma that gives way to other punctuation, as after an apposition. It is a Unicode noncharacter. */
export const SOFT_COMMA = '\uFDD0';

const YIELDING_COMMA = new RegExp(`^${SOFT_COMMA}+ ?|${SOFT_COMMA}+(?=[,.?!"]|$)|(?<=,)${SOFT_COMMA}+`, 'g');
const SOFT_COMMAS = new RegExp(`${SOFT_COMMA}+`, 'g');

export function settleCommas(text: string): string {
  return text.includes(SOFT_COMMA) ? text.replace(YIELDING_COMMA, '').replace(SOFT_COMMAS, ',') : text;
}

export function betweenCommas(text: string): string {
  return `${SOFT_COMMA} ${text}${SOFT_COMMA}`;
}

/** The first word and the rest. */
export function splitFirst(text: string): [string, string] {
  const space = text.indexOf(' ');
  return space < 0 ? [text, ''] : [text.slice(0, space), text.slice(space + 1)];
}

export function wordCount(text: string): number {
  return text === '' ? 0 : text.split(' ').length;
}

function entries(list: string): string[] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => entry.replaceAll('_', ' '));
}

/** Reads entries separated by white space; `_` is a space inside an entry. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(entries(list));
}

/** Reads `key:value` entries, written as for `wordSet`. */
export function wordMap(list: string): ReadonlyMap<string, string> {
  return new Map(entries(list).map((entry) => entry.split(':') as [string, string]));
}

export const PREPOSITIONS = wordSet(`
  about above across after against along among around as at before behind below beside between beyond by during for
  from in inside into like near of off on onto out outside over per than through to toward under until up upon with
  within without`);
