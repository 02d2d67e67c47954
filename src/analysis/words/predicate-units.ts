import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { type Chain, readChains } from './chain.js';
import type { Spot } from './spot.js';
import { type Stem, stemsAt, withTrueWord } from './stems.js';
import type { TokenisedText } from './tokens.js';
import { type Unit, UNIT_COST } from './unit.js';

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

export function chainPenalty(text: string, { form, link, operators, registers, steps, end }: Chain): number {
  // 来てほしいと言われた tells what someone said, not what is generally said.
  if (
    operators.length > 1 &&
    /(?:want-other.*|request,|imperative,)reputed|reputed,past|want,past,used-to/.test(operators.join())
  )
    return 25;
  // 伺いたいことがございます tells of a thing, and of no likelihood.
  if (/want,(?:maybe|sometimes)/.test(operators.join()) && /こと[がも]/.test(text.slice(end - 12, end))) return 25;
  // 調べることはありませんか asks for a thing to do.
  if (operators.includes('need') && /ことは(?:ない|あり|ござ)[ぁ-ん]{0,8}か$/.test(text.slice(0, end))) return 25;
  // この件につきましては: a polite て with は is a postposition.
  if (link && text.endsWith('ましては', end)) return 25;
  // テレビなんか names an example, and 転んだって聞いた quotes.
  if (link === 'question' && text.endsWith('なんか', end)) return 25;
  if (
    link === 'even-if' &&
    /[ただ]って$/.test(text.slice(0, end)) &&
    /^(?:聞|きい|言[っわ]|話|伝え)/.test(text.slice(end))
  )
    return 12;
  // 待とうといった: with no noun to follow, it is the verb 言う.
  if (form === 'content' && end === text.length) return Infinity;
  const pause = text[end] === '、';
  const last = text.charAt(end - 1);
  // けどね: a final particle ends the clause, or else it is the start of the next word.
  if (form === 'link' && /[ねえよさなあ]/.test(last) && link !== 'so-that' && !pause && end < text.length) return 12;
  // 来るか、分からない: a plain question before a comma is embedded.
  if (form === 'ending' && pause && last === 'か' && !registers.includes('polite')) return 6;
  // 安いの is "a cheap one", and describes no noun.
  if (form === 'attr' && operators.length === 0 && text.endsWith('いの', end)) return Infinity;
  // 飼うって、大変: before a comma, って raises a topic or quotes.
  if (form === 'ending' && pause && text.endsWith('って', end) && operators.at(-1) === 'hearsay') return 8;
  // 行くかも決めていない is か with も.
  if (operators.at(-1) === 'maybe' && text.endsWith('かも', end) && /[一-鿿]/.test(text.charAt(end))) return 20;
  // 見て is no continuative of 見てる.
  if (form === 'i' && /[てで]/.test(last) && operators.at(-1) === 'progressive') return Infinity;
  return steps / 4 + (form === 'i' && !pause ? 7 : 0);
}

/** 刺された is the passive of 刺す, since things have no abilities: not the potential of 刺さる. */
function oddity({ operators, form }: Chain, entries: readonly Entry[]): number {
  // 済ませる is a word of its own, where the lexicon has it.
  if (operators[0] === 'causative') return 1.5;
  // 思い出せない is no "cannot begin to think".
  if (operators[0] === 'begin' && operators[1] === 'can') return 4;
  // 泊まれるところで: a state is not about to happen, so ところ is a place.
  if (
    operators.includes('about-to') &&
    (operators[0] === 'can' || has(entries[0], 'existential') || has(entries[0], 'potential') || form === 'te')
  )
    return 25;
  // 違うな muses: nobody is forbidden a state.
  if (form === 'prohibition' && ['state', 'thing'].some((flag) => has(entries[0], flag))) return 3;
  if (operators[0] !== 'can') return 0;
  // なされる only adds more respect to なさる.
  if (has(entries[0], 'honorific')) return 4;
  // 入れないでください: nobody is asked to be able.
  if (
    operators.some((operator) =>
      /^(?:request|imperative|volitional|want|for-|receive|in-advance|try-out)/.test(operator),
    ) &&
    !operators.includes('come-to') &&
    !operators.includes('softened')
  )
    return 8;
  return entries.every((entry) => has(entry, 'thing')) ? 3 : 1;
}

/** 召し上がられる: on a verb that is honorific already, れる only adds more respect. */
function withoutSecondHonorific(chain: Chain, [entry]: readonly Entry[]): Chain {
  return chain.operators[0] === 'passive' && has(entry, 'honorific')
    ? { ...chain, operators: chain.operators.slice(1) }
    : chain;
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
      chain: withoutSecondHonorific(chain, entries),
      cost: cost + chainPenalty(sentence.text, chain) + oddity(chain, entries),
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

/** How far the tokenizer disagrees that this predicate starts here. */
function disagreement(sentence: TokenisedText, start: number, stem: Stem): number {
  const placed = sentence.at(start);
  if (placed?.token.basic_form === stem.word) return 0;
  // The tokenizer splits 帰ってくる and 楽しませる.
  if (placed?.token.pos === '動詞' && /(?:[てで](?:来る|くる|行く|いく)|せる)$/.test(stem.word)) return 0;
  const grammatical = placed && ['助詞', '助動詞', '動詞'].includes(placed.token.pos);
  // それって is no form of 逸れる.
  if (stem.category === 'verb' && placed?.token.pos_detail_1 === '代名詞') return 12;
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
  const fits = (argument: string): boolean =>
    text.endsWith(argument, start) ||
    (!/[をに]/.test(text.charAt(start - 1)) && text.endsWith(argument.slice(0, -1), start - 1));
  return lexicon.idioms(word).some(({ argument }) => fits(argument)) ? bonus : 0;
}

/** 店を開ける is a transitive verb of its own, and no potential of 店を開く. */
function isOwnVerb({ chain }: Unit, stem: Stem, { text, start, lexicon }: Spot): boolean {
  const potential = `${text.slice(start, start + stem.text.length + 1)}る`;
  return chain?.operators[0] === 'can' && lexicon.lookup(potential, 'v').some((entry) => has(entry, 'tr'));
}

/** 行った is 行う after an object, and 行く without one. */
function valencyMismatch(text: string, start: number, entries: readonly Entry[]): number {
  const transitive = entries.some((entry) => has(entry, 'tr'));
  if (text[start - 1] === 'を') return transitive ? 0 : 1.25;
  return transitive &&
    !entries.some((entry) => has(entry, 'motion')) &&
    !text.slice(Math.max(0, start - 15), start).includes('を')
    ? 1.25
    : 0;
}

export const sensesOf = ({ word, category }: Stem, lexicon: Lexicon): readonly Entry[] =>
  lexicon.lookup(word, category === 'verb' ? 'v' : 'adj');

/** A stem without a character (that of する or くる) stands everywhere, and mostly has no ending to follow it. */
const mayInflect = ({ text, start, endings }: Spot, { text: stem, form, category }: Stem): boolean =>
  stem !== '' || category !== 'verb' || form === 'verbal' || endings.admits(form, text.charAt(start));

export function predicateUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  const units: Unit[] = [];
  for (const stem of stemsAt(text, start, lexicon)) {
    if (!mayInflect(spot, stem)) continue;
    const isVerbal = stem.form === 'verbal';
    // 会議中です has an entry of its own.
    if (isVerbal && text[start + stem.text.length] === '中' && lexicon.lookup(`${stem.text}中だ`).length > 0) continue;
    const meant = withTrueWord(stem, lexicon);
    const entries = sensesOf(meant, lexicon);
    const mismatch = stem.category === 'verb' && !isVerbal && stem.text ? valencyMismatch(text, start, entries) : 0;
    const cost = UNIT_COST + stem.penalty + disagreement(sentence, start, stem) + mismatch;
    const bonus = idiomBonus(text, start, stem, lexicon);
    for (const unit of inflectedUnits(spot, meant, entries, cost)) {
      if (bonus > 0 && !isOwnVerb(unit, stem, spot)) unit.cost -= bonus;
      units.push(unit);
    }
  }
  return units;
}

/** The copula and whatever else makes a noun a predicate (かもしれない, らしい, か). */
export function copulaUnits({ sentence, text, start, endings }: Spot): Unit[] {
  const tagged = sentence.at(start)?.token.pos === '助動詞';
  return readChains(endings, text, start, 'noun')
    .filter((chain) => chain.end > start)
    .map((chain) => {
      // A lone で is mostly the particle.
      const lone = chain.end === start + 1 && chain.form === 'te' ? (tagged && text[chain.end] === '、' ? -2 : 6) : 0;
      const cost = UNIT_COST + lone + (tagged ? 0 : 1) + chainPenalty(text, chain);
      return { category: 'copula', start, end: chain.end, word: 'だ', entries: [], chain, cost };
    });
}
