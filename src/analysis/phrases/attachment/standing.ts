import { isAdjective, isAnimate, isSubjectTopic, modifiesNoun } from '../phrase-traits.js';
import { isTopic, type Phrase } from '../phrases.js';

/* How a predicate stands to what it hangs on, as far as the parse from the right has come. */

/** Links whose clause is a statement of its own, and links whose clause shares the main clause's subject. */
const STRONG = new Set(['but', 'because', 'and', 'although', 'whereas']);
const WEAK = new Set('by simultaneously errand purpose without for so-that than so-much instead as how'.split(' '));

export const linkOf = (phrase: Phrase): string => phrase.chain?.link ?? '';

export const isLinked = (phrase: Phrase, ...links: string[]): boolean => links.includes(linkOf(phrase));

export const isStrong = (phrase: Phrase): boolean => STRONG.has(linkOf(phrase));

export const isWeak = (phrase: Phrase): boolean => WEAK.has(linkOf(phrase));

export const isNominalised = (phrase: Phrase): boolean => isLinked(phrase, 'nominal', 'question', 'how');

export const isEmbedded = (phrase: Phrase): boolean =>
  modifiesNoun(phrase) || (phrase.head !== undefined && isNominalised(phrase));

/** It is a part of another clause rather than a statement. */
export const isMinor = (phrase: Phrase): boolean => isEmbedded(phrase) || isWeak(phrase);

export const isQuoted = (phrase: Phrase): boolean => linkOf(phrase) === 'quote' && phrase.head !== undefined;

export const isPlainAttribute = (phrase: Phrase): boolean =>
  isAdjective(phrase) && modifiesNoun(phrase) && phrase.dependents.every(({ kind }) => kind === 'adverb');

export const hasOwnTopic = (phrase: Phrase): boolean =>
  phrase.dependents.some((other) => isSubjectTopic(other) && isTopic(other));

export const hasAnimateSubject = (phrase: Phrase): boolean =>
  phrase.dependents.some((other) => (other.role === 'が' || isSubjectTopic(other)) && isAnimate(other));
