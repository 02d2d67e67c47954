import { join } from 'node:path';
import { readDataFile } from '../../data-files.js';
import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import type { TokenisedText } from './tokens.js';

/* A formula is the same with commas, with its auxiliaries in kanji, one step more polite, or with more emphasis. */

interface Level {
  rewrites: ReadonlyMap<string, string>;
  pattern: RegExp;
  acts?: string[];
}

/** `acts` limits a level to the formulae of these speech acts. */
function levelOf(table: string, names: readonly string[], acts?: string[]): Level {
  const rewrites = new Map(
    [...table.matchAll(/^(\w+)\t(\S+)\t(.*\S)/gm)].flatMap(([, name = '', plain = '', variants = '']) =>
      names.includes(name) ? variants.split(' ').map((variant) => [variant, plain.replace('-', '')] as const) : [],
    ),
  );
  const longestFirst = [...rewrites.keys()].sort((a, b) => b.length - a.length);
  return { rewrites, acts, pattern: new RegExp(longestFirst.join('|'), 'g') };
}

let levels: Level[] | undefined;

function loadLevels(): Level[] {
  const { text } = readDataFile(join(PACKAGE_ROOT, 'lexicon', 'formula-variants.txt'));
  return [
    levelOf(text, ['spelling']),
    levelOf(text, ['spelling', 'politeness']),
    levelOf(text, ['spelling', 'politeness', 'emphasis'], ['thank', 'apologise', 'request']),
  ];
}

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
    const all = (levels ??= loadLevels()).map((level) => plainOf(sentence.text, level));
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
