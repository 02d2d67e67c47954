import type { Clause, Phrase, Prepositional } from '../../rqlf/target.js';
import { constituents, isFiniteClause, isRelative, isWh } from '../phrases.js';
import { splitFirst, wordSet } from './words.js';

/** An infinitive under these keeps its question word: Do you know what to do? */
const TAKES_QUESTION = wordSet('know wonder understand explain show discuss learn teach find figure consider');
/** A question word passes through these from a finite clause: What do you think he said? */
const BRIDGES = wordSet('think believe suppose expect hope imagine');
const STRANDED = wordSet('about at by for from in into of on to with');

export interface Extraction {
  /** The phrase that moves to the front. */
  moved: Phrase;
  /** The prepositional phrase that it is the object of. */
  from?: Prepositional;
}

type Enters = (inner: Clause, outer: Clause) => boolean;

function find(clause: Clause, matches: (phrase: Phrase) => boolean, enters: Enters): Extraction | undefined {
  for (const phrase of constituents(clause)) {
    const inner = phrase.kind === 'prepositional' ? phrase.object : phrase;
    if (inner.kind === 'clause') {
      const found = phrase !== clause.subject && enters(inner, clause) ? find(inner, matches, enters) : undefined;
      if (found) return found;
    } else if (matches(inner)) {
      return phrase.kind === 'prepositional' ? { moved: inner, from: phrase } : { moved: inner };
    }
  }
  return undefined;
}

function questionEnters(inner: Clause, outer: Clause): boolean {
  const [verb] = splitFirst(outer.verb);
  if (isFiniteClause(inner))
    return !inner.quoted && inner === outer.object && (BRIDGES.has(verb) || inner.conjunction === 'that');
  if (inner.form !== 'to') return true;
  return !TAKES_QUESTION.has(verb) && !(inner === outer.object && outer.indirect);
}

/** "What did you go with?" is natural; "What way did you go in?" and "How long did you come ago?" are not. */
export function strands({ preposition, position }: Prepositional): boolean {
  if (preposition === 'when' || preposition === '' || preposition.includes('_')) return false;
  if (position === 'complement') return true;
  if (position === 'when' || (position === 'manner' && /^(?:in|by|at)$/.test(preposition))) return false;
  return STRANDED.has(preposition);
}

/** The phrase that opens a question. A statement (How nice it is!) takes none out of the clauses under it. */
export function questionPhrase(clause: Clause, asks: boolean): Phrase | undefined {
  const found = find(clause, isWh, asks ? questionEnters : (inner) => inner.form === 'bare');
  return found?.from && !strands(found.from) ? found.from : found?.moved;
}

export function relativePhrase(clause: Clause): Extraction | undefined {
  return find(clause, isRelative, (inner) => !inner.quoted);
}
