import { IRREGULAR_ENDINGS, IRREGULAR_PLURALS, REGULAR_NOUNS, UNCHANGED_PLURALS } from './irregular-nouns.js';
import { withS } from './verb-forms.js';
import { PREPOSITIONS } from './words.js';

/** Fish, peoples (Japanese) and nouns that are plural already (sales, jeans). */
const UNCHANGED_ENDING = /fish$|^[A-Z].*ese$|[^aisu]s$(?<!lens)/;

function pluralOfWord(word: string): string {
  const lower = word.toLowerCase();
  if (/[A-Z\d]$/.test(word)) return `${word}s`;
  if (!/[a-zé]$/.test(word) || UNCHANGED_PLURALS.has(lower) || UNCHANGED_ENDING.test(word)) return word;
  if (REGULAR_NOUNS.has(lower)) return `${word}s`;
  const irregular = IRREGULAR_PLURALS.get(lower);
  if (irregular) return word.charAt(0) + irregular.slice(1);
  const inLaw = /^(\w+)(-(?:in|of)-.+)$/.exec(word);
  if (inLaw) return pluralOfWord(inLaw[1] ?? '') + inLaw[2];
  for (const [ending, plural] of IRREGULAR_ENDINGS) {
    if (lower.endsWith(ending)) return word.slice(0, 1 - ending.length) + plural.slice(1);
  }
  return withS(word);
}

/** Inflects the head: the last word, or the word before a preposition (heads of department, days off). */
export function plural(lemma: string): string {
  if (/^\w+ and \w+$/.test(lemma)) return lemma.split(' and ').map(pluralOfWord).join(' and ');
  const parts = lemma.split(' ');
  const preposition = parts.findIndex((part, index) => index > 0 && PREPOSITIONS.has(part));
  const head = (preposition < 0 ? parts.length : preposition) - 1;
  return parts.with(head, pluralOfWord(parts[head] ?? '')).join(' ');
}

export function genitive(text: string, isPlural: boolean): string {
  return isPlural && text.endsWith('s') ? `${text}'` : `${text}'s`;
}

const VOWEL_SOUND = /^(?:[aeiou]|hour|honest|honou?r|heir|herb\b|x-|8|1[18](?:\d\d)?(?!\d))/i;
const CONSONANT_SOUND = /^(?:eu|ewe|one\b|once|u[bfkrstv][aeiou]|uni(?![mn]|de)|unanim|ukr|u-)/i;
const SPELLED_OUT = /^(?:[A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]+)s?(?![A-Za-z])/;

/** "a" or "an", by the sound that the following text starts with. */
export function indefiniteArticle(following: string): string {
  const text = following.replace(/^["'(]+/, '');
  if (SPELLED_OUT.test(text)) return /^[AEFHILMNORSX]/.test(text) ? 'an' : 'a';
  return VOWEL_SOUND.test(text) && !CONSONANT_SOUND.test(text) ? 'an' : 'a';
}
