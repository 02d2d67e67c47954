import type { Nominal, Phrase } from '../../rqlf/target.js';
import { agreement } from './agreement.js';
import type { Context } from './context.js';
import { genitive } from './noun-forms.js';
import { phraseText } from './phrase.js';
import { bindToSubject, pronoun } from './pronouns.js';
import { timePhrase } from './time.js';
import { words, wordSet } from './words.js';

const TIME_NOUNS = wordSet('day week month year morning evening night season');
/** Bodies of people own things as people do. */
const BODIES = wordSet('company firm government team committee');
const LONG_TIME = /\d|^the |^every | (?:at|of|in) |clock/;

function hasTail(phrase: Phrase): boolean {
  if ('after' in phrase && phrase.after) return true;
  if ('modifiers' in phrase && phrase.modifiers?.length) return true;
  if ('clauses' in phrase && phrase.clauses?.length) return true;
  if (phrase.kind !== 'noun') return false;
  const { measured, apposition, possessor } = phrase;
  return Boolean(measured ?? apposition?.kind === 'noun') || (possessor !== undefined && !takesGenitive(possessor));
}

/** Pronouns and short phrases for people and times stand before their noun; the rest follow it with "of". */
export function takesGenitive(possessor: Phrase): boolean {
  if (possessor.kind === 'pronoun' || possessor.kind === 'verbatim') return true;
  if (hasTail(possessor)) return false;
  if (possessor.kind === 'time') return !LONG_TIME.test(timePhrase(possessor.time, 'nominal'));
  if (possessor.kind === 'coordination') return possessor.items.every(takesGenitive);
  if (possessor.kind === 'noun' && TIME_NOUNS.has(possessor.noun.lemma)) return possessor.determiner !== undefined;
  if (possessor.kind === 'noun' && BODIES.has(possessor.noun.lemma) && possessor.definiteness === 'def') return true;
  if (possessor.kind === 'word' && possessor.lemma.startsWith('one')) return true;
  return agreement(possessor, {}).human === true;
}

/** my, Tom's, whose; or with `independent` mine. */
export function possessive(possessor: Phrase, context: Context, form: 'possessive' | 'independent'): string {
  if (possessor.kind === 'pronoun') return words(possessor.before, pronoun(possessor, form, context), possessor.after);
  if (possessor.kind === 'word' && possessor.lemma === 'who') return 'whose';
  if (possessor.kind === 'word' && possessor.lemma === 'oneself') return bindToSubject("one's own", context);
  if (possessor.kind === 'coordination' && possessor.items.some((item) => item.kind === 'pronoun')) {
    return possessor.items.map((item) => possessive(item, context, form)).join(` ${possessor.conjunction} `);
  }
  const last = possessor.kind === 'coordination' ? possessor.items.at(-1) : possessor;
  const plural = last !== undefined && agreement(last, context).plural;
  return genitive(phraseText(possessor, context), plural);
}

/** The possessor after its noun: of mine, of Tom's, of the house, on April 1. */
export function trailingPossessor(possessor: Nominal, context: Context): string {
  const doubled = (possessor.kind === 'pronoun' || possessor.kind === 'name') && takesGenitive(possessor);
  if (doubled) return `of ${possessive(possessor, context, 'independent')}`;
  const preposition = possessor.kind === 'time' ? 'when' : 'of';
  return phraseText({ kind: 'prepositional', preposition, object: possessor, position: 'complement' }, context);
}
