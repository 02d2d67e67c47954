import type { Clause, Phrase } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { rankInSlot } from './adverb-order.js';
import { type Chain, controllerOf, type Link } from './clause-chain.js';
import { type Constituent, SLOTS } from './constituents.js';
import { earlierInfinitives } from './coordination.js';
import { dependentClause, embeddedClause, infinitiveClause } from './dependent-clause.js';
import { type Context, THIRD_SINGULAR, wordSet } from './grammar.js';
import { realise } from './phrase.js';
import { correlateAndClause } from './prepositions.js';
import { introduced, join, withoutOpeningComma } from './punctuation.js';

const COMPARING_ADVERBS = /(?:^| )(?:mehr|weniger|lieber|eher|besser|anders|früher|später|öfter|länger|ander\w*)$/;
const WITHOUT_CORRELATE = wordSet('zögern aufhören anfangen beginnen entschließen entscheiden bitten bemühen helfen');
const SPEECH_VERBS = wordSet('sagen fragen rufen antworten erwidern schreien flüstern murmeln denken');

/** All that follows the left bracket: the middle field, the verbs, and what is extraposed behind them. */
export function afterLeftBracket(chain: Chain, constituents: Constituent[], cluster: string, context: Context): string {
  const comparisons = constituents.filter(({ phrase }) => isComparison(phrase, chain));
  const speech = constituents.find(isSpeech);
  const middle = inOrder(
    chain,
    constituents.filter((item) => !comparisons.includes(item) && item !== speech).map(inRole),
  );
  const verbs = join(takeClosingWord(middle), cluster);
  const last = middle.at(-1);
  // A relative clause at the end of the middle field lets the verbs pass.
  const passed = typeof last === 'object' && comparisons.length === 0 ? finalClauses(last.phrase) : undefined;
  const extraposed: string[] = [];
  const words = middle.map((item) => {
    if (typeof item !== 'object') return item;
    const { phrase, link } = item;
    const inner = within(link, context);
    if (phrase.kind !== 'prepositional' || phrase.object.kind !== 'clause') {
      return realise(
        phrase,
        item.case,
        passed && item === last ? { ...inner, bracket: { before: passed, verbs } } : inner,
      );
    }
    const [correlate, clause] = correlateAndClause(phrase, phrase.object, inner);
    extraposed.push(clause);
    const needless =
      !isFiniteClause(phrase.object) && WITHOUT_CORRELATE.has(link.lemma.particle + link.lemma.infinitive);
    return join(phrase.before, !needless && correlate, phrase.after);
  });
  return join(
    ...words,
    !passed && verbs,
    ...comparisons.map(likeObject).map(({ phrase, link }) => realise(phrase, 'nom', within(link, context))),
    ...extraposed,
    speech && introduced(realise(speech.phrase, 'nom', context)),
    ...chain.flatMap((link, index) => argumentClauses(link, index === 0, chain[index + 1], context)),
  );

  /** An infinitive with coordinated ones before it starts a middle field of its own. */
  function inOrder(links: Chain, items: Constituent[]): (Constituent | string)[] {
    const starts = links.filter((link, index) => index === 0 || link.clause.coordinated?.length);
    const startOf = (link: Link): Link | undefined =>
      starts.findLast((start) => links.indexOf(start) <= links.indexOf(link));
    return starts.flatMap((start, index) => [
      index === 0 ? '' : earlierInfinitives(start.clause, start.zu ? 'zu' : 'infinitive', within(start, context)),
      ...items
        .filter(({ link }) => startOf(link) === start)
        .sort((a, b) => SLOTS.indexOf(a.slot) - SLOTS.indexOf(b.slot) || rankInSlot(a.phrase) - rankInSlot(b.phrase)),
    ]);
  }
}

export function adverbialClauses(clauses: Clause[], link: Link, context: Context): string {
  return join(...clauses.map((clause) => dependentClause(clause, within(link, context))));
}

export function within(link: Link, { antecedent }: Context): Context {
  return { antecedent, controller: link.subject };
}

function argumentClauses(link: Link, outermost: boolean, next: Link | undefined, context: Context): string[] {
  const { subject, object, predicative, governs } = link.clause;
  const inner: Context = {
    antecedent: context.antecedent,
    controller: controllerOf(link, context),
    moved: context.moved,
  };
  const clauses: string[] = [];
  if (governs && !next) {
    const finite = governs.form === 'finite';
    clauses.push(finite ? embeddedClause(governs, inner) : withoutNeedlessComma(governs, link, inner));
  }
  if (subject?.kind === 'clause' && outermost && isFiniteClause(link.clause)) {
    clauses.push(embeddedClause(subject, link.clause.indirect ? inner : { ...inner, controller: THIRD_SINGULAR }));
  }
  for (const clause of [predicative, object])
    if (clause?.kind === 'clause') clauses.push(embeddedClause(clause, inner));
  return clauses;
}

/** "Es beginnt zu regnen", but "Ich habe vor, zu gehen". */
function withoutNeedlessComma(infinitive: Clause, { clause, lemma }: Link, context: Context): string {
  const text = infinitiveClause(infinitive, context);
  const plain = lemma.fixed.length === 0 && !clause.object && !clause.indirect && !clause.predicative;
  const ambiguous = lemma.particle === 'vor' && !context.moved;
  return plain && !ambiguous && /^.(?:zu )?\p{L}+.$/u.test(text) ? withoutOpeningComma(text).slice(0, -1) : text;
}

/** A noun's clause passes a last small word as it does the verbs: "Ich mag Filme nicht, die schlecht enden". */
function takeClosingWord(middle: (Constituent | string)[]): string | undefined {
  const [noun, last] = middle.slice(-2);
  if (typeof noun !== 'object' || typeof last !== 'object' || !finalClauses(noun.phrase)) return undefined;
  const { phrase, slot } = last;
  if (phrase.kind !== 'verbatim' && phrase.kind !== 'adverb') return undefined;
  if (phrase.kind === 'verbatim' ? slot !== 'negation' : phrase.text.includes(' ')) return undefined;
  middle.pop();
  return join(phrase.before, phrase.text, phrase.after);
}

/** Direct speech follows the verbs, behind a colon. */
function isSpeech({ phrase, link }: Constituent): boolean {
  return phrase.kind === 'verbatim' && phrase.text.startsWith('„') && SPEECH_VERBS.has(link.lemma.infinitive);
}

/** "Wir betrachten ihn als Freund": a role has no article, and the case of the one who plays it. */
function inRole(item: Constituent): Constituent {
  const { phrase, link } = item;
  if (phrase.kind !== 'prepositional' || phrase.preposition !== 'als' || phrase.object.kind !== 'noun') return item;
  const { object } = phrase;
  const bare = object.definiteness === 'indef' && !object.adjectives?.length && !object.clauses?.length;
  const preposition = link.clause.object && phrase.position === 'complement' ? 'als+acc' : 'als';
  return { ...item, phrase: { ...phrase, preposition, object: bare ? { ...object, definiteness: 'bare' } : object } };
}

/** "Er behandelt mich wie einen Sohn": with these verbs it is the object that is compared. */
function likeObject(item: Constituent): Constituent {
  const { phrase, link } = item;
  const compared = link.clause.object && /^(?:behandeln|kennen|lieben|hüten)$/.test(link.lemma.infinitive);
  if (!compared || phrase.kind !== 'prepositional' || !phrase.preposition.startsWith('wie')) return item;
  return { ...item, phrase: { ...phrase, preposition: 'wie+acc' } };
}

/** "größer ist als ich"; but "als Lehrer arbeiten" stays inside the bracket. */
function isComparison(phrase: Phrase, chain: Chain): boolean {
  if (phrase.kind !== 'prepositional' || phrase.object.kind === 'clause') return false;
  const word = phrase.preposition.replace(/\+.*/, '');
  // "dass es wie ein Traum ist": there it is the predicate.
  const [{ clause: last, lemma: verb }] = chain.slice(-1) as Chain;
  const isPredicate = verb.infinitive === 'sein' && verb.fixed.length === 0 && (last.predicative ?? phrase) === phrase;
  if (word !== 'als') return word === 'wie' && !isPredicate;
  return chain.some(
    ({ clause, lemma }) =>
      lemma.fixed.some((fixed) => COMPARING_ADVERBS.test(fixed)) ||
      [clause.predicative, clause.object, ...(clause.adjuncts ?? [])].some(compares),
  );
}

function compares(phrase: Phrase | undefined): boolean {
  if (phrase?.kind === 'adjective') return phrase.degree === 'comparative' || COMPARING_ADVERBS.test(phrase.lemma);
  if (phrase?.kind === 'adverb') return COMPARING_ADVERBS.test(phrase.text);
  if (phrase?.kind === 'word') return COMPARING_ADVERBS.test(phrase.lemma) || (phrase.adjectives ?? []).some(compares);
  return (
    phrase?.kind === 'noun' &&
    (COMPARING_ADVERBS.test(phrase.determiner ?? '') || (phrase.adjectives ?? []).some(compares))
  );
}

/** The clauses that end a phrase. */
export function finalClauses(phrase: Phrase): Clause[] | undefined {
  if (phrase.kind === 'clause' || phrase.after) return undefined;
  if (phrase.kind === 'prepositional')
    return phrase.preposition.includes('_') ? undefined : finalClauses(phrase.object);
  const inner = phrase.kind === 'noun' && !phrase.clauses?.length ? phrase.modifiers?.at(-1) : undefined;
  if (inner) return finalClauses(inner);
  // "etwas zu essen" stays together.
  return 'clauses' in phrase && phrase.clauses?.[0] && (phrase.kind === 'noun' || isFiniteClause(phrase.clauses[0]))
    ? phrase.clauses
    : undefined;
}
