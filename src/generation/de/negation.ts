import type { Clause, NounPhrase, Phrase } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { isEs, type Link } from './clause-chain.js';
import { type Constituent, hasAdjectivePredicate, particle } from './constituents.js';
import { wordMap, wordSet } from './grammar.js';
import { join } from './punctuation.js';
import { withKein } from './verb-lemma.js';

type Negatable = Constituent['phrase'];

/** Words that cling to the negation: "noch nicht", "gar kein", "kein … mehr". */
const BEFORE_NEGATION = /^(?:(?:immer )?noch(?: immer| gar)?|gar|überhaupt|fast|absolut|ganz und gar)$/;
const NEGATIVE_ADVERB = /^(?:(.+) )?nicht(?: (mehr))?$/;
const NEGATIVE_WORDS = wordMap(`etwas:nichts irgendetwas:nichts jemand:niemand irgendjemand:niemand einer:keiner
  nichts:nichts niemand:niemand keiner:keiner`);
/** Their indefinite subject is denied to exist: "Es besteht kein Grund". Elsewhere it is generic and keeps nicht. */
const EXISTENTIAL = wordSet('bestehen existieren kommen passieren geschehen bleiben herrschen fallen entstehen');
const GRADABLE = wordSet('mögen gefallen interessieren schmecken freuen lieben stören passen');

/** Adds nicht, or turns an indefinite phrase into its negative: kein, nichts, niemand. */
export function negate(constituents: Constituent[], links: Link[]): Constituent[] {
  const innermost = links.at(-1);
  const negations = links.filter(({ clause }) => clause.negated).length;
  const absorbing = constituents.find((item) => NEGATIVE_ADVERB.test(adverbText(item)));
  if (!innermost) return constituents;
  if (negations === 0 && !absorbing) return withMehrAfterNegative(constituents);

  const [, ownBefore, ownAfter] = NEGATIVE_ADVERB.exec(absorbing ? adverbText(absorbing) : '') ?? [];
  const clinging = constituents.filter((item) => BEFORE_NEGATION.test(adverbText(item)));
  const more = constituents.find((item) => adverbText(item) === 'mehr');
  const before = join(...clinging.map(adverbText), ownBefore);
  const after = more ? 'mehr' : ownAfter;
  const rest = withAmount(constituents, innermost)
    .filter((item) => item !== absorbing && item !== more && !clinging.includes(item))
    .map(beforeNegation);
  const late = hasAdjectivePredicate(innermost) && !rest.some(({ slot }) => slot === 'scoped');
  const slot = late ? 'predicate-negation' : 'negation';
  if (negations > 1) rest.push(particle('nicht', 'negation', innermost));

  const even = rest.find(({ phrase }) => phrase.before === 'sogar');
  if (even)
    return rest.map((item) => (item === even ? { ...item, phrase: { ...item.phrase, before: 'nicht einmal' } } : item));

  const adverbial = rest.some(isUnderNegation);
  for (const role of ['object', 'predicative', 'fixed', 'subject', 'indirect']) {
    for (const [index, item] of rest.entries()) {
      const negative = item.role === role ? negativeOf(item, adverbial) : undefined;
      if (!negative) continue;
      const phrase = { ...negative, before: join(negative.before, before), after: join(after, negative.after) };
      return rest.with(index, { ...item, phrase });
    }
  }
  return [...rest, particle(join(before, 'nicht', after), slot, innermost)];
}

/** "nichts mehr", "niemand mehr". */
function withMehrAfterNegative(items: Constituent[]): Constituent[] {
  const more = items.find((item) => adverbText(item) === 'mehr');
  const negative = items.find(({ phrase }) => phrase.kind === 'word' && /^(?:nichts|niemand)$/.test(phrase.lemma));
  if (!more || !negative) return items;
  return items
    .filter((item) => item !== more)
    .map((item) => (item === negative ? { ...item, phrase: { ...item.phrase, after: 'mehr' } } : item));
}

/** "das Buch nicht", "auch mit ihm nicht". */
function beforeNegation(item: Constituent): Constituent {
  if (item.slot === 'definite-object') return { ...item, slot: 'known-object' };
  return item.role === 'adjunct' && item.phrase.before === 'auch' && item.slot !== 'when'
    ? { ...item, slot: 'cause' }
    : item;
}

const isSingle = ({ number, definiteness, noun }: NounPhrase): boolean =>
  number === 'singular' && definiteness === 'indef' && !noun.mass;

/** "nicht besonders" grades a quality or a liking. Of things and acts it is "nicht viel" or "nicht oft". */
function withAmount(items: Constituent[], link: Link): Constituent[] {
  const hedge = items.find((item) => adverbText(item) === 'besonders');
  const graded =
    link.clause.predicative ?? items.find((item) => item.slot === 'scoped' || item.phrase.kind === 'adjective');
  if (!hedge || graded || hasAdjectivePredicate(link) || GRADABLE.has(link.lemma.infinitive)) return items;
  const things = items.find(({ role, phrase }) => role === 'object' && takesKein(phrase))?.phrase;
  // What one does not have, one has not at all.
  if (things && /^(?:haben|geben)$/.test(link.lemma.infinitive) && things.kind === 'noun' && isSingle(things))
    return items.filter((item) => item !== hedge);
  const counted = things?.kind === 'noun' && things.number === 'plural';
  const single = things?.kind === 'noun' && isSingle(things);
  const often = single || link.clause.auxiliarySein || (link.clause.object && !things);
  const amount = particle(often ? 'oft' : counted ? 'viele' : 'viel', 'scoped', link);
  return items.map((item) => (item === hedge ? amount : item));
}

function adverbText({ phrase, role }: Constituent): string {
  return role === 'adjunct' && phrase.kind === 'adverb' && !phrase.before && !phrase.after ? phrase.text : '';
}

/** "Ich trinke nicht gern Kaffee" denies the adverb, so the noun takes no kein. */
function isUnderNegation({ slot, phrase }: Constituent): boolean {
  if (slot === 'amount') return phrase.kind === 'adverb' && phrase.text.endsWith('viel');
  return slot === 'scoped' || ((slot === 'manner' || slot === 'degree') && phrase.kind !== 'prepositional');
}

function negativeOf({ phrase, role, link }: Constituent, adverbial: boolean): Negatable | undefined {
  if (phrase.kind === 'noun' && phrase.before === 'auch nur' && !phrase.determiner) return notOne(phrase);
  if (phrase.kind === 'word') {
    // "wenn etwas nicht klappt".
    if (role === 'subject' && /^(?:etwas|jemand)$/.test(phrase.lemma) && !deniesSubject(link)) return undefined;
    const lemma = NEGATIVE_WORDS.get(phrase.lemma);
    return lemma ? { ...phrase, lemma } : undefined;
  }
  if (phrase.kind === 'noun' && phrase.determiner === 'kein') return phrase;
  if (adverbial || role === 'indirect') return undefined;
  if (phrase.kind === 'verbatim') {
    const text = role === 'fixed' ? withKein(phrase.text, link.lemma.infinitive) : undefined;
    return text ? { ...phrase, text } : undefined;
  }
  const { clause } = link;
  if (role === 'object' && clause.predicative) return undefined;
  if (role === 'subject' && !deniesSubject(link)) return undefined;
  if (phrase.kind === 'noun' && role === 'object' && deniesExistence(phrase, clause))
    return { ...phrase, determiner: 'kein' };
  if (phrase.kind === 'noun' && takesKein(phrase)) return { ...phrase, determiner: 'kein' };
  if (phrase.kind !== 'coordination' || !phrase.items.every(takesKein) || phrase.items.length === 0) return undefined;
  const items = phrase.items.map((item) => ({ ...item, determiner: 'kein' }));
  return { ...phrase, items, conjunction: phrase.conjunction === 'oder' ? 'und' : phrase.conjunction };
}

function deniesSubject({ clause, lemma }: Link): boolean {
  return !clause.object && (EXISTENTIAL.has(lemma.infinitive) || (clause.verb === 'sein' && !clause.predicative));
}

/** "kein einziges Buch". */
function notOne(phrase: NounPhrase): NounPhrase {
  const adjectives = [{ kind: 'adjective' as const, lemma: 'einzig' }, ...(phrase.adjectives ?? [])];
  return { ...phrase, before: undefined, numeral: undefined, number: 'singular', determiner: 'kein', adjectives };
}

/** What a clause describes is only definite if it exists: "Ich habe keinen Grund, zu klagen". */
function deniesExistence({ clauses, determiner, possessor, numeral }: NounPhrase, { verb, subject }: Clause): boolean {
  const [first] = clauses ?? [];
  if (!first || determiner || possessor || numeral) return false;
  return verb === 'haben' ? !isFiniteClause(first) : verb === 'geben' && isEs(subject);
}

function takesKein(phrase: Phrase): boolean {
  if (phrase.kind !== 'noun' || phrase.definiteness === 'def' || phrase.numeral) return false;
  const owned = phrase.possessor !== undefined && (phrase.definiteness === 'bare' || phrase.noun.mass);
  const quantified = phrase.adjectives?.some(({ lemma }) => lemma === 'viel' || lemma === 'wenig');
  const focused = phrase.before !== undefined && phrase.before !== 'auch';
  return !owned && !quantified && !focused && (phrase.determiner ?? 'irgendein') === 'irgendein';
}
