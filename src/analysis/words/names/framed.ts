import { has, hasAny } from '../../../lexicon/entry.js';
import { matchCounts } from '../counts.js';
import { matchAt } from '../numbers.js';
import type { Spot } from '../spot.js';
import { matchAnyTime } from '../time.js';
import type { PlacedToken } from '../tokens.js';
import { type Unit, UNIT_COST } from '../unit.js';
import { latinName } from './latin.js';
import { nameUnit } from './name-unit.js';
import { type Clue, clueAt, isClue } from './tables.js';

/* Names that hold particles, verbs or plain words, and are told by what stands around them: 星の宿 あかりはいかが. */

const LONGEST = 36;
const NAME_TEXT = /^[\w\u3005\u3041-\u30ff\u3400-\u9fff\ud800-\udfffÀ-ɏ &'’@+×®.~<>〈〉[\]-]+$/;
const CLAUSE_TEXT =
  /を|です|ます|ました|ません|まで|という|して|[ただ]ら(?!ち)|[るたいなす]ので|でき|ある|いた[だし]|って|出て|\d件|とか|なら|なっ|より|のお店|[こそあど]の[^ぁ-ん]/;
const QUOTED = /「[^「」、。?!]{2,36}」|『[^』、。?!]{2,36}』|<[^>、。]{2,36}>/y;
const PLACE_CLUES: Clue[] = ['building', 'firm', 'legal'];
const FRAME_CLUES: Clue[] = ['called', 'offered', 'listed'];
const OPENER = /(?:^|、|[^ぁ-ん][にではを]|から|[出し]て|[でにと]は|\d[\d時分])$/;
/** No particle stands here, whatever the tokenizer says. */
const KANA_AFTER_PAUSE = /(?<=^|、|^(?:それ)?では)[ぁ-ん]{2}/y;
/** Latin letters or a number after Japanese, as in 海岸食堂BLUE and プラザ21. */
const MIXED_END = /[ァ-鿿](?:[A-Za-z]{3,}~?|(?<=[ァ-ー])\d{1,3})$/;
/** What reading the words one by one must cost more, before they are taken for a name without further evidence. */
const DOUBT = 11;

const textOf = ({ token }: PlacedToken): string => token.surface_form;

function tokensOf({ sentence, start }: Spot, end: number): PlacedToken[] {
  const tokens: PlacedToken[] = [];
  for (let placed = sentence.at(start); placed; placed = placed.end < end ? sentence.at(placed.end) : undefined)
    tokens.push(placed);
  return tokens;
}

/** Times, counts, pronouns and connectives stand before a name. */
function opensSentence({ text, start, lexicon, sentence }: Spot): boolean {
  const isFunctionWord = (word: string): boolean =>
    word.length > 1 &&
    sentence.isBoundary(start + word.length) &&
    lexicon.lookup(word).some((entry) => /conj|phrase|pron|postp/.test(entry.pos) || hasAny(entry, 'when', 'sentence'));
  return (
    matchAnyTime(text, start) !== undefined ||
    (/\d/.test(text.charAt(start)) && matchCounts(text, start, lexicon).some(({ count }) => count.counter)) ||
    (sentence.at(start)?.token.pos === '助詞' && !matchAt(KANA_AFTER_PAUSE, text, start)) ||
    /^[おご][^ぁ-ん]{2}[ぁ-ん]/.test(text.slice(start)) ||
    lexicon.spellingsAt(text, start).some(isFunctionWord)
  );
}

/** 港区の, 2階の, 人気の: what ends here says something about the name after it. */
function isDescription({ text, lexicon }: Spot, end: number): boolean {
  const endings = [1, 2, 3, 4].map((length) => text.slice(Math.max(0, end - length), end));
  return endings.some(
    (word) => isClue(word, 'describes') || /^\d[^ぁ-ん]$/.test(word) || has(lexicon.usual(word, 'name'), 'region'),
  );
}

/** Whether the token shows that the text describes something rather than names it. */
function describes(placed: PlacedToken, index: number, tokens: readonly PlacedToken[], spot: Spot): boolean {
  const { text, lexicon, sentence } = spot;
  const [word, { end, token }] = [textOf(placed), placed];
  const before = text.slice(spot.start, end - word.length);
  if (word === 'の' || word === 'な') {
    const owner = tokens[index - 1];
    return owner !== undefined && (sentence.gaps.includes(end) || isDescription(spot, end - 1));
  }
  if (word === 'と') return index > 0 && isClue(textOf(tokens[index - 1]!), 'building');
  if (token.pos_detail_1 === '代名詞' && word.length > 2) return true;
  if (token.pos === '助詞')
    return /^(?:[はがにで]|から|も(?![ぁ-ん]))/.test(text.slice(end - word.length)) && /[^ぁ-ん]$/.test(before);
  const isLast = index === tokens.length - 1;
  return (
    has(lexicon.usual(word, 'n'), 'form-label') ||
    (isClue(word, 'beside') && (word.length > 1 || isLast)) ||
    (isLast && isClue(word, 'describes'))
  );
}

/** Whether the words could hardly be a description: one is unknown, or they end as the name of a branch or firm does. */
function looksNamed(tokens: readonly PlacedToken[], end: number, { text, start, lexicon }: Spot): boolean {
  const isUnknown = (placed: PlacedToken): boolean =>
    placed.token.pos === '名詞' &&
    /^(?:[ァ-ー]{3,}|[ぁ-ん]{2,})$/.test(textOf(placed)) &&
    !/非自立|接尾/.test(placed.token.pos_detail_1) &&
    lexicon.lookup(textOf(placed)).length === 0;
  const isBranch = tokens.at(-1)!.token.pos_detail_2 === '地域' && /^[ァ-ヺ]/.test(text.charAt(start));
  const isFirm = tokens.length > 2 && isClue(textOf(tokens.at(-1)!), 'firm');
  const written = text.slice(start, end);
  const isPhrase = /[^ぁ-ん][のなと]/.test(written);
  return (
    !isPhrase && (isBranch || written.endsWith(']') || isFirm || MIXED_END.test(written) || tokens.some(isUnknown))
  );
}

function costOf(tokens: readonly PlacedToken[], end: number, spot: Spot): number | undefined {
  const { sentence, text, start, lexicon } = spot;
  const last = tokens.at(-1)!;
  const entries = tokens.map((placed) => lexicon.usual(textOf(placed)));
  if (sentence.gaps.some((gap) => gap > start && gap < end)) return UNIT_COST + 2;
  // 安いというお店 reports.
  if (clueAt(text, end, 'called'))
    return last.token.conjugated_form === '基本形' && /[^ぁ-ん]/.test(textOf(last)) ? undefined : UNIT_COST + 2;
  // 9時に青葉亭から海の家まで: a ride goes from place to place, whatever the words seem to mean.
  const isStop = /\d[時:]/.test(text) && /^(?:から|まで|[発着(をで])/.test(text.slice(end));
  if (isStop && !hasAny(entries.at(-1), 'place', 'event', 'time', 'agent')) return UNIT_COST + 2;
  if (looksNamed(tokens, end, spot)) return UNIT_COST + 2;
  const isMatter = entries.some((entry) => (entry?.word.length ?? 0) > 1 && hasAny(entry, 'abstract', 'agent'));
  const isCutUp = tokens.filter((placed) => /^[一-鿿]$/.test(textOf(placed))).length > 1;
  const hasSign = isCutUp || isClue(textOf(last), 'building') || tokens[0]?.token.pos_detail_2 === '地域';
  if (hasSign && tokens.length > 2 && !text.slice(start, end).includes('の'))
    return UNIT_COST * tokens.length + (isMatter ? DOUBT : 0);
  const isSetOff = /(?:^|、|から|[^ぁ-ん][にで])$/.test(text.slice(0, start));
  return isSetOff && !isMatter ? UNIT_COST * tokens.length + DOUBT : undefined;
}

/** In AからBまで each end is a frame only together with the other. */
function isFrameEnd({ text, start }: Spot, end: number): boolean {
  if (text.startsWith('から', end)) return text.includes('まで', end);
  if (matchAt(/(?:\([^()]+\))?まで/y, text, end)) return /から、?(?:[^、]{3}の)?$/.test(text.slice(0, start));
  if (matchAt(/で(?:予約|お願い)/y, text, end)) return /\d[時:].*から、?$/.test(text.slice(0, start));
  if (matchAt(/を出(?:て|発)/y, text, end)) return text.includes('まで', end);
  if (matchAt(/発[、で]|着(?:で|にて)/y, text, end)) return /発.*着/.test(text);
  return FRAME_CLUES.some((clue) => clueAt(text, end, clue) !== '');
}

/** 「青葉亭」まで: in a frame, quotation marks hold a name and nothing to translate. */
function quotedName(spot: Spot, written: string): Unit[] {
  const { text, start, lexicon } = spot;
  const end = start + written.length;
  const name = written.slice(1, -1);
  const isPlace = [1, 2, 3, 4].some((length) => PLACE_CLUES.some((clue) => isClue(name.slice(-length), clue)));
  const isName = isPlace || isFrameEnd(spot, end) || (start > 0 && text[start] === '<');
  if (!isName || CLAUSE_TEXT.test(name) || !/[ぁ-鿿]/.test(name) || lexicon.lookup(name).length > 0) return [];
  const inner = { ...spot, start: start + 1 };
  return [nameUnit(spot, end, 'building', latinName(inner, end - 1 - (/\(.\)$/.exec(name)?.[0].length ?? 0)), -1)];
}

export function framedUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  if (!sentence.isBoundary(start)) return [];
  const quoted = matchAt(QUOTED, text, start)?.[0];
  if (quoted) return quotedName(spot, quoted);
  const isOpened =
    text[start - 1] === 'の' ? isDescription(spot, start - 1) : OPENER.test(text.slice(Math.max(0, start - 2), start));
  if (!isOpened) return [];
  const limit = Math.min(text.length, start + LONGEST);
  let end = start + 2;
  const isSpaced = (): boolean => sentence.gaps.some((gap) => gap > start && gap < end);
  while (end < limit && !isFrameEnd(spot, end) && !(isSpaced() && clueAt(text, end, 'follows'))) end++;
  const written = text.slice(start, end);
  if (end >= limit || !NAME_TEXT.test(written) || CLAUSE_TEXT.test(written) || opensSentence(spot)) return [];
  const tokens = tokensOf(spot, end);
  if (tokens.length < 2 || lexicon.lookup(written).length > 0) return [];
  if (tokens.some((placed, index) => describes(placed, index, tokens, spot))) return [];
  // A person's name has a space too.
  if (tokens.length === 2 && tokens.every(({ token }) => token.pos_detail_2 === '人名')) return [];
  const cost = costOf(tokens, end, spot);
  return cost === undefined ? [] : [nameUnit(spot, end, 'building', latinName(spot, end), cost)];
}
