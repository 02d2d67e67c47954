import { isBareCourtesy } from '../courtesies.js';
import { dictionaryUnits } from './dictionary-units.js';
import { has, type PartOfSpeech } from '../../lexicon/entry.js';
import { PARTICLES } from '../phrases/particles.js';
import { addressUnits } from './names/addresses.js';
import { framedUnits } from './names/framed.js';
import { givenNameUnits, surnameUnits } from './names/people.js';
import { placeUnits } from './names/places.js';
import { blankUnits } from './blanks.js';
import { countsAs } from './chain.js';
import { shippedContexts } from './contexts.js';
import { criterionUnits } from './criteria.js';
import { rarityCost } from './frequencies.js';
import { honorificUnits } from './honorific-units.js';
import { soundUnits } from './sound-units.js';
import { derivedUnits } from './derived-units.js';
import { copulaUnits, predicateUnits } from './predicate-units.js';
import type { Resources } from '../resources.js';
import type { TokenisedText } from './tokens.js';
import { type Category, isNominal, type Unit, UNIT_COST, UNKNOWN_COST } from './unit.js';
import { lookFurther, unknownUnits } from './unknown-units.js';
import { grammarUnits, patternUnits, wordUnits } from './word-units.js';

/** What a unit leaves the next one to follow. */
type Exit =
  | 'start'
  | 'noun'
  | 'adverbial-noun'
  | 'nominalised'
  | 'case'
  | 'focus'
  | 'relational'
  | 'needs-noun'
  | 'prefix'
  | 'attributive'
  | 'closed'
  | 'bare'
  | 'linked'
  | 'adverb';

/** What a unit is to the one before it. */
type Entrance =
  'noun' | 'suffix' | 'case' | 'focus' | 'join' | 'copula' | 'predicate' | 'modifier' | 'opener' | 'pause';

const NO = Infinity;
const ENTRANCES: Entrance[] = [
  'noun',
  'suffix',
  'case',
  'focus',
  'join',
  'copula',
  'predicate',
  'modifier',
  'opener',
  'pause',
];
const PENALTIES: Record<Exit, number[]> = {
  //               noun suffix case focus join copula predicate modifier opener pause
  start: [0, NO, 40, 40, 40, 40, 0, 0, 0, 0],
  noun: [3, 0, 0, 0, 0, 0, 4, 4, 5, 1],
  'adverbial-noun': [1, 0, 0, 0, 0, 0, 0, 0, 8, 0],
  nominalised: [6, NO, 0, 0, 1, 2, 4, 5, 9, 2],
  case: [0, NO, 14, 0, 1, 3, 0, 0, 22, 1],
  focus: [0, NO, 4, 2, 3, 3, 0, 0, 22, 0],
  relational: [2, NO, 0, 0, 0, 0, 1, 1, 12, 0],
  'needs-noun': [0, NO, 16, 16, NO, 9, 1, 1, NO, 6],
  prefix: [0, NO, NO, NO, NO, NO, NO, NO, NO, NO],
  attributive: [0, NO, 22, 18, 22, NO, 5, 3, 14, 0],
  closed: [16, NO, 30, 30, 30, NO, 16, 16, 14, 0],
  bare: [9, NO, NO, NO, NO, NO, NO, NO, NO, 0],
  linked: [0, NO, 16, 2, 8, 6, 0, 0, 2, 0],
  adverb: [0, NO, 4, 3, 3, 3, 0, 0, 3, 0],
};

const SPLITS_TOKEN = 7;
const IN_PATTERN = -3;

function exitOf(unit: Unit): Exit {
  const { category, chain } = unit;
  if (chain) {
    if (chain.form === 'nominal') return 'nominalised';
    if (chain.form === 'content' || chain.form === 'attr') return 'needs-noun';
    if (chain.form === 'bare' || chain.form === 'na' || chain.form === 'auxnoun') return 'bare';
    if (countsAs(chain.form, 'attr')) return 'attributive';
    return ['te', 'i', 'ku', 'adverbial', 'link'].includes(chain.form) ? 'linked' : 'closed';
  }
  if (category === 'time' || category === 'count' || category === 'pronoun') return 'adverbial-noun';
  if (isNominal(category) || category === 'affix' || category === 'title') return 'noun';
  if (unit.particle) return unit.particle.kind === 'joins' ? 'needs-noun' : unit.particle.kind;
  if (category === 'postposition') return has(unit.entries[0], 'relational') ? 'relational' : 'case';
  if (category === 'determiner') return 'needs-noun';
  return category === 'prefix' || category === 'adverb' ? category : 'start';
}

const ENTRANCE_OF = new Map<Category, Entrance>([
  ['affix', 'suffix'],
  ['title', 'suffix'],
  ['postposition', 'case'],
  ['copula', 'copula'],
  ['verb', 'predicate'],
  ['adjective', 'predicate'],
  ['adverb', 'modifier'],
  ['determiner', 'modifier'],
  ['connective', 'opener'],
  ['formula', 'opener'],
  ['comma', 'pause'],
  ['symbol', 'pause'],
]);

/** The unit's column in `PENALTIES`. */
function entranceOf({ particle, category }: Unit): number {
  const kind = particle?.kind;
  return ENTRANCES.indexOf(kind === 'joins' ? 'join' : (kind ?? ENTRANCE_OF.get(category) ?? 'noun'));
}

const isTimeOrStop = (previous: Unit | undefined, { entries }: Unit): boolean =>
  previous?.category === 'time' ||
  has(previous?.entries[0], 'asks-hour') ||
  (entries.length > 1 && (previous?.category === 'name' || has(previous?.entries[0], 'place')));

function penalty(exit: Exit, entrance: number, unit: Unit, previous: Unit | undefined): number {
  if (unit.category === 'stray') return 0;
  // 神社など、となります: people also put a comma before a particle.
  if (unit.particle?.kind === 'case' && previous?.category === 'comma') return 28;
  // 先輩 and おじさん are titles only after a name.
  if (unit.category === 'title' && has(unit.entries[0], 'named') && previous?.category !== 'name') return NO;
  // An adverb that is never translated would take its phrase with it.
  if (
    exit === 'adverb' &&
    has(previous?.entries[0], 'silent') &&
    (unit.category === 'postposition' || unit.word === 'の')
  )
    return NO;
  // 3年ぶり, but 働きぶり.
  if (
    unit.category === 'postposition' &&
    has(unit.entries[0], 'counted') &&
    previous?.category !== 'count' &&
    !has(previous?.entries[0], 'time')
  )
    return NO;
  // 10時開始, 東京着
  if (unit.category === 'postposition' && has(unit.entries[0], 'timed') && !isTimeOrStop(previous, unit)) return NO;
  // In 駅の近くの店, 近く belongs to the station.
  if (unit.category === 'determiner' && unit.alsoPostposition && previous?.particle && previous.word === 'の') return 5;
  // Bare stems and fixed formulae are told from nouns by what precedes them.
  if (unit.chain?.form === 'bare' && exit !== 'case') return 6;
  if (unit.category === 'formula') {
    // 本日は以上です: a particle is not thrown away to make room for a formula.
    if (previous?.category === 'stray' && PARTICLES.has(previous.word)) return 45;
    const hasCause = has(unit.entries[0], 'thank') || has(unit.entries[0], 'apologise');
    // 納品が遅れてすみません: a formula that names its cause has no room for more of it.
    if (hasCause && exit === 'case' && !isBareCourtesy(unit.entries[0])) return 45;
    if (has(unit.entries[0], 'bare-apology') && (exit === 'focus' || exit === 'case')) return 0;
    if (hasCause && (exit === 'noun' || exit === 'focus' || exit === 'case')) return exit === 'noun' ? 0 : 8;
    // After an argument, 助かります is a predicate like any other.
    if (exit === 'case' || exit === 'focus' || (exit === 'adverb' && previous?.word.endsWith('でも'))) return 45;
  }
  // After a noun, 中に and 前に are its postposition.
  if (unit.category === 'adverb' && exit === 'needs-noun' && !has(unit.entries[0], 'degree')) return 14;
  if (unit.alsoPostposition && (exit === 'noun' || exit === 'adverbial-noun')) return 14;
  if (unit.category === 'postposition' && exit === 'adverbial-noun') return -2;
  if (unit.category === 'postposition' && exit === 'focus')
    return has(unit.entries[0], 'relational') && unit.word[0] !== 'の' ? 20 : 6;
  return PENALTIES[exit][entrance] ?? NO;
}

export interface Segmentation {
  units: Unit[];
  cost: number;
}

interface Path {
  exit: Exit;
  cost: number;
  unit: Unit | undefined;
  previous: Path | undefined;
}

const LEXICAL_POS = new Map<Category, PartOfSpeech>([
  ['noun', 'n'],
  ['verb', 'v'],
  ['adjective', 'adj'],
  ['adverb', 'adv'],
]);

function withOtherSpelling(unit: Unit, resources: Resources): Unit {
  const pos = LEXICAL_POS.get(unit.category);
  return pos && unit.entries.length === 0 ? { ...unit, ...lookFurther(unit.word, pos, resources) } : unit;
}

/** The sense of an unknown word of two kanji seldom follows from the two: 根底 is no root bottom. */
function doubtIfSplit(unit: Unit, previous: Unit | undefined, sentence: TokenisedText): Unit {
  const isSplit =
    unit.category === 'noun' &&
    previous?.category === 'noun' &&
    unit.end - previous.start === 2 &&
    sentence.at(previous.start)?.end === unit.end;
  return isSplit ? { ...unit, guessed: true } : unit;
}

function withBracket(unit: Unit, index: number, units: readonly Unit[]): Unit {
  const next = units[index + 1];
  return next?.category === 'parenthesis' ? { ...unit, bracket: next.word } : unit;
}

/** Names a reading of a stretch of text, so that a second attempt can rule it out. */
export const readingOf = ({ start, end, category }: Unit): string =>
  category === 'formula' ? `formula ${end}` : `${category} ${start}`;

function unitsAt(sentence: TokenisedText, start: number, resources: Resources, bySound: boolean): Unit[] {
  const { lexicon, endings, respeller } = resources;
  const spot = { sentence, text: sentence.text, start, lexicon, endings, respeller };
  const units = patternUnits(spot).concat(
    blankUnits(spot),
    wordUnits(spot),
    grammarUnits(spot),
    predicateUnits(spot),
    honorificUnits(spot),
    bySound ? soundUnits(spot) : [],
    start > 0 ? copulaUnits(spot) : [],
    derivedUnits(spot),
    addressUnits(spot),
    placeUnits(spot),
    framedUnits(spot),
    criterionUnits(spot),
    givenNameUnits(spot),
    surnameUnits(spot),
    unknownUnits(spot),
    dictionaryUnits(sentence, start, resources),
  );
  const contexts = shippedContexts();
  for (const unit of units) {
    unit.cost += rarityCost(unit, spot);
    contexts.weigh(unit, sentence.text);
  }
  return units;
}

/** The cheapest path for each exit, by the position where they end. */
type Paths = (Path[] | undefined)[];

function extend(paths: Paths, arrived: readonly Path[], unit: Unit, own: number): void {
  const transparent = unit.category === 'space' || unit.category === 'parenthesis';
  const ownExit = exitOf(unit);
  const entrance = entranceOf(unit);
  for (const previous of arrived) {
    const cost = previous.cost + own + (transparent ? 0 : penalty(previous.exit, entrance, unit, previous.unit));
    if (cost === NO) continue;
    const exit = transparent ? previous.exit : ownExit;
    const rivals = (paths[unit.end] ??= []);
    let at = 0;
    while (at < rivals.length && rivals[at]?.exit !== exit) at++;
    if (cost < (rivals[at]?.cost ?? NO)) rivals[at] = { exit, cost, unit, previous };
  }
}

function closingCost({ exit, cost }: Path): number {
  if (exit === 'needs-noun' || exit === 'prefix') return cost + 12;
  return exit === 'closed' || exit === 'attributive' || exit === 'bare' || exit === 'start' ? cost : cost + 3;
}

function cheapestPath(
  sentence: TokenisedText,
  resources: Resources,
  ruledOut: ReadonlySet<string>,
  bySound: boolean,
): Segmentation {
  const { text } = sentence;
  const patternWords = resources.phrasebook?.wordsIn(text);
  // The tokenizer is a poor guide to text in hiragana.
  const splitCost = bySound ? SPLITS_TOKEN / 3 : SPLITS_TOKEN;
  const paths: Paths = [[{ exit: 'start', cost: 0, unit: undefined, previous: undefined }]];
  for (let start = 0; start < text.length; start++) {
    const arrived = paths[start];
    if (!arrived || isHopeless(paths, start, sentence)) continue;
    for (const unit of unitsAt(sentence, start, resources, bySound)) {
      if (ruledOut.size > 0 && ruledOut.has(readingOf(unit))) continue;
      const known = patternWords?.size && patternWords.has(start + unit.word) ? IN_PATTERN : 0;
      extend(paths, arrived, unit, unit.cost + known + (sentence.isBoundary(unit.end) ? 0 : splitCost));
    }
  }
  const [last] = (paths[text.length] ?? []).sort((a, b) => closingCost(a) - closingCost(b));
  const units: Unit[] = [];
  for (let path = last; path?.unit; path = path.previous) units.push(withOtherSpelling(path.unit, resources));
  return {
    units: units
      .reverse()
      .flatMap((unit, index) => unit.parts ?? doubtIfSplit(unit, units[index - 1], sentence))
      .map(withBracket),
    cost: last ? closingCost(last) : Infinity,
  };
}

/** With this much hiragana and no kanji, the writer has spelt out words that the lexicon has in kanji. */
const SPELT_OUT = /^(?=.*[ぁ-ん]{6})[^一-鿿]*$/;

/** Times and counts have been put into kanji already. */
const RESPELT = /何[時人日月分]間?|[再来今先毎去]+[週月年]|.曜日|午[前後]中?|(?<=\d)[時分月日人円][半間]?/g;

const isPoorKana = ({ category, entries, cost, word }: Unit): boolean =>
  /^[ぁ-ん]+$/.test(word) && (category === 'stray' || (entries.length === 0 && cost >= UNKNOWN_COST - 1));

/**
 * Cuts a sentence into words and predicate chains by the cheapest path. The lexicon and the ending tables propose
 * units; the tokenizer's boundaries and tags weigh them, so one lexicon line can mend a wrong split.
 */
export function segment(sentence: TokenisedText, resources: Resources, ruledOut: ReadonlySet<string>): Segmentation {
  const usual = cheapestPath(sentence, resources, ruledOut, false);
  const isOdd =
    SPELT_OUT.test(sentence.text.replace(RESPELT, '')) && usual.units.some(({ cost }) => cost > UNIT_COST + 5);
  return isOdd || usual.units.filter(isPoorKana).length > 2 ? cheapestPath(sentence, resources, ruledOut, true) : usual;
}

/** Inside a token, a position that only a stray character reaches is not worth reading on from. */
function isHopeless(paths: Paths, position: number, sentence: TokenisedText): boolean {
  if (sentence.isBoundary(position)) return false;
  if (paths[position]?.some(({ unit }) => unit?.category !== 'stray')) return false;
  for (let ahead = position + 1; ahead < paths.length; ahead++) if (paths[ahead]) return true;
  return false;
}
