import type { Clause, Nominal, Phrase, Prepositional } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { wordList } from '../tables.js';
import { agreement } from './agreement.js';
import { dependentClause } from './clause.js';
import type { Context } from './context.js';
import { relativePhrase, strands } from './extraction.js';
import { phraseText } from './phrase.js';
import { PLAIN_PLACE_PREPOSITIONS } from './prepositions.js';
import { betweenCommas, words } from './words.js';

const ARRANGEMENTS = wordList('en', 'arrangements');

/** The words that open a clause, and the phrase inside it that they stand for. */
export interface Opening {
  text: string;
  gap: Phrase;
}

function relativeAdverb({ position, preposition }: Prepositional, antecedent: Nominal): string | undefined {
  const lemma = antecedent.kind === 'noun' ? antecedent.noun.lemma : '';
  if (lemma === 'reason' && /^(?:for|because of)$/.test(preposition)) return 'why';
  if (lemma === 'way' && position === 'manner') return '';
  if (ARRANGEMENTS.has(lemma) && preposition === 'with') return 'where';
  const plain = preposition === '' || PLAIN_PLACE_PREPOSITIONS.has(preposition);
  if (preposition === 'when' || (position === 'when' && plain)) return 'when';
  return plain && (position === 'where' || position === 'goal') ? 'where' : undefined;
}

function plainRelative(clause: Clause, moved: Phrase, antecedent: Nominal): string {
  const { human } = agreement(antecedent, {});
  if (antecedent.kind === 'name') return human ? 'who' : 'which';
  if (moved === clause.subject) return human ? 'who' : 'that';
  return clause.subject?.kind === 'pronoun' ? '' : 'that';
}

/** How a clause under `context.antecedent` opens, if it holds a relative pronoun. */
export function relativeOpening(clause: Clause, context: Context): Opening | undefined {
  const { antecedent } = context;
  const found = antecedent && relativePhrase(clause);
  if (!antecedent || !found) return undefined;
  const { moved, from } = found;
  const isPronoun = moved.kind === 'pronoun';
  if (isPronoun && !isFiniteClause(clause)) {
    // Something to drink, a house to live in, time to go.
    const adverbial = from && from.position !== 'where' && relativeAdverb(from, antecedent) !== undefined;
    return { text: '', gap: adverbial && from.position !== 'goal' ? from : moved };
  }
  const adverb = from && isPronoun ? relativeAdverb(from, antecedent) : undefined;
  if (from && adverb !== undefined) return { text: adverb, gap: from };
  const gap = from && !strands(from) ? from : moved;
  if (isPronoun && gap === moved) return { text: plainRelative(clause, moved, antecedent), gap };
  return { text: phraseText(gap, { antecedent, fronting: true }), gap };
}

/** A clause after its noun. One that describes a name stands between commas. */
export function nounClause(clause: Clause, noun: Nominal, context: Context, followsAnother: boolean): string {
  const clauses = [clause, ...(clause.coordinated ?? []).map((earlier) => earlier.clause)];
  const finite = isFiniteClause(clause);
  const lacksOpening = finite && clause.conjunction === undefined && !clauses.some(relativePhrase);
  const opened = lacksOpening && clause.mood !== 'question' ? { ...clause, conjunction: 'that' } : clause;
  let text = dependentClause(opened, { subject: context.subject, antecedent: noun });
  // A bare passive or progressive is a participle: a book written in English.
  if (clause.form === 'bare') text = text.replace(/^be /, '');
  if (finite && noun.kind === 'name') return betweenCommas(text);
  return words(followsAnother && finite && 'and', text);
}
