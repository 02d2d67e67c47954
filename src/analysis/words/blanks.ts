import { type Entry, has } from '../../lexicon/entry.js';
import { madeEntry } from './made-entry.js';
import { matchAt } from './numbers.js';
import type { Spot } from './spot.js';
import { type Category, type Unit, UNIT_COST } from './unit.js';

/* A form letter leaves its numbers open: ●月●日, {0}時, XX名. The blanks stay, in the order of the target language. */

const BLANK = '(?:[○◯〇●△▲□■×]{1,4}|[Xx]{1,4}|\\{\\{?\\w{0,20}\\}\\}?|%(?:\\d\\$)?[ds])';
const PART = `(${BLANK}|\\d{1,4})`;
const HAS_BLANK = new RegExp(BLANK);
const DATE = new RegExp(`(?:${PART}年)?${PART}月${PART}日(?:の(?=${BLANK}時))?`, 'y');
const CLOCK = new RegExp(`${PART}時(?!間)(?:${PART}分)?(に(?![しすな変]))?`, 'y');
const NUMBER = new RegExp(`(?<![A-Za-z\\d〇一二三四五六七八九])${BLANK}`, 'y');
const LONGEST_COUNTER = 3;
const COST = UNIT_COST - 4;
const DAY = ['entity', 'abstract', 'time', 'day'];

function unitOf(category: Category, start: number, word: string, entry: Partial<Entry> & Pick<Entry, 'pos'>): Unit {
  return { category, start, end: start + word.length, word, entries: [madeEntry(word, entry)], cost: COST };
}

function date({ text, start }: Spot): Unit[] {
  const [word, year, month, day] = matchAt(DATE, text, start) ?? [];
  if (!word || !HAS_BLANK.test(word)) return [];
  const en = [month, day, year].filter(Boolean).join('/');
  const de = `${day}.${month}.${year ?? ''}`;
  const flags = ['en:on', 'de:an', 'de:the'];
  const name = unitOf('name', start, word, { pos: 'name', classes: DAY, en, de, gender: 'm', flags });
  const adverb = { pos: 'adv' as const, classes: ['circumstance', 'when'], en: `on ${en}`, de: `am ${de}` };
  const particle = text[name.end] === 'に' ? 'に' : '';
  return particle || matchAt(CLOCK, text, name.end) ? [unitOf('adverb', start, word + particle, adverb)] : [name];
}

function clock({ text, start }: Spot): Unit[] {
  const [word, hour, minute, particle] = matchAt(CLOCK, text, start) ?? [];
  if (!word || !HAS_BLANK.test(word) || /[\d一二三四五六七八九]/.test(text.charAt(start - 1))) return [];
  const [en, de] = minute ? [`${hour}:${minute}`, `${hour}:${minute} Uhr`] : [`${hour} o'clock`, `${hour} Uhr`];
  return particle
    ? [unitOf('adverb', start, word, { pos: 'adv', classes: ['circumstance', 'when'], en: `at ${en}`, de: `um ${de}` })]
    : [unitOf('name', start, word, { pos: 'name', classes: DAY.slice(0, -1), en, de, flags: ['en:at'] })];
}

/** The blank is the determiner of its counter. A single letter is more often a label: X社. */
function count({ text, start, lexicon }: Spot): Unit[] {
  const blank = matchAt(NUMBER, text, start)?.[0];
  if (!blank) return [];
  const joint = start + blank.length;
  const spellings = Array.from({ length: LONGEST_COUNTER }, (_, less) =>
    text.slice(joint, joint + LONGEST_COUNTER - less),
  );
  const word = spellings.find((spelling) => lexicon.usual(spelling, 'counter')?.flags.includes('fills-blank'));
  const counter = word && lexicon.usual(word, 'counter');
  if (!counter) return [];
  const number = unitOf('determiner', start, blank, { pos: 'det', en: blank, de: blank, flags: ['pl'] });
  // {0}件のメール counts the mails.
  if (has(counter, 'classifier') && !has(counter, 'person') && text[joint + word.length] === 'の')
    return [{ ...number, end: joint + word.length + 1 }];
  const noun: Unit = { category: 'noun', start: joint, end: joint + word.length, word, entries: [counter], cost: 0 };
  return [{ ...noun, start, cost: COST, parts: [number, noun] }];
}

export const blankUnits = (spot: Spot): Unit[] =>
  /[○◯〇●△▲□■×Xx{%\d]/.test(spot.text.charAt(spot.start)) ? [...date(spot), ...clock(spot), ...count(spot)] : [];
