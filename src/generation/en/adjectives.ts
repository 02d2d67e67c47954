import type { Adjective } from '../../rqlf/target.js';
import { adverbOf, compared, hasComplement } from './adjective-forms.js';
import { wordMap, words, wordSet } from './words.js';

const NEVER_BEFORE_NOUN = wordSet('afraid alike alive alone ashamed asleep awake aware else involved concerned');

/** "very" cannot grade a comparative. */
const BEFORE_COMPARATIVE = wordMap('very:much so:so_much how:how_much quite:quite_a_bit pretty:quite_a_bit');
/** These are extreme already, or half nouns, and refuse "very". */
const UNGRADED = wordSet('fun great amazing wonderful excellent fantastic awful terrible huge delicious okay fine');
const BEFORE_ADJECTIVE = wordMap('too_much:too so_much:so very_much:very');

const UTMOST = 'as much as possible';

function inflected({ lemma, degree, adverbial }: Adjective): string {
  const positive = adverbial ? adverbOf(lemma) : lemma;
  return degree ? compared(positive, degree, adverbial && positive.endsWith('ly') && positive !== 'early') : positive;
}

/** "a little more small" is "a little smaller". */
function withMoreAsDegree(adjective: Adjective): Adjective {
  const { intensifiers = [] } = adjective;
  if (!intensifiers.some((word) => /\bmore$/.test(word))) return adjective;
  return {
    ...adjective,
    degree: 'comparative',
    intensifiers: intensifiers.map((word) => word.replace(/ ?\bmore$/, '')),
  };
}

/** The adjective with its intensifiers, without the words that focus it. */
export function adjectivePhrase(given: Adjective): string {
  const adjective = withMoreAsDegree(given);
  const { intensifiers = [], degree } = adjective;
  if (intensifiers.includes(UTMOST)) return `as ${inflected({ ...adjective, degree: undefined })} as possible`;
  const before = intensifiers
    .filter((word) => word !== 'enough')
    .map((word) => (degree === 'comparative' ? BEFORE_COMPARATIVE : BEFORE_ADJECTIVE).get(word) ?? word)
    .map((word) => (word === 'very' && UNGRADED.has(adjective.lemma) ? 'really' : word));
  return words(...before, inflected(adjective), intensifiers.includes('enough') && 'enough');
}

/** "shoes that are too big", as "too" and "not" cannot stand before a noun's adjective. */
export function needsRelative(intensifiers: Adjective['intensifiers']): boolean {
  return intensifiers?.[0] === 'too' || intensifiers?.[0] === 'not';
}

export function followsNoun({ lemma, intensifiers }: Adjective): boolean {
  return (
    needsRelative(intensifiers) ||
    hasComplement(lemma) ||
    intensifiers?.includes(UTMOST) ||
    NEVER_BEFORE_NOUN.has(lemma)
  );
}
