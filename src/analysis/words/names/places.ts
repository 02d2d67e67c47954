import { has, hasAny } from '../../../lexicon/entry.js';
import { matchAt } from '../numbers.js';
import type { Spot } from '../spot.js';
import type { PlacedToken } from '../tokens.js';
import { type Unit, UNIT_COST } from '../unit.js';
import { WARD, wardName } from './addresses.js';
import { latinName, loanwordsIn } from './latin.js';
import { type NameKind, nameUnit } from './name-unit.js';
import { type Clue, clueAt, isClue, nameTables } from './tables.js';

/* The names of shops, hotels, firms and sights, which no lexicon can list. */

const LONGEST = 40;
const NAME_CHARACTERS = /^[\w\u3005\u3041-\u30ff\u3400-\u9fffÀ-ɏ &'’@+.<>〈〉-]+$/;
/** Hiragana that is grammar, and so no part of a name. */
const GRAMMAR =
  /^(?:[はがをにのでともへやか]{1,2}$|から|まで|より|など|とか|だ[とっけ]|で[すしごおあき]|って|とい[うっ]|とな|に[なしすあつて]|な[らのんどく]|じゃ|を|し[たてま]|する|[はがにでと][おご]|の[おご]|さ[んま]|です)/;
const SURELY_GRAMMAR = /を|の?できる|です|から|まで|という|はいかが|はどう|がござ|があり/;
/** What a stretch of hiragana adds to a name, so that the words win where they can be read. */
const HIRAGANA_COST = 7;

/** A token, or one of the words in a token of katakana. */
interface Word {
  text: string;
  start: number;
  end: number;
  /** A name already, or no word that is known. */
  isProper: boolean;
  isPlace: boolean;
}

function wordsOf({ token, end }: PlacedToken, { lexicon }: Spot): Word[] {
  const text = token.surface_form;
  const start = end - text.length;
  const entries = lexicon.lookup(text);
  const name = lexicon.usual(text, 'name');
  const isCountry = token.pos_detail_3 === '国' || has(name, 'country');
  const isTagged = token.pos_detail_1 === '固有名詞' && token.reading !== undefined && /[^ァ-ヺー]/.test(text);
  const isCommon = entries.some(({ pos }) => pos !== 'name');
  const isForeign = /^[A-Za-z]{2}|^[ァ-ヺー・]{2,}$/.test(text) && !nameTables().spellings.has(text);
  const isUnknown = !token.reading && /[ぁ-鿿]/.test(text) && !isForeign;
  const isProper =
    !isCountry &&
    (isTagged
      ? !isCommon || text.length > 1
      : !isCommon && (name !== undefined || isForeign || isUnknown || token.pos_detail_1 === '固有名詞'));
  const isPlace = isProper && (has(name, 'region') || (isTagged && token.pos_detail_2 === '地域'));
  if (entries.length > 0 || text.length < 4) return [{ text, start, end, isProper, isPlace }];
  const pieces = text.split(/([ァ-ヴ][ァ-ヴー]{2,})/).filter(Boolean);
  let position = start;
  return pieces
    .flatMap((piece) => (/^[ァ-ヴー]{4,}$/.test(piece) ? loanwordsIn(piece, lexicon).map(({ kana }) => kana) : piece))
    .map((piece) => ({ text: piece, start: position, end: (position += piece.length), isProper, isPlace }));
}

/** Whether the token is grammar, a time or a count, or else a word that stands beside names. */
function interrupts({ token, end }: PlacedToken, { sentence, text, lexicon }: Spot, isFirst: boolean): boolean {
  const word = token.surface_form;
  const start = end - word.length;
  if (!NAME_CHARACTERS.test(word) || isClue(word, 'beside') || isClue(text.slice(start, end + 1), 'beside')) {
    // 駅前店 goes on.
    return !(word === '前' && /[店駅]/.test(text.charAt(end)));
  }
  // 有名な温泉 describes, and 駅・空港 lists.
  const isAdjective = (length: number): boolean =>
    !!lexicon.usual(text.slice(Math.max(0, start - length), start), 'adj');
  if (word === 'な' && token.pos === '助動詞' && [2, 3, 4, 5].some(isAdjective)) return true;
  if (word === '・' && isClue(text.charAt(start - 1), 'translated')) return true;
  if (/^\d/.test(word))
    return (
      isFirst ||
      (/[\d/:.,ぁ-鿿]/.test(text.charAt(end)) &&
        !sentence.gaps.includes(end) &&
        !/^(?:号[店館]|丁目|条|から|まで|[でのとはをに])/.test(text.slice(end)))
    );
  if (isFirst && (/^[^\wぁ-ヺ一-鿿]/.test(word) || token.pos_detail_1 === '接尾')) return true;
  if (
    token.pos === '助詞' &&
    /^[はがをにでとのもへや]$/.test(word) &&
    !/[ぁ-ん]/.test(text.charAt(start - 1)) &&
    !sentence.gaps.includes(start)
  )
    return true;
  if (
    token.pos_detail_1 === '代名詞' ||
    (token.pos_detail_1 === '副詞可能' && (isFirst || /^.[^ぁ-ん]|^[^ぁ-ん]./.test(word)))
  )
    return true;
  // A predicate before a noun describes it, unless a space sets the two apart as parts of a name.
  const isSpaced = sentence.gaps.some((gap) => gap >= end && gap < end + 8);
  if (token.conjugated_form === '基本形' && token.pos !== '助動詞' && !isSpaced) return true;
  if (
    isFirst &&
    (/副詞|接続詞|連体詞|感動詞|助/.test(token.pos) ||
      lexicon.lookup(word).some(({ pos }) => /adv|conj|phrase/.test(pos)))
  )
    return true;
  if (/^[^ぁ-ん]/.test(word))
    return (
      /^(?:動詞|形容詞|副詞)$/.test(token.pos) &&
      /[ぁ-ん]/.test(word + text.charAt(end)) &&
      token.conjugated_form !== '連用形'
    );
  const block =
    /^[ぁ-んー]+/.exec(
      text.slice(
        start,
        sentence.gaps.find((gap) => gap > start),
      ),
    )?.[0] ?? '';
  const follows = /[ぁ-ん]/.test(text.charAt(start - 1)) && !sentence.gaps.includes(start) && !isFirst;
  return follows
    ? /^助/.test(token.pos) && /^(?:[はがをにのでと]|から|まで|です)$/.test(word) && GRAMMAR.test(block)
    : GRAMMAR.test(block) && (token.pos !== '名詞' || /非自立|接尾/.test(token.pos_detail_1));
}

function runAt(spot: Spot): Word[] {
  const { sentence, text, start } = spot;
  const words: Word[] = [];
  for (let placed = sentence.at(start); placed && placed.end - start <= LONGEST; placed = sentence.at(placed.end)) {
    const from = placed.end - placed.token.surface_form.length;
    const listed = nameTables()
      .spelt.at(text, from)
      .findLast(({ length }) => from + length > placed!.end && sentence.isBoundary(from + length));
    if (listed) {
      placed = { ...placed, end: from + listed.length };
      words.push({ text: listed, start: from, end: placed.end, isProper: /^[ぁ-ん]/.test(listed), isPlace: false });
      continue;
    }
    if (clueAt(text, from, 'legal') || interrupts(placed, spot, from === start)) break;
    // The tokenizer runs unknown hiragana together with what follows it.
    const tail = text.slice(from, placed.end + 4).search(SURELY_GRAMMAR);
    if (tail === 0) break;
    if (tail > 0 && from + tail < placed.end && /[ぁ-ん]/.test(text.charAt(from)))
      return [
        ...words,
        { text: text.slice(from, from + tail), start: from, end: from + tail, isProper: true, isPlace: false },
      ];
    words.push(...wordsOf(placed, spot));
  }
  while (/^[ .&@+<〈・]$/.test(words.at(-1)?.text ?? '')) words.pop();
  return words;
}

/** The longest word with this clue that ends where the given word does. Two characters or more may end a token. */
function clueEnding(words: readonly Word[], index: number, clue: Clue, { text }: Spot): string | undefined {
  const { end, start, text: word, isPlace } = words[index]!;
  const starts = [words[index - 2]?.start, words[index - 1]?.start, start];
  if (word.length > 2 && /[一-鿿]$/.test(word))
    starts.push(end - 3, end - 2, ...(clue === 'translated' || !isPlace ? [end - 1] : []));
  return starts.map((from) => (from === undefined ? '' : text.slice(from, end))).find((ending) => isClue(ending, clue));
}

/** 青葉神社: the kind of place is translated, and the rules put it together with the name. */
function withKind(spot: Spot, end: number, kind: string, cost: number): Unit[] {
  const joint = end - kind.length;
  const entries = spot.lexicon.lookup(kind, 'n');
  if (entries.length === 0 || joint === spot.start) return [];
  const proper = spot.text.slice(spot.start, joint);
  const known = spot.lexicon.lookup(proper, 'name').filter((entry) => !has(entry, 'person'));
  const name = nameUnit(spot, joint, 'region', latinName(spot, joint), cost);
  if (known.length > 0) name.entries = known;
  return [{ ...name, end, parts: [name, { category: 'noun', start: joint, end, word: kind, entries, cost: 0 }] }];
}

/** Whether it would make a name rather than a description: a word from nature, or one that is not known. */
function isFanciful({ text, start }: Word, { sentence, lexicon }: Spot): boolean {
  const entry = lexicon.usual(text);
  if (!entry) return !/サ変|形容動詞/.test(sentence.at(start)?.token.pos_detail_1 ?? '') && !/^[!-~]+$/.test(text);
  return hasAny(entry, 'plant', 'landscape', 'celestial', 'bird');
}

function kindOf(words: readonly Word[], spot: Spot): NameKind | undefined {
  const [first, last] = [words[0]!, words.at(-1)!];
  const hasClue = (clue: Clue, index: number): boolean => clueEnding(words, index, clue, spot) !== undefined;
  const gaps = spot.sentence.gaps.filter((gap) => gap > first.start && gap < last.end);
  const proper = words.filter(({ isProper }) => isProper);
  const isLoan = ({ text }: Word): boolean => /^[ァ-ヺ・A-Za-z]/.test(text);
  const opened = words.some(
    (word, index) =>
      word !== last &&
      hasClue('opens', index) &&
      (gaps.includes(word.end) ||
        (index === 0 &&
          (isLoan(word) || (word.text.length > 1 && isClue(word.text, 'building'))) &&
          (proper.length > 0 ||
            words.slice(1).every((other) => isFanciful(other, spot)) ||
            (words.length > 2 && words.every(isLoan))))),
  );
  if (isClue(last.text, 'beside')) return undefined;
  if (opened) return 'building';
  if (words.length < 2 && !(last.isProper && last.text.length > 3)) return undefined;
  const isAllLoans = words.length > 2 && words.every(isLoan);
  // The tokenizer cuts a name that it does not know into single kanji.
  const isCutUp =
    words.length > 2 && words.slice(0, 2).every(({ text }) => /^[一-鿿]$/.test(text)) && last.text.length > 1;
  if (proper.length === 0 && !isCutUp && !isAllLoans && gaps.length === 0 && !/^[ぁ-ん]{3}/.test(first.text))
    return undefined;
  if (words.some((_, index) => hasClue('firm', index) && index > 0 && (index === words.length - 1 || gaps.length > 0)))
    return 'firm';
  if (words.length === 2 && gaps.length === 0 && isClue(last.text, 'plain')) return undefined;
  const isBuilding = (word: Word, index: number): boolean =>
    (word === last || isLoan(word) || word.text.length > 1 || gaps.includes(word.end)) && hasClue('building', index);
  if (words.some(isBuilding)) return 'building';
  // ヒルトン名古屋, 福岡PARCO
  const isBranch =
    proper.some(({ isPlace }) => isPlace) &&
    proper.some((word) => isLoan(word) && !word.isPlace && word.text.length > 2);
  const isPerson = words.some(({ start }) => spot.sentence.at(start)?.token.pos_detail_3 === '姓');
  const isSpaced =
    gaps.length > 0 &&
    !isPerson &&
    proper.length > 0 &&
    words.some((word) => (!word.isProper && isFanciful(word, spot)) || (word.isProper && isLoan(word)));
  return isBranch || isSpaced ? 'building' : undefined;
}

/** Without the common nouns at its end: 札幌駅構内. */
function trimmed(words: readonly Word[], spot: Spot): readonly Word[] {
  const clues = ['translated', 'building', 'firm'] as const;
  const isHotel = words.some(
    ({ text }) => /^[ァ-ヺ]/.test(text) && (isClue(text, 'building') || isClue(text, 'opens')),
  );
  const isPart = (word: Word, index: number): boolean =>
    (isHotel && nameTables().spellings.has(word.text)) ||
    word.isProper ||
    !/^[一-鿿]+$/.test(word.text) ||
    spot.sentence.gaps.includes(word.start) ||
    clues.some((clue) => clueEnding(words, index, clue, spot));
  const last = words.findLastIndex(isPart);
  const rest = words.slice(last + 1);
  return rest.every(({ text }) => text.length === 1) && last >= 0 && !clueEnding(words, last, 'translated', spot)
    ? words
    : words.slice(0, last + 1);
}

export function placeUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  if (!sentence.isBoundary(start)) return [];
  const legalForm = clueAt(text, start, 'legal').length;
  const inner = legalForm ? { ...spot, start: start + legalForm } : spot;
  // 株式会社青葉 総務部: a space ends the firm's name.
  const limit = (legalForm && sentence.gaps.find((gap) => gap > inner.start)) || Infinity;
  const run = runAt(inner).filter((word) => word.start < limit);
  const runEnd = run.at(-1)?.end;
  if (runEnd === undefined) return [];
  const costOf = (words: readonly Word[]): number =>
    UNIT_COST + 1 + HIRAGANA_COST * words.filter((word) => /[ぁ-ん]$/.test(word.text) && !word.isProper).length;
  const firmEnd = runEnd + clueAt(text, runEnd, 'legal').length;
  if (legalForm || firmEnd > runEnd) {
    const known = lexicon.usual(text.slice(inner.start, runEnd), 'name');
    const latin = known?.en ?? latinName(inner, runEnd);
    return [
      nameUnit(spot, firmEnd + (matchAt(/さん|様/y, text, firmEnd)?.[0].length ?? 0), 'firm', latin, costOf(run) - 2),
    ];
  }
  const isCalled = clueAt(text, runEnd, 'called') !== '';
  const words = isCalled ? run : trimmed(run, spot);
  const end = words.at(-1)?.end;
  if (end === undefined || lexicon.lookup(text.slice(start, end)).length > 0) return [];
  const kind = kindOf(words, spot);
  const translated = clueEnding(words, words.length - 1, 'translated', spot);
  const isNamed = translated !== undefined && isClue(text.slice(start, end - translated.length), 'proper');
  const isInHotel = words.slice(0, -1).some(({ text: word }) => isClue(word, 'opens'));
  if (
    translated &&
    !isInHotel &&
    (isCalled ||
      isNamed ||
      words.length > 2 ||
      words.some((word) => word.isProper || (word.end <= end - translated.length && isFanciful(word, spot))))
  ) {
    if (translated === WARD) return [nameUnit(spot, end, 'region', wardName(spot, end), costOf(words))];
    const units = withKind(spot, end, translated, costOf(words));
    if (units.length > 0) return units;
    return [nameUnit(spot, end, 'building', latinName(spot, end), costOf(words))];
  }
  if (!kind && !isCalled) return [];
  const unit = nameUnit(spot, end, kind ?? 'building', latinName(spot, end), costOf(words));
  // der Kyoto Tower, but das Hotel Sky Tower.
  const head =
    /^[ァ-ヴ]/.test(words.at(-1)!.text) && isClue(words.at(-1)!.text, 'building') && !isInHotel
      ? lexicon.usual(words.at(-1)!.text, 'n')
      : undefined;
  if (unit.entries[0] && /^[mfn]$/.test(head?.gender ?? '')) unit.entries[0].gender = head!.gender;
  return [unit];
}
