import { generateEnglish } from '../../src/generation/en/index.js';
import type {
  Adjective,
  Adverb,
  Clause,
  Coordination,
  Name,
  NounPhrase,
  Prepositional,
  Pronoun,
  Time,
  Word,
} from '../../src/rqlf/target.js';
import type { TimeExpression } from '../../src/rqlf/time.js';

export const I: Pronoun = { kind: 'pronoun', person: 1, number: 'singular' };
export const you: Pronoun = { ...I, person: 2 };
export const it: Pronoun = { ...I, person: 3 };
export const he: Pronoun = { ...it, gender: 'm' };
export const she: Pronoun = { ...it, gender: 'f' };
export const relative: Pronoun = { ...it, use: 'relative' };
export const tom: Name = { kind: 'name', text: 'Tom', human: true, gender: 'm' };

const HUMANS = new Set(['teacher', 'friend', 'child', 'man']);

export const the = (lemma: string, more: Partial<NounPhrase> = {}): NounPhrase => ({
  kind: 'noun',
  noun: { lemma, human: HUMANS.has(lemma) },
  definiteness: 'def',
  number: 'singular',
  ...more,
});
export const a = (lemma: string, more: Partial<NounPhrase> = {}): NounPhrase =>
  the(lemma, { definiteness: 'indef', ...more });
export const word = (lemma: string, more: Partial<Word> = {}): Word => ({ kind: 'word', lemma, ...more });
export const wh = (lemma: string): Word => word(lemma, { wh: true });
export const adjective = (lemma: string, more: Partial<Adjective> = {}): Adjective => ({
  kind: 'adjective',
  lemma,
  ...more,
});
export const adverb = (text: string, position: Adverb['position'], more: Partial<Adverb> = {}): Adverb => ({
  kind: 'adverb',
  text,
  position,
  ...more,
});
export const pp = (
  preposition: string,
  object: Prepositional['object'],
  position: Prepositional['position'] = 'complement',
): Prepositional => ({ kind: 'prepositional', preposition, object, position });
export const time = (expression: TimeExpression): Time => ({ kind: 'time', time: expression });
export const and = (...items: Coordination['items']): Coordination => ({
  kind: 'coordination',
  conjunction: 'and',
  items,
});
export const clause = (subject: Clause['subject'], verb: string, more: Partial<Clause> = {}): Clause => ({
  kind: 'clause',
  subject,
  verb,
  ...more,
});
export const question = (subject: Clause['subject'], verb: string, more: Partial<Clause> = {}): Clause =>
  clause(subject, verb, { mood: 'question', ...more });
export const bare = (verb: string, more: Partial<Clause> = {}): Clause =>
  clause(undefined, verb, { form: 'bare', ...more });
export const to = (verb: string, more: Partial<Clause> = {}): Clause => bare(verb, { form: 'to', ...more });

export const say = (main: Clause): string =>
  generateEnglish({ parts: [main], end: main.mood === 'question' || main.tag ? '?' : '.' });
