import type { Entry } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Table } from '../../lexicon/tables.js';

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

function stemsOf({ pos, word }: Entry, spelling: string): Stem[] {
  return pos === 'v' ? verbStems(spelling, word) : adjectiveStems(spelling);
}

const ownStems = (entry: Entry): Stem[] =>
  entry.pos === 'v' || entry.pos === 'adj'
    ? entry.spellings.flatMap((spelling) => (spelling.includes(' ') ? [] : stemsOf(entry, spelling)))
    : [];

export const STEMS: Table = { name: 'stem', keysOf: (entry) => ownStems(entry).map(({ text }) => text) };

/** ない is the negative of ある. */
const SUPPLETIVE: Stem[] = ['な', '無'].map((text) => ({
  text,
  word: 'ある',
  category: 'verb',
  form: 'negadj',
  penalty: 0,
  effects: ['not'],
}));

/** いらない and いります are no forms of いる "be". */
export const withTrueWord = (stem: Stem, lexicon: Lexicon): Stem =>
  stem.word === 'いる' && stem.form === 'v5る' ? { ...stem, word: lexicon.groupWords('needs')[0] ?? stem.word } : stem;

const known = new WeakMap<readonly Entry[], Stem[]>();

function stemsSpelt(text: string, lexicon: Lexicon): Stem[] {
  const entries = lexicon.by(STEMS).find(text);
  let stems = known.get(entries);
  if (!stems) {
    const all = entries.flatMap(ownStems).filter((stem) => stem.text === text);
    stems = all.filter(
      (stem, at) => all.findIndex(({ word, form }) => word === stem.word && form === stem.form) === at,
    );
    known.set(entries, stems);
  }
  return stems;
}

/** The stems that the text continues with at `start`, shortest first. */
export function stemsAt(text: string, start: number, lexicon: Lexicon): Stem[] {
  const stems = stemsSpelt('', lexicon).slice();
  for (const spelt of lexicon.by(STEMS).keysAt(text, start)) stems.push(...stemsSpelt(spelt, lexicon));
  for (const stem of SUPPLETIVE) if (stem.text === text[start]) stems.push(stem);
  return stems;
}
