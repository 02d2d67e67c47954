import type { Coordination, Phrase, Time } from '../../rqlf/target.js';
import { withSlots } from '../slots.js';
import { adjectivePhrase } from './adjectives.js';
import { orderedItems } from './agreement.js';
import { dependentClause } from './clause.js';
import type { Case, Context } from './context.js';
import { namePhrase, nounPhrase, wordPhrase } from './noun-phrase.js';
import { prepositionalPhrase } from './prepositions.js';
import { bindToSubject, pronoun } from './pronouns.js';
import { timePhrase, type TimeUse } from './time.js';
import { words } from './words.js';

/** "A and B", "A, B, and C", with the given text for each item. */
export function coordinate(phrase: Coordination, write: (item: Coordination['items'][number]) => string): string {
  const items = orderedItems(phrase)
    .map(write)
    .filter((item) => item !== '');
  if (phrase.after === 'and so on') return `${items.join(', ')},`;
  const last = items.pop();
  if (items.length === 0) return last ?? '';
  return words(items.join(', '), (items.length > 1 || !phrase.conjunction) && ',', phrase.conjunction, last);
}

export function timeWithModifiers(phrase: Time, use: TimeUse, context: Context): string {
  return words(timePhrase(phrase.time, use), phrasesText(phrase.modifiers, context));
}

function unfocused(phrase: Phrase, context: Context, grammaticalCase: Case): string {
  switch (phrase.kind) {
    case 'clause':
      return dependentClause(phrase, context);
    case 'noun':
      return nounPhrase(phrase, context);
    case 'pronoun':
      return pronoun(phrase, grammaticalCase, context);
    case 'word':
      return phrase.lemma === 'oneself' ? bindToSubject(phrase.lemma, context) : wordPhrase(phrase, context);
    case 'name':
      return namePhrase(phrase, context);
    case 'time':
      return timeWithModifiers(phrase, 'nominal', context);
    case 'coordination':
      return coordinate(phrase, (item) => phraseText(item, context, grammaticalCase));
    case 'verbatim':
      return withSlots(phrase, (slot) => phraseText(slot, context, grammaticalCase));
    case 'adjective':
      return bindToSubject(adjectivePhrase(phrase), context);
    case 'adverb':
      return bindToSubject(phrase.text, context);
    case 'prepositional':
      return prepositionalPhrase(phrase, context);
  }
}

/** Puts the words that focus a phrase around its text. */
export function focused(phrase: Phrase, text: string): string {
  return phrase.kind === 'clause' ? text : words(phrase.before, text, phrase.after);
}

export function phraseText(phrase: Phrase | undefined, context: Context, grammaticalCase: Case = 'object'): string {
  if (!phrase || phrase === context.gap) return '';
  return focused(phrase, unfocused(phrase, context, grammaticalCase));
}

export function phrasesText(phrases: readonly Phrase[] | undefined, context: Context): string {
  return phrases?.length ? words(...phrases.map((phrase) => phraseText(phrase, context))) : '';
}
