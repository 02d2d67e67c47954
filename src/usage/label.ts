import { plural } from '../generation/en/noun-forms.js';
import type { Outcome } from './model.js';

const set = (words: string): Set<string> => new Set(words.split(/\s+/));

const POSSESSIVES = set('my your his her its our their');
const OTHER_DETERMINERS = set('this that these those some any no every each another which what all many much one two');
const BOUNDARIES = set(`of in on at to for from by with about as into than like and or but if when is are
  was were be been am have has had do does did not i you he she it we they , . ? ! ; :`);
const LONGEST_PREMODIFIER = 3;

/** What an English sentence does with a noun; undefined if it lacks it, or gives it a determiner of another kind. */
export function outcomeIn(sentence: string, lemma: string, expectedOwner: string): Outcome | undefined {
  const head = lemma
    .toLowerCase()
    .split(/ (?:of|in|for|to) /)[0]!
    .split(' ')
    .at(-1)!;
  const several = plural(head);
  const words = sentence.toLowerCase().match(/[a-z]+(?:'s)?|[,.?!;:]/g) ?? [];
  const at = words.findIndex((word) => word === head || word === several);
  if (at < 0) return undefined;
  for (const word of words.slice(Math.max(0, at - LONGEST_PREMODIFIER), at).reverse()) {
    if (BOUNDARIES.has(word)) break;
    if (word === 'the') return 'definite';
    if (word === 'a' || word === 'an') return 'indefinite';
    if (POSSESSIVES.has(word)) return word === expectedOwner ? 'possessed' : 'other_owner';
    if (OTHER_DETERMINERS.has(word) || word.endsWith("'s")) return undefined;
  }
  return words[at] === head ? 'mass' : 'plural';
}
