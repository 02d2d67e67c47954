import type { Adjective, Clause, NounPhrase, Prepositional } from '../../../rqlf/target.js';
import { capitalise, isFiniteClause, isRelative } from '../../phrases.js';
import { wordList } from '../../tables.js';
import { placeOf } from '../adjectives.js';
import { derivedNoun, derivedPart } from '../derived-nouns.js';
import { withRanges } from '../time-ranges.js';
import { verbOf } from '../verb-forms.js';
import { parseVerb } from '../verb-lemma.js';

type Modifier = NonNullable<NounPhrase['modifiers']>[number];

const DAY_ADJECTIVES = new Map([
  [-1, 'gestrig'],
  [0, 'heutig'],
  [1, 'morgig'],
]);
const PREFIXES = wordList('de', 'prefixes');
const TIME_ADJECTIVES = wordList('de', 'time-as-adjective');

/** Takes out of `items` those that German says as an adjective, and puts these first. */
function asAdjectives<Item>(
  phrase: NounPhrase,
  items: Item[],
  adjectiveOf: (item: Item) => Adjective | undefined,
): [Adjective[], Item[]] {
  const found = items.map(adjectiveOf);
  const adjectives = [...found.filter((adjective) => adjective !== undefined), ...(phrase.adjectives ?? [])];
  return [adjectives, items.filter((_, index) => !found[index])];
}

/** "die bestellte Ware". */
export function withClausesAsAdjectives(phrase: NounPhrase): NounPhrase {
  const [adjectives, clauses] = asAdjectives(phrase, phrase.clauses ?? [], (clause) => clauseAdjective(clause, phrase));
  return { ...phrase, adjectives, clauses };
}

/** "die morgige Sitzung", "eine E-Mail von gestern". */
export function withTimesPlaced(phrase: NounPhrase): NounPhrase {
  const [adjectives, others] = asAdjectives(phrase, phrase.modifiers ?? [], (item) => timeAdjective(item, phrase));
  return { ...phrase, adjectives, modifiers: withRanges(others.map(fromThen)) };
}

/** "der Schlüssel unter dem Sofa". */
export function withPlacesAsPhrases(phrase: NounPhrase): NounPhrase {
  const { clauses = [], modifiers = [] } = phrase;
  const places = clauses.flatMap((clause) => placeIn(clause) ?? []);
  if (places.length === 0) return phrase;
  return { ...phrase, modifiers: [...modifiers, ...places], clauses: clauses.filter((clause) => !placeIn(clause)) };
}

/** "das Ausdrucken". */
export function withNounsDerived(phrase: NounPhrase): NounPhrase {
  return { ...phrase, noun: derivedNoun(phrase.noun), compound: phrase.compound?.map(derivedPart) };
}

/** "die letzte Scheibe" is one already. */
export function withoutIdleOne(phrase: NounPhrase): NounPhrase {
  const { definiteness, numeral, adjectives = [] } = phrase;
  if (definiteness !== 'def' || numeral?.value !== 1 || numeral.ordinal) return phrase;
  const singledOut = adjectives.some(
    ({ lemma, degree }) => degree === 'superlative' || /^(?:letzt|erst|nächst|einzig)e?$/.test(lemma),
  );
  return singledOut ? { ...phrase, numeral: undefined } : phrase;
}

/** "die Online-Umfrage". */
export function withPrefixes(phrase: NounPhrase): NounPhrase {
  const adjectives = phrase.adjectives?.map((adjective) =>
    PREFIXES.has(adjective.lemma) ? { ...adjective, lemma: `${capitalise(adjective.lemma)}-` } : adjective,
  );
  return { ...phrase, adjectives };
}

/** "die größte Stadt in Bayern". */
export function withSuperlativeFirst(phrase: NounPhrase): NounPhrase {
  const [clause, ...others] = phrase.clauses ?? [];
  if (clause?.predicative?.kind !== 'adjective' || clause.predicative.degree !== 'superlative') return phrase;
  const { adjuncts = [] } = clause;
  const ranges = adjuncts.filter((item) => item.kind === 'prepositional');
  const bare = { ...clause, adjuncts: undefined };
  if (ranges.length < adjuncts.length || !clauseAdjective(bare, phrase)) return phrase;
  return {
    ...phrase,
    definiteness: 'def',
    modifiers: [...(phrase.modifiers ?? []), ...ranges],
    clauses: [bare, ...others],
  };
}

function timeAdjective(modifier: Modifier, { definiteness, determiner }: NounPhrase): Adjective | undefined {
  if (definiteness !== 'def' && determiner !== 'all') return undefined;
  const relative = modifier.kind === 'prepositional' ? plainRelative(modifier) : undefined;
  const lemma =
    modifier.kind === 'adverb'
      ? TIME_ADJECTIVES.get(modifier.text)
      : relative?.unit === 'day' && DAY_ADJECTIVES.get(relative.offset);
  return lemma ? { kind: 'adjective', lemma } : undefined;
}

function plainRelative({ preposition, object }: Prepositional): { unit: string; offset: number } | undefined {
  if (preposition !== 'when' || object.kind !== 'time' || object.modifiers) return undefined;
  return Object.keys(object.time).length === 1 ? object.time.relative : undefined;
}

/** "eine E-Mail von gestern", "der Bericht von letzter Woche". */
function fromThen(modifier: Modifier): Modifier {
  if (modifier.kind !== 'prepositional' || modifier.preposition !== 'when') return modifier;
  const past = modifier.object.kind === 'time' && (modifier.object.time.relative?.offset ?? 0) < 0;
  return past ? { ...modifier, preposition: 'von+dat' } : modifier;
}

/** A relative clause that only tells where something is. */
function placeIn(clause: Clause): Modifier | undefined {
  const [place, ...others] = clause.adjuncts ?? [];
  if (!/^(?:sein|liegen)$/.test(clause.verb) || !isBare(clause) || clause.predicative || others.length > 0)
    return undefined;
  return place?.kind === 'prepositional' && place.position === 'where' ? place : undefined;
}

function isBare(clause: Clause): boolean {
  const { subject, object, indirect, governs, negated, conjunction, coordinated, preceding, following } = clause;
  const more = object ?? indirect ?? governs ?? negated ?? conjunction ?? coordinated ?? preceding ?? following;
  return !more && isFiniteClause(clause) && subject?.kind === 'pronoun' && isRelative(subject);
}

/** A relative clause that is nothing but an adjective or a participle. */
function clauseAdjective(clause: Clause, { noun, definiteness, determiner }: NounPhrase): Adjective | undefined {
  const { predicative, passive, tense = 'present' } = clause;
  if (!isBare(clause) || clause.adjuncts?.length) return undefined;
  if (predicative) {
    const attributive = predicative.kind === 'adjective' && placeOf(predicative) === 'before';
    return attributive && clause.verb === 'sein' && tense === 'present' ? predicative : undefined;
  }
  const { infinitive, particle, fixed, reflexive } = parseVerb(clause.verb);
  const over = tense === 'past' || tense === 'preterite';
  if (reflexive || (noun.human && definiteness !== 'def' && !determiner && !passive)) return undefined;
  const [state = ''] = fixed;
  if (fixed.length === 1 && /^\p{Ll}+$/u.test(state) && infinitive === (over ? 'werden' : 'sein')) {
    const adjective: Adjective = { kind: 'adjective', lemma: state };
    return placeOf(adjective) === 'before' ? adjective : undefined;
  }
  if (fixed.length > 0) return undefined;
  if (particle === 'kaputt' && over) return { kind: 'adjective', lemma: particle };
  const changed = over && clause.auxiliarySein && (particle !== '' || /^(?:ver|zer|er|ge)/.test(infinitive));
  if (!changed && !(passive === 'state' || (passive && over))) return undefined;
  if (infinitive === 'sein' || infinitive === 'gehen') return undefined;
  return { kind: 'adjective', lemma: particle + verbOf(infinitive, passive !== undefined).participle };
}

const MASS_UNLESS_COUNTED = wordList('de', 'mass-unless-counted');

/** "the meals" are "das Essen". */
export function withMassInSingular(phrase: NounPhrase): NounPhrase {
  const { noun, number, numeral, determiner } = phrase;
  if (number !== 'plural' || numeral || determiner || !MASS_UNLESS_COUNTED.has(noun.lemma)) return phrase;
  return { ...phrase, number: 'singular', noun: { ...noun, mass: true } };
}
