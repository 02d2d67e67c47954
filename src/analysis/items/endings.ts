import type { Unit } from '../words/unit.js';

/* An ending is spelt as it would be after 食べる, so that 読んでください and 書いてください count as one. */

const KANA_ROWS = [
  'わいうえお',
  'かきくけこ',
  'がぎぐげご',
  'さしすせそ',
  'たちつてと',
  'なにぬねの',
  'ばびぶべぼ',
  'まみむめも',
  'らりるれろ',
];
const UNVOICED: Record<string, string> = { で: 'て', だ: 'た', じ: 'ち', ど: 'と' };

/** What follows each vowel of a consonant stem, from a to o, as a vowel stem would have it. */
const AFTER_VOWEL: readonly ((rest: string) => string)[] = [
  (rest) => rest.replace(/^れ/, 'られ').replace(/^せ/, 'させ'),
  (rest) => rest,
  (rest) => `る${rest}`,
  (rest) => (rest.startsWith('ば') ? `れ${rest}` : /^よ?$/.test(rest) ? `ろ${rest}` : `られ${rest}`),
  (rest) => (rest.startsWith('う') ? `よ${rest}` : `ろ${rest}`),
];

/** The forms of する that differ from those of a verb in す. */
const SURU_AS_SU: readonly [RegExp, string][] = [
  [/^する/, 'す'],
  [/^すれ/, 'せ'],
  [/^せず/, 'さず'],
  [/^しよう/, 'そう'],
];

function afterVerbStem(inflected: string, lastKana: string): string {
  const [first = '', second = ''] = inflected;
  const euphonic = /[くぐ]/.test(lastKana) ? /^[いっ][てでただちじとど]/ : /^(?:[っん][てでただちじとど]|いま)/;
  if (euphonic.test(inflected)) return (UNVOICED[second] ?? second) + inflected.slice(2);
  const vowel = first ? (KANA_ROWS.find((row) => row[2] === lastKana)?.indexOf(first) ?? -1) : -1;
  return AFTER_VOWEL[vowel]?.(inflected.slice(1)) ?? inflected;
}

function withoutStem(written: string, stem: string): string {
  let length = 0;
  while (length < stem.length && written[length] === stem[length]) length++;
  return written.slice(length);
}

function verbEnding(written: string, word: string, isFramed: boolean): string {
  if (word.endsWith('する')) {
    const inflected = withoutStem(written, word.slice(0, -2));
    if (isFramed) return inflected;
    return afterVerbStem(
      SURU_AS_SU.reduce((text, [form, regular]) => text.replace(form, regular), inflected),
      'す',
    );
  }
  const inflected = withoutStem(written, word.slice(0, -1));
  return word.endsWith('くる') && /^[きこ]/.test(inflected)
    ? inflected.slice(1)
    : afterVerbStem(inflected, word.slice(-1));
}

/** `Vてください`, `おVします`, `Aかった`, `Nですか`; nothing for a unit without an ending. */
export function endingOf({ category, word, start, end, chain }: Unit, sentence: string): string | undefined {
  if (!chain) return undefined;
  const whole = sentence.slice(start, end);
  if (category === 'copula') return whole ? `N${whole}` : undefined;
  const isFramed = /^[おご御]/.test(whole) && whole[0] !== word[0];
  const written = isFramed ? whole.slice(1) : whole;
  const isVerb = category === 'verb';
  const ending = isVerb ? verbEnding(written, word, isFramed) : withoutStem(written, word.replace(/[いだ]$/, ''));
  return ending ? `${isFramed ? 'お' : ''}${isVerb ? 'V' : 'A'}${ending}` : undefined;
}
