import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import {
  filled,
  formsIdiom,
  takes,
  isAdverbialAdjective,
  isAnimate,
  isSubjectTopic,
  isVerb,
} from '../phrase-traits.js';
import { entryOf, type Phrase } from '../phrases.js';
import { hasAnimateSubject, hasOwnTopic, isEmbedded, isQuoted, linkOf, STRONG, WEAK } from './standing.js';

export function topicOn(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  // Nobody else is the subject of "let's" or "please".
  const appeals = head.chain?.operators.some((operator) => /^(?:volitional|request|imperative)$/.test(operator));
  if (!head.head) return appeals && isSubjectTopic(dependent) && has(entryOf(dependent), 'third') ? -4 : 0;
  if (dependent.afterTopic && isSubjectTopic(dependent) && isQuoted(head)) return 1;
  if (isEmbedded(head) || isAdverbialAdjective(head) || WEAK.has(linkOf(head))) return -9;
  // A topic does not stay in a clause that only leads up to a quoted or embedded one.
  if (!linkOf(head) && (isEmbedded(head.head) || (isQuoted(head.head) && isAnimate(dependent)))) return -9;
  if (linkOf(head) === 'also') return -3;
  // The targets put these clauses last, where the topic would come after its pronoun.
  if (['before', 'until', 'while', 'after'].includes(linkOf(head)) && isSubjectTopic(dependent)) return -9;
  if (isQuoted(head)) {
    // 彼は来ると思う is what I think about him; 彼は来ると言った is what he said.
    const { chain } = head.head;
    const ownThought =
      has(entryOf(head.head), 'think') &&
      chain?.operators.every((operator) => operator !== 'past' && operator !== 'progressive');
    const hearer = has(entryOf(dependent), 'second') && chain?.question;
    if (has(entryOf(dependent), 'second') && !hearer && has(entryOf(head.head), 'think') && !head.head.head) return 1;
    const weMust = has(entryOf(dependent), 'pl') && ownThought && !hasOwnTopic(head);
    if ((has(entryOf(dependent), 'first') && !weMust) || hearer || hasOwnTopic(head)) return -9;
    return !isAnimate(dependent) || ownThought ? 1 : -9;
  }
  if (hasOwnTopic(head) && isSubjectTopic(dependent) && !isAnimate(dependent)) return -3;
  if (STRONG.has(linkOf(head)) && linkOf(head) !== 'because') return 1;
  if (!isSubjectTopic(dependent))
    return linkOf(head) === 'because' || !linkOf(head) ? 0.5 : dependent.comma ? -4 : -1.5;
  if (hasOwnTopic(head.head)) return 1;
  const hasSubject = head.dependents.some((other) => other.role === 'が' && !formsIdiom(other, 'が', head, lexicon));
  // 表は私が作って、送ります: the topic is the first verb's object.
  if (!linkOf(head) && !isAnimate(dependent) && hasAnimateSubject(head) && takes(head, 'を') && !filled(head, 'を'))
    return 0.5;
  if (hasSubject && (hasAnimateSubject(head) || !has(entryOf(head), 'existential')))
    return linkOf(head) === 'because' && !isAnimate(dependent) && !dependent.comma ? 0.5 : -9;
  if (!linkOf(head)) return 0.5;
  if (linkOf(head) === 'because') return isAnimate(dependent) && !isVerb(head) && dependent.comma ? -2 : 0.5;
  return isAnimate(dependent) && isVerb(head) && !has(entryOf(head), 'thing') ? -0.5 : -9;
}
