import { generateGerman } from '../../src/generation/de/index.js';
import type * as Target from '../../src/rqlf/target.js';
import type { TimeExpression } from '../../src/rqlf/time.js';

export const ich: Target.Pronoun = { kind: 'pronoun', person: 1, number: 'singular' };
export const wir: Target.Pronoun = { ...ich, number: 'plural' };
export const du: Target.Pronoun = { ...ich, person: 2 };
export const ihr: Target.Pronoun = { ...du, number: 'plural' };
export const Sie: Target.Pronoun = { ...du, formal: true };
export const es: Target.Pronoun = { ...ich, person: 3 };
export const er: Target.Pronoun = { ...es, gender: 'm' };
export const relative: Target.Pronoun = { ...es, use: 'relative' };

export const Buch: Target.Noun = { lemma: 'Buch', gender: 'n', plural: 'Bücher' };
export const Mann: Target.Noun = { lemma: 'Mann', gender: 'm', plural: 'Männer' };
export const Frau: Target.Noun = { lemma: 'Frau', gender: 'f', plural: 'Frauen' };
export const Zug: Target.Noun = { lemma: 'Zug', gender: 'm', plural: 'Züge' };
export const Kaffee: Target.Noun = { lemma: 'Kaffee', gender: 'm', plural: '-', mass: true };

export function the(noun: Target.Noun, more: Partial<Target.NounPhrase> = {}): Target.NounPhrase {
  return { kind: 'noun', noun, definiteness: 'def', number: 'singular', ...more };
}

export function a(noun: Target.Noun, more: Partial<Target.NounPhrase> = {}): Target.NounPhrase {
  return the(noun, { definiteness: 'indef', ...more });
}

export function name(text: string, more: Partial<Target.Name> = {}): Target.Name {
  return { kind: 'name', text, ...more };
}

export function word(lemma: string, more: Partial<Target.Word> = {}): Target.Word {
  return { kind: 'word', lemma, ...more };
}

export function adjective(lemma: string, more: Partial<Target.Adjective> = {}): Target.Adjective {
  return { kind: 'adjective', lemma, ...more };
}

export function adverb(
  text: string,
  position: Target.AdverbPosition,
  more: Partial<Target.Adverb> = {},
): Target.Adverb {
  return { kind: 'adverb', text, position, ...more };
}

export function pp(
  preposition: string,
  object: Target.Prepositional['object'],
  position: Target.Prepositional['position'] = 'complement',
): Target.Prepositional {
  return { kind: 'prepositional', preposition, object, position };
}

export function time(expression: TimeExpression): Target.Time {
  return { kind: 'time', time: expression };
}

export function clause(
  subject: Target.Clause['subject'],
  verb: string,
  more: Partial<Target.Clause> = {},
): Target.Clause {
  return { kind: 'clause', subject, verb, ...more };
}

export function bare(verb: string, more: Partial<Target.Clause> = {}): Target.Clause {
  return clause(undefined, verb, { form: 'bare', ...more });
}

export function zu(verb: string, more: Partial<Target.Clause> = {}): Target.Clause {
  return clause(undefined, verb, { form: 'to', ...more });
}

/** The sentence, ended as `expected` is. */
export function sentenceLike(expected: string, ...parts: Target.Phrase[]): string {
  return generateGerman({ parts, end: expected.endsWith('?') ? '?' : '.' });
}
