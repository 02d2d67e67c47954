import type { Adjective, Name, Nominal, NounPhrase, Word } from '../../rqlf/target.js';
import { rewritten } from '../rewriting.js';
import { capitalise, isRelative, isWh } from '../phrases.js';
import { followsNoun, needsRelative } from './adjectives.js';
import { isPluralNoun } from './agreement.js';
import type { Context } from './context.js';
import { nounLemma } from './derived-nouns.js';
import { determined, partitive, PARTITIVES } from './determiners.js';
import { plural } from './noun-forms.js';
import { numeralPhrase } from './numerals.js';
import { phraseText, phrasesText } from './phrase.js';
import { possessive, takesGenitive, trailingPossessor } from './possessors.js';
import { bindToSubject } from './pronouns.js';
import { nounClause } from './relative.js';
import { REWRITES } from './rewrites.js';
import { isSomething } from './usage/attributes.js';
import { betweenCommas, PREPOSITIONS, wordMap, words, wordSet } from './words.js';

const COUNTED_IN_DIGITS = wordSet('yen percent euro degree');
const BEFORE_NUMERAL = wordSet('first last next past previous following remaining same');
/** A modifier that the noun holds already: my best best friend. */
const SAID_TWICE = /\b([a-z]{3,}) \1\b/;
const PLURAL_WORDS = wordMap('this:these that:those one:ones this_one:these that_one:those which_one:which_ones');

/** my own smaller foreign branch */
const precedence = ({ lemma, degree }: Adjective): number => (lemma === 'own' ? 2 : degree ? 1 : 0);

function beforeNoun(adjectives: Adjective[] | undefined, context: Context): string {
  const leading = adjectives
    ?.filter((adjective) => !followsNoun(adjective))
    .toSorted((a, b) => precedence(b) - precedence(a));
  return phrasesText(leading, context).replace(/^a little (?=\w)/, 'slightly ');
}

function appositionText(apposition: Nominal | undefined, context: Context): string {
  if (!apposition) return '';
  const text = phraseText(apposition, context);
  return apposition.kind === 'noun' ? betweenCommas(text) : text;
}

function tail(phrase: NounPhrase | Word | Name, context: Context): string {
  const clauses = (phrase.clauses ?? []).map((clause, index, all) =>
    nounClause(
      all.length === 1 && phrase.kind !== 'name' ? rewritten(clause, REWRITES.relative) : clause,
      phrase,
      context,
      index > 0,
    ),
  );
  return words(phrasesText(phrase.modifiers, context), ...clauses);
}

/** From the numeral to the head noun. */
function core(phrase: NounPhrase, context: Context): string {
  const { noun, numeral, adjectives, compound = [] } = phrase;
  const leads = ({ lemma }: Adjective): boolean => numeral !== undefined && BEFORE_NUMERAL.has(lemma);
  return words(
    beforeNoun(adjectives?.filter(leads), context),
    numeral && numeralPhrase(numeral, COUNTED_IN_DIGITS.has(noun.lemma)),
    beforeNoun(
      adjectives?.filter((adjective) => !leads(adjective)),
      context,
    ),
    ...compound.map(nounLemma),
    bindToSubject(isPluralNoun(phrase) && !noun.pluralOnly ? plural(nounLemma(noun)) : nounLemma(noun), context),
  ).replace(SAID_TWICE, '$1');
}

/** The phrase up to its head with the possessor in front, unless another determiner claims that place. */
function withLeadingPossessor(phrase: NounPhrase, possessor: Nominal, context: Context): string | undefined {
  if (!takesGenitive(possessor)) return undefined;
  const { determiner, definiteness, numeral, noun } = phrase;
  const owned = (rest: NounPhrase): string => words(possessive(possessor, context, 'possessive'), core(rest, context));
  const group: NounPhrase = { ...phrase, number: 'plural', determiner: undefined };
  if (determiner === 'another' && definiteness === 'def') {
    return owned({ ...phrase, adjectives: [{ kind: 'adjective', lemma: 'other' }, ...(phrase.adjectives ?? [])] });
  }
  if (determiner) return PARTITIVES.has(determiner) ? words(partitive(phrase), owned(group)) : undefined;
  const identifies = isWh(possessor) || isRelative(possessor) || possessor.kind === 'time' || numeral?.ordinal;
  if (definiteness !== 'indef' || noun.mass || noun.pluralOnly || identifies) return owned(phrase);
  return numeral && words(numeralPhrase(numeral), 'of', owned({ ...group, numeral: undefined }));
}

export function nounPhrase(given: NounPhrase, context: Context): string {
  const phrase = rewritten(given, REWRITES.noun);
  if (isSomething(given))
    return wordPhrase({ ...phrase, kind: 'word', lemma: `${given.determiner ?? 'some'}thing` }, context);
  const { possessor, adjectives, apposition, measured } = phrase;
  if (
    phrase.noun.lemma === 'one' &&
    possessor &&
    takesGenitive(possessor) &&
    !adjectives?.length &&
    !phrase.determiner &&
    !phrase.numeral
  ) {
    return words(possessive(possessor, context, 'independent'), tail(phrase, context));
  }
  const isOwn = !possessor && !phrase.determiner && adjectives?.[0]?.lemma === 'own';
  const possessed = isOwn
    ? words(bindToSubject("one's", context), core(phrase, context))
    : possessor && withLeadingPossessor(phrase, possessor, context);
  return words(
    possessed ?? determined(phrase, core(phrase, context)),
    appositionText(apposition, context),
    measured && `of ${phraseText(measured, context)}`,
    possessor && possessed === undefined && trailingPossessor(possessor, context),
    needsRelative(adjectives?.find(followsNoun)?.intensifiers) && (isPluralNoun(phrase) ? 'that are' : 'that is'),
    phrasesText(adjectives?.filter(followsNoun), context),
    tail(phrase, context),
  );
}

export function wordPhrase(phrase: Word, context: Context): string {
  const picks =
    phrase.lemma === 'who' &&
    phrase.modifiers?.some((group) => group.kind === 'prepositional' && group.preposition === 'of');
  const lemma = picks ? 'which' : (phrase.number === 'plural' && PLURAL_WORDS.get(phrase.lemma)) || phrase.lemma;
  const adjectives = phrasesText(phrase.adjectives, context).replace(
    /^(?:an)?other$/,
    phrase.lemma === 'one' ? '$&' : 'else',
  );
  if (phrase.lemma !== 'one' || !adjectives) return words(lemma, adjectives, tail(phrase, context));
  // "one" stands in for a noun, so its adjectives come first: a red one.
  const { number = 'singular' } = phrase;
  const asNoun: NounPhrase = { kind: 'noun', noun: { lemma }, definiteness: 'indef', number };
  const definiteness = phrase.adjectives?.some(({ degree }) => degree) ? 'def' : 'indef';
  return words(determined({ ...asNoun, definiteness }, words(adjectives, lemma)), tail(phrase, context));
}

export function namePhrase(phrase: Name, context: Context): string {
  const { article, adjectives, title, apposition } = phrase;
  // A title that starts with a hyphen follows the name: Tanaka-san.
  const suffix = title?.startsWith('-') ? title : '';
  const text = phrase.text + suffix;
  return words(
    article && !/^the /i.test(text) && 'the',
    beforeNoun(adjectives, context),
    !suffix && title?.replace(/\b[a-z]+/g, (word) => (PREPOSITIONS.has(word) ? word : capitalise(word))),
    text,
    appositionText(apposition, context),
    phrasesText(adjectives?.filter(followsNoun), context),
    tail(phrase, context),
  );
}
