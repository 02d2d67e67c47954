import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Clause, Constituent } from '../../rqlf/source.js';
import { argumentOf, asksWh, isA, isAnimateValue, isSpeaker } from '../traits.js';
import { isMeasure, OPEN } from './roles.js';

/* Where れる and られる are neither passive nor potential, but respect. The groups are in lexicon/groups/respect.tsv. */

interface Verb {
  clause: Clause;
  entries: readonly Entry[];
  /** Whether the usual sense has any of these flags or classes. */
  is: (...flags: string[]) => boolean;
  isTransitive: boolean;
  /** The first phrase with が, は or no particle. */
  subject: Constituent | undefined;
  /** The same, if it is somebody other than the speaker. */
  doer: Constituent | undefined;
  object: Constituent | undefined;
  polite: boolean;
  /** It is polite itself, or hangs on a polite clause. */
  courteous: boolean;
  asked: boolean;
  ongoing: boolean;
}

const TAKEN_OBJECT = /をされ[ぁ-ん]*$/;
const ADVISED = /^(?:had-better|why-not|request|ask-favour|intend|appreciate)$/;

/** Nothing but a time stands where the one who undergoes it would. */
const namesNoThing = ({ arguments: parts }: Clause): boolean =>
  parts.every(({ role, value }) => isAnimateValue(value) || (role === OPEN ? isA(value, 'time') : role !== 'が'));

/** 言われた, 盗まれた: done to the speaker more often than by the hearer. */
const befalls = ({ is, clause }: Verb): boolean =>
  is('social', 'contact', 'befalls', 'publishes') ||
  clause.tones?.includes('bothers') === true ||
  clause.arguments.some(isSpeakerAsSubject);

const isSpeakerAsSubject = ({ role, value }: Clause['arguments'][number]): boolean =>
  (role === 'が' || role === OPEN) && isSpeaker(value);

/** ご都合が悪くてキャンセルされる場合 */
const followsRespect = ({ clause }: Verb): boolean =>
  clause.link === 'if' && clause.linked.some(({ registers }) => registers.includes('honorific'));

/** 召し上がられます */
const isRespectfulAlready = ({ clause, entries }: Verb): boolean =>
  entries.some((entry) => has(entry, 'honorific')) || clause.registers.includes('honorific');

/** どうされますか, ご予約されますか */
function asksPlan({ clause, is, subject, polite }: Verb): boolean {
  const isChoice = is('settles')
    ? clause.adverbs.some(({ entry }) => has(entry, 'asks-how'))
    : is('guest-choice') && (!subject || isA(subject, 'time'));
  return polite && clause.question && isChoice;
}

/** 料理はされますか, 何を読まれるんですか: one asks what the hearer does, unless a thing is said to be in a state. */
function asksDeed({ clause, is, subject, polite, ongoing }: Verb): boolean {
  const isOwnAct = is('light-verb', 'consume', 'pastime') || /[はも]され[ぁ-ん]+$/.test(clause.text);
  const isDeed =
    !argumentOf(clause, 'が') && (isOwnAct || (subject !== undefined && asksWh(subject) && !isA(subject, 'time')));
  return polite && clause.question && isDeed && !is('thing') && (!ongoing || is('light-verb'));
}

/** 戻られたら */
const returns = ({ is }: Verb): boolean => is('whereabouts') && !is('tr');

/** お客様が注文された品: the noun is the object, so the verb is active. */
function actsOnThing({ clause, is, polite }: Verb): boolean {
  const doer = argumentOf(clause, 'が')?.value;
  const besideThing = clause.link === 'relative' || (polite && !namesNoThing(clause));
  return besideThing && doer !== undefined && isA(doer, 'person') && is('tr');
}

/** 行かれますか, 家を建てられたそうですね */
function actsPolitely({ clause, entries, is, isTransitive, subject, object, polite, asked, ongoing }: Verb): boolean {
  const remarks = polite && (clause.tones?.includes('shares') ?? false) && !is('contact');
  const isOwn = !clause.operators.includes('past') && !is('contact') && (!subject || isAnimateValue(subject));
  const takesPart = entries.some((entry) => has(entry, 'tr') || governs(entry, 'を') || governs(entry, 'に'));
  const acts = isTransitive
    ? (object !== undefined && (asked || remarks || isOwn)) || (asked && (subject ? isMeasure(subject) : is('think')))
    : is('motion', 'exist', 'attend') || !takesPart || (asked && !subject);
  return acts && (polite || ['relative', 'question', 'if'].includes(clause.link)) && (!ongoing || asked);
}

/** 社長が亡くなられた, 安心されたでしょう: without an object, a verb has no passive but that of a nuisance. */
function hasNoPassive(verb: Verb): boolean {
  const { clause, entries, is, isTransitive, object, doer, courteous } = verb;
  if (is('said-with-respect') || (is('motion') && !is('tr') && courteous && !befalls(verb) && !object)) return true;
  const isIntransitive = !entries.some((entry) => has(entry, 'tr') || has(entry, 'obj')) && (!isTransitive || !!object);
  const isOwnAct = courteous && namesNoThing(clause) && is('motion', 'emotion', 'exist', 'attend', 'sein');
  return isIntransitive && !befalls(verb) && (doer !== undefined || isOwnAct);
}

/** 先生は制度を改められました, お話し合いをされた: the object is still there. */
function keepsObject(verb: Verb): boolean {
  const { object, doer, courteous } = verb;
  // An idiom has taken its object.
  if (!object) return courteous && TAKEN_OBJECT.test(verb.clause.text) && !verb.is('befalls');
  if (!namesNoThing(verb.clause)) return false;
  if (object.kind === 'noun' && object.honorific && !verb.is('social', 'contact', 'befalls')) return true;
  return !befalls(verb) && (courteous || (doer !== undefined && isA(doer, 'rank')));
}

/** 我慢されたらどうでしょう, 確認された方がいい, 解約されるのは損です: nobody is advised to undergo something. */
function isAdvised(verb: Verb): boolean {
  const { clause, courteous, ongoing } = verb;
  const isDeed = clause.operators.some((operator) => ADVISED.test(operator));
  const isOpen = !ongoing && !befalls(verb);
  const isPast = clause.operators.includes('past');
  return (
    courteous && (isDeed ? !argumentOf(clause, 'が') : isOpen && clause.link === 'nominal' && !verb.subject && !isPast)
  );
}

/** もう提出されましたか, 手続きは済まされましたか: a question about what the hearer has done. */
const asksIfDone = (verb: Verb): boolean =>
  verb.polite && verb.asked && verb.is('own-errand') && !verb.ongoing && !argumentOf(verb.clause, 'が');

const OF_PASSIVE = [
  followsRespect,
  isRespectfulAlready,
  asksPlan,
  asksDeed,
  returns,
  actsOnThing,
  actsPolitely,
  hasNoPassive,
  keepsObject,
  isAdvised,
  asksIfDone,
];

/** 先生が来られました, 控えられた方がいい, 来られた際は: an ability is rarely told in the past or advised. */
function isNoAbility({ clause, is, doer, courteous }: Verb): boolean {
  const { operators, link, tones = [] } = clause;
  if (!courteous || clause.arguments.some(isSpeakerAsSubject)) return false;
  if (operators.some((operator) => ADVISED.test(operator))) return true;
  if (operators.includes('not')) return false;
  // 近くに来られたら、お寄りください
  if (link === 'when' && is('motion') && tones.includes('under-respect')) return true;
  // 事業を始められるそうですね remarks on the hearer's plan.
  if (tones.includes('shares') && operators.includes('hearsay') && is('create', 'change', 'action')) return true;
  const isHearers = clause.question || tones.includes('shares') || (link === 'at-time' && is('motion'));
  return operators.includes('past') ? doer !== undefined || isHearers : operators.includes('plan');
}

function verbOf(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): Verb {
  const subjects = clause.arguments.filter(({ role }) => role === 'が' || role === OPEN).map(({ value }) => value);
  const polite = clause.registers.includes('polite');
  return {
    clause,
    entries,
    is: (...flags) => flags.some((flag) => has(usual, flag)),
    isTransitive: has(usual, 'tr') || governs(usual, 'を'),
    subject: subjects[0],
    doer: subjects.find((value) => isA(value, 'person') && !isSpeaker(value)),
    object: argumentOf(clause, 'を')?.value,
    polite,
    courteous: polite || (clause.tones?.includes('under-polite') ?? false),
    asked: clause.question || clause.link === 'question' || clause.text.endsWith('よね'),
    ongoing: clause.operators.includes('progressive'),
  };
}

/** Whether the clause's first operator, `passive` or `can`, only shows respect. Nobody is named by whom it is done. */
export function showsRespect(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): boolean {
  const verb = verbOf(clause, entries, usual);
  return clause.operators[0] === 'can' ? isNoAbility(verb) : OF_PASSIVE.some((test) => test(verb));
}
