const DIGITS = '〇一二三四五六七八九';
const SMALL_UNITS = new Map([
  ['十', 10],
  ['百', 100],
  ['千', 1000],
]);
const LARGE_UNITS = new Map([
  ['万', 1e4],
  ['億', 1e8],
  ['兆', 1e12],
]);

/** A number in ASCII digits, kanji or both. Longer runs of digits are codes, and pass through as text. */
export const NUMBER =
  '(?:\\d{1,3}(?:,\\d{3}){1,4}(?:\\.\\d{1,4})?(?!\\d)|\\d{1,15}(?:\\.\\d{1,6})?(?!\\d)|[〇零一二三四五六七八九十百千])' +
  '(?:(?!四半期)[〇一二三四五六七八九十百千万億兆]|(?<=[十百千万億兆])(?:\\d,\\d{3}|\\d{1,4})(?!\\d)){0,16}';

/** The value of a match of NUMBER. */
export function numberValue(text: string): number {
  const digits = text
    .replace(/[,]/g, '')
    .replace(/[〇零一二三四五六七八九]/g, (c) => `${Math.max(0, DIGITS.indexOf(c))}`);
  let total = 0;
  let group = 0;
  let pending: number | undefined;
  for (const [piece] of digits.matchAll(/[\d.]+|./g)) {
    const small = SMALL_UNITS.get(piece);
    const large = LARGE_UNITS.get(piece);
    if (small) {
      group += (pending ?? 1) * small;
      pending = undefined;
    } else if (large) {
      total += Math.round((group + (pending ?? 0) || 1) * large);
      group = 0;
      pending = undefined;
    } else {
      pending = parseFloat(piece);
    }
  }
  return total + group + (pending ?? 0);
}

/** Matches a sticky pattern at a position. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
