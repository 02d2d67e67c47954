import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { TokenisedText } from './tokens.js';

/* A formula is the same with commas, with its auxiliaries in kanji, one step more polite, or with more emphasis. */

interface Level {
  rewrites: ReadonlyMap<string, string>;
  pattern: RegExp;
  acts?: string[];
}

const pairs = (list: string): [string, string][] => list.split(' ').map((pair) => pair.split('>') as [string, string]);

const SPELLINGS = pairs(
  '、> 頂き>いただき 頂け>いただけ 頂い>いただい 戴き>いただき 下さ>くださ 致し>いたし 宜し>よろし 有難う>ありがとう ' +
    '有り難う>ありがとう 御座い>ござい 是非>ぜひ の程>のほど すいません>すみません',
);
const POLITENESS = pairs(
  'いたしま>しま 致しま>しま 申し上げま>しま ございません>ありません 御座いません>ありません でございます>です ' +
    'でしょうか>ですか ておりま>ていま てま>ていま 申し上げておりま>していま くださいませ>ください 下さいませ>ください',
);
const EMPHASIS = pairs(
  '誠に> まことに> 本当に> 大変> どうも> 何卒> なにとぞ> どうぞ> いただきまして>いただき 頂きまして>いただき くださり>いただき ' +
    'くださいまして>いただき ありがとうございました>ありがとうございます ありがとうございます>ありがとうございます ' +
    'ありがとう>ありがとうございます ございました>ございます 申し訳ありませんでした>すみません 申し訳ございませんでした>すみません ' +
    '申し訳ありません>すみません 申し訳ございません>すみません すみませんでした>すみません ごめんなさい>すみません ごめん>すみません',
);

/** `acts` limits a level to the formulae of these speech acts. */
function levelOf(list: [string, string][], acts?: string[]): Level {
  const rewrites = new Map(list);
  return {
    rewrites,
    acts,
    pattern: new RegExp([...rewrites.keys()].sort((a, b) => b.length - a.length).join('|'), 'g'),
  };
}

const LEVELS = [
  levelOf(SPELLINGS),
  levelOf([...SPELLINGS, ...POLITENESS]),
  levelOf([...SPELLINGS, ...POLITENESS, ...EMPHASIS], ['thank', 'apologise', 'request']),
];
/** A shorter formula could be two words that a comma keeps apart. */
const SHORTEST = 6;

interface Plain {
  text: string;
  /** For each written position outside a rewritten stretch, its place in `text`. */
  places: (number | undefined)[];
  acts?: string[];
}

function plainOf(written: string, { rewrites, pattern, acts }: Level): Plain {
  const plain: Plain = { text: '', places: [], acts };
  let position = 0;
  const copyUpTo = (end: number): void => {
    for (; position <= end; position++) {
      plain.places[position] = plain.text.length;
      if (position < end) plain.text += written.charAt(position);
    }
  };
  for (const { 0: found, index } of written.matchAll(pattern)) {
    copyUpTo(index);
    plain.text += rewrites.get(found) ?? found;
    position = index + found.length;
  }
  copyUpTo(written.length);
  return plain;
}

const known = new WeakMap<TokenisedText, Plain[]>();

function plainTextsOf(sentence: TokenisedText): Plain[] {
  if (!known.has(sentence)) {
    const all = LEVELS.map((level) => plainOf(sentence.text, level));
    known.set(
      sentence,
      all.filter(({ text }, level) => text !== (all[level - 1] ?? sentence).text),
    );
  }
  return known.get(sentence)!;
}

/** The formulae that start here and are listed in another spelling, each with its written end. */
export function looseFormulae(sentence: TokenisedText, start: number, lexicon: Lexicon): Map<number, string> {
  const found = new Map<number, string>();
  if (sentence.text[start] === '、') return found;
  for (const { text, places, acts } of plainTextsOf(sentence)) {
    // An emphasis before the formula is translated as a word of its own.
    const from = acts && text[places[start] ?? -1] !== sentence.text[start] ? undefined : places[start];
    for (const word of from === undefined ? [] : lexicon.spellingsAt(text, from)) {
      const [entry] = word.length < SHORTEST ? [] : lexicon.lookup(word, 'phrase');
      if (!entry || acts?.every((act) => !has(entry, act))) continue;
      const end = places.indexOf(from! + word.length, start);
      const isListed = lexicon.lookup(sentence.text.slice(start, end), 'phrase').length > 0;
      if (end > start && !isListed && !found.has(end)) found.set(end, word);
    }
  }
  return found;
}
