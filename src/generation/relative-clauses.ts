import type { Adverb, Clause, Nominal, NounPhrase, Phrase, Prepositional, Pronoun } from '../rqlf/target.js';
import { constituents, isFiniteClause, isRelative } from './phrases.js';

/* Rewrites of relative clauses that both languages share. Japanese says with a clause what they say with a phrase. */

/** The words of one language that these rewrites need. */
export interface RelativeWords {
  /** What an existential clause says there is. */
  existing(clause: Clause): Phrase | undefined;
  have: string;
  and: string;
  in: string;
  with: string;
  without: string;
  /** The negative determiner. */
  no: string;
  /** The article after `without`. */
  lacking: NounPhrase['definiteness'];
}

const RELATIVE: Pronoun = { kind: 'pronoun', person: 3, number: 'singular', use: 'relative' };

const holdsRelative = (clause: Clause): boolean => constituents(clause).some(isRelative);

const isIt = (phrase: Phrase | undefined): boolean =>
  phrase?.kind === 'pronoun' && phrase.person === 3 && !phrase.use && !phrase.before && !phrase.after;

function withSubject(clause: Clause, subject: Pronoun): Clause {
  const { governs } = clause;
  return { ...clause, subject, governs: governs && isIt(governs.subject) ? withSubject(governs, subject) : governs };
}

function withOwnRelative(clause: Clause, words: RelativeWords): Clause {
  const coordinated = clause.coordinated?.map((member) => {
    const earlier = withOwnRelative(member.clause, words);
    if (holdsRelative(earlier)) return { ...member, clause: earlier };
    if (!words.existing(earlier))
      return { ...member, clause: isIt(earlier.subject) ? withSubject(earlier, RELATIVE) : earlier };
    const place: Prepositional = { kind: 'prepositional', preposition: words.in, object: RELATIVE, position: 'where' };
    return { ...member, clause: { ...earlier, adjuncts: [place, ...(earlier.adjuncts ?? [])] } };
  });
  return { ...clause, coordinated };
}

/** Only the last of a row of clauses has the gap: "a hotel that is cheap and where I can park". */
export function withRelativeInEachClause(phrase: NounPhrase, words: RelativeWords): NounPhrase {
  const needsIt = (clause: Clause): boolean =>
    Boolean(clause.coordinated?.length) && isFiniteClause(clause) && !clause.conjunction && holdsRelative(clause);
  if (!phrase.clauses?.some(needsIt)) return phrase;
  return { ...phrase, clauses: phrase.clauses.map((item) => (needsIt(item) ? withOwnRelative(item, words) : item)) };
}

const isRelativePronoun = (phrase: Phrase | undefined): boolean => phrase?.kind === 'pronoun' && isRelative(phrase);

const isPlace = (item: Phrase): item is Prepositional | Adverb =>
  (item.kind === 'prepositional' || item.kind === 'adverb') && (item.position === 'where' || item.position === 'goal');

const isThing = (phrase: Phrase): boolean =>
  phrase.kind === 'coordination' ? phrase.items.every(isThing) : phrase.kind === 'noun' && !phrase.noun.human;

function asFeature(clause: Clause, words: RelativeWords): Prepositional | undefined {
  const { adjuncts = [], tense = 'present', governs, perfect, conjunction, preceding, following } = clause;
  if (tense !== 'present' || governs || perfect || conjunction || preceding?.length || following?.length) return;
  const gap = adjuncts.find((item) => item.kind === 'prepositional' && isRelativePronoun(item.object));
  const owns = clause.verb === words.have && isRelativePronoun(clause.subject);
  const thing = owns ? clause.object : gap && words.existing(clause);
  if (!thing || !isThing(thing) || isRelative(thing) || !adjuncts.every(isPlace)) return;
  const places = adjuncts.filter((item) => item !== gap);
  const feature = { kind: 'prepositional', preposition: words.with, position: 'manner' } as const;
  if (thing.kind !== 'noun')
    return thing.kind === 'coordination' && !clause.negated && places.length === 0
      ? { ...feature, object: thing }
      : undefined;
  if (places.some(isRelative) || thing.before || thing.after) return;
  const object = { ...thing, modifiers: [...(thing.modifiers ?? []), ...places] };
  if (!clause.negated && thing.determiner !== words.no) return { ...feature, object };
  if (thing.numeral || (thing.determiner ?? words.no) !== words.no) return;
  const bare = { ...object, determiner: undefined, definiteness: words.lacking };
  return { ...feature, preposition: words.without, object: bare };
}

/** "a hotel where there is a pool" is "a hotel with a pool". A further clause would seem to describe the pool. */
export function withFeaturesAsPhrases(phrase: NounPhrase, words: RelativeWords): NounPhrase {
  const [clause, ...others] = phrase.clauses ?? [];
  if (!clause || others.length > 0 || clause.coordinated?.length || phrase.noun.human) return phrase;
  const feature = asFeature(clause, words);
  return feature ? { ...phrase, clauses: undefined, modifiers: [...(phrase.modifiers ?? []), feature] } : phrase;
}

/** What a modifier says that its noun has. A line of the phrasebook gives it as finished text. */
function featureIn(item: Phrase, words: RelativeWords): Nominal | undefined {
  if (item.kind !== 'prepositional' || item.before || item.after) return undefined;
  const { preposition, object } = item;
  if (preposition === words.with) return isThing(object) ? (object as Nominal) : undefined;
  if (preposition !== '' || object.kind !== 'verbatim') return undefined;
  const [only, ...others] = object.slots?.flat() ?? [];
  if (object.text === '{0}') return only && others.length === 0 ? featureIn(only, words) : undefined;
  const opening = words.with.replace(/\+.*|$/, ' ');
  return object.text.startsWith(opening) ? { ...object, text: object.text.slice(opening.length) } : undefined;
}

/** "a hotel with a pool with a bar" would give the pool the bar: both are the hotel's. */
export function withFeaturesJoined(phrase: NounPhrase, words: RelativeWords): NounPhrase {
  const { modifiers = [] } = phrase;
  const features = modifiers.flatMap((item) => featureIn(item, words) ?? []);
  if (features.length < 2) return phrase;
  const items = features.flatMap((feature) =>
    feature.kind === 'coordination' && feature.conjunction === words.and ? feature.items : [feature],
  );
  const object: Nominal = { kind: 'coordination', conjunction: words.and, items };
  const joined: Prepositional = { kind: 'prepositional', preposition: words.with, object, position: 'manner' };
  return { ...phrase, modifiers: [...modifiers.filter((item) => !featureIn(item, words)), joined] };
}
