import { hasOnly, hasOperator, hasTone, isEcho, predicateIs, speaks } from '../analysis/forms.js';
import { argumentOf, asksWh, isA, isAny } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { promptIn } from './prompts.js';
import { both, hearer, salientPerson, speaker, they } from './referents.js';
import { wantsPerson } from './subject-role.js';

import { answersAbout, isHearersThing, isLasting, tellsWhereabouts } from './subjects.js';

/* Who an omitted subject is where the predicate's form does not show it. */

const REPORTS = ['hearsay', 'seems', 'certain', 'expected'];

/** どこで買えますか asks what the speaker can do. */
function asksOwnChances(clause: Clause): boolean {
  const asksWay =
    asksWh(clause) &&
    !predicateIs(clause, 'motion', 'create') &&
    !clause.adverbs.some((adverb) => isA(adverb, 'asks-why'));
  const isOwn = asksWay || hasTone(clause, 'possibility') || predicateIs(clause, 'acquire', 'schedule');
  return !hasOperator(clause, 'not') && (isOwn || clause.arguments.some(({ value }) => isHearersThing(value)));
}

function inQuestion(clause: Clause, discourse: Discourse): Person | undefined {
  const side = speakerSide(discourse);
  const can = hasOperator(clause, 'can');
  if (side === 'staff' && predicateIs(clause, 'guest-act')) return hearer('role');
  // 英語はどの程度できますか asks about a skill.
  if (
    can &&
    clause.arguments.some(
      ({ role, value }) => /^[がを]/.test(role) && isAny(value, 'language', 'sport', 'instrument'),
    ) &&
    !side
  )
    return hearer('question');
  if (can && asksOwnChances(clause))
    return predicateIs(clause, 'schedule') && argumentOf(clause, 'に') ? both('question') : speaker('question');
  // 他に何か要りますか offers it.
  if (clause.arguments.some(({ value }) => isA(value, 'indefinite')) && !can) return hearer('question');
  if (
    predicateIs(clause, 'enquires') &&
    (can || (predicateIs(clause, 'state') && speaks(clause, 'polite') && !isLasting(clause)))
  )
    return speaker('question');
  if (
    can &&
    side === 'customer' &&
    !predicateIs(clause, 'service', 'speech', 'give', 'think', 'potential') &&
    !hasOperator(clause, 'past')
  )
    return speaker('role');
  // Nobody wonders what they themselves have or usually do.
  const isOwnDoubt = hasOperator(clause, 'wonder') && !hasOnly(clause, 'progressive', 'wonder');
  return isOwnDoubt && !predicateIs(clause, 'existential') ? undefined : hearer('question');
}

/** この店では酒を売っている, 無料で使えます: said of a place or a thing, it is what people do or can do there. */
function ofPlaceOrThing(clause: Clause): Person | undefined {
  const isAboutThing = clause.arguments.some(
    ({ role, marks, value }) =>
      marks.includes('topic') && ['で', 'を'].includes(role) && !isAny(value, 'time', 'agent', 'event'),
  );
  if (!isAboutThing || clause.link !== 'main') return undefined;
  if (hasOnly(clause, 'can') && !predicateIs(clause, 'think', 'speech', 'give')) return hearer('generic');
  const isThere = clause.arguments.some(({ role, value }) => role === 'で' && isA(value, 'place'));
  return hasOnly(clause, 'progressive') && isThere ? they('generic') : undefined;
}

const openConditions = ({ linked }: Clause): Clause[] =>
  linked.filter((other) => ['if', 'whenever'].includes(other.link) && !argumentOf(other, 'が'));

/** 油断すると失敗する: a plain condition and its result, with nobody named, hold for anyone. */
function isMaxim(clause: Clause): boolean {
  const isPlain = clause.operators.every((operator) => ['can', 'not', 'sometimes', 'probably'].includes(operator));
  const tellsWay = hasOnly(clause, 'can') || predicateIs(clause, 'shows-way');
  const isOwn = predicateIs(clause, 'think', 'emotion', 'speech') && !predicateIs(clause, 'finds-out');
  const isTimeless = isPlain && !clause.arguments.some(({ value }) => isA(value, 'time'));
  const isGeneral = clause.link === 'main' && isTimeless && !isOwn && (clause.registers.length === 0 || tellsWay);
  return isGeneral && openConditions(clause).some(wantsPerson);
}

/** 会議は3時に始めます: a meeting is started or put off by all who hold it. */
function hostsMeeting(clause: Clause): boolean {
  const object = argumentOf(clause, 'を')?.value;
  const isPlanned = speaks(clause, 'polite') && !hasOperator(clause, 'past');
  return predicateIs(clause, 'hosts') && isPlanned && (!object || isA(object, 'event'));
}

/** ね asks the hearer to agree about themselves, except after a promise (送りますね) or a feeling (嬉しいですね). */
function seeksAgreement(clause: Clause): boolean {
  const inner = clause.operators.slice(0, -1);
  const promises =
    clause.type === 'verb' &&
    !predicateIs(clause, 'state') &&
    inner.every((operator) => ['again', 'try-out', 'hither', 'undertake', 'for-other', 'causative'].includes(operator));
  const tellsOfSelf =
    promises ||
    // 分からないですね is a soft answer.
    (inner.at(-1) === 'not' && !clause.question && clause.type === 'verb' && speaks(clause, 'polite')) ||
    predicateIs(clause, 'own-doing', 'begs') ||
    hasTone(clause, 'regrets', 'confides') ||
    (predicateIs(clause, 'own-feeling') && inner.length === 0);
  return hasOperator(clause, 'agreement') && !tellsOfSelf;
}

/** A statement that observes, advises or warns the hearer. */
function isAboutHearer(clause: Clause): boolean {
  const informs = hasTone(clause, 'informs');
  const isFree =
    clause.arguments.some(({ value }) => isA(value, 'gratis')) ||
    clause.adverbs.some((adverb) => isA(adverb, 'gratis'));
  if (hasOnly(clause, 'can') && ((informs && argumentOf(clause, 'を')) || hasTone(clause, 'possibility') || isFree))
    return true;
  if (predicateIs(clause, 'open-to-all') && hasOnly(clause, 'can') && speaks(clause, 'polite')) return true;
  if (predicateIs(clause, 'opines', 'existential')) return false;
  return (
    seeksAgreement(clause) ||
    // 働きすぎなんじゃないですか
    (hasOperator(clause, 'suppose') && !hasOperator(clause, 'can')) ||
    (hasOperator(clause, 'seems') && !hasTone(clause, 'regrets')) ||
    (hasOperator(clause, 'should') && (!hasOperator(clause, 'past') || informs || hasTone(clause, 'reproaches'))) ||
    (hasOperator(clause, 'looks') && clause.type !== 'verb') ||
    /need(?:,not|,merely)?$/.test(clause.operators.join()) ||
    // 練習すれば話せるようになりますよ
    (informs && hasOperator(clause, 'can') && hasOperator(clause, 'come-to') && !hasOperator(clause, 'past')) ||
    (informs && predicateIs(clause, 'oversight') && hasOnly(clause, 'progressive')) ||
    // 急がないと遅れるよ
    (informs &&
      !hasOperator(clause, 'past') &&
      openConditions(clause).length > 0 &&
      !predicateIs(clause, 'own-feeling'))
  );
}

function inStatement(clause: Clause, discourse: Discourse): Person {
  if (isEcho(clause) || clause.operators.join().endsWith('means,agreement')) return hearer('echo');
  // 最近は行けてませんね: ね softens an answer.
  const answers = promptIn(discourse).some((kind) => ['open', 'ask', 'negative'].includes(kind));
  if (answers && hasOperator(clause, 'agreement') && !hasOperator(clause, 'should', 'need')) return speaker('answer');
  if (predicateIs(clause, 'business') || hostsMeeting(clause)) return both('default');
  if (predicateIs(clause, 'existential', 'shared-state') && hasOnly(clause, 'agreement')) return both('default');
  if (isMaxim(clause)) return hearer('generic');
  if (hasOnly(clause, 'need') && speaks(clause, 'polite')) return both('modality');
  return clause.link === 'main' && isAboutHearer(clause) ? hearer('modality') : speaker('default');
}

/** 彼は料理に凝っている。毎日作っている: a description goes on about the one whom it began with. */
function goesOnDescribing(clause: Clause, { said, person }: Discourse): boolean {
  if (!person || person.age > 1 || !['main', 'but', 'because'].includes(clause.link)) return false;
  if (predicateIs(clause, 'character')) return true;
  if (predicateIs(clause, 'business')) return false;
  // どうやって知ったんだろう: nobody wonders what they did themselves.
  if (hasOperator(clause, 'past') && hasOperator(clause, 'wonder', 'probably')) return true;
  const lasts = hasOperator(clause, 'progressive', 'probably', 'tend', 'always', 'just', 'hither', 'maybe');
  const isOwn = predicateIs(clause, 'think', 'emotion', 'perceive') && !hasOperator(clause, 'probably');
  // The other speaker may add to it, but tells of themselves as well.
  const adds = !said?.heard || hasOperator(clause, 'agreement', 'probably', 'just');
  return said?.subject?.sex !== undefined && adds && lasts && !isOwn && !clause.question;
}

/** どうすればいい？ 先に申請しないといけない: who asks what to do is told what they must. */
const instructs = (clause: Clause, { said }: Discourse): boolean =>
  said?.heard === true &&
  said.act === 'ask' &&
  said.subject?.person === 1 &&
  said.subject.number === 'singular' &&
  hasOperator(clause, 'must', 'need') &&
  !hasOperator(clause, 'past');

/** How far down the discourse stack a word such as 使い方 still sets the scene. */
const LESSON_LENGTH = 8;

/** まずログインして、ボタンを押します: the steps of a lesson are the learner's. */
function teachesStep(clause: Clause, { said, mentions }: Discourse, lexicon: Lexicon): boolean {
  const isPlain = clause.type === 'verb' && clause.operators.every((name) => name === 'undertake');
  if (!isPlain || predicateIs(clause, 'speech', 'think', 'state', 'motion') || speaks(clause, 'humble')) return false;
  const isStep = [clause, ...clause.linked].some(({ adverbs }) => adverbs.some((adverb) => isA(adverb, 'next-step')));
  const goesOn = said?.subject?.person === 2 && !said.heard && said.act !== 'ask';
  const isLesson = mentions.slice(0, LESSON_LENGTH).some(({ word }) => has(lexicon.usual(word, 'n'), 'how-to'));
  return isStep && (goesOn || isLesson);
}

/** Who is meant when nothing shows it: one asks about the hearer and tells about oneself. */
export function defaultPerson(clause: Clause, asks: boolean, discourse: Discourse, lexicon: Lexicon): Person {
  const third = salientPerson(discourse);
  const narrates = discourse.person?.age === 0 && !asks && hasOperator(clause, 'past');
  const isAbsent = answersAbout(clause, discourse) || tellsWhereabouts(clause, discourse);
  if (third && (hasOperator(clause, ...REPORTS) || isAbsent || narrates || goesOnDescribing(clause, discourse)))
    return third;
  if (!asks && !speakerSide(discourse) && teachesStep(clause, discourse, lexicon)) return hearer('generic');
  if (!asks && instructs(clause, discourse)) return hearer('answer');
  // Nobody hears from others what they themselves like or have done.
  const isOwnLot = predicateIs(clause, 'existential') || hasOperator(clause, 'can', 'must', 'need', 'passive');
  if (hasOperator(clause, 'hearsay') && !asks && !isOwnLot)
    return (hasTone(clause, 'shares') ? hearer : they)('default');
  return (asks ? inQuestion(clause, discourse) : ofPlaceOrThing(clause)) ?? inStatement(clause, discourse);
}
