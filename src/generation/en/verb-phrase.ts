import type { Clause, Nominal, Phrase } from '../../rqlf/target.js';
import { capitalise, isFiniteClause } from '../phrases.js';
import { type Adjunct, clingsToVerb, inEndOrder } from './adverb-order.js';
import { isSamePhrase } from './agreement.js';
import { governedClause, mainClause } from './clause.js';
import type { Context } from './context.js';
import { questionPhrase } from './extraction.js';
import { isModal } from './modals.js';
import { phraseText, phrasesText } from './phrase.js';
import { possessive } from './possessors.js';
import { bindToSubject } from './pronouns.js';
import { actsAsAuxiliary, mayMove } from './usage/parts.js';
import { SOFT_COMMA, splitFirst, wordCount, words, wordSet } from './words.js';

const PARTICLES = wordSet('up down out off on in away back over aside around along through together apart');
const BENEFICIARY_VERBS = wordSet('buy make cook get find build order book reserve choose fix prepare save');
const NO_DATIVE_SHIFT = wordSet('ask cost envy forgive charge wish allow deny spare fine');
/** Their infinitive shows its subject without "for": want him to go. */
const RAISES_OBJECT = wordSet(
  'want like expect need ask tell allow advise force get cause order help permit forbid encourage',
);
/** These read best next to their verb: fill in the form, but take the form back. */
const CLOSE_PARTICLES = wordSet('up down out off on in away');
const REPORTS_SPEECH = wordSet('say ask answer reply shout cry whisper mutter add think tell');
const LONG_OBJECT = 4;

/** A clause that goes to the end, past the adjuncts. A gerund or bare infinitive stands where a noun phrase would. */
function isExtraposed(phrase: Phrase | undefined): phrase is Clause {
  return phrase?.kind === 'clause' && phrase.form !== 'gerund' && phrase.form !== 'bare';
}

/** A clause as subject leaves "it" in its place, but "what he said" is a noun phrase. */
export function isExtraposedSubject(phrase: Phrase | undefined): phrase is Clause {
  if (!isExtraposed(phrase)) return false;
  const opening = isFiniteClause(phrase) && !phrase.conjunction ? questionPhrase(phrase, true) : undefined;
  return opening?.kind !== 'word' || opening.lemma !== 'what';
}

export function quotation(clause: Clause): string {
  const mark = clause.mood === 'question' || clause.tag ? '?' : '';
  return `"${capitalise(mainClause({ ...clause, conjunction: undefined }))}${mark}"`;
}

function objectClause(clause: Clause, object: Clause, context: Context): string {
  if (object.quoted) return `${SOFT_COMMA} ${quotation(object)}`;
  const controlled = clause.indirect && isSamePhrase(object.subject, clause.indirect);
  const text = phraseText(object, controlled ? { ...context, subject: clause.indirect } : context);
  return !isFiniteClause(object) && RAISES_OBJECT.has(splitFirst(clause.verb)[0]) ? text.replace(/^for /, '') : text;
}

/** Puts the object into the place that the equivalent marks, or after it: pick it up, take care. */
function aroundObject(
  tail: string,
  object: Phrase | undefined,
  text: string,
  context: Context,
  isDirected = false,
): string {
  const [before = '', after] = tail.split('_').map((part) => part.trim());
  if (after === undefined) return words(before, text);
  if (after.startsWith("'s")) {
    const owner = object && text ? possessive(object, context, 'possessive') : "someone's";
    return words(before, owner, after.slice(2).trim());
  }
  const long = wordCount(text) >= LONG_OBJECT || object?.kind === 'clause';
  const follows = long ? PARTICLES.has(after) : object?.kind === 'noun' && CLOSE_PARTICLES.has(after);
  return follows && !isDirected ? words(before, after, text) : words(before, text, after);
}

/** "give it to him" and "Who did you give the book to?" against "give him the book". */
function needsPreposition(clause: Clause, indirect: Nominal, indirectText: string, context: Context): boolean {
  const { object, verb } = clause;
  if (!object || isExtraposed(object) || NO_DATIVE_SHIFT.has(verb)) return false;
  if (verb.includes(' ') || indirect === context.gap || wordCount(indirectText) > LONG_OBJECT) return true;
  return object.kind === 'pronoun' && object !== context.gap;
}

/** What is prevented takes "from" after its own subject: prevent him from going. */
function hindered(object: Clause['object']): Clause['object'] {
  if (object?.kind !== 'clause' || object.form !== 'gerund' || !object.subject || object.subject.kind === 'clause')
    return object;
  return mayMove(object.subject) ? object : { ...object, subject: { ...object.subject, after: 'from' } };
}

function objects(clause: Clause, context: Context): string {
  const { verb, object, indirect, predicative } = clause;
  const [head, rest] = splitFirst(verb);
  const tail = isModal(verb) ? '' : bindToSubject(rest, context);
  // "it" holds the place of a clause: find it hard to go.
  const objectText = isExtraposed(object)
    ? predicative && head !== 'be'
      ? 'it'
      : ''
    : phraseText(head === 'prevent' || head === 'stop' ? hindered(object) : object, context);
  const isDirected = clause.adjuncts?.some(
    (adjunct) => adjunct.kind === 'prepositional' && /^(?:of|to|by)$/.test(adjunct.preposition),
  );
  if (!indirect) return aroundObject(tail, isExtraposed(object) ? undefined : object, objectText, context, isDirected);
  const indirectText = phraseText(indirect, context);
  if (!needsPreposition(clause, indirect, indirectText, context)) {
    return words(aroundObject(tail, indirect, indirectText, context), objectText);
  }
  const preposition = BENEFICIARY_VERBS.has(head) ? 'for' : 'to';
  return words(aroundObject(tail, object, objectText, context), preposition, indirectText);
}

function predicativeText(predicative: Phrase | undefined, context: Context): string {
  const text = phraseText(predicative, context);
  const superlative = predicative?.kind === 'adjective' && predicative.degree === 'superlative';
  return text && superlative && !predicative.adverbial ? `the ${text}` : text;
}

/** A whole quoted sentence, which closes the clause after a comma. */
function directSpeech({ verb, object, mood, passive }: Clause): Phrase | undefined {
  const reports = REPORTS_SPEECH.has(verb) && mood !== 'imperative' && mood !== 'question' && !passive;
  return reports && object?.kind === 'verbatim' && /^"[A-Z].* .*"$|^".*[.?!]"$/.test(object.text) ? object : undefined;
}

/** Everything after the main verb. `adjuncts` are those of the end field. */
export function afterVerb(clause: Clause, adjuncts: readonly Adjunct[], context: Context): string {
  const speech = directSpeech(clause);
  if (speech && speech !== context.gap) {
    return words(
      afterVerb({ ...clause, object: undefined }, adjuncts, context),
      `${SOFT_COMMA} ${phraseText(speech, context)}`,
    );
  }
  const { object, indirect, governs } = clause;
  const ordered = inEndOrder(adjuncts);
  const isEarly = (adjunct: Adjunct): boolean => !governs || (!actsAsAuxiliary(clause) && clingsToVerb(adjunct));
  const controller = indirect ?? (object?.kind === 'clause' ? undefined : object) ?? context.subject;
  return words(
    objects(clause, context),
    predicativeText(clause.predicative, context),
    phrasesText(ordered.filter(isEarly), context),
    governs &&
      governedClause(
        governs,
        { ...context, subject: governs.subject ?? controller },
        clause.verb === 'have' || (clause.verb === 'make' && !governs.passive),
      ),
    phrasesText(
      ordered.filter((adjunct) => !isEarly(adjunct)),
      context,
    ),
    isExtraposed(object) && objectClause(clause, object, context),
  );
}
