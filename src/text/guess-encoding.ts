/* eslint-disable no-control-regex -- control characters are what tells binary data from text */

const KANA = /[\u3000-\u3002\u300c\u300d\u3041-\u3096\u30a1-\u30fc]/g;
const KANJI = /[\u4e00-\u9fff\uff01-\uff5e]/g;
const HALF_WIDTH = /[\uff61-\uff9f]/g;
const ASCII = /[\t\n\r -~]/g;
const NOT_TEXT = /[\x00-\x08\x0e-\x19\x1c-\x1f\x80-\x9f\ue000-\uf8ff\ufffd]/g;
const ISO_2022_ESCAPE = /\x1b(?:\$[@B]|\([IJ])/;

const MARKS: readonly (readonly [bytes: string, encoding: string])[] = [
  ['\xff\xfe\0\0', 'utf-32'],
  ['\0\0\xfe\xff', 'utf-32'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Enough to tell the encodings apart. */
export const SAMPLE_BYTES = 16_384;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Such bytes read the same in every encoding but UTF-16, so they are no evidence. */
export const isPlainAscii = (bytes: Buffer): boolean => !/[^\t\n\r -~]/.test(bytes.toString('latin1'));

/** How much a reading looks like Japanese. Wrong readings yield kanji easily, but hardly ever kana. */
function plausibility(text: string, encoding: string): number {
  const [kana, ascii, faults] = [count(text, KANA), count(text, ASCII), count(text, NOT_TEXT)];
  const wide = encoding.startsWith('utf-16');
  if (faults > text.length / 20 || (wide && kana + ascii < text.length / 5)) return 0;
  return 3 * kana + ascii + count(text, KANJI) * (wide ? 0.5 : 1) + 0.4 * count(text, HALF_WIDTH) - 4 * faults;
}

/** Accented letters inside Latin words, which Shift_JIS would read as rare kanji without complaint. */
function looksWestern(latin1: string): boolean {
  const accents = latin1.match(/[A-Za-z][\xc0-\xff]{1,2}(?![\x80-\xff])|(?<![\x80-\xff])[\xc0-\xff](?=[a-z])/g) ?? [];
  return accents.join('').replace(/[A-Za-z]/g, '').length > count(latin1, /[\x80-\xff]/g) * 0.6;
}

/** The encoding of text that starts with these bytes; `western` for some Latin code page, none for binary data. */
export function guessEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 4);
  const marked = MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  const evidence = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7e || byte === 0x1b || byte === 0),
  );
  const sample = bytes.subarray(Math.max(0, evidence - 64) & ~1, evidence + SAMPLE_BYTES);
  const beforeCtrlZ = sample.subarray(0, sample.findLastIndex((byte) => byte !== 0x1a) + 1);
  const read = (encoding: string): string => new TextDecoder(encoding).decode(beforeCtrlZ, { stream: true });
  const utf8 = read('utf-8');
  const faults = count(utf8, NOT_TEXT);
  if (ISO_2022_ESCAPE.test(utf8) && faults === 0 && !/[^\0-\x7f]/.test(utf8)) return 'iso-2022-jp';
  if (faults === 0 || count(utf8, KANA) + count(utf8, KANJI) > faults) return 'utf-8';
  if (!sample.includes(0) && looksWestern(sample.toString('latin1'))) return 'western';
  const [best] = ['shift_jis', 'euc-jp', 'utf-16le', 'utf-16be', 'utf-8']
    .map((encoding) => ({ encoding, score: plausibility(read(encoding), encoding) }))
    .sort((first, second) => second.score - first.score);
  return best && best.score > 0 ? best.encoding : undefined;
}
