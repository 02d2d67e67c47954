import type { Entry, PartOfSpeech } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Tokenizer } from './tokenizer.js';

const KANJI = /[\u4e00-\u9fff々]/;

const toHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

/** The same for 申し込み, 申込み and 申込, and for サーバー and サーバ. */
function skeleton(word: string, pos: PartOfSpeech): string {
  const inner = word.replace(/(?<=[\u4e00-\u9fff])[ぁ-ん](?=[\u4e00-\u9fff])|・|ー$/g, '');
  return pos + (pos === 'n' && inner.length > 2 ? inner.replace(/(?<=[\u4e00-\u9fff])[ぁ-ん]$/, '') : inner);
}

/** Finds the entry for a word that is spelt otherwise than the lexicon has it. Its indexes are built on first need. */
export class Respeller {
  private bySkeleton?: Map<string, string>;
  private readonly byReading = new Map<PartOfSpeech, Map<string, string[]>>();

  constructor(private readonly lexicon: Lexicon, private readonly tokenizer: Tokenizer) {}

  find(word: string, pos: PartOfSpeech): readonly Entry[] {
    const spelling = this.skeletons().get(skeleton(word, pos)) ?? this.homophone(word, pos);
    return spelling === undefined ? [] : this.lexicon.lookup(spelling, pos);
  }

  private homophone(word: string, pos: PartOfSpeech): string | undefined {
    const reading = this.read(word);
    if (reading.length < 2) return undefined;
    if (reading.length > 2 && this.lexicon.lookup(reading, pos).length > 0) return reading;
    const candidates = this.readings(pos).get(reading) ?? [];
    const kanji = [...word].filter((character) => KANJI.test(character));
    // Other kanji with the same sound are another noun, but mostly the same native verb.
    if (pos === 'v' && !word.endsWith('する') && candidates.length === 1) return candidates[0];
    return candidates.find((spelling) => kanji.every((character) => spelling.includes(character)));
  }

  private read(word: string): string {
    if (!KANJI.test(word)) return toHiragana(word);
    return toHiragana(this.tokenizer.tokenize(word).map((token) => token.reading ?? token.surface_form).join(''));
  }

  private skeletons(): Map<string, string> {
    if (this.bySkeleton) return this.bySkeleton;
    this.bySkeleton = new Map();
    for (const { spellings, pos } of this.lexicon.entries.toReversed()) {
      for (const spelling of spellings) this.bySkeleton.set(skeleton(spelling, pos), spelling);
    }
    return this.bySkeleton;
  }

  private readings(pos: PartOfSpeech): Map<string, string[]> {
    const cached = this.byReading.get(pos);
    if (cached) return cached;
    const index = new Map<string, string[]>();
    for (const { word } of this.lexicon.entries.filter((entry) => entry.pos === pos && !entry.word.includes(' '))) {
      const reading = this.read(word);
      const words = index.get(reading) ?? [];
      if (!words.includes(word)) index.set(reading, [...words, word]);
    }
    this.byReading.set(pos, index);
    return index;
  }
}
