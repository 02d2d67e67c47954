import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { type Chain, readChains } from './chain.js';
import { matchAt } from './numbers.js';
import type { Spot } from './spot.js';
import { type Stem, stemsAt } from './stems.js';
import type { TokenisedText } from './tokens.js';
import { type Unit, UNIT_COST } from './unit.js';

const MOTION_FOLLOWS =
  /も?(?:[^、をはがてで]{1,8}[へに])?(?:行|い[くきっかこけ]|来|き[たてま]|くる|こ[なよ]|出|で[かた]|参|伺|上が|帰|戻|寄|立ち寄|やって|訪|いらっ)/y;
const VERDICT = /可能|大丈夫|構|かま|いい|よい|良い|よろし|結構|問題/y;
const JUDGES = /思|おも|考|言|い[うっいわ]|見|み[なるた]|感|判断|信|さ[れ]|聞|分か|わか|知/y;
const REPORTS = /、?(?:聞[いき]|言っ|言い[まな]|知[っら]|本当|ほんと|ホント)/y;
/** What makes the continuative of a verb's stem. */
export const STEM_ENDINGS = new Map([
  ['v5う', 'い'],
  ['v5く', 'き'],
  ['iku', 'き'],
  ['v5ぐ', 'ぎ'],
  ['v5す', 'し'],
  ['v5つ', 'ち'],
  ['v5ぬ', 'に'],
  ['v5ぶ', 'び'],
  ['v5む', 'み'],
  ['v5る', 'り'],
  ['v1', ''],
  ['verbal', ''],
]);

function chainPenalty({ text }: TokenisedText, chain: Chain): number {
  if (chain.link === 'errand' && !matchAt(MOTION_FOLLOWS, text, chain.end)) return Infinity;
  // 来てほしいと言われた tells what someone said, not what is generally said.
  if (/(?:want-other.*|request,|imperative,)reputed|reputed,past|want,past,used-to/.test(chain.operators.join()))
    return 25;
  // 待とうといった: with no noun to follow, it is the verb 言う.
  if (chain.form === 'content' && chain.end === text.length) return Infinity;
  // 別れたって聞いた quotes, and concedes nothing.
  if (chain.link === 'even-if' && text.endsWith('って', chain.end) && matchAt(REPORTS, text, chain.end)) return 12;
  const pause = text[chain.end] === '、';
  // 無理と思う quotes an adjective; 安全と安心 joins two nouns.
  if (
    chain.link === 'quote' &&
    chain.steps === 1 &&
    !matchAt(JUDGES, text, chain.end) &&
    !/[いるたうくすつぬぶむぐんだ]/.test(text.charAt(chain.end - 2))
  )
    return 25;
  // けどね: a final particle ends the clause, or else it is the start of the next word.
  if (
    chain.form === 'link' &&
    /[ねえよさなあ]/.test(text.charAt(chain.end - 1)) &&
    chain.link !== 'so-that' &&
    !pause &&
    chain.end < text.length
  )
    return 12;
  // 来るか、分からない: a plain question before a comma is embedded.
  if (chain.form === 'ending' && pause && text[chain.end - 1] === 'か' && !chain.registers.includes('polite')) return 6;
  if (chain.form === 'i' && !pause) return 7 + chain.steps / 4;
  if (chain.link === 'purpose' && pause && text[chain.end - 2] === 'の') return 2;
  return chain.steps / 4;
}

/** 刺された is the passive of 刺す, since things have no abilities: not the potential of 刺さる. */
function oddity({ operators }: Chain, entries: readonly Entry[]): number {
  // 済ませる is a word of its own, where the lexicon has it.
  if (operators[0] === 'causative') return 1.5;
  // 思い出せない is no "cannot begin to think", and あっている no form of ある.
  if (operators[0] === 'begin' && operators[1] === 'can') return 4;
  if (operators[0] === 'progressive' && entries[0]?.word === 'ある') return 8;
  return operators[0] !== 'can' ? 0 : entries.every((entry) => has(entry, 'thing')) ? 3 : 1;
}

/** The units for one stem at a position: one for each reading of its endings. */
export function inflectedUnits(
  { sentence, start, endings }: Spot,
  stem: Stem,
  entries: readonly Entry[],
  cost: number,
): Unit[] {
  const { category, word } = stem;
  const end = start + stem.text.length;
  const chains = readChains(endings, sentence.text, end, stem.form, stem.effects);
  const units: Unit[] = chains
    .filter((chain) => chain.end > start)
    .map((chain) => ({
      category,
      start,
      end: chain.end,
      word,
      entries,
      chain,
      cost: cost + chainPenalty(sentence, chain) + oddity(chain, entries),
    }));
  // A verbal noun can close a terse sentence (アラームを削除), or serve as a noun.
  if (stem.form === 'verbal') {
    const chain: Chain = { end, form: 'bare', operators: [], registers: [], question: false, steps: 0 };
    units.push({ category, start, end, word, entries, chain, cost: cost + 1 });
  }
  const nounEnd = end + (STEM_ENDINGS.get(stem.form)?.length ?? 0);
  const asNoun = stem.form === 'na' || sentence.text.slice(end, nounEnd) === STEM_ENDINGS.get(stem.form);
  if (asNoun && nounEnd > start + (/[^ぁ-ん]/.test(stem.text) ? 1 : 2) && !entries[0]?.plain)
    units.push({ category: 'noun', start, end: nounEnd, word, entries, cost: cost + 7.5 });
  if (category === 'adjective' && sentence.text[end] === 'さ') {
    units.push({ category: 'noun', start, end: end + 1, word, entries, cost: cost + 3 });
  }
  return units;
}

/** お待ちする, ご連絡ください: a stem inside an honorific frame. */
function framedUnits({ sentence, start, lexicon, endings }: Spot, stem: Stem, entries: readonly Entry[]): Unit[] {
  const ending = STEM_ENDINGS.get(stem.form);
  const prefixed = /^[おご御]/.test(stem.text) && stem.form === 'verbal';
  const end = start + (prefixed ? 0 : 1) + stem.text.length;
  if (ending === undefined || !sentence.text.startsWith(ending, end)) return [];
  const hasObject = sentence.text[start - 1] === 'を';
  const isNoun =
    stem.form === 'verbal'
      ? !prefixed
      : lexicon.lookup(sentence.text.slice(start, end + ending.length), 'n').length > 0;
  return readChains(endings, sentence.text, end + ending.length, 'o')
    .filter(({ steps, form, operators }) => steps > 0 && !(form === 'te' && operators[0] === 'progressive-or-plain'))
    .map((chain) => {
      // ご予定です is more often a noun than "you are planning".
      const copular = chain.operators[0] === 'progressive-or-plain' ? (hasObject ? 0 : isNoun ? 25 : 8) : 0;
      const cost = UNIT_COST + stem.penalty + copular + chainPenalty(sentence, chain) + (prefixed ? 1 : 0);
      return { category: 'verb', start, end: chain.end, word: stem.word, entries, chain, cost };
    });
}

/** How far the tokenizer disagrees that this predicate starts here. */
function disagreement(sentence: TokenisedText, start: number, stem: Stem): number {
  // いいそうです reports that it is fine.
  if (stem.category === 'verb' && sentence.text.startsWith('いいそう', start)) return 12;
  // どうやって行く holds no やって行く.
  if (sentence.text.startsWith('どうやって', start - 2) && stem.text.length > 3) return 12;
  // 家ほどよいものはない compares.
  if (stem.text.startsWith('ほど') && /[^ぁ-ん、]/.test(sentence.text.charAt(start - 1))) return 12;
  const placed = sentence.at(start);
  if (placed?.token.basic_form === stem.word) return 0;
  // The tokenizer splits 帰ってくる and 楽しませる.
  if (placed?.token.pos === '動詞' && /(?:[てで](?:来る|くる|行く|いく)|せる)$/.test(stem.word)) return 0;
  const grammatical = placed && ['助詞', '助動詞', '動詞'].includes(placed.token.pos);
  // それって is no form of 逸れる, nor 1日おきに of 置く.
  if (
    stem.category === 'verb' &&
    (placed?.token.pos_detail_1 === '代名詞' || (placed?.token.surface_form === 'おき' && placed.token.pos === '名詞'))
  )
    return 12;
  if (placed?.token.surface_form === stem.text && !grammatical) return 0;
  if (stem.effects && placed?.token.pos !== '名詞') return 1;
  const isKana = !/[^ぁ-ん]/.test(stem.text);
  if (placed && (placed.token.pos === '動詞' || placed.token.pos === '形容詞')) return isKana ? 4 : 1;
  return isKana && stem.text.length <= 2 ? (grammatical ? 22 : 14) - 2 * stem.text.length : 2;
}

/** 雨が降ります is 降る, not 降りる. */
function idiomBonus(text: string, start: number, { word, text: stem }: Stem, lexicon: Lexicon): number {
  if (!stem || !/[がをにはも]/.test(text.charAt(start - 1))) return 0;
  const bonus = /[をに]/.test(text.charAt(start - 1)) ? 5.5 : 2.5;
  return lexicon.idioms(word).some(({ argument }) => text.endsWith(argument.slice(0, -1), start - 1)) ? bonus : 0;
}

/** 行った is 行う after an object, and 行く without one. */
function valencyMismatch(text: string, start: number, entries: readonly Entry[]): number {
  const transitive = entries.some((entry) => has(entry, 'tr'));
  // 待とうといった
  if (text.startsWith('といっ', start - 1) && entries.some((entry) => has(entry, 'motion'))) return 4;
  if (/(?:道|通り)を$/.test(text.slice(Math.max(0, start - 3), start)) && entries.some((entry) => has(entry, 'motion')))
    return -2;
  if (text[start - 1] === 'を') return transitive ? 0 : 1.25;
  return transitive &&
    !entries.some((entry) => has(entry, 'motion')) &&
    !text.slice(Math.max(0, start - 15), start).includes('を')
    ? 1.25
    : 0;
}

export function predicateUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  const units: Unit[] = [];
  const senses = ({ word, category }: Stem): readonly Entry[] =>
    lexicon.lookup(word, category === 'verb' ? 'v' : 'adj');
  for (const stem of stemsAt(text, start, lexicon)) {
    // 会議中です has an entry of its own.
    if (
      stem.form === 'verbal' &&
      text[start + stem.text.length] === '中' &&
      lexicon.lookup(`${stem.text}中だ`).length > 0
    )
      continue;
    const mismatch =
      stem.category === 'verb' && stem.form !== 'verbal' && stem.text ? valencyMismatch(text, start, senses(stem)) : 0;
    const cost =
      UNIT_COST +
      stem.penalty +
      disagreement(sentence, start, stem) +
      mismatch -
      idiomBonus(text, start, stem, lexicon);
    units.push(...inflectedUnits(spot, stem, senses(stem), cost));
    if (stem.form === 'verbal' && /^[おご御]/.test(stem.text)) units.push(...framedUnits(spot, stem, senses(stem)));
  }
  if ('おご御'.includes(text.charAt(start))) {
    for (const stem of stemsAt(text, start + 1, lexicon)) {
      if (stem.category === 'verb') units.push(...framedUnits(spot, stem, senses(stem)));
      else {
        const polite = { ...stem, text: text.charAt(start) + stem.text, effects: ['+honorific'] };
        if (/[^ぁ-ん]/.test(stem.text)) units.push(...inflectedUnits(spot, polite, senses(stem), UNIT_COST + 2));
      }
    }
  }
  return units;
}

/** The copula and whatever else makes a noun a predicate (かもしれない, らしい, か). */
export function copulaUnits({ sentence, start, endings }: Spot): Unit[] {
  const tagged = sentence.at(start)?.token.pos === '助動詞';
  return readChains(endings, sentence.text, start, 'noun')
    .filter((chain) => chain.end > start)
    .map((chain) => {
      const bareTe = chain.end === start + 1 && chain.form === 'te';
      // オンラインでも可能: before a verdict, でも is the particle.
      const isOption = chain.link === 'even-if' && chain.steps <= 2 && matchAt(VERDICT, sentence.text, chain.end);
      const isCause = /(?:せい|おかげ|お陰)$/.test(sentence.text.slice(Math.max(0, start - 3), start));
      const unlikely = isOption ? 6 : bareTe ? (tagged && !isCause && sentence.text[chain.end] === '、' ? -2 : 6) : 0;
      const cost = UNIT_COST + unlikely + (tagged ? 0 : 1) + chainPenalty(sentence, chain);
      return { category: 'copula', start, end: chain.end, word: 'だ', entries: [], chain, cost };
    });
}
