import type { Clause, Phrase } from '../../../rqlf/target.js';
import { isFiniteClause } from '../../phrases.js';
import { isExistential } from '../agreement.js';
import { wordMap, wordSet } from '../words.js';
import { isSomething } from './attributes.js';
import { atMainVerb, hasAdverb, mayMove, withComplements } from './parts.js';

const FOR_NEGATIVE = wordMap('nothing:anything nobody:anyone no_one:anyone nowhere:anywhere');
const FOR_POSITIVE = wordMap(
  'something:anything someone:anyone somebody:anyone somewhere:anywhere already:yet too:either',
);
const BEFORE_TAG = wordMap('anything:something anyone:someone anywhere:somewhere');
/** Their "not" denies the whole verb phrase: can't go, but not "must not go". */
const TRANSPARENT = wordSet('can could want be_able be_going will would');
const OFFERING = wordSet('shall would_like');
const KEEPS_NOT = wordSet('may might must have need');

function replaced(phrase: Phrase, forms: ReadonlyMap<string, string>): Phrase {
  if (phrase.kind === 'noun')
    return forms === FOR_POSITIVE && isSomething(phrase) ? { ...phrase, determiner: 'any' } : phrase;
  if (phrase.kind === 'prepositional') {
    const object = replaced(phrase.object, forms) as typeof phrase.object;
    return object === phrase.object ? phrase : { ...phrase, object };
  }
  const form = forms.get(phrase.kind === 'word' ? phrase.lemma : phrase.kind === 'adverb' ? phrase.text : '');
  if (!form || (phrase.kind === 'adverb' && phrase.position === 'degree')) return phrase;
  return phrase.kind === 'word' ? { ...phrase, lemma: form } : ({ ...phrase, text: form } as Phrase);
}

function withForms(clause: Clause, forms: ReadonlyMap<string, string>): Clause {
  return atMainVerb(clause, (inner) => withComplements(inner, (phrase) => replaced(phrase, forms)));
}

/** "I don't think he is coming" is the usual way to say "I think he isn't". */
export function raisedToThink(clause: Clause): Clause {
  const { verb, object, subject, mood = 'declarative' } = clause;
  if (verb !== 'think' || clause.negated || mood !== 'declarative' || subject?.kind !== 'pronoun') return clause;
  if (
    object?.kind !== 'clause' ||
    !object.negated ||
    !isFiniteClause(object) ||
    (KEEPS_NOT.has(object.verb) && object.governs)
  )
    return clause;
  const isHedged = object.adjuncts?.some(
    (adjunct) => adjunct.kind === 'adverb' && /^(?:sentence|frequency)$/.test(adjunct.position),
  );
  const isEvent = clause.adjuncts?.some((adjunct) => adjunct.kind === 'adverb' && adjunct.position === 'manner');
  if (
    isEvent ||
    hasAdverb(clause, 'suddenly') ||
    isHedged ||
    object.quoted ||
    object.coordinated?.length ||
    object.preceding?.length ||
    object.mood === 'question'
  )
    return clause;
  return { ...clause, negated: true, object: { ...withForms(object, FOR_POSITIVE), negated: false } };
}

/** "is going not to work" is "isn't going to work". */
export function raisedToGoing(clause: Clause): Clause {
  const { verb, negated, governs } = clause;
  if (verb !== 'be going' || negated || !governs?.negated) return clause;
  return { ...clause, negated: true, governs: { ...governs, negated: false } };
}

/** An idiom's own "something" changes like any other: doesn't have anything to do with it. */
export function withAnyInVerb(clause: Clause): Clause {
  const isOpen = clause.negated || clause.mood === 'question';
  return isOpen && clause.verb.includes(' some') ? { ...clause, verb: clause.verb.replace(' some', ' any') } : clause;
}

/** There is no key, rather than "there isn't a key". */
function withNo(clause: Clause): Clause {
  const { predicative, mood } = clause;
  if (predicative?.kind !== 'noun' || mood === 'question') return clause;
  if (predicative.determiner || predicative.numeral || predicative.possessor || predicative.before) return clause;
  if (predicative.adjectives?.some(({ lemma }) => lemma === 'enough' || lemma === 'sufficient')) return clause;
  return { ...clause, negated: false, predicative: { ...predicative, determiner: 'no' } };
}

/** Not everyone needs to come. */
function onSubject(clause: Clause): Clause {
  const { subject, verb } = clause;
  const isAll =
    subject?.kind === 'word'
      ? subject.lemma.startsWith('every')
      : subject?.kind === 'noun' && /^(?:all|every)$/.test(subject.determiner ?? '');
  const isPartial =
    /^(?:need|can|be able)\b/.test(verb) || hasAdverb(clause, 'necessarily') || hasAdverb(clause, 'always');
  if (
    !subject ||
    subject.kind === 'clause' ||
    subject.before ||
    !isAll ||
    !isPartial ||
    mayMove(subject) ||
    !isFiniteClause(clause)
  )
    return clause;
  return { ...clause, negated: false, subject: { ...subject, before: 'not' } };
}

/** Says "not" as early as English likes to: I didn't buy anything. */
export function withNegationPlaced(clause: Clause): Clause {
  if (clause.negated) {
    if (clause.mood === 'question' || clause.tag) return clause;
    const moved = isExistential(clause) ? withNo(clause) : onSubject(clause);
    return moved.negated ? withForms(clause, FOR_POSITIVE) : moved;
  }
  const takesNot = isFiniteClause(clause) && (clause.governs ? TRANSPARENT.has(clause.verb) : clause.verb !== 'be');
  const positive = takesNot || clause.conjunction === 'without' ? withForms(clause, FOR_NEGATIVE) : clause;
  return positive === clause ? clause : { ...positive, negated: takesNot };
}

/** An offer expects a yes too: Shall I look for something nearby? */
export function withSomeInOffer(clause: Clause): Clause {
  return OFFERING.has(clause.verb) && clause.mood === 'question' && !clause.negated
    ? withForms(clause, BEFORE_TAG)
    : clause;
}

/** A tag question expects a yes: Something is wrong, isn't it? */
export function withSomeBeforeTag(clause: Clause): Clause {
  if (!clause.tag || clause.negated) return clause;
  const { subject } = clause;
  const affirmed = withForms(clause, BEFORE_TAG);
  return subject ? { ...affirmed, subject: replaced(subject, BEFORE_TAG) as typeof subject } : affirmed;
}
