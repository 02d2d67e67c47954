import {
  canQuote,
  carries,
  filled,
  is,
  isAdjective,
  isAdverbialAdjective,
  isVerb,
  modifiesNoun,
} from '../phrase-traits.js';
import { isTopic, lastWord, type Phrase } from '../phrases.js';
import { ALWAYS, firstOf, where } from './cues.js';
import { isEmbedded, isLinked, isMinor, isPlainAttribute, isQuoted, isStrong, isWeak, linkOf } from './standing.js';

/* Adverbs and adverbial clauses on a predicate. */

export const grades = (adverb: Phrase): boolean => is(adverb, 'degree', 'amount', 'quantifier');
const isQuality = (head: Phrase): boolean => isAdverbialAdjective(head) || isPlainAttribute(head);
const wantsNegation = (adverb: Phrase): boolean =>
  lastWord(adverb).entries.some(({ when }) => when.includes('negative'));
const isWide = (adverb: Phrase): boolean =>
  (adverb.comma || isTopic(adverb) || is(adverb, 'sentence')) && !is(adverb, 'wh');
const isOnlyExistence = (head: Phrase): boolean =>
  isEmbedded(head) && is(head, 'existential') && !head.head?.predicative;

export const ADVERB = firstOf(
  ['degree-of-quality', 4, (adverb, head) => isQuality(head) && grades(adverb) && !adverb.comma],
  ['adverb-of-quality', -7, (_, head) => isQuality(head)],
  [
    'frequency-inside',
    -3,
    (adverb, head) => is(adverb, 'frequency') && (isOnlyExistence(head) || isLinked(head, 'errand')),
  ],
  ['adverb-finds-negation', 1.5, (adverb, head) => wantsNegation(adverb) && carries(head, 'not')],
  [
    'still-finds-state',
    2,
    (adverb, head) => is(adverb, 'still') && carries(head, 'not', 'progressive') && !isMinor(head),
  ],
  ['wide-adverb-inside', -3, (adverb, head) => isWide(adverb) && isMinor(head)],
  [
    'adverb-before-verb',
    2,
    (adverb, head) =>
      is(adverb, 'frequency', 'manner') && adverb.end === head.start && isVerb(head) && !modifiesNoun(head),
  ],
);

const compares = (clause: Phrase): boolean => isLinked(clause, 'than', 'so-much');
const isPlainReason = (clause: Phrase): boolean =>
  isLinked(clause, 'because') && !clause.chain?.registers.includes('polite');
const isConjunct = (clause: Phrase): boolean => isVerb(clause) && !linkOf(clause);

const QUOTATION = firstOf(
  ['quote-on-speech', 2, (_, head) => canQuote(head)],
  ['quote-on-no-verb', -3, (_, head) => !isVerb(head)],
);

const ON_QUALITY = firstOf(
  ['standard-of-quality', 0, compares],
  ['clause-on-manner', -9, (_, head) => isAdverbialAdjective(head)],
  ['two-attributes', 0.5, (clause) => isAdjective(clause) && !linkOf(clause)],
  ['clause-on-attribute', -7, ALWAYS],
);

const STATEMENT = firstOf(
  ['statement-inside', -6, (_, head) => isMinor(head)],
  ['reason-in-quote', 0, (clause, head) => isQuoted(head) && isPlainReason(clause)],
  ['statement-in-quote', -3, (_, head) => isQuoted(head)],
  ['statement-on-subordinate', -2, (_, head) => !!head.head && !!linkOf(head) && !isStrong(head)],
  ['contrast-ends-early', -1.5, (clause, head) => !!head.head && isLinked(clause, 'but')],
);

const SUBORDINATE = firstOf(
  [
    'question-beside-question',
    4,
    (clause, head) => (isLinked(clause, 'or') || !!clause.chain?.question) && isLinked(head, 'question'),
  ],
  // 録画を見て、質問があれば送って: the first request is not part of the condition.
  [
    'action-in-condition',
    -3,
    (clause, head) =>
      clause.comma &&
      isConjunct(clause) &&
      is(clause, 'tr', 'speech', 'contact') &&
      isLinked(head, 'if', 'when') &&
      filled(head, 'が'),
  ],
  [
    'clause-with-comma-inside',
    -3,
    (clause, head) => clause.comma && (isMinor(head) || (isQuoted(head) && !linkOf(clause))),
  ],
  // 身をかがめて床に落ちたペンを拾う: the pen did not bend down.
  [
    'action-of-thing',
    -3,
    (clause, head) =>
      isConjunct(clause) && !is(clause, 'thing') && !filled(clause, 'が') && modifiesNoun(head) && is(head, 'thing'),
  ],
  ['subordinate-inside', -0.8, (clause, head) => isEmbedded(head) && !!linkOf(clause) && !isWeak(clause)],
);

export const CLAUSE = where(
  (clause, head) => isLinked(clause, 'quote') && !isAdverbialAdjective(head),
  QUOTATION,
  where((_, head) => isQuality(head), ON_QUALITY, where(isStrong, STATEMENT, SUBORDINATE)),
);
