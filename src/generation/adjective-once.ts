import type { NounPhrase } from '../rqlf/target.js';

/** "ein günstiges günstiges Angebot": two Japanese words have one equivalent. */
function withoutRepeats(phrase: NounPhrase): NounPhrase {
  const { adjectives = [] } = phrase;
  const spelt = adjectives.map((adjective) => JSON.stringify(adjective));
  const distinct = adjectives.filter((adjective, at) => spelt.indexOf(JSON.stringify(adjective)) === at);
  return distinct.length < adjectives.length ? { ...phrase, adjectives: distinct } : phrase;
}

/** "a typically Japanese Japanese inn", "regionale regionale Küche": the noun's equivalent has the adjective already. */
export function withAdjectiveOnce(written: NounPhrase): NounPhrase {
  const phrase = withoutRepeats(written);
  const [first = '', ...rest] = phrase.noun.lemma.split(' ');
  const isSaid = phrase.adjectives?.some(({ lemma }) => lemma.split(' ').at(-1) === first.replace(/~$/, ''));
  return isSaid && rest.length > 0 ? { ...phrase, noun: { ...phrase.noun, lemma: rest.join(' ') } } : phrase;
}
