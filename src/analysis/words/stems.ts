import type { Entry } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { PrefixIndex } from '../../lexicon/prefixes.js';

/** The uninflected start of a predicate, with the form or conjugation that its endings follow. */
export interface Stem {
  text: string;
  word: string;
  category: 'verb' | 'adjective';
  form: string;
  penalty: number;
  effects?: string[];
}

const ICHIDAN = /[いきぎしじちにひびみりえけげせぜてでねへべめれ見出寝着得似煮居射経診観視]る$/;
const RESPECTFUL = /(?:いらっしゃ|おっしゃ|仰|仰っしゃ|なさ|くださ|下さ|ござ|御座)る$/;

/** `cited` is the entry's first spelling: its kanji tell that しる conjugates as 知る does. */
export function verbStems(word: string, cited = word): Stem[] {
  const stem = (cut: number, form: string, penalty = 0): Stem => ({
    text: word.slice(0, -cut),
    word,
    category: 'verb',
    form,
    penalty,
  });
  if (word === 'する') return [stem(2, 'suru')];
  if (word.endsWith('する')) return word.length === 3 ? [stem(2, 'verbal'), stem(1, 'v5す', 1)] : [stem(2, 'verbal')];
  if (/(?:^|[てで])くる$|(?<!出)来る$/.test(word)) return [stem(2, 'kuru')];
  if (/(?:行|^い|[てで]い)く$/.test(word)) return [stem(1, 'iku')];
  if (RESPECTFUL.test(word)) return [stem(1, 'aru')];
  // Spelling does not tell いる "be" from いる "need", so the rarer conjugation stays possible.
  if (
    (ICHIDAN.test(word) && (ICHIDAN.test(cited) || !cited.endsWith('る'))) ||
    word.endsWith('出来る') ||
    word === 'できる'
  )
    return [stem(1, 'v1'), stem(1, 'v5る', 3)];
  return [stem(1, `v5${word.at(-1)}`)];
}

export function adjectiveStems(word: string): Stem[] {
  const stem = (text: string, form: string, penalty = 0): Stem => ({
    text,
    word,
    category: 'adjective',
    form,
    penalty,
  });
  if (word.endsWith('いい') && !word.endsWith('わいい')) {
    return [stem(word, 'ai'), stem(`${word.slice(0, -2)}よ`, 'adj'), stem(`${word.slice(0, -2)}よさ`, 'adj')];
  }
  if (word.endsWith('ない')) {
    const root = word.slice(0, -2);
    const polite = ['ありません', 'ございません', 'ません'].map((ending) => ({
      ...stem(root + ending, 'masu'),
      effects: ['+polite'],
    }));
    return [stem(word.slice(0, -1), 'adj'), ...(root ? polite : [])];
  }
  if (word.endsWith('い')) return [stem(word.slice(0, -1), 'adj'), stem(word, 'na', 2)];
  if (word.endsWith('た')) return [stem(word, 'attr'), stem(word, 'na', 1)];
  return [stem(word, /[なる]$/.test(word) ? 'attr' : 'na')];
}

export function stemsOf({ pos, word }: Entry, spelling: string): Stem[] {
  return pos === 'v' ? verbStems(spelling, word) : adjectiveStems(spelling);
}

export interface StemIndex {
  byText: Map<string, Stem[]>;
  prefixes: PrefixIndex;
}

const indexes = new WeakMap<Lexicon, StemIndex>();

export function stemIndex(lexicon: Lexicon): StemIndex {
  const cached = indexes.get(lexicon);
  if (cached) return cached;
  const byText = new Map<string, Stem[]>();
  const add = (stem: Stem): void => {
    const stems = byText.get(stem.text);
    if (!stems) byText.set(stem.text, [stem]);
    else if (!stems.some(({ word, form }) => word === stem.word && form === stem.form)) stems.push(stem);
  };
  for (const entry of lexicon.entries) {
    if (entry.pos !== 'v' && entry.pos !== 'adj') continue;
    for (const spelling of entry.spellings) if (!spelling.includes(' ')) stemsOf(entry, spelling).forEach(add);
  }
  for (const text of ['な', '無'])
    add({ text, word: 'ある', category: 'verb', form: 'negadj', penalty: 0, effects: ['not'] });
  const index = { byText, prefixes: new PrefixIndex(byText.keys()) };
  indexes.set(lexicon, index);
  return index;
}
