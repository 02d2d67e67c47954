/** Markup around some words of a sentence, and the translation of those words alone. */
export interface Inline {
  open: string;
  words: string;
  close: string;
}

const ARTICLE = /^(?:the|an?|de[rnms]|die|das|ein(?:e[mnrs]?)?) /i;

/** Puts each piece of markup around its words in the translation. Nothing, if those cannot be found. */
export function withInlines(
  translation: string,
  inlines: readonly Inline[],
  escape: (text: string) => string,
): string | undefined {
  const placed: (Inline & { start: number; end: number })[] = [];
  for (const inline of inlines) {
    const words = inline.words.replace(ARTICLE, '').replace(/[.!?]$/, '');
    const pattern = new RegExp(
      `(?<!\\p{L})${words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}\\p{L}{0,2}(?!\\p{L})`,
      'giu',
    );
    const spans = [...translation.matchAll(pattern)].map(({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
    const free = spans.find(({ start, end }) => placed.every((other) => end <= other.start || start >= other.end));
    if (!words || !free) return undefined;
    placed.push({ ...inline, ...free });
  }
  let position = 0;
  const upTo = (end: number): string => escape(translation.slice(position, (position = end)));
  placed.sort((one, other) => one.start - other.start);
  return placed.map(({ open, close, start, end }) => upTo(start) + open + upTo(end) + close).join('') + upTo(Infinity);
}
