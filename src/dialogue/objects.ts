import { asksInAdvance } from '../analysis/closing-words.js';
import { hasOperator, hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { takesExperiencer } from '../analysis/clauses/roles.js';
import { fittingSense } from '../analysis/clauses/senses.js';
import { argumentOf, isA, isAnimateValue } from '../analysis/traits.js';
import { type Entry, frameSlots, has, hasAny } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { hearer, lastPerson, salientPerson, salientThing, something, speaker, supply, they } from './referents.js';

/* Omitted objects and recipients, where the targets cannot do without them. */

interface Scene {
  clause: Clause;
  entry: Entry;
  slots: ReadonlyMap<string, string>;
  subject: Person | undefined;
  discourse: Discourse;
  lexicon: Lexicon;
}

const SOMEONE: Person = { kind: 'person', person: 3, number: 'singular', sex: 'unknown', guessed: 'default' };

const lacks = (clause: Clause, ...roles: string[]): boolean => roles.every((role) => !argumentOf(clause, role));

const FAVOURS = 'for-me receive request ask-favour appreciate want-other want-other-politely'.split(' ');

/** 教えてあげて, 言っておいて */
const isForThird = (clause: Clause): boolean =>
  hasTone(clause, 'for-third') ||
  (hasOperator(clause, 'request', 'ask-favour') &&
    (hasOperator(clause, 'for-other') || (predicateIs(clause, 'says', 'begs') && asksInAdvance(clause))));

/** ご案内してください asks for a service to someone else, and 聞いてみてください for none. */
const favoursSpeaker = (clause: Clause): boolean =>
  (hasOperator(clause, ...FAVOURS) && !isForThird(clause) && !hasTone(clause, 'tries')) ||
  predicateIs(clause, 'gives-hither');

/** 誘ってみる, 声をかけてあげたほうがいい: this is said about someone, not to them. */
const soundsOut = (clause: Clause): boolean =>
  (hasTone(clause, 'tries') && !speaks(clause, 'humble')) ||
  (hasOperator(clause, 'for-other') && hasOperator(clause, 'had-better', 'should', 'why-not'));

/** The one for whom a favour or a humble act is done. */
function served({ clause, subject }: Scene): Person | undefined {
  if (clause.link === 'quote' && clause.operators.includes('request')) return undefined;
  if (favoursSpeaker(clause) && subject?.person !== 1) return speaker('benefactive');
  if (clause.registers.includes('humble') && subject?.person === 3 && subject.sex) return hearer('humble');
  const offers = clause.registers.includes('humble') || hasOperator(clause, 'for-other', 'volitional', 'ask-leave');
  return offers && subject?.person === 1 && subject.number === 'singular' ? hearer('humble') : undefined;
}

/** Whom a social act is done to: the one who is served or talked about, or else the other party. */
function partner(scene: Scene): Person {
  const { clause, subject, discourse } = scene;
  const known = (soundsOut(clause) ? undefined : served(scene)) ?? salientPerson(discourse);
  if (known) return known;
  if (isForThird(clause) || soundsOut(clause)) return lastPerson(discourse) ?? they('default');
  return subject?.person === 2 ? speaker('default') : hearer('default');
}

function causee({ clause, entry, discourse }: Scene): Person | undefined {
  const [first, second] = clause.operators;
  const object = argumentOf(clause, 'を');
  const open = lacks(clause, 'に') && (object ? has(entry, 'tr') && !isAnimateValue(object.value) : true);
  const causes = first === 'causative' && second !== 'passive' && !favoursSpeaker(clause) && !has(entry, 'thing');
  return causes && open ? salientPerson(discourse) : undefined;
}

/** 電話する needs someone to call: whoever was just talked about, or else the other party. */
function contacted({ clause, entry, subject, discourse }: Scene): Person | undefined {
  const tries =
    hasTone(clause, 'tries') || isForThird(clause) || (has(entry, 'begs') && hasOperator(clause, 'undertake'));
  const promises =
    subject?.person === 1 &&
    has(entry, 'speech') &&
    hasTone(clause, 'shares', 'informs') &&
    !clause.operators.includes('past');
  const third = promises && !tries ? undefined : salientPerson(discourse);
  // A story about others does not involve the speaker.
  if (subject?.person === 3 && clause.registers.length === 0) return undefined;
  if (third || subject?.number === 'plural') return third;
  if (tries) return lastPerson(discourse) ?? they('default');
  return subject?.person === 1 ? hearer('default') : speaker('default');
}

function recipient(scene: Scene): Person | undefined {
  const { clause, entry, slots, discourse } = scene;
  const slot = slots.get('に');
  const addressed = slot === 'iobj' || slot === 'obj' || (slot === 'to' && has(entry, 'give'));
  const personal =
    predicateIs(clause, 'speech', 'give', 'social') ||
    (has(entry, 'attend') && slot === 'obj' && has(entry, 'joint') && speaks(clause, 'humble'));
  // 受付でお支払いください: one pays, hands in or gives a name at a place, to whoever is there.
  const isHandedIn = hasAny(entry, 'give', 'says');
  if (isHandedIn && isA(argumentOf(clause, 'で')?.value ?? clause, 'place')) return undefined;
  if (has(entry, 'hands-round')) return undefined;
  if (!addressed || !personal || !lacks(clause, 'に', 'と', 'へ')) return undefined;
  // 伝える passes a message on to someone else.
  if (has(entry, 'relays')) {
    const absent = salientPerson(discourse);
    if (absent) return absent;
    // そう伝えておきます
    if (hasOperator(clause, 'undertake') && !speaks(clause, 'humble')) return lastPerson(discourse) ?? they('default');
    if (favoursSpeaker(clause)) return lacks(clause, 'quote') ? undefined : { ...SOMEONE };
  }
  if (isForThird(clause) || has(entry, 'entrusts') || (soundsOut(clause) && hasOperator(clause, 'for-other')))
    return partner(scene);
  return served(scene) ?? (slot === 'obj' && lacks(clause, 'を') ? contacted(scene) : undefined);
}

/** 迎えに行く, 世話をする: the one whom an idiom's の would name. */
function idiomObject(scene: Scene): Person | undefined {
  const { entry, slots, discourse, lexicon } = scene;
  if ((slots.get('の') === 'obj' && has(entry, 'motion')) || has(entry, 'social')) return partner(scene);
  if (hasAny(entry, 'schedule', 'acquire', 'state', 'thing', 'self-contained')) return undefined;
  return served(scene) ?? (discourse.thing && salientThing(discourse, lexicon));
}

/** 好きです: what is liked. */
const lacksStimulus = ({ clause, entry, slots }: Scene): boolean =>
  lacks(clause, 'が', 'を', 'quote', 'extent') &&
  slots.get('が') === 'obj' &&
  !slots.has('it') &&
  (clause.type === 'adjective' || has(entry, 'obj') || !has(entry, 'think'));

/** 三枚ください names what is given; 一度やる does not name what is done. */
const countsObject = (clause: Clause): boolean =>
  clause.arguments.some(({ role, value }) => role === 'extent' && !isA(value, 'times'));

function lacksObject({ clause, entry, slots }: Scene): boolean {
  const moves = has(entry, 'tr') && has(entry, 'schedule') && !hasAny(entry, 'state', 'joint');
  const said =
    !lacks(clause, 'を', 'quote', 'について') ||
    (!moves && countsObject(clause)) ||
    clause.linked.some(({ link }) => link === 'so-that') ||
    clause.adverbs.some(
      (adverb) => has(adverb.entry, 'pronominal') || (has(adverb.entry, 'asks-how') && has(entry, 'settles')),
    );
  return !said && slots.get('に') !== 'obj' && (has(entry, 'obj') || (moves && !lacks(clause, 'に', 'extent')));
}

export function supplyObjects(
  clause: Clause,
  subject: Person | undefined,
  discourse: Discourse,
  lexicon: Lexicon,
): void {
  const { entry, operators, link } = clause;
  if (!entry || operators[0] === 'passive' || operators[0] === 'resultative') return;
  if (link === 'relative' && argumentOf(clause, 'reason')) return;
  const slots = new Map(frameSlots(entry.enFrame));
  const scene: Scene = { clause, entry, slots, subject, discourse, lexicon };
  const caused = causee(scene);
  if (caused) return supply(clause, 'に', caused);
  const addressee = recipient(scene);
  if (addressee) supply(clause, 'に', addressee);
  if (addressee && has(entry, 'speech') && slots.get('に') !== 'to') return;
  if (slots.has('の') && lacks(clause, 'の', 'に')) {
    const object = idiomObject(scene);
    if (object) supply(clause, 'の', object);
  } else if (takesExperiencer(entry)) {
    if (lacksStimulus(scene)) supply(clause, 'が', salientThing(discourse, lexicon));
  } else if (lacksObject(scene)) {
    const isSought = has(entry, 'seeks-out') && discourse.person?.asked === true;
    const person = isSought ? salientPerson(discourse) : has(entry, 'social') && partner(scene);
    const thing = salientThing(discourse, lexicon);
    // Only events and plans are moved to another time, and no place is held or started.
    const fits =
      has(entry, 'hosts') && has(thing.antecedent, 'place')
        ? false
        : !has(entry, 'schedule') || hasAny(thing.antecedent, 'event', 'plan', 'time', 'study', 'room');
    // 目を通す has its を already.
    const role = entry.word.includes(' ') && slots.has('に') && !slots.has('を') ? 'に' : 'を';
    if (lacks(clause, role)) supply(clause, role, person || (fits ? thing : something('default')));
    // 案内状は… 来週出します: the object that is meant chooses the sense.
    const sense = fittingSense(lexicon.lookup(entry.word, entry.pos), { clause });
    if (
      !person &&
      fits &&
      sense?.when.some((condition) => condition.startsWith('を:')) &&
      !sense.when.includes('ている')
    )
      clause.entry = sense;
  }
}
