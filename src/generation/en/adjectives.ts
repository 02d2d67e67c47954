import type { Adjective } from '../../rqlf/target.js';
import { adverbOf, compared, hasComplement } from './adjective-forms.js';
import { wordMap, words, wordSet } from './words.js';

const NEVER_BEFORE_NOUN = wordSet('afraid alike alive alone ashamed asleep awake aware else');

/** "very" cannot grade a comparative. */
const BEFORE_COMPARATIVE = wordMap('very:much so:so_much how:how_much quite:quite_a_bit pretty:quite_a_bit');

function inflected({ lemma, degree, adverbial }: Adjective): string {
  const positive = adverbial ? adverbOf(lemma) : lemma;
  return degree ? compared(positive, degree, positive !== lemma) : positive;
}

/** The adjective with its intensifiers, without the words that focus it. */
export function adjectivePhrase(adjective: Adjective): string {
  const { intensifiers = [], degree } = adjective;
  const before = intensifiers
    .filter((word) => word !== 'enough')
    .map((word) => (degree === 'comparative' ? BEFORE_COMPARATIVE.get(word) ?? word : word));
  return words(...before, inflected(adjective), intensifiers.includes('enough') && 'enough');
}

export function followsNoun({ lemma }: Adjective): boolean {
  return hasComplement(lemma) || NEVER_BEFORE_NOUN.has(lemma);
}
