import { is } from './phrase-traits.js';
import { lastWord, type Phrase } from './phrases.js';

const isVenue = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' &&
  is(phrase, 'place', 'company', 'vehicle') &&
  phrase.words.every(({ category }) => category !== 'name');

/** In 駐車場が無料で本が買える店 the parking is the shop's. Criteria go to their noun, and stay out of the parse. */
export function attachCriteria(phrases: Phrase[]): void {
  for (let index = phrases.length - 2; index >= 0; index--) {
    const { offers } = lastWord(phrases[index] as Phrase);
    const later = offers ? phrases.slice(index + 1) : [];
    const venue = later.find(isVenue) ?? later.findLast(({ kind }) => kind === 'nominal');
    if (!offers || !venue) continue;
    venue.offers = [...offers, ...(venue.offers ?? [])];
    venue.covers = [...phrases.splice(index, 1), ...(venue.covers ?? [])];
  }
}
