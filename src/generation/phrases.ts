import type { Clause, NounPhrase, Phrase } from '../rqlf/target.js';

const WH_DETERMINERS = new Set([
  'which',
  'what',
  'what kind of',
  'how many',
  'how much',
  'whose',
  'welch',
  'wie viel',
  'was für ein',
  'wessen',
]);

export function isFiniteClause(phrase: Phrase): boolean {
  return phrase.kind === 'clause' && (phrase.form ?? 'finite') === 'finite';
}

/** The arguments and adjuncts of a clause, and the clause that it governs. */
export function constituents(clause: Clause): Phrase[] {
  const { subject, indirect, object, predicative, adjuncts = [], governs } = clause;
  return [subject, indirect, object, predicative, ...adjuncts, governs].filter((phrase) => phrase !== undefined);
}

/** A noun's clauses are left out: their question words and relative pronouns are their own. */
function children(phrase: Phrase): (Phrase | undefined)[] {
  switch (phrase.kind) {
    case 'clause':
      return isFiniteClause(phrase) ? [] : constituents(phrase);
    case 'noun':
      return [phrase.possessor, phrase.measured, ...(phrase.adjectives ?? []), ...(phrase.modifiers ?? [])];
    case 'word':
    case 'name':
    case 'time':
      return phrase.modifiers ?? [];
    case 'coordination':
      return phrase.items;
    case 'prepositional':
      return [phrase.object];
    default:
      return [];
  }
}

function contains(phrase: Phrase | undefined, matches: (phrase: Phrase) => boolean): boolean {
  return phrase !== undefined && (matches(phrase) || children(phrase).some((child) => contains(child, matches)));
}

/**
 * Whether the phrase is or contains a question word or determiner. A finite clause keeps its question words to
 * itself, so it never counts; `constituents(clause).some(isWh)` looks into one.
 */
export function isWh(phrase: Phrase | undefined): boolean {
  return contains(phrase, (part) =>
    part.kind === 'noun' ? WH_DETERMINERS.has(part.determiner ?? '') : 'wh' in part && part.wh === true,
  );
}

/** Whether the phrase is or contains a relative pronoun, with the same bounds as `isWh`. */
export function isRelative(phrase: Phrase | undefined): boolean {
  return contains(phrase, (part) => part.kind === 'pronoun' && part.use === 'relative');
}

/** Whether both are the same personal or relative pronoun, so that the second can be left out. */
export function samePronoun(a: Phrase | undefined, b: Phrase | undefined): boolean {
  if (a?.kind !== 'pronoun' || b?.kind !== 'pronoun') return false;
  if (a.person !== b.person || a.number !== b.number || a.use !== b.use) return false;
  if (a.before !== b.before || a.after !== b.after) return false;
  if (a.person === 2) return Boolean(a.formal) === Boolean(b.formal);
  return a.person === 1 || a.number === 'plural' || (a.gender ?? 'n') === (b.gender ?? 'n');
}

/** Raises the first letter, looking past opening quotation marks and brackets. */
export function capitalise(text: string): string {
  return text.replace(/^(["'“„‘‚«»([]*)(\p{Ll})/u, (_, marks: string, letter: string) => marks + letter.toUpperCase());
}

/** The thing in a clause that says no more than that the speaker gets it. */
export function giftIn(clause: Phrase | undefined, isGetting: (verb: string) => boolean): NounPhrase | undefined {
  if (clause?.kind !== 'clause' || !isGetting(clause.verb) || clause.object?.kind !== 'noun') return undefined;
  const { subject, indirect, negated, coordinated, preceding, following, adjuncts = [], object } = clause;
  if (subject && !(subject.kind === 'pronoun' && subject.person === 1)) return undefined;
  if (indirect || negated || coordinated?.length || preceding?.length || following?.length) return undefined;
  const circumstances = adjuncts.filter((item) => item.kind === 'adverb' || item.kind === 'prepositional');
  if (circumstances.length < adjuncts.length) return undefined;
  return { ...object, definiteness: 'def', modifiers: [...(object.modifiers ?? []), ...circumstances] };
}
