import type { Entry, PartOfSpeech } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Table } from '../../lexicon/tables.js';
import type { Tokenizer } from '../tokenizer.js';
import { rarity } from './frequencies.js';

const KANJI = /[\u4e00-\u9fff々]/;
const RESPELT: readonly PartOfSpeech[] = ['n', 'v', 'adj', 'adv'];

const toHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

/** The same for 申し込み, 申込み and 申込, and for サーバー and サーバ. */
function skeleton(word: string, pos: PartOfSpeech): string {
  const inner = word.replace(/(?<=[\u4e00-\u9fff])[ぁ-ん](?=[\u4e00-\u9fff])|・|ー$/g, '');
  return (pos === 'n' && inner.length > 2 ? inner.replace(/(?<=[\u4e00-\u9fff])[ぁ-ん]$/, '') : inner) + pos;
}

function readingOf(word: string, tokenizer: Tokenizer): string {
  const tokens = KANJI.test(word) ? tokenizer.tokenize(word) : undefined;
  return toHiragana(tokens?.map((token) => token.reading ?? token.surface_form).join('') ?? word);
}

export const SKELETONS: Table = {
  name: 'skeleton',
  keysOf: ({ spellings, pos }) => (RESPELT.includes(pos) ? spellings.map((spelling) => skeleton(spelling, pos)) : []),
};

export const readings = (tokenizer: Tokenizer): Table => ({
  name: 'reading',
  keysOf: ({ word, pos }) => (RESPELT.includes(pos) && !word.includes(' ') ? [readingOf(word, tokenizer)] : []),
});

/** Finds the entry for a word that is spelt otherwise than the lexicon has it. */
export class Respeller {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly tokenizer: Tokenizer,
  ) {}

  /** A short word found by its sound alone may be a homophone: a noun is `guessed`, another word must have no rival. */
  find(word: string, pos: PartOfSpeech): { entries: readonly Entry[]; guessed?: boolean } {
    const key = skeleton(word, pos);
    const respelt = this.lexicon
      .by(SKELETONS)
      .find(key)[0]
      ?.spellings.findLast((other) => skeleton(other, pos) === key);
    const spelling = respelt ?? this.homophone(word, pos);
    const entries = spelling === undefined ? [] : this.lexicon.lookup(spelling, pos);
    if (respelt !== undefined || entries.length === 0) return { entries };
    const sharesKanji = [...word].some(
      (character) => KANJI.test(character) && entries[0]?.spellings.join().includes(character),
    );
    const reading = this.read(word);
    const rivals = this.soundingAs(reading, pos).length;
    const unmistakable = rivals < 2 && (pos === 'n' ? reading.length > 3 && !KANJI.test(word) : reading.length > 2);
    if (sharesKanji || unmistakable) return { entries };
    return pos === 'n' ? { entries, guessed: true } : { entries: rivals < 2 ? entries : [] };
  }

  private homophone(word: string, pos: PartOfSpeech): string | undefined {
    const reading = this.read(word);
    if (reading.length < 2) return undefined;
    if (reading.length > 2 && this.lexicon.lookup(reading, pos).length > 0) return reading;
    const candidates = this.soundingAs(reading, pos);
    const kanji = [...word].filter((character) => KANJI.test(character));
    // Other kanji with the same sound are another noun, but mostly the same native verb.
    if (pos === 'v' && !word.endsWith('する') && candidates.length === 1) return candidates[0];
    return candidates.find((spelling) => kanji.every((character) => spelling.includes(character)));
  }

  private read(word: string): string {
    return readingOf(word, this.tokenizer);
  }

  /** The words that are read so, commonest first. */
  soundingAs(reading: string, pos: PartOfSpeech): string[] {
    const entries = this.lexicon.by(readings(this.tokenizer)).find(reading);
    return [...new Set(entries.filter((entry) => entry.pos === pos).map(({ word }) => word))].sort(
      (one, other) => rarity(one) - rarity(other),
    );
  }
}
