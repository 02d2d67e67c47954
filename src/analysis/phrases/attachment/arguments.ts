import { has } from '../../../lexicon/entry.js';
import {
  canQuote,
  carries,
  filled,
  is,
  isAdjective,
  isAdverbialAdjective,
  isAnimate,
  isCopula,
  isQuantity,
  isSubjectTopic,
  isTime,
  isVerb,
  modifiesNoun,
  takes,
} from '../phrase-traits.js';
import { lastWord, type Phrase } from '../phrases.js';
import { allOf, ALWAYS, firstOf, where } from './cues.js';
import {
  hasAnimateSubject,
  hasOwnTopic,
  isEmbedded,
  isLinked,
  isMinor,
  isPlainAttribute,
  isQuoted,
  isWeak,
} from './standing.js';

/* A noun with a case particle, or with none, on a predicate. */

const isGoverned = ({ role }: Phrase, head: Phrase): boolean => role !== undefined && takes(head, role);
const isProperty = (noun: Phrase): boolean => is(noun, 'body', 'attribute');
const isStandard = ({ role, marks }: Phrase): boolean => role === 'より' || marks.includes('ほど');
const anySense = (phrase: Phrase | undefined, flag: string): boolean =>
  !!phrase && lastWord(phrase).entries.some((entry) => has(entry, flag));

/** 彼の書いた本, 背の高い人: の can mark the subject of a relative clause. */
export function admitsGenitive(noun: Phrase, head: Phrase): boolean {
  if (noun.role || noun.comma || head.start > noun.end + 6 || filled(head, 'が') || isCopula(head)) return false;
  return modifiesNoun(head) || isLinked(head, 'nominal', 'at-time', 'while', 'as', 'so-that', 'as-long-as');
}

export const GENITIVE = firstOf(
  ['genitive-measure', -9, (noun) => isTime(noun) || isQuantity(noun)],
  ['genitive-actor', 1, (noun, head) => isVerb(head) && (isAnimate(noun) || is(head, 'exist'))],
  ['genitive-thing', -0.5, (_, head) => isVerb(head) && head.dependents.length === 0],
  ['genitive-property', 1, (noun, head) => !isVerb(head) && isProperty(noun)],
  [
    'genitive-liking',
    1,
    (noun, head) => !isVerb(head) && takes(head, 'が') && (isAnimate(noun) || (!!head.head && isAnimate(head.head))),
  ],
  ['genitive-unfit', -9, ALWAYS],
);

const ON_MANNER = firstOf(
  ['argument-of-manner', 0.5, (noun, head) => isStandard(noun) || (isGoverned(noun, head) && noun.role !== 'が')],
  ['argument-on-manner', -9, ALWAYS],
);

const isSubjectOf = (noun: Phrase, adjective: Phrase): boolean =>
  noun.role === 'が' ||
  (!noun.role && noun.marks.length === 0 && noun.end === adjective.start && is(adjective, 'feasible'));
const isPartOf = (noun: Phrase, whole: Phrase | undefined): boolean =>
  is(whole, 'bookable') &&
  (whole?.role !== 'に' || is(noun, 'aspect', 'meal')) &&
  lastWord(noun).category === 'noun' &&
  !isAnimate(noun) &&
  !is(noun, 'bookable', 'light');

/** The predicate whose argument the noun is, or is part of. */
const governorOf = (noun: Phrase | undefined): Phrase | undefined =>
  noun?.kind === 'nominal' ? governorOf(noun.head) : noun;
const needsActor = (clause: Phrase | undefined): boolean =>
  !!clause &&
  isVerb(clause) &&
  (carries(clause, 'want', 'want-politely', 'request', 'volitional', 'imperative', 'ask-favour') ||
    (clause.chain?.registers.includes('humble') ?? false) ||
    (is(clause, 'picks', 'acquire', 'consume', 'perceive', 'think') && !is(clause, 'thing') && !takes(clause, 'が')));
/** 納期が短い案件を探す: no delivery date looks for anything, and none stands before a topic. */
function hasNoOtherPlace(noun: Phrase, { head: described }: Phrase): boolean {
  if (noun.role !== 'が' || noun.comma || isAnimate(noun) || lastWord(noun).category === 'pronoun') return false;
  const isSubject = !!described && (isSubjectTopic(described) || !!described.predicative);
  const governor = governorOf(described);
  return isSubject || needsActor(governor) || (!!governor && isPlainAttribute(governor));
}

const ON_ATTRIBUTE = firstOf(
  // 赤い服より青い服の方がいい compares the clothes.
  ['standard-of-noun', -7, ({ role }, { head }) => role === 'より' && !!head?.marks.includes('の方')],
  // 海がきれいな町に近い宿
  [
    'subject-passes-attribute',
    -3,
    ({ role }, { dependents }) => role === 'が' && !!dependents[0]?.dependents.some(isPlainAttribute),
  ],
  ['object-of-attribute', 3, (noun, head) => noun.role === 'が' && isGoverned(noun, head)],
  ['subject-without-other-place', 4, hasNoOtherPlace],
  [
    'argument-of-attribute',
    0,
    (noun, head) => isGoverned(noun, head) || isStandard(noun) || (noun.role === 'が' && isProperty(noun)),
  ],
  [
    'range-of-superlative',
    0,
    ({ role }, head) => role === 'で' && head.dependents.some((other) => is(other, 'superlative')),
  ],
  // カード払いが可能な宿
  ['subject-before-bookable', 4, (noun, adjective) => isSubjectOf(noun, adjective) && isPartOf(noun, adjective.head)],
  ['subject-on-attribute', -2.5, ({ role }) => role === 'が'],
  ['argument-on-attribute', -7, ALWAYS],
);

const OBJECT = allOf(
  ['second-object', -6, (_, head) => filled(head, 'を')],
  // 会議を延期できるか聞く: the question is the later verb's object.
  ['object-in-question', 3, (_, head) => isVerb(head) && isLinked(head, 'question') && !filled(head, 'を')],
  ['object-of-no-verb', -6, (_, head) => !isVerb(head)],
  ['object-of-intransitive', -1.5, (noun, head) => isVerb(head) && !isGoverned(noun, head) && !is(head, 'motion')],
);

/** 行きたいと言った, 売ることを決めた: the one who wants or decides is the subject of both. */
const isControlled = (clause: Phrase): boolean =>
  isQuoted(clause)
    ? !!clause.chain?.operators.some((operator) => /^(?:want$|volitional|imperative|request)/.test(operator))
    : isLinked(clause, 'nominal') && clause.role === 'を' && is(clause.head, 'inf');
const isManner = (clause: Phrase): boolean =>
  isLinked(clause, 'simultaneously') ||
  (clause.chain?.form === 'te' && !!clause.head && isLinked(clause.head, 'simultaneously'));
/** 新しいことを始める */
const describesThing = (clause: Phrase): boolean =>
  isAdjective(clause) &&
  isLinked(clause, 'nominal') &&
  !takes(clause, 'が') &&
  !is(clause, 'personal') &&
  !!clause.head &&
  isVerb(clause.head) &&
  !canQuote(clause.head);
/** 駅へ行く人: the noun can only be the subject of its clause. */
const describesActor = (clause: Phrase): boolean =>
  modifiesNoun(clause) &&
  isAnimate(clause.head!) &&
  isVerb(clause) &&
  !takes(clause, 'が') &&
  !is(clause, 'thing') &&
  (filled(clause, 'を') || !takes(clause, 'を'));

const SUBJECT = allOf(
  ['second-subject', -5, (_, head) => filled(head, 'が') && !takes(head, 'が')],
  ['subject-beside-topic', -2, (_, head) => hasOwnTopic(head) && isEmbedded(head)],
  [
    'subject-of-controlled',
    -3,
    (noun, head) => isControlled(head) && !noun.afterTopic && isAnimate(noun) && !hasAnimateSubject(head.head!),
  ],
  ['subject-of-manner', -2, (_, head) => isManner(head)],
  ['person-as-thing', -3, (noun, head) => isAnimate(noun) && describesThing(head)],
  ['subject-of-weak-clause', -3, (_, head) => isWeak(head) && !isLinked(head, 'so-that', 'for')],
  ['subject-beside-gap', -2.5, (_, head) => describesActor(head)],
  // これが昨日買った本です
  [
    'pronoun-before-definition',
    -4,
    (noun, head) =>
      lastWord(noun).category === 'pronoun' && !isAnimate(noun) && modifiesNoun(head) && !!head.head?.predicative,
  ],
);

/** 彼に来るように言う: the person is told, and does not belong to what is told. */
const isAddressee = (noun: Phrase, told: Phrase): boolean =>
  noun.role === 'に' &&
  isAnimate(noun) &&
  isLinked(told, 'so-that', 'question', 'quote') &&
  anySense(told.head, 'speech') &&
  !is(told, 'takes-outcome') &&
  !filled(told.head!, 'に');

/** 部長に昨日作った資料を見せる: the later verb needs the person, and this one has no place for them. */
function isLaterRecipient(noun: Phrase, clause: Phrase): boolean {
  if (
    noun.role !== 'に' ||
    !isAnimate(noun) ||
    !modifiesNoun(clause) ||
    carries(clause, 'passive', 'receive', 'causative')
  )
    return false;
  const later = governorOf(clause.head);
  const hasNoPlace =
    filled(clause, 'に') ||
    is(clause, 'takes-outcome') ||
    (!is(clause, 'give', 'speech', 'acquire', 'contact', 'social') && !takes(clause, 'に'));
  return hasNoPlace && !!later && is(later, 'give', 'speech') && !filled(later, 'に');
}

const OBLIQUE = allOf(
  ['role-twice', -2, (noun, head) => filled(head, noun.role!) && !isTime(noun) && noun.role !== 'に'],
  ['in-frame', 0.6, isGoverned],
  [
    'goal-of-no-verb',
    -2,
    (noun, head) =>
      !isVerb(head) && !isGoverned(noun, head) && (noun.role === 'へ' || (noun.role === 'に' && isEmbedded(head))),
  ],
  // 場所と相手による: nothing is done together with a thing.
  [
    'with-thing',
    -4,
    (noun, head) =>
      noun.role === 'と' &&
      !isAnimate(noun) &&
      !is(noun, 'region') &&
      !isGoverned(noun, head) &&
      !canQuote(head) &&
      head.start > noun.end,
  ],
  ['recipient-inside', -4, isLaterRecipient],
  ['addressee-inside', -6, isAddressee],
  ['addressee-out-of-frame', -2.5, (noun, head) => isAddressee(noun, head) && !isGoverned(noun, head)],
  [
    'goal-of-errand',
    -3,
    (noun, head) => isLinked(head, 'errand') && ['へ', 'に', 'まで'].includes(noun.role!) && !isAnimate(noun),
  ],
);

const offsetOf = (time: Phrase): number => lastWord(time).time?.relative?.offset ?? 0;

const TIME = firstOf(
  [
    'time-of-report',
    -3,
    (time, head) => isQuoted(head) && time.comma && carries(head.head, 'past') && offsetOf(time) <= 0,
  ],
  // 明日 does not belong to a past relative clause.
  [
    'time-against-tense',
    -5,
    (time, head) => isEmbedded(head) && (carries(head, 'past') ? offsetOf(time) > 0 : offsetOf(time) < 0),
  ],
  [
    'time-of-weak-clause',
    -2,
    (time, head) => isWeak(head) && !isEmbedded(head) && !(time.role === 'に' && is(head, 'schedule')),
  ],
);

const isAnyone = (noun: Phrase): boolean =>
  !noun.comma &&
  (noun.marks.includes('でも') || (lastWord(noun).category === 'pronoun' && !!noun.written?.endsWith('でも')));

export const ARGUMENT = where(
  (_, head) => isAdverbialAdjective(head),
  ON_MANNER,
  allOf(
    ['comma-inside', -3, (noun, head) => noun.comma && isMinor(head)],
    where((_, head) => isPlainAttribute(head), ON_ATTRIBUTE),
    where(({ role }) => role === 'を', OBJECT),
    where(({ role }) => role === 'が', SUBJECT),
    where(({ role }) => role !== undefined && role !== 'を' && role !== 'が', OBLIQUE),
    where(isTime, TIME),
    ['count-before-verb', 2, (noun, head) => !noun.role && isQuantity(noun) && noun.end === head.start && isVerb(head)],
    // どの道を行けばいいか尋ねた
    ['question-word-in-question', 2, (noun, head) => isLinked(head, 'question') && (!!noun.afterWh || is(noun, 'wh'))],
    // 誰でも使える道具
    ['anyone-finds-ability', 4, (noun, head) => isAnyone(noun) && carries(head, 'can', 'passive-or-can', 'easy')],
    // 誰も looks for the negation that goes with it.
    ['pronoun-finds-negation', 1.5, (noun, head) => anySense(noun, 'absorbs') && carries(head, 'not')],
    ['pronoun-lacks-negation', -3, (noun, head) => anySense(noun, 'absorbs') && !carries(head, 'not') && !!head.head],
    // 何か飲むものがある: the indefinite goes with the noun, not into its clause.
    ['indefinite-inside', -6, (noun, head) => !noun.role && is(noun, 'indefinite') && modifiesNoun(head)],
  ),
);
