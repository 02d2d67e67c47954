import type { NounPhrase, Phrase, Prepositional } from '../../rqlf/target.js';
import { isWh } from '../phrases.js';
import type { Context } from './context.js';
import { coordinate, focused, phraseText, timeWithModifiers } from './phrase.js';
import { splitFirst, words, wordSet } from './words.js';

const AT_TIMES = wordSet(`
  age beginning breakfast Christmas dawn dinner dusk end lunch lunchtime midnight moment night noon once point start
  sunrise sunset time`);
const ON_TIMES = /(?:day|\bdate|\bEve|weekend|anniversary|occasion|vacation|trip|way)$/i;
const SEASONS = wordSet('spring summer fall autumn winter');
const NEEDS_NO_PREPOSITION = wordSet('this next last every each all');
/** Before these adverbs the preposition goes without saying: go there, stay home. */
const PLACE_ADVERBS = wordSet(`
  here there where over_there somewhere anywhere nowhere everywhere abroad upstairs downstairs outside inside`);

export const PLAIN_PLACE_PREPOSITIONS = wordSet('at in on to into');

function prepositionOfTime({ noun, determiner = '' }: NounPhrase): string {
  if (noun.lemma === 'time' && (determiner === 'that' || determiner === 'this')) return 'at';
  if (NEEDS_NO_PREPOSITION.has(determiner)) return '';
  if (determiner === 'what' && /^(?:time|day)\b/.test(noun.lemma)) return '';
  if (determiner === 'that' && /^(?:day|morning|afternoon|evening|night|year)$/.test(noun.lemma)) return '';
  return AT_TIMES.has(noun.lemma) ? 'at' : ON_TIMES.test(noun.lemma) ? 'on' : 'in';
}

/** The object with the preposition that it calls for itself: on Monday and in June, at that time, tomorrow. */
function whenPhrase(object: Phrase, context: Context): string {
  if (object === context.gap) return '';
  switch (object.kind) {
    case 'time':
      return focused(object, timeWithModifiers(object, 'adverbial', context));
    case 'coordination': {
      const text = coordinate(object, (item) => whenPhrase(item, context));
      // One preposition serves them all: on Monday or Friday.
      const [preposition] = splitFirst(text);
      const isShared = !object.before && /^(?:on|at|in)$/.test(preposition);
      return focused(
        object,
        isShared ? text.replace(new RegExp(`(,| or| and| of) ${preposition} `, 'g'), '$1 ') : text,
      );
    }
    case 'noun':
      return words(prepositionOfTime(object), phraseText(object, context));
    case 'clause':
      return words('when', phraseText(object, context));
    case 'name':
      return words(ON_TIMES.test(object.text) ? 'on' : 'at', phraseText(object, context));
    default:
      return words(object.kind === 'verbatim' && 'at', phraseText(object, context));
  }
}

function objectText(object: Phrase, context: Context): string {
  if (object === context.gap) return '';
  if (object.kind === 'time') return focused(object, timeWithModifiers(object, 'after-preposition', context));
  if (object.kind === 'coordination')
    return focused(
      object,
      coordinate(object, (item) => objectText(item, context)),
    );
  const text = phraseText(object, context);
  if (object.kind === 'word' && context.fronting) return text.replace(/^who\b/, 'whom');
  // A preposition cannot govern a that-clause directly.
  return object.kind === 'clause' && object.conjunction === 'that' ? `the fact ${text}` : text;
}

function goesWithoutSaying({ preposition, object }: Prepositional): boolean {
  if (object.kind === 'noun') return preposition === 'at' && object.noun.lemma === 'time' && isWh(object);
  const text = object.kind === 'adverb' ? object.text : object.kind === 'word' ? object.lemma : '';
  if (text === 'home') return preposition === 'to';
  if (text === 'where' && preposition === 'with') return true;
  return PLACE_ADVERBS.has(text) && PLAIN_PLACE_PREPOSITIONS.has(preposition);
}

/** "last summer" and "this winter" take neither preposition nor article. */
function isNamedSeason(phrase: Prepositional): phrase is Prepositional & { object: NounPhrase } {
  const { preposition, object } = phrase;
  if (preposition !== 'in' || object.kind !== 'noun' || !SEASONS.has(object.noun.lemma)) return false;
  if (object.determiner === 'this') return true;
  const isPlain = !object.possessor && !object.modifiers?.length && !object.clauses?.length;
  return isPlain && /^(?:last|next)$/.test(object.adjectives?.[0]?.lemma ?? '');
}

export function prepositionalPhrase(phrase: Prepositional, context: Context): string {
  const { preposition, object, position } = phrase;
  if (preposition === 'when') return whenPhrase(object, context);
  if (preposition === '' && object.kind === 'time') return phraseText(object, context);
  if (isNamedSeason(phrase)) return phraseText({ ...phrase.object, definiteness: 'bare' }, context);
  if (goesWithoutSaying(phrase)) return objectText(object, context);
  // After a verb or adjective the preposition simply drops: be afraid that, insist that.
  const rejectsPreposition = object.kind === 'clause' && (object.conjunction === 'that' || object.form === 'to');
  if (position === 'complement' && rejectsPreposition && !isWh(object)) return phraseText(object, context);
  const [before = '', after] = preposition.split('_');
  // Looking forward to something takes for granted that one can.
  const isIdle =
    preposition === 'to' &&
    object.kind === 'clause' &&
    object.verb === 'can' &&
    !object.negated &&
    !object.adjuncts?.length;
  const said = isIdle && object.governs ? { ...object.governs, form: object.form, subject: object.subject } : object;
  return words(before.trim(), objectText(said, context), after?.trim()).replace(/^every an? /, 'every ');
}
