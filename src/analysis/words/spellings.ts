import type { Entry, PartOfSpeech } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Tokenizer } from '../tokenizer.js';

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

  constructor(
    private readonly lexicon: Lexicon,
    private readonly tokenizer: Tokenizer,
  ) {}

  /** A short word found by its sound alone may be a homophone: a noun is `guessed`, another word must have no rival. */
  find(word: string, pos: PartOfSpeech): { entries: readonly Entry[]; guessed?: boolean } {
    const respelt = this.skeletons().get(skeleton(word, pos));
    const spelling = respelt ?? this.homophone(word, pos);
    const entries = spelling === undefined ? [] : this.lexicon.lookup(spelling, pos);
    if (respelt !== undefined || entries.length === 0) return { entries };
    const sharesKanji = [...word].some(
      (character) => KANJI.test(character) && entries[0]?.spellings.join().includes(character),
    );
    const reading = this.read(word);
    const rivals = this.readings(pos).get(reading)?.length ?? 0;
    const unmistakable = rivals < 2 && (pos === 'n' ? reading.length > 3 && !KANJI.test(word) : reading.length > 2);
    if (sharesKanji || unmistakable) return { entries };
    return pos === 'n' ? { entries, guessed: true } : { entries: rivals < 2 ? entries : [] };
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
    return toHiragana(
      this.tokenizer
        .tokenize(word)
        .map((token) => token.reading ?? token.surface_form)
        .join(''),
    );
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
