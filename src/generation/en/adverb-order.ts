import type { Adverb, Clause, Prepositional } from '../../rqlf/target.js';
import { isRelative, isWh } from '../phrases.js';
import { wordSet } from './words.js';

export type Adjunct = NonNullable<Clause['adjuncts']>[number];

/** Before the subject, next to the verb, or after the objects. */
export type Field = 'front' | 'middle' | 'end';

const FRONT = wordSet(`
  unfortunately fortunately luckily maybe perhaps actually of_course in_fact anyway by_the_way for_example at_first
  honestly frankly hopefully apparently first first_of_all in_short in_other_words in_any_case to_be_honest
  to_tell_the_truth surprisingly sadly besides otherwise however therefore in_general as_expected no_wonder`);
const MIDDLE = wordSet(`
  really just already still never ever always almost nearly hardly barely scarcely rather only even also
  finally currently by_no_means no_longer almost_always almost_never hardly_ever kind_of completely totally absolutely entirely
  greatly truly deeply fully strongly highly particularly especially mostly mainly gradually suddenly definitely`);
const END = wordSet(`
  yet too either anymore again once twice daily weekly monthly yearly annually forever instead though regularly
  everyday together soon now later somehow sometime someday please`);
/** These close the clause, after its times and places. */
const LAST = wordSet('yet too either anymore as_well instead though after_all please');
/** These stay inside the scope of "not": don't necessarily, but probably don't. */
const AFTER_NOT = wordSet('necessarily possibly always even ever quite exactly yet only');
const OPENS_WITHOUT_COMMA = wordSet('and but so then or yet nor maybe perhaps and_then no_wonder');
const FRONT_PREPOSITIONS = wordSet('according_to as_for speaking_of thanks_to');

const END_ORDER = ['complement', 'goal', 'degree', 'manner', 'where', 'frequency', 'when', 'sentence', 'connective'];

function isTopic({ fronted, position }: Adverb | Prepositional): boolean {
  return fronted === true && (position === 'when' || position === 'where' || position === 'sentence');
}

/** Only a statement that stands by itself moves its topic to the front. */
export function fieldOf(adjunct: Adjunct, frontsTopic: boolean): Field {
  if (adjunct.kind === 'adjective' || adjunct.kind === 'coordination') return 'end';
  if (isWh(adjunct) || isRelative(adjunct)) return 'end';
  const { position } = adjunct;
  if (position === 'connective') return 'front';
  if (adjunct.kind === 'prepositional') {
    const sets = position === 'sentence' && FRONT_PREPOSITIONS.has(adjunct.preposition);
    return sets || (frontsTopic && isTopic(adjunct)) ? 'front' : 'end';
  }
  const { text } = adjunct;
  if (FRONT.has(text) && (text !== 'first' || position === 'sentence')) return 'front';
  if (MIDDLE.has(text)) return 'middle';
  if (frontsTopic && isTopic(adjunct) && !LAST.has(text)) return 'front';
  if (END.has(text) || text.includes(' ')) return 'end';
  return position === 'sentence' || position === 'frequency' ? 'middle' : 'end';
}

function endRank(adjunct: Adjunct): number {
  if (adjunct.kind === 'coordination') return adjunct.items[0] ? itemRank(adjunct.items[0]) : 0;
  if (adjunct.kind === 'adjective') return END_ORDER.indexOf('manner') - 0.5;
  const rank = END_ORDER.indexOf(adjunct.position);
  // A clause inside a prepositional phrase would swallow what follows it.
  if (adjunct.kind === 'prepositional' && adjunct.object.kind === 'time' && adjunct.object.time.every && rank > 0)
    return rank - 0.5;
  if (adjunct.kind === 'prepositional') return adjunct.object.kind === 'clause' && rank > 0 ? END_ORDER.length : rank;
  const { text, position } = adjunct;
  if (LAST.has(text) && position !== 'degree') return END_ORDER.length;
  if (text === 'again' || text === 'at all' || text === 'all day') return END_ORDER.indexOf('frequency');
  if (position === 'when' && /^(?:early|late|earlier)$/.test(text)) return rank - 0.5;
  if (position === 'goal') return -1;
  // Short adverbs precede prepositional phrases: live here with him, walk slowly with a cane.
  if (position === 'where' && !text.includes(' ')) return END_ORDER.indexOf('manner') - 0.25;
  return position === 'manner' ? rank - 0.5 : rank;
}

function itemRank(item: Extract<Adjunct, { kind: 'coordination' }>['items'][number]): number {
  const { kind } = item;
  const isAdjunct = kind === 'adverb' || kind === 'prepositional' || kind === 'adjective';
  return isAdjunct ? endRank(item) : END_ORDER.indexOf('when');
}

export function inEndOrder(adjuncts: readonly Adjunct[]): Adjunct[] {
  return adjuncts.toSorted((a, b) => endRank(a) - endRank(b));
}

/** Whether the adjunct belongs so closely to its verb that it precedes an infinitive: try hard to, seem to me to. */
export function clingsToVerb(adjunct: Adjunct): boolean {
  return adjunct.kind === 'adjective' || (adjunct.kind === 'prepositional' && adjunct.position === 'complement');
}

export function precedesNot(adjunct: Adjunct): boolean {
  if (adjunct.kind !== 'adverb' || AFTER_NOT.has(adjunct.text)) return false;
  return adjunct.position === 'sentence' || /^(?:still|really|sometimes|just|also|almost)$/.test(adjunct.text);
}

/** Whether a comma follows this text of an adjunct at the front. */
export function takesComma(adjunct: Adjunct, text: string): boolean {
  if (OPENS_WITHOUT_COMMA.has(text) || /\b(?:why|that|because)$|^the (?:more|less|worse|\w+er$)/.test(text))
    return false;
  const isShortSetting = 'position' in adjunct && /^whe(?:n|re)$/.test(adjunct.position) && !text.includes(' ');
  return !isShortSetting;
}
