import type { NounPhrase } from '../rqlf/target.js';

/** "a typically Japanese Japanese inn", "regionale regionale Küche": the noun's equivalent has the adjective already. */
export function withAdjectiveOnce(phrase: NounPhrase): NounPhrase {
  const [first = '', ...rest] = phrase.noun.lemma.split(' ');
  const isSaid = phrase.adjectives?.some(({ lemma }) => lemma.split(' ').at(-1) === first.replace(/~$/, ''));
  return isSaid && rest.length > 0 ? { ...phrase, noun: { ...phrase.noun, lemma: rest.join(' ') } } : phrase;
}
