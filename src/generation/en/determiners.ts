import type { NounPhrase } from '../../rqlf/target.js';
import { isPluralNoun } from './agreement.js';
import { indefiniteArticle } from './noun-forms.js';
import { wordMap, words, wordSet } from './words.js';

const BEFORE_PLURAL = wordMap(`
  this:these that:those much:many how_much:how_many little:few a_little:a_few too_much:too_many so_much:so_many
  that_much:that_many`);
const BEFORE_MASS = wordMap(`
  many:much few:little a_few:a_little how_many:how_much several:some so_many:so_much too_many:too_much fewer:less
  every:all`);

const ONE_OF_A_KIND = /^(?:best|worst|biggest|greatest|latest|highest|lowest|largest|smallest|same) (?!friend|seller)/;

/** These can pick from a definite group: some of my friends. */
export const PARTITIVES = wordSet('some any many few a_few a_lot_of how_many several most each all both half');

function determinerWord(phrase: NounPhrase): string {
  const { determiner = '', noun, numeral, definiteness } = phrase;
  const plural = isPluralNoun(phrase);
  if (determiner === 'another') {
    if (definiteness === 'def') return 'the other';
    return (plural || noun.mass) && !numeral ? 'other' : determiner;
  }
  if (plural) return BEFORE_PLURAL.get(determiner) ?? determiner;
  return (noun.mass && BEFORE_MASS.get(determiner)) || determiner;
}

/** "all" my friends, "some of" my friends. */
export function partitive(phrase: NounPhrase): string {
  const word = determinerWord(phrase);
  return /^(?:all|both|half)$| of$/.test(word) ? word : `${word} of`;
}

/** Puts the article or determiner before the rest of the noun phrase. */
export function determined(phrase: NounPhrase, rest: string): string {
  const { determiner, definiteness, noun, numeral } = phrase;
  const takesA = !noun.mass && !isPluralNoun(phrase) && (!numeral || numeral.ordinal);
  if (determiner === 'such') return words('such', takesA && indefiniteArticle(rest), rest);
  if (determiner === 'all' && definiteness === 'def' && !numeral) return `all the ${rest}`;
  if (determiner === 'some' && takesA && phrase.adjectives?.length) return words(indefiniteArticle(rest), rest);
  if (determiner) return words(determinerWord(phrase), rest);
  if (definiteness !== 'bare' && rest.startsWith('so '))
    return determined({ ...phrase, determiner: 'such' }, rest.slice('so '.length));
  if (definiteness === 'def' && rest.startsWith('both ')) return rest;
  if (takesA && definiteness === 'indef' && ONE_OF_A_KIND.test(rest)) return `the ${rest}`;
  if (definiteness === 'def') return rest.startsWith('the ') ? rest : `the ${rest}`;
  if (definiteness === 'bare') return rest;
  if (takesA && rest.startsWith('other ')) return `an${rest}`;
  if (takesA && rest.startsWith('quite ')) return `quite ${determined(phrase, rest.slice('quite '.length))}`;
  return words(takesA && !/^(?:an?|the|my|your|his|her|its|our|their) /.test(rest) && indefiniteArticle(rest), rest);
}
