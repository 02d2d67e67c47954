import type { Adjective, Clause, NounPhrase, Prepositional } from '../../rqlf/target.js';
import { capitalise, isFiniteClause, isRelative } from '../phrases.js';
import { placeOf } from './adjectives.js';
import { derivedNoun, derivedPart } from './derived-nouns.js';
import { withRanges } from './time-ranges.js';
import { verbOf } from './verb-forms.js';
import { parseVerb } from './verb-lemma.js';

type Modifier = NonNullable<NounPhrase['modifiers']>[number];

const DAY_ADJECTIVES = new Map([
  [-1, 'gestrig'],
  [0, 'heutig'],
  [1, 'morgig'],
]);
const TIME_ADJECTIVES = new Map([
  ['jetzt', 'aktuell'],
  ['derzeit', 'aktuell'],
  ['damals', 'damalig'],
  ['bisher', 'bisherig'],
  ['früher', 'früher'],
  ['zum ersten Mal', 'erst'],
]);

/** Turns into an adjective what German says before the noun: die morgige Sitzung, die bestellte Ware. */
export function withAttributes(original: NounPhrase): NounPhrase {
  const phrase = withSuperlativeFirst(original);
  const adjectives: Adjective[] = [];
  const moved = <Item>(item: Item, adjective: Adjective | undefined): Item[] => {
    if (adjective) adjectives.push(adjective);
    return adjective ? [] : [item];
  };
  const places = phrase.clauses?.flatMap((clause) => placeIn(clause) ?? []) ?? [];
  const modifiers = [...(phrase.modifiers ?? []), ...places].flatMap((item) =>
    moved(fromThen(item), timeAdjective(item, phrase)),
  );
  const clauses = phrase.clauses
    ?.filter((clause) => !placeIn(clause))
    .flatMap((clause) => moved(clause, clauseAdjective(clause, phrase)));
  return {
    ...phrase,
    // "die letzte Scheibe" is one already.
    numeral: isOneOfAKind(phrase) ? undefined : phrase.numeral,
    noun: derivedNoun(phrase.noun),
    compound: phrase.compound?.map(derivedPart),
    adjectives: [...adjectives, ...(phrase.adjectives ?? []).map(asPrefix)],
    modifiers: withRanges(modifiers),
    clauses,
  };
}

function isOneOfAKind({ definiteness, numeral, adjectives = [] }: NounPhrase): boolean {
  const singledOut = adjectives.some(
    ({ lemma, degree }) => degree === 'superlative' || /^(?:letzt|erst|nächst|einzig)e?$/.test(lemma),
  );
  return definiteness === 'def' && numeral?.value === 1 && !numeral.ordinal && singledOut;
}

/** "die Online-Umfrage". */
function asPrefix(adjective: Adjective): Adjective {
  const { lemma } = adjective;
  return /^(?:online|offline|live)$/.test(lemma) ? { ...adjective, lemma: `${capitalise(lemma)}-` } : adjective;
}

/** "die größte Stadt in Bayern". */
function withSuperlativeFirst(phrase: NounPhrase): NounPhrase {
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

/** A relative clause that only tells where something is: "der Schlüssel unter dem Sofa". */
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
