import type { Clause, Nominal } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import type { Adjunct } from '../adverb-order.js';
import { agreement } from '../agreement.js';
import { indefiniteArticle } from '../noun-forms.js';
import { phraseText } from '../phrase.js';
import { splitFirst } from '../words.js';
import { mayMove, withoutAdjunct } from './parts.js';

/* A verb such as "make a profit" holds a noun, which takes in what the clause says of it. */

const SENSES = wordList('en', 'senses');
const DESCRIBES_NOUN = wordList('en', 'describes-noun');
const NOUN_IN_VERB = /^(\w+(?: \w+)?) (an? |the )(?!most|best|better)(\w+(?: \w+)?)$/;
const BARE_NOUN = wordList('en', 'bare-nouns');

const describesNoun = (adjunct: Adjunct): boolean =>
  adjunct.kind === 'adjective' && (adjunct.attribute === true || DESCRIBES_NOUN.has(adjunct.lemma));

/** "make a profit big" is "make a big profit". */
export function withAdjectiveOnNoun(clause: Clause): Clause {
  const quality = clause.adjuncts?.find(describesNoun);
  if (quality?.kind !== 'adjective' || mayMove(quality)) return clause;
  const bare =
    quality.attribute && BARE_NOUN.has(splitFirst(clause.verb)[1]) ? /^(\w+) ()(\w+)$/.exec(clause.verb) : null;
  const [, verb, article, noun] = NOUN_IN_VERB.exec(clause.verb) ?? bare ?? [];
  if (!noun || (article === 'the ' && !quality.attribute)) return clause;
  const adjective = phraseText({ ...quality, adverbial: false }, {});
  const determiner = article?.startsWith('a') ? `${indefiniteArticle(adjective)} ` : article;
  return { ...withoutAdjunct(clause, quality), verb: `${verb} ${determiner}${adjective} ${noun}` };
}

const namesOwner = (adjunct: Adjunct): boolean =>
  adjunct.kind === 'prepositional' &&
  adjunct.preposition === 'of' &&
  adjunct.object.kind === 'pronoun' &&
  agreement(adjunct.object, {}).human === true &&
  !mayMove(adjunct);

/** "take the advice of him" is "take his advice". */
export function withOwnerOnNoun(clause: Clause): Clause {
  const [, verb, noun] = /^(\w+) the (?!most|best|better)(\w+)$/.exec(clause.verb) ?? [];
  const owner = clause.adjuncts?.find(namesOwner);
  if (!noun || clause.object || owner?.kind !== 'prepositional') return clause;
  return { ...withoutAdjunct(clause, owner), verb: `${verb} _'s ${noun}`, object: owner.object as Nominal };
}

/** A verb of the senses takes the adjective itself: It tastes musty. */
export function withSensedQuality(clause: Clause): Clause {
  const quality = clause.adjuncts?.find((adjunct) => adjunct.kind === 'adjective');
  if (
    !SENSES.has(clause.verb) ||
    clause.object ||
    clause.predicative ||
    quality?.kind !== 'adjective' ||
    mayMove(quality)
  )
    return clause;
  return { ...withoutAdjunct(clause, quality), predicative: { ...quality, adverbial: false } };
}
