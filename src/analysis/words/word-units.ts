import { has, type PartOfSpeech } from '../../lexicon/entry.js';
import { PrefixIndex } from '../../lexicon/prefixes.js';
import { countUnits } from './count-units.js';
import { literalUnits } from './literals.js';
import { looseFormulae } from './loose-formulae.js';
import type { Spot } from './spot.js';
import { matchAt } from './numbers.js';
import { AFFIXES, PARTICLES } from '../phrases/particles.js';
import { timeUnits } from './time-units.js';
import type { Token } from '../tokenizer.js';
import type { TokenisedText } from './tokens.js';
import { type Category, type Unit, UNIT_COST, unitsFrom } from './unit.js';

const CATEGORIES = new Map<PartOfSpeech, Category>([
  ['n', 'noun'],
  ['name', 'name'],
  ['pron', 'pronoun'],
  ['adv', 'adverb'],
  ['conj', 'connective'],
  ['phrase', 'formula'],
  ['det', 'determiner'],
  ['postp', 'postposition'],
  ['title', 'title'],
]);

/** The tokenizer's parts of speech that bear out each category. */
const EXPECTED = new Map<Category, RegExp>([
  ['noun', /^名詞(?!固有名詞人名|代名詞)/],
  ['name', /^名詞固有/],
  ['pronoun', /^名詞|^副詞/],
  ['adverb', /^副詞|副詞可能|^形容詞/],
  ['connective', /^接続詞|^副詞/],
  ['formula', /^感動詞|^フィラー/],
  ['determiner', /^連体詞|^接頭詞/],
  ['title', /^名詞/],
  ['postposition', /^助詞|接尾|非自立|副詞可能/],
  ['particle', /^助詞|^接続詞|^記号/],
  ['affix', /接尾/],
  ['prefix', /^接頭詞/],
]);

const FORMULA_TAIL =
  /(?:ね|よ|ねえ|よね|な|わ)?[ー~]*(?=(?<=[ー~])|[、 ]|$|m\(|orz|[^\u3005\u3041-\u30ff\u3400-\u9fff\w])/y;
const IDLE_PARTICLE = /に(?![しすなはもつ関対変延比])/y;
const DRAWL = /(?<=[ぁ-ん])[ー~]+っ?/y;
/** 明日さ、…: inside a sentence, さ only holds the floor. */
const FLOOR_HOLDER = /(?<=[^、])さ[あぁー]*(?=[、ァ-鿿])/y;
const GRAMMAR_WORDS = new PrefixIndex(new Set([...PARTICLES.keys(), ...AFFIXES.keys(), ...'おご御']));
const QUOTES = new Map([
  ['「', '」'],
  ['『', '』'],
  ['“', '”'],
  ['"', '"'],
  ['(', ')'],
]);

function disagreement(sentence: TokenisedText, start: number, end: number, category: Category): number {
  const placed = sentence.at(start);
  const short = end - start <= 2 && !/[^ぁ-ん]/.test(sentence.text.slice(start, end));
  if (!placed || placed.end > end) return short ? 6 : 1;
  if (placed.end < end) return short && category !== 'particle' ? 5 : 1;
  const { pos, pos_detail_1: kind, pos_detail_2: subkind }: Token = placed.token;
  if (EXPECTED.get(category)?.test(pos + kind + subkind)) return 0;
  return short && category !== 'particle' && (pos === '助詞' || pos === '助動詞' || pos === '動詞') ? 12 : 3;
}

function determinerUnit(unit: Unit, { sentence, lexicon }: Spot): Unit | undefined {
  const { word, start, entries } = unit;
  // 他に is parsed as an adverb, and finds its noun afterwards.
  if (has(entries[0], 'finds-noun') && !word.endsWith('の')) return undefined;
  // A quantifier without の is the pronoun or adverb of the same spelling, unless it is a prefix.
  const isPrefix = sentence.at(start)?.token.pos === '接頭詞' || (word.length === 1 && has(entries[0], 'wh'));
  if (!isPrefix && !/[のなるうたがじ]$/.test(word)) return undefined;
  return { ...unit, alsoPostposition: lexicon.lookup(`の${word.slice(0, -1)}`, 'postp').length > 0 };
}

function adverbUnit(plain: Unit, { sentence, text, lexicon }: Spot): Unit {
  const { word, start, end, entries, cost } = plain;
  const unit = {
    ...plain,
    alsoPostposition: /[にでは]$/.test(word) && lexicon.lookup(word.slice(0, -1), 'postp').length > 0,
  };
  // 翌朝に: an adverb of time needs no particle.
  if (has(entries[0], 'when') && matchAt(IDLE_PARTICLE, text, end) && /[^ぁ-ん]$/.test(word))
    return { ...unit, end: end + 1, cost: cost + 9 };
  // できれば, 残念ながら: a listed adverb wins over the clause of the same spelling, unless that has an argument.
  const wins = word.length > 2 && !/(?:[がを]|(?<!んな)に)$/.test(text.slice(Math.max(0, start - 3), start));
  return wins ? { ...unit, cost: Math.min(cost, UNIT_COST + (sentence.isBoundary(start) ? 0 : 3)) } : unit;
}

function connectiveUnit(unit: Unit, { sentence, text, lexicon }: Spot): Unit | undefined {
  const { word, end, cost } = unit;
  // また来ます: without a comma, a word that is an adverb too is one.
  if (text[end] !== '、' && lexicon.lookup(word, 'adv').length > 0) return { ...unit, cost: cost + 4 };
  // それに同意する
  const next = sentence.at(end)?.token;
  return word === 'それに' && (next?.pos === '動詞' || next?.pos_detail_1 === 'サ変接続') ? undefined : unit;
}

/** A formula is cheap where its clause ends. */
function formulaUnit(unit: Unit, { sentence, text }: Spot): Unit {
  const { word, start, end, cost } = unit;
  // 天気が悪いですね: a subject wants a predicate.
  const before = sentence.at(start - 1)?.token;
  if (before?.surface_form === 'が' && before.pos_detail_1 === '格助詞' && !sentence.gaps.includes(start))
    return { ...unit, cost: cost + 12 };
  const tail = matchAt(FORMULA_TAIL, text, end)?.[0] ?? (sentence.gaps.includes(end) ? '' : undefined);
  // えー, そうなんですね: what is listed whole wins over a shorter formula with a tail.
  if (tail !== undefined) return { ...unit, end: end + tail.length, cost: UNIT_COST - (tail ? 2.9 : 3) };
  return sentence.at(start)?.token.pos === '感動詞' || /(?:が|けど)$/.test(word) ? unit : { ...unit, cost: cost + 25 };
}

const REFINEMENTS: Partial<Record<Category, (unit: Unit, spot: Spot) => Unit | undefined>> = {
  determiner: determinerUnit,
  adverb: adverbUnit,
  connective: connectiveUnit,
  formula: formulaUnit,
  pronoun: (unit) => ({ ...unit, cost: unit.cost - 1.5 }),
  name: (unit) => (unit.word.length === 1 ? { ...unit, cost: unit.cost + 4 } : unit),
  noun: (unit) => (has(unit.entries[0], 'suffix') ? { ...unit, category: 'affix', cost: unit.cost + 1 } : unit),
};

function looseFormulaUnits(spot: Spot): Unit[] {
  const { sentence, start, lexicon } = spot;
  const units: Unit[] = [];
  for (const [end, word] of looseFormulae(sentence, start, lexicon)) {
    const entries = lexicon.lookup(word, 'phrase');
    const unit: Unit = { category: 'formula', start, end, word, entries, cost: UNIT_COST + 1 };
    if (!has(entries[0], 'hidden')) units.push(formulaUnit(unit, spot));
  }
  return units;
}

/** Words of the lexicon that do not inflect. */
export const wordUnits = (spot: Spot): Unit[] => [...listedUnits(spot), ...looseFormulaUnits(spot)];

function listedUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  const units: Unit[] = [];
  for (const word of lexicon.spellingsAt(text, start)) {
    const end = start + word.length;
    for (const [pos, entries] of lexicon.byPartOfSpeech(word)) {
      const category = CATEGORIES.get(pos);
      if (!category || has(entries[0], 'hidden')) continue;
      const cost = UNIT_COST + disagreement(sentence, start, end, category);
      const unit = { category, start, end, word, entries, cost };
      const refine = REFINEMENTS[category];
      const refined = refine ? refine(unit, spot) : unit;
      if (refined) units.push(refined);
    }
  }
  return units;
}

/** Particles, affixes and the honorific prefixes. */
export function grammarUnits({ sentence, text, start }: Spot): Unit[] {
  const unit = unitsFrom(text, start);
  return GRAMMAR_WORDS.at(text, start).flatMap((spelling) => {
    const end = start + spelling.length;
    const costAs = (category: Category): number => UNIT_COST - 1 + disagreement(sentence, start, end, category);
    const [particle, affix] = [PARTICLES.get(spelling), AFFIXES.get(spelling)];
    // A kanji that is a noun too is more often that, except in 3日分 and フランス式.
    const isLikely =
      affix?.length !== 1 || affix === '分' || (/[式風]/.test(affix) && /[ァ-ヺー国本]/.test(text.charAt(start - 1)));
    return [
      ...(particle ? [unit('particle', end, costAs('particle'), { particle })] : []),
      ...(affix ? [unit('affix', end, isLikely ? costAs('affix') : UNIT_COST + 2, { word: affix })] : []),
      ...(/^[おご御]$/.test(spelling) ? [unit('prefix', end, costAs('prefix'))] : []),
    ];
  });
}

function closingQuote(text: string, start: number): number {
  const open = text.charAt(start);
  const close = QUOTES.get(open);
  let depth = 1;
  for (let position = start + 1; close && position < text.length; position++) {
    if (text[position] === close && --depth === 0) return position;
    if (text[position] === open) depth++;
  }
  return -1;
}

/** What is read from the text itself: times, counts, Latin text, quotations and punctuation. */
export function patternUnits(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const unit = unitsFrom(text, start);
  if (text[start] === '、') return [unit('comma', start + 1, 0)];
  if (/[\s?!]/.test(text.charAt(start))) return [unit('space', start + 1, 0)];
  const literals = literalUnits(spot);
  // A bullet or a face costs nothing, and has no other reading.
  if (literals[0]?.cost === 0) return literals;
  const close = closingQuote(text, start);
  if (close > 0)
    return [
      unit(text[start] === '(' ? 'parenthesis' : 'quotation', close + 1, 0, { word: text.slice(start + 1, close) }),
    ];
  const units = timeUnits(text, start, lexicon);
  units.push(...countUnits(text, start, lexicon, units.length > 0));
  // ねー, はい~: a drawn-out vowel says nothing.
  const drawl = matchAt(DRAWL, text, start);
  if (drawl) units.push(unit('space', start + drawl[0].length, 2));
  const holder = matchAt(FLOOR_HOLDER, text, start);
  if (holder && spot.sentence.isBoundary(start)) units.push(unit('space', start + holder[0].length, UNIT_COST - 2));
  units.push(...literals);
  return units;
}
