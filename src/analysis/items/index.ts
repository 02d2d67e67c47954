import type { Analysis } from '../index.js';
import { lastWord, type Phrase } from '../phrases/phrases.js';
import type { Category, Unit } from '../words/unit.js';
import { endingOf } from './endings.js';

/* The recurring pieces of a sentence, which `tsuyaku gaps` counts and by which confidence tells what has been read. */

const COMPOUND_PARTS: readonly Category[] = ['noun', 'name', 'affix', 'text'];
const SLOTS: Partial<Record<Category, string>> = {
  name: '{name}',
  time: '{time}',
  text: '{text}',
  quotation: '{text}',
};

/** The first spelling, so that a word's spellings count as one. */
function lemmaOf({ category, word, entries, guessed }: Unit): string {
  const lemma = guessed ? word : (entries[0]?.word ?? word);
  return category === 'noun' ? lemma.replace(/(?<=..)する$/, '') : lemma;
}

/** A phrase's head. Names, times and numbers are slots, since no entry should depend on their values. */
function headOf(phrase: Phrase): string {
  const unit = lastWord(phrase);
  if (unit.category === 'count') return `{number}${unit.count?.counter?.word ?? ''}`;
  if (unit.category !== 'copula') return SLOTS[unit.category] ?? lemmaOf(unit);
  const complement = phrase.dependents.find(({ predicative }) => predicative);
  return `${complement ? headOf(complement) : ''}だ`;
}

function compoundIn({ kind, words }: Phrase, sentence: string): string[] {
  const parts = words.filter(({ category, word }) => COMPOUND_PARTS.includes(category) && word !== 'plural');
  if (kind !== 'nominal' || parts.length < 2 || !parts.some(({ category }) => category === 'noun')) return [];
  return [parts.map(({ start, end }) => sentence.slice(start, end)).join('+')];
}

function pairIn(phrase: Phrase): string[] {
  const { kind, head, role, marks, join, predicative } = phrase;
  const particle = role ?? marks[0];
  if (kind !== 'nominal' || head?.kind !== 'predicate' || join || predicative) return [];
  return particle && !/^[a-z]/.test(particle) ? [`${headOf(phrase)} ${particle} ${headOf(head)}`] : [];
}

function genitiveIn(phrase: Phrase): string[] {
  const { kind, head, role = '', join } = phrase;
  if (kind !== 'nominal' || head?.kind !== 'nominal' || join !== 'の') return [];
  return [`${headOf(phrase)} ${role}の ${headOf(head)}`];
}

export const unitsOf = ({ phrases }: Analysis): Unit[] => phrases.flatMap(({ words }) => words);

const knownWords =
  (...categories: Category[]) =>
  (analysis: Analysis): string[] =>
    unitsOf(analysis)
      .filter(({ category, entries, guessed }) => categories.includes(category) && entries.length > 0 && !guessed)
      .map(lemmaOf);

export const READ_KINDS = ['compound', 'ending', 'pair', 'genitive'] as const;

type ItemKind = (typeof READ_KINDS)[number] | 'noun' | 'predicate' | 'adverb';

/** The items of each kind in one sentence. */
export const FINDERS: Record<ItemKind, (analysis: Analysis) => string[]> = {
  compound: ({ phrases, sentence }) => phrases.flatMap((phrase) => compoundIn(phrase, sentence.text)),
  ending: (analysis) => unitsOf(analysis).flatMap((unit) => endingOf(unit, analysis.sentence.text) ?? []),
  pair: ({ phrases }) => phrases.flatMap(pairIn),
  genitive: ({ phrases }) => phrases.flatMap(genitiveIn),
  noun: knownWords('noun'),
  predicate: knownWords('verb', 'adjective'),
  adverb: knownWords('adverb'),
};
