import type { Adjective, Name, Nominal, NounPhrase, Time, Word } from '../../rqlf/target.js';
import { attributive, placeOf, withEnding } from './adjectives.js';
import { nounAgreement } from './agreement.js';
import { attach, compound, fitsCompound } from './compounds.js';
import { attachedClause } from './dependent-clause.js';
import { type Determiner, determinerInflects, determinerOf, possessorPrecedes } from './determiners.js';
import { adjectiveEnding, type Cell, einWordEnding } from './endings.js';
import { type Antecedent, type Case, type Context, genderOrPlural } from './grammar.js';
import { nameHasArticle } from './names.js';
import { declineHead, isMeasure, parseNoun } from './noun-forms.js';
import { numeral } from './numerals.js';
import { realise } from './phrase.js';
import { attribute } from './prepositions.js';
import { betweenCommas, join } from './punctuation.js';
import { wordHasGenitive } from './words.js';

export function nounPhrase(phrase: NounPhrase, grammaticalCase: Case, context: Context): string {
  const agreement = nounAgreement(phrase);
  const cell: Cell = { gender: genderOrPlural(agreement), case: grammaticalCase };
  const { possessor, measured, adjectives = [] } = phrase;
  const labelCase = grammaticalCase === 'gen' ? 'dat' : grammaticalCase; // "meines Freundes Tom", not "Toms"
  const phrasalModifiers = (phrase.compound ?? []).filter((noun) => !fitsCompound(noun));
  return join(
    upToHead(phrase, cell, determinerOf(phrase, cell, context)),
    measured && measuredPhrase(measured, grammaticalCase, context),
    phrase.apposition && isLabel(phrase.apposition) && realise(phrase.apposition, labelCase, context),
    ...phrasalModifiers.map((noun) => attribute({ kind: 'noun', noun, definiteness: 'def', number: 'singular' }, {})),
    possessor && !possessorPrecedes(phrase) && attribute(possessor, context),
    ...adjectives.filter((adjective) => placeOf(adjective) === 'after').map((item) => realise(item, 'nom', context)),
    afterHead(phrase, agreement, grammaticalCase, context),
  );
}

/** Modifiers, a loose apposition and clauses, which all kinds of nominal share. */
export function afterHead(
  phrase: NounPhrase | Name | Word,
  agreement: Antecedent,
  grammaticalCase: Case,
  context: Context,
): string {
  const apposition = phrase.kind === 'word' ? undefined : phrase.apposition;
  const adjectives = phrase.kind === 'noun' ? (phrase.adjectives ?? []) : [];
  const predicates = adjectives.filter((adjective) => placeOf(adjective) === 'relative-clause');
  const inner: Context = { antecedent: agreement, controller: context.controller };
  return join(
    apposition && phrase.kind === 'name' && isLabel(apposition) && realise(apposition, 'nom', context),
    modifiersOf(phrase, context),
    apposition && !isLabel(apposition) && betweenCommas(realise(apposition, grammaticalCase, context)),
    ...predicates.map((adjective) => predicateClause(adjective, inner)),
    context.bracket && context.bracket.before === phrase.clauses && context.bracket.verbs,
    ...(phrase.clauses ?? []).map((clause) => attachedClause(clause, inner)),
  );
}

export function modifiersOf(phrase: NounPhrase | Name | Word | Time, context: Context): string {
  // A genitive must touch its noun.
  const modifiers = (phrase.modifiers ?? []).map((modifier) => ({
    text: realise(modifier, 'nom', context),
    rank: modifier.kind === 'prepositional' && modifier.preposition === 'of' ? 0 : 1,
  }));
  return join(...modifiers.sort((a, b) => a.rank - b.rank).map(({ text }) => text));
}

/** A genitive needs an article or adjective that shows it: "des Weins", "guten Weins", but "von Wein". */
export function showsGenitive(phrase: Nominal): boolean {
  if (phrase.before) return false;
  if (phrase.kind === 'name') return nameHasArticle(phrase);
  if (phrase.kind === 'word') return wordHasGenitive(phrase);
  if (phrase.kind === 'coordination') return phrase.items.every((item) => item.kind === 'noun' && showsGenitive(item));
  if (phrase.kind !== 'noun') return false;
  const cell: Cell = { gender: genderOrPlural(nounAgreement(phrase)), case: 'gen' };
  if (possessorPrecedes(phrase)) return determinerOf(phrase, cell, {}).declension !== 'strong';
  if (phrase.determiner) return determinerInflects(phrase.determiner, cell, phrase.noun.mass === true);
  const { text, declension } = determinerOf(phrase, cell, {});
  if (text !== '' || declension === 'mixed') return true;
  return !phrase.numeral && (phrase.adjectives ?? []).some((item) => attributive(item, 'er') !== attributive(item, ''));
}

function upToHead(phrase: NounPhrase, cell: Cell, determiner: Determiner): string {
  const { noun, numeral: count, adjectives = [] } = phrase;
  const ending = adjectiveEnding(determiner.declension, cell);
  const lemma = parseNoun(noun.lemma);
  const counted = count !== undefined && !count.ordinal;
  const inflects = cell.case === 'dat' && lemma.head.endsWith('er') && !phrase.measured; // "in 200 Metern"
  const head =
    counted && cell.gender === 'pl' && isMeasure(noun) && !inflects ? lemma.head : declineHead(noun, cell, ending);
  const prefixes = adjectives.filter((adjective) => placeOf(adjective) === 'prefix');
  const word = prefixes.reduceRight(
    (rest, prefix) => attach(prefix.lemma.slice(0, -1), rest),
    compound((phrase.compound ?? []).filter(fitsCompound), head),
  );
  const amount = count && numeral(count, counted && determiner.text === '' ? einWordEnding(cell) : ending);
  const attributes = adjectives
    .filter((adjective) => placeOf(adjective) === 'before')
    .map((adjective) => attributive(adjective, isEndingless(adjective, cell, determiner) ? '' : ending));
  const plain = determiner.text === '' && attributes.length === 0;
  if (word === 'Mal' && counted && plain && /\p{Ll}$/u.test(amount ?? '') && count.value <= 12) {
    return `${numeral(count, '')}mal`;
  }
  const inner = lemma.before.map((part) => (part.endsWith('~') ? withEnding(part.slice(0, -1), ending) : part));
  return join(determiner.text, amount, ...attributes, ...inner, word, ...lemma.after);
}

/** "viel Zeit", but "viele Leute" and "die viele Arbeit". */
function isEndingless({ lemma, degree }: Adjective, cell: Cell, determiner: Determiner): boolean {
  if (lemma !== 'viel' && lemma !== 'wenig') return false;
  return degree === 'comparative' || (!degree && cell.gender !== 'pl' && determiner.text === '');
}

/** "eine Tasse Kaffee", but "eine Tasse von diesem Kaffee". */
function measuredPhrase(measured: Nominal, grammaticalCase: Case, context: Context): string {
  if (measured.kind === 'noun' && measured.definiteness !== 'def' && !measured.determiner && !measured.possessor) {
    const unmarked = grammaticalCase === 'gen' && !measured.adjectives?.length;
    return realise({ ...measured, definiteness: 'bare' }, unmarked ? 'nom' : grammaticalCase, context);
  }
  const definite = measured.kind === 'noun' || measured.kind === 'pronoun' || measured.kind === 'word';
  return definite ? attribute(measured, context) : realise(measured, grammaticalCase, context);
}

function isLabel(apposition: Nominal): boolean {
  return apposition.kind !== 'noun';
}

/** An adjective that takes no ending modifies by a clause: "der Mann, der pleite ist". */
function predicateClause(predicative: Adjective, context: Context): string {
  const subject = { kind: 'pronoun', person: 3, number: 'singular', use: 'relative' } as const;
  return attachedClause({ kind: 'clause', verb: 'sein', subject, predicative }, context);
}
