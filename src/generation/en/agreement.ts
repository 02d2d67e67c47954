import type { Clause, Coordination, Gender, Name, NounPhrase, Phrase, Word } from '../../rqlf/target.js';
import { samePronoun } from '../phrases.js';
import type { Context } from './context.js';
import { wordMap, wordSet } from './words.js';

export interface Agreement {
  person: 1 | 2 | 3;
  plural: boolean;
  gender?: Gender | undefined;
  human?: boolean | undefined;
}

const THIRD_SINGULAR: Agreement = { person: 3, plural: false };
const PLURAL_DETERMINERS = wordSet('many few a_few how_many several both these those');
const SINGULAR_DETERMINERS = wordSet('every each');
const PLURAL_WORDS = wordSet('these those both many several few a_few others people how_many they we');
const HUMAN_WORDS = wordSet(`
  who whoever everyone everybody someone somebody anyone anybody no_one nobody people others those each_other`);
const TITLE_GENDERS = wordMap('Mr.:m Mrs.:f Ms.:f Miss:f');
/** An amount of these is one thing: ten minutes is enough. */
const MEASURES = wordSet('second minute hour yen dollar euro percent meter kilometer kilogram gram liter degree');
const QUANTITIES = wordSet('lot number couple percent half majority rest');

export function isPluralNoun({ noun, number, numeral, determiner = '' }: NounPhrase): boolean {
  if (noun.pluralOnly) return true;
  if (noun.mass) return false;
  if (numeral && !numeral.ordinal) return (numeral.upTo ?? numeral.value) !== 1;
  return PLURAL_DETERMINERS.has(determiner) || (number === 'plural' && !SINGULAR_DETERMINERS.has(determiner));
}

function ofNoun(phrase: NounPhrase, context: Context): Agreement {
  const { noun, measured, numeral } = phrase;
  if (measured && QUANTITIES.has(noun.lemma)) return { ...agreement(measured, context), person: 3 };
  const plural = isPluralNoun(phrase) && !(numeral && MEASURES.has(noun.lemma));
  return { person: 3, plural, human: noun.human, gender: noun.human ? noun.gender : undefined };
}

function ofName({ number, title, gender, human }: Name): Agreement {
  const sex = gender ?? (TITLE_GENDERS.get(title ?? '') as Gender | undefined);
  const isHuman = human ?? (title !== undefined || sex === 'm' || sex === 'f');
  return { person: 3, plural: number === 'plural', human: isHuman, gender: isHuman ? sex : undefined };
}

function ofWord({ lemma, number }: Word): Agreement {
  const plural = PLURAL_WORDS.has(lemma) || (number === 'plural' && !/(?:one|body|thing)$/.test(lemma));
  return { person: 3, plural, human: HUMAN_WORDS.has(lemma) };
}

/** "I" comes last in English. */
export function orderedItems({ items }: Coordination): Coordination['items'] {
  const isSpeaker = (item: Phrase): number =>
    Number(item.kind === 'pronoun' && item.person === 1 && item.number === 'singular');
  return items.toSorted((a, b) => isSpeaker(a) - isSpeaker(b));
}

function ofCoordination(phrase: Coordination, context: Context): Agreement {
  const items = orderedItems(phrase).map((item) => agreement(item, context));
  if (items.length < 2 || /or$/.test(phrase.conjunction)) return items.at(-1) ?? THIRD_SINGULAR;
  const person = Math.min(...items.map((item) => item.person)) as Agreement['person'];
  return { person, plural: true, human: items.every((item) => item.human) };
}

export function agreement(phrase: Phrase | undefined, context: Context): Agreement {
  switch (phrase?.kind) {
    case 'pronoun': {
      if (phrase.use === 'relative' && context.antecedent) return agreement(context.antecedent, {});
      const { person, gender } = phrase;
      if (phrase.use === 'independent') return THIRD_SINGULAR;
      return { person, plural: phrase.number === 'plural', gender, human: person < 3 || (gender ?? 'n') !== 'n' };
    }
    case 'noun':
      return ofNoun(phrase, context);
    case 'name':
      return ofName(phrase);
    case 'word':
      return ofWord(phrase);
    case 'coordination':
      return ofCoordination(phrase, context);
    default:
      return THIRD_SINGULAR;
  }
}

export function isSamePhrase(a: Phrase | undefined, b: Phrase | undefined): boolean {
  return a === b || samePronoun(a, b) || (a?.kind === b?.kind && JSON.stringify(a) === JSON.stringify(b));
}

export function isExistential({ subject }: Clause): boolean {
  return subject?.kind === 'word' && subject.lemma === 'there';
}

function existing(clause: Clause): Phrase | undefined {
  const thing = clause.predicative ?? clause.object ?? (clause.governs && existing(clause.governs));
  return thing?.kind === 'coordination' ? thing.items[0] : thing;
}

/** The finite verb agrees with its subject, but after "there" with the first thing that is said to exist. */
export function verbAgreement(clause: Clause, context: Context): Agreement {
  if (isExistential(clause)) return { ...agreement(existing(clause), context), person: 3 };
  const { subject, predicative } = clause;
  const asksIdentity = subject?.kind === 'word' && subject.wh && clause.verb === 'be';
  const identified = asksIdentity && (predicative?.kind === 'pronoun' || predicative?.kind === 'noun');
  return agreement(identified ? predicative : subject, context);
}
