import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import { romanise } from '../romanise.js';
import type { Spot } from '../spot.js';
import { isClue, nameTables } from './tables.js';

/* A name in Latin letters, word by word. */

const KATAKANA = /^[ァ-ヴ][ァ-ヴー]*/;
const ASCII = /^(?:(?![<>()])[ -~À-ɏ])+/;
/** Stands before a particle while the other words get their capitals. */
const KEEPS_CASE = '\0';
const SHORTEST_PIECE = 3;
const LONGEST_RUN = 40;

/** The consonants that a loanword keeps, whether it is spelt as in English or as in katakana. */
const consonants = (word: string): string =>
  word
    .toLowerCase()
    .replace(/ph/g, 'f')
    .replace(/t?ch|ts|tion/g, (sound) => (sound === 'tion' ? 'sn' : 't'))
    .replace(/c(?=[eiy])|th|[zj]/g, 's')
    .replace(/x/g, 'ks')
    .replace(/[cq]/g, 'k')
    .replace(/v/g, 'b')
    .replace(/[^bdfgkmnpst]/g, '')
    .replace(/(.)\1/g, '$1');

/** The original of a loanword: listed, a name of the lexicon, or an equivalent that sounds like it. */
function original(word: string, lexicon: Lexicon): string | undefined {
  const listed = nameTables().spellings.get(word);
  if (listed || word.length < SHORTEST_PIECE) return listed;
  const sound = lexicon.lookup(word).length > 0 ? consonants(romanise(word)) : '';
  return sound
    ? lexicon.lookup(word).find(({ en }) => /^[A-Za-z ]+$/.test(en) && consonants(en) === sound)?.en
    : undefined;
}

const capitalised = (words: string): string => words.replace(/(?<=^| )[a-z]/g, (initial) => initial.toUpperCase());

/** A short word, or a short rest, is more often chance than a word, unless it tells the kind of place. */
function costOf(kana: string, isKnown: boolean, run: string, end: number): number {
  const isShort = kana.length < SHORTEST_PIECE;
  if (!isKnown) return 1.5 + kana.length + (isShort && kana !== run ? 3 : 0);
  const isKind = isShort ? end === run.length && run.length > 6 && isClue(kana, 'building') : isClue(kana, 'opens');
  return isKind ? -0.5 : isShort ? 2.6 : kana.length > SHORTEST_PIECE ? 1 : 1.8;
}

/** Cuts a run of katakana into the fewest words, of which as much as possible is known. */
export function loanwordsIn(run: string, lexicon: Lexicon): { kana: string; latin: string | undefined }[] {
  if (run.length > LONGEST_RUN) return [{ kana: run, latin: undefined }];
  type Cut = { cost: number; words: ReturnType<typeof loanwordsIn> };
  const best: Cut[] = [{ cost: 0, words: [] }];
  for (let end = 1; end <= run.length; end++) {
    if (/[ァィゥェォャュョーッン]/.test(run.charAt(end))) continue;
    best.slice(0, end).forEach(({ cost, words }, start) => {
      const kana = run.slice(start, end);
      const latin = original(kana, lexicon);
      const own = costOf(kana, latin !== undefined, run, end);
      if (cost + own < (best[end]?.cost ?? Infinity))
        best[end] = { cost: cost + own, words: [...words, { kana, latin }] };
    });
  }
  return best[run.length]?.words ?? [{ kana: run, latin: undefined }];
}

interface Piece {
  end: number;
  /** In Latin letters, or else in kana. */
  text: string;
  /** A `short` piece, a single kanji or hiragana, makes a word with its like, and a suffix with any word before it. */
  kind: 'latin' | 'word' | 'short' | 'suffix';
}

const withoutLongMarks = (kana: string): string => romanise(kana.replaceAll('ー', ''));

/** A run of katakana as the words that it was made of, as far as they are known. */
export function latinLoanwords(run: string, lexicon: Lexicon): string {
  const words = run.split('・').flatMap((part) => loanwordsIn(part, lexicon));
  return capitalised(words.map(({ kana, latin }) => latin ?? withoutLongMarks(kana)).join(' '));
}

function tokenPiece({ sentence, text, start, lexicon }: Spot, rest: string): Piece {
  let length = 1;
  const startsWord = (tail: string): boolean =>
    /^(?:[ァ-ヺー]{3}|$)/.test(tail) || (length > 1 && nameTables().spellings.has(tail));
  while (length < rest.length && !sentence.isBoundary(start + length) && !startsWord(rest.slice(length))) length++;
  const end = start + length;
  const word = rest.startsWith('々') ? text.charAt(start - 1) : rest.slice(0, length);
  const known = length > 1 ? lexicon.usual(word, 'name') : undefined;
  if (known && has(known, 'region') && !has(known, 'country')) return { end, text: known.en, kind: 'latin' };
  const token = sentence.at(start)?.token;
  const reading =
    nameTables().readings.get(word) ??
    (token?.surface_form === word ? (token.reading ?? word) : sentence.readingOf(word));
  const isShort = length === 1 || /^[ぁ-んー]+$/.test(word);
  return { end, text: reading, kind: token?.pos_detail_1 === '接尾' ? 'suffix' : isShort ? 'short' : 'word' };
}

function pieceAt(spot: Spot, limit: number): Piece {
  const { sentence, text, start, lexicon } = spot;
  const rest = text.slice(start, Math.min(limit, sentence.gaps.find((gap) => gap > start) ?? limit));
  const latin = ({ length }: string, spelling: string): Piece => ({
    end: start + length,
    text: spelling,
    kind: 'latin',
  });
  const katakana = KATAKANA.exec(rest)?.[0] ?? '';
  const { spelt, spellings } = nameTables();
  const listed = spelt
    .at(rest, 0)
    .findLast(({ length }) => length >= katakana.length && (length > 1 || katakana || sentence.isBoundary(start + 1)));
  if (listed) return latin(listed, spellings.get(listed) ?? '');
  if (katakana.length > 1) return latin(katakana, latinLoanwords(katakana, lexicon));
  if (/^[・<>〈〉()]/.test(rest)) return latin(' ', '');
  const suffix = spellings.get(`-${rest}`);
  if (suffix && /[^の]/.test(text.charAt(start - 1))) return latin(rest, suffix);
  if (/^[のと][^ぁ-ん]/.test(rest) && /[^ぁ-ん]/.test(text.charAt(start - 1)))
    return latin('の', KEEPS_CASE + romanise(rest.charAt(0)));
  const ascii = ASCII.exec(rest)?.[0];
  return ascii ? latin(ascii, ascii.replace(/^-|-$/g, '')) : tokenPiece(spot, rest);
}

/** Romanises the text up to `end` as a name. */
export function latinName(spot: Spot, end: number): string {
  let name = '';
  let last: Piece | undefined;
  let kana = '';
  for (let start = spot.start; start < end; start = last.end) {
    const piece = pieceAt({ ...spot, start }, end);
    const isHiragana = /[ぁ-んー]/.test(spot.text.charAt(start));
    const leans =
      last?.kind === 'short'
        ? piece.kind === 'short'
        : last?.kind === 'word' &&
          piece.kind === 'short' &&
          !isHiragana &&
          piece.end === end &&
          spot.sentence.at(start)?.token.pos !== '接頭詞';
    const joins =
      !spot.sentence.gaps.includes(start) &&
      (leans || (piece.kind === 'suffix' && /[ぁ-ん一-鿿]/.test(spot.text.charAt(start - 1))));
    // Hiragana is romanised in one go, since the tokenizer may cut inside a syllable.
    if (!(joins && isHiragana)) [name, kana] = [name + withoutLongMarks(kana), ''];
    if (!joins && piece.text !== '-ten') name += ' ';
    if (piece.kind === 'latin') name += piece.text;
    else kana += piece.text;
    last = piece;
  }
  const words = capitalised((name + withoutLongMarks(kana)).replace(/ +/g, ' ').trim());
  return words.replaceAll(KEEPS_CASE, '');
}
