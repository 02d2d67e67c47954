import {
  carries,
  filled,
  is,
  isAdverbialAdjective,
  isAnimate,
  isSubjectTopic,
  isVerb,
  takes,
} from '../phrase-traits.js';
import type { Phrase } from '../phrases.js';
import { ALWAYS, firstOf, where } from './cues.js';
import {
  hasAnimateSubject,
  hasOwnTopic,
  isEmbedded,
  isLinked,
  isMinor,
  isQuoted,
  isStrong,
  linkOf,
} from './standing.js';

/* A topic on a predicate. Where the prior is positive, the targets say the topic in that clause. */

/** The clause only leads up to an embedded or quoted one. */
const leadsInside = (topic: Phrase, { head, chain }: Phrase): boolean =>
  !chain?.link && !!head && (isEmbedded(head) || (isQuoted(head) && isAnimate(topic)));
/** 彼は来ると思う is what I think about him; 彼は来ると言った is what he said. */
const isOwnThought = ({ head }: Phrase): boolean => is(head, 'think') && !carries(head, 'past', 'progressive');
const hasSubject = (head: Phrase): boolean =>
  hasAnimateSubject(head)
    ? filled(head, 'が')
    : !is(head, 'existential') && head.dependents.some(({ role, fixed }) => role === 'が' && !fixed);

const ON_MAIN = firstOf(
  // Nobody else is the subject of "let's" or "please".
  [
    'third-person-appeal',
    -4,
    (topic, head) =>
      isSubjectTopic(topic) && is(topic, 'third') && carries(head, 'volitional', 'request', 'imperative'),
  ],
);

const ON_QUOTE = firstOf(
  ['second-topic-in-quote', 1, (topic) => !!topic.afterTopic && isSubjectTopic(topic)],
  ['hearer-is-asked', -9, (topic, { head }) => is(topic, 'second') && !!head?.chain?.question],
  ['thought-about-hearer', 1, (topic, { head }) => is(topic, 'second') && is(head, 'think') && !head?.head],
  ['quote-has-topic', -9, (_, quote) => hasOwnTopic(quote)],
  ['speaker-reports', -9, (topic, quote) => is(topic, 'first') && !(is(topic, 'pl') && isOwnThought(quote))],
  ['topic-of-quote', 1, (topic, quote) => !isAnimate(topic) || isOwnThought(quote)],
  ['topic-reports', -9, ALWAYS],
);

const OUT_OF_REACH = [
  [
    'topic-inside',
    -9,
    (topic: Phrase, head: Phrase) => isMinor(head) || isAdverbialAdjective(head) || leadsInside(topic, head),
  ],
  ['topic-in-example', -3, (_: Phrase, head: Phrase) => isLinked(head, 'also')],
] as const;

const SETTING = firstOf(
  ...OUT_OF_REACH,
  ['setting-of-statement', 1, (_, head) => isStrong(head) && !isLinked(head, 'because')],
  ['setting-of-conjunct', 0.5, (_, head) => isLinked(head, 'because', '')],
  ['setting-with-comma', -4, (topic) => topic.comma],
  ['setting-of-subordinate', -1.5, ALWAYS],
);

const SUBJECT = firstOf(
  // 子供も楽しめる宿
  [
    'also-able',
    3,
    (topic, head) =>
      topic.marks.includes('も') && carries(head, 'can', 'passive-or-can') && is(head.head, 'bookable', 'building'),
  ],
  ...OUT_OF_REACH,
  // The targets put these clauses last, where the topic would come after its pronoun.
  ['topic-in-time-clause', -9, (_, head) => isLinked(head, 'before', 'until', 'while', 'after')],
  ['clause-has-topic', -3, (topic, head) => hasOwnTopic(head) && !isAnimate(topic)],
  ['topic-of-statement', 1, (_, head) => isStrong(head) && !isLinked(head, 'because')],
  ['next-clause-has-topic', 1, (_, { head }) => !!head && hasOwnTopic(head)],
  // 表は私が作って、送ります
  [
    'topic-is-object',
    0.5,
    (topic, head) =>
      !linkOf(head) && !isAnimate(topic) && hasAnimateSubject(head) && takes(head, 'を') && !filled(head, 'を'),
  ],
  ['thing-in-reason', 0.5, (topic, head) => isLinked(head, 'because') && !isAnimate(topic) && !topic.comma],
  ['clause-has-subject', -9, (_, head) => hasSubject(head)],
  [
    'person-before-reason',
    -2,
    (topic, head) => isLinked(head, 'because') && isAnimate(topic) && !isVerb(head) && topic.comma,
  ],
  ['topic-of-conjunct', 0.5, (_, head) => isLinked(head, 'because', '')],
  ['actor-of-subordinate', -0.5, (topic, head) => isAnimate(topic) && isVerb(head) && !is(head, 'thing')],
  ['topic-of-subordinate', -9, ALWAYS],
);

export const TOPIC = where(
  (_, head) => !head.head,
  ON_MAIN,
  where((_, head) => isQuoted(head), ON_QUOTE, where(isSubjectTopic, SUBJECT, SETTING)),
);
