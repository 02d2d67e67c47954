import type { Entry } from './entry.js';

/* Entries for words that the lexicon lacks but can be predicted from one it has. */

type Rewrites = readonly (readonly [RegExp, string])[];

function rewrite(word: string, rewrites: Rewrites): string {
  const [pattern, replacement] = rewrites.find(([candidate]) => candidate.test(word)) ?? [/$/, ''];
  return word.replace(pattern, replacement);
}

/** The English verb ready for a suffix that starts with a vowel. */
const BEFORE_VOWEL: Rewrites = [
  [/^be$/, 'be'],
  [/ie$/, 'y'],
  [/([^eoy])e$/, '$1'],
  [/^([^aeiou]*[aeiou])([bdgmnprt])$/, '$1$2$2'],
];
const ENGLISH_QUALITY: Rewrites = [
  [/ble$/, 'bility'],
  [/([ae])nt$/, '$1nce'],
  [/(?<=cult|est)$/, 'y'],
  [/(?<=[^cs]ur|iv)e$/, 'ity'],
  [/(?<=[^aeiou]al|[^n]ic|lex|lar|id)$/, 'ity'],
  [/([^aeiou])y$/, '$1iness'],
  [/$/, 'ness'],
];
const GERMAN_QUALITY: Rewrites = [
  [/(?<=ig|lich|bar|sam)$/, 'keit'],
  [/(?<=los|haft)$/, 'igkeit'],
  [/(?<=iv|al|il)$/, 'ität'],
  [/(?<=[ae]n)t$/, 'z'],
  [/e?$/, 'heit'],
];

const ACTIVITY = ['entity', 'abstract', 'activity'];
const ATTRIBUTE = ['entity', 'abstract', 'attribute'];
const PERSON = ['entity', 'concrete', 'agent', 'person'];

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const unmarked = (equivalent: string): string => equivalent.replace(/^v:/, '');

function englishWith(verb: string, suffix: string): string {
  const [head = '', ...rest] = unmarked(verb)
    .split(' ')
    .filter((word) => word !== '_' && word !== 'oneself');
  return [rewrite(head, BEFORE_VOWEL) + suffix, ...rest].join(' ');
}

/** "sich Zeit nehmen" as one word: Zeitnehmen. */
function germanInfinitive(verb: string): string {
  const words = unmarked(verb)
    .replaceAll('|', '')
    .split(' ')
    .filter((word) => !/^sich\b|~|^(?:ein|d[aei])\w{0,3}$/.test(word));
  return words.join('').toLowerCase();
}

function noun(base: Entry, classes: readonly string[], fields: Partial<Entry>): Entry {
  return {
    ...base,
    pos: 'n',
    classes,
    count: 'u',
    plural: '-',
    enFrame: '',
    deFrame: '',
    when: [],
    flags: [],
    ...fields,
  };
}

function cached(derive: (base: Entry) => Entry): (base: Entry) => Entry {
  const cache = new WeakMap<Entry, Entry>();
  return (base) => cache.get(base) ?? (cache.set(base, derive(base)).get(base) as Entry);
}

/** 削除, 読み: deleting, das Löschen. */
export const actionNoun = cached((verb) => {
  const infinitive = capitalise(germanInfinitive(verb.de));
  const german = /ieren$/.test(infinitive)
    ? { de: infinitive.replace(/en$/, 'ung'), gender: 'f' }
    : { de: infinitive, gender: 'n' };
  return noun(verb, ACTIVITY, { en: englishWith(verb.en, 'ing'), ...german, flags: ['de:the'] });
});

/** 優しさ, 正確性: kindness, die Genauigkeit. */
export const qualityNoun = cached((adjective) => {
  const isWord = (equivalent: string): boolean => /^[\p{L}-]+$/u.test(equivalent);
  const en = isWord(adjective.en)
    ? rewrite(adjective.en, ENGLISH_QUALITY)
    : adjective.en.startsWith('v:')
      ? englishWith(adjective.en, 'ing')
      : `being ${adjective.en}`;
  const german = isWord(adjective.de)
    ? { de: capitalise(rewrite(adjective.de, GERMAN_QUALITY)), gender: 'f' }
    : {
        de: capitalise(germanInfinitive(adjective.de.startsWith('v:') ? adjective.de : `${adjective.de} sein`)),
        gender: 'n',
      };
  return noun(adjective, ATTRIBUTE, { en, ...german });
});

/** 再利用性: reusability, die Wiederverwendbarkeit. */
export const capacityNoun = cached((verb) =>
  noun(verb, ATTRIBUTE, {
    en: englishWith(verb.en, 'ability'),
    de: capitalise(germanInfinitive(verb.de).replace(/e?n$/, 'barkeit')),
    gender: 'f',
  }),
);

/** 推進者: the promoter, die fördernde Person. */
export const agentNoun = cached((verb) => {
  const en = /^\w+$/.test(verb.en)
    ? englishWith(verb.en, 'er')
    : `${englishWith(verb.en, 'ing').replaceAll(' ', '-')} person`;
  return noun(verb, PERSON, {
    word: `${verb.word.replace(/する$/, '')}者`,
    en,
    count: 'c',
    de: `${germanInfinitive(verb.de)}d~ Person`,
    gender: 'f',
    plural: 'Personen',
  });
});

/** 簡略化する makes something brief; データ化する converts it to data. */
export const conversionVerb = cached((base) => {
  const word = `${base.word}化する`;
  const [en, de] =
    base.pos === 'adj'
      ? [`make _ ${base.en}`, `${base.de} machen`]
      : [`convert _ to ${base.en}`, `in ${base.de.replace('~', 'e')} um|wandeln`];
  return {
    ...base,
    word,
    spellings: [word],
    pos: 'v',
    classes: ['process', 'change'],
    en,
    de,
    enFrame: '',
    deFrame: '',
    when: [],
    flags: ['tr', 'obj'],
  };
});

/** 運び込む is 運ぶ with the particle of 込む, whose equivalents have … in the place of the first verb. */
export function compoundVerb(first: Entry, second: Entry, word: string): Entry {
  const en = /^\w+$/.test(first.en) ? second.en.replace('…', first.en) : first.en;
  const plainGerman =
    /^\p{Ll}+$/u.test(first.de) &&
    !(second.de.includes('|') && /^(?:be|ver|er|ent|zer|über|unter)\p{Ll}{4}/u.test(first.de));
  return {
    ...first,
    word,
    spellings: [word],
    en,
    de: plainGerman ? second.de.replace('…', first.de) : first.de,
    when: [],
  };
}
