import { type Entry, frameSlots } from '../lexicon/entry.js';
import type { Lexeme } from '../rqlf/source.js';
import type { Language } from '../rqlf/target.js';
import { compound, type Term } from '../rqlf/term.js';

/* The lexicon stays outside Prolog. Each query gets `entry(Word, Pos, Equivalent, Frame, Properties)` for its words. */

const SLOTS = new Map<string, Term>([
  ['subj', 'subj'],
  ['nom', 'subj'],
  ['obj', 'obj'],
  ['acc', 'obj'],
  ['iobj', 'iobj'],
  ['dat', 'iobj'],
  ['pred', 'pred'],
  ['loc', 'loc'],
  ['goal', 'goal'],
  ['gen', compound('prep', '+gen')],
  ['', 'it'],
]);

const COUNTABILITY = new Map([
  ['c', 'countable'],
  ['u', 'uncountable'],
  ['e', 'either'],
  ['p', 'plural_only'],
]);

function frameTerm(frame: string): Term[] {
  const slots = frameSlots(frame).map(([particle, realisation]): [string, Term] => [
    particle,
    SLOTS.get(realisation) ?? compound('prep', realisation.replaceAll('_', ' ')),
  ]);
  const movesSubject = slots.some(([particle, slot]) => particle === 'が' && slot !== 'subj');
  if (movesSubject && !slots.some(([particle, slot]) => particle === 'は' || slot === 'subj' || slot === 'it'))
    slots.push(['は', 'subj']);
  return slots.map(([particle, slot]) => compound('=', particle, slot));
}

function countability(entry: Entry, language: Language): string {
  const english = COUNTABILITY.get(entry.count) ?? 'countable';
  if (language === 'en') return english;
  if (entry.gender === 'pl') return 'plural_only';
  if (entry.plural === '-') return 'uncountable';
  return english === 'plural_only' || entry.flags.includes('de:count') ? 'countable' : english;
}

/** A noun as generation needs it: `noun(Lemma, Gender, Plural, Properties)`. */
export function nounTerm(entry: Entry, language: Language): Term {
  const german = language === 'de';
  const declension = german ? entry.flags.filter((flag) => flag === 'weak' || flag === 'adjectival') : [];
  const properties = [
    countability(entry, language),
    ...declension,
    ...(entry.classes.includes('person') ? ['human'] : []),
  ];
  return compound('noun', entry[language], german ? entry.gender : '', german ? entry.plural : '', properties);
}

function properties(entry: Entry, language: Language): Term[] {
  const flags = entry.flags.flatMap((flag) =>
    /^(?:de|en):/.test(flag) ? (flag.startsWith(language) ? [flag.slice(3)] : []) : [flag],
  );
  const nominal = entry.pos === 'n' || entry.pos === 'counter';
  const verbal = entry[language].startsWith('v:') ? ['verbal'] : [];
  return [...flags, ...entry.classes.toReversed(), ...(nominal ? [countability(entry, language)] : []), ...verbal];
}

const cache = { de: new WeakMap<Entry, Term>(), en: new WeakMap<Entry, Term>() };

/** `{Sie form|du form}` is settled here, as no rule could. */
function equivalent(entry: Entry, language: Language, formal: boolean): Term {
  if (entry.pos === 'n' || entry.pos === 'counter') return nounTerm(entry, language);
  return entry[language].replace(/^v:/, '').replace(/\{([^|}]*)\|([^}]*)\}/g, formal ? '$1' : '$2');
}

export function entryFact(entry: Entry, language: Language, formal: boolean): Term {
  const cached = cache[language].get(entry);
  if (cached) return cached;
  const frame = frameTerm(language === 'de' ? entry.deFrame : entry.enFrame);
  const fact = compound(
    'entry',
    entry.word,
    entry.pos,
    equivalent(entry, language, formal),
    frame,
    properties(entry, language),
  );
  if (!entry[language].includes('{')) cache[language].set(entry, fact);
  return fact;
}

/** An unknown word is its own equivalent, in Latin letters. */
export function unknownFact({ word, romanised = '' }: Lexeme, pos: string, language: Language): Term {
  const text = pos === 'v' ? (language === 'de' ? `${romanised} machen` : `do ${romanised}`) : romanised;
  const lemma = language === 'de' ? text.replace(/^./, (initial) => initial.toUpperCase()) : text;
  const target = pos === 'n' ? compound('noun', lemma, 'n', lemma, ['uncountable']) : text;
  return compound('entry', word, pos, target, [], ['unknown', 'uncountable']);
}
