import { createRequire } from 'node:module';

// Loaded on first use: most sentences have nothing to romanise.
let wanakana: typeof import('wanakana') | undefined;

/** wanakana recurses once for each character, so a long run goes in stretches that end between syllables. */
const STRETCH = /[^]{1,200}$|[^]{1,200}(?<![っッんン])(?![ぁぃぅぇぉゃゅょァィゥェォャュョー])|[^]{1,200}/gu;

/** Before a small vowel these spell the sounds of foreign words: フォ is fo. */
const CONSONANTS = new Map([
  ['フ', 'f'],
  ['ヴ', 'v'],
  ['テ', 't'],
  ['デ', 'd'],
  ['ト', 't'],
  ['ド', 'd'],
  ['ウ', 'w'],
]);

/** Hepburn without long marks, as names are written in passports. A character with no reading becomes its code point. */
export function romanise(reading: string): string {
  wanakana ??= createRequire(import.meta.url)('wanakana') as typeof import('wanakana');
  const { toRomaji } = wanakana;
  return reading
    .replaceAll('・', ' ')
    .replace(
      /([フヴテデトドウ])([ァィゥェォ])ー?/g,
      (_, kana: string, vowel: string) => `${CONSONANTS.get(kana)}${'aiueo'.charAt('ァィゥェォ'.indexOf(vowel))}`,
    )
    .replace(STRETCH, (stretch) => toRomaji(stretch))
    .replace(/o[ou](?![aeiou])/g, 'o')
    .replace(/uu/g, 'u')
    .replace(/[\u3005\u3040-\u30ff\u3400-\u9fff]/g, (c) => `[U+${c.charCodeAt(0).toString(16).toUpperCase()}]`);
}

export function romaniseName(reading: string): string {
  return romanise(reading).replace(/(?<=^| )./g, (initial) => initial.toUpperCase());
}
