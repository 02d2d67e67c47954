import { floatsIdea } from '../analysis/closing-words.js';
import { hasOnly, hasOperator, hasTone, isEcho, predicateIs, speaks } from '../analysis/forms.js';
import {
  argumentOf,
  asksWh,
  everyConstituent,
  isA,
  isAnimateValue,
  isAny,
  isSpeaker,
  modifiersOf,
} from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Constituent, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { promptIn } from './prompts.js';
import { both, hearer, salientPerson, speaker, they } from './referents.js';
import { isInvitation } from './speech-acts.js';
import { wantsPerson } from './subject-role.js';

/* Who an omitted subject is: by the predicate's own form, or else by default. */

const HEARER_ACTS = 'request imperative ask-favour appreciate want-other want-other-politely why-not'.split(' ');
const REPORTS = ['hearsay', 'seems', 'certain', 'expected'];

const isLasting = ({ operators, entry }: Clause): boolean =>
  operators[0] === 'progressive' || (entry?.when.includes('ている') ?? false);

/** 受け付けております tells what a firm does. */
const isBusinessAsUsual = (clause: Clause): boolean =>
  predicateIs(clause, 'business') ||
  (clause.operators[0] === 'progressive' &&
    !hasOperator(clause, 'past') &&
    !predicateIs(clause, 'whereabouts', 'perceive', 'think', 'emotion', 'exist', 'motion', 'speech', 'schedule'));

/** 席を外しております, 何時にお戻りですか: said of someone who was just asked for. */
export const tellsWhereabouts = (clause: Clause, { person }: Discourse): boolean =>
  person !== undefined &&
  person.age <= 1 &&
  person.sex === 'unknown' &&
  (predicateIs(clause, 'whereabouts') || (predicateIs(clause, 'presence') && !argumentOf(clause, 'が')));

/** 部長は来ますか。はい、3時に来ます: the answer is about the one who was asked about, unless it names them beside. */
export const answersAbout = (clause: Clause, { person }: Discourse): boolean =>
  person?.asked === true &&
  person.age === 1 &&
  !clause.question &&
  !predicateIs(clause, 'think', 'speech', 'seeks-out') &&
  !clause.arguments.some(({ role, value }) => role.startsWith('と') && value.kind === 'name');

const recentPerson = (discourse: Discourse): Person | undefined =>
  (discourse.person?.age ?? Infinity) <= 1 ? salientPerson(discourse) : undefined;

/** Advice, requests, and what the speaker means to do. */
function byMood(clause: Clause): Person | undefined {
  const { question } = clause;
  const deliberates =
    hasOperator(clause, 'had-better', 'must', 'need', 'should') &&
    (hasOperator(clause, 'suppose', 'agreement', 'maybe', 'looks') ||
      (clause.link === 'quote' && predicateIs(clause, 'schedule')));
  // 理由も書かないといけないんですね repeats what the speaker was told to do.
  if (deliberates && isEcho(clause) && hasOperator(clause, 'must', 'need')) return speaker('echo');
  // 延期するのはどうですか
  if (hasOperator(clause, 'why-not') && floatsIdea(clause)) return both('proposal');
  if (deliberates && clause.type === 'verb' && !speaks(clause, 'honorific') && wantsPerson(clause))
    return both('modality');
  const advises = hasOperator(clause, 'had-better', 'must-not');
  if (advises ? !question : hasOperator(clause, ...HEARER_ACTS)) return hearer('modality');
  if (hasOperator(clause, 'intend', 'decide')) return question ? hearer('question') : speaker('modality');
  return hasOperator(clause, 'ask-leave', 'let-me', 'for-other') ? speaker('modality') : undefined;
}

/** お持ちしましょう and 案内しましょう offer a service; 休みましょう proposes. */
function offers(clause: Clause): boolean {
  const namesNobody = !clause.arguments.some(({ value }) => isA(value, 'agent'));
  return (
    (speaks(clause, 'humble') && !predicateIs(clause, 'settles', 'joint')) ||
    hasOperator(clause, 'wonder') ||
    (hasOperator(clause, 'causative') &&
      !clause.arguments.some(({ role, value }) => role === 'を' && !isAnimateValue(value))) ||
    // 私の方で作りましょう
    clause.arguments.some(
      ({ role, value }) => ['で', 'から'].includes(role) && everyConstituent(value).some(isSpeaker),
    ) ||
    // 調べてみよう is said to oneself.
    (hasTone(clause, 'tries') &&
      !speaks(clause, 'polite') &&
      !clause.question &&
      predicateIs(clause, 'think', 'speech')) ||
    hasTone(clause, 'muses') ||
    (predicateIs(clause, 'offer') && predicateIs(clause, 'social') && namesNobody) ||
    (clause.question && !asksWh(clause) && predicateIs(clause, 'give', 'offer'))
  );
}

function byProposal(clause: Clause): Person | undefined {
  if (hasOperator(clause, 'volitional')) return offers(clause) ? speaker('offer') : both('proposal');
  if (isInvitation(clause)) {
    const withSpeaker = clause.arguments.some(({ value }) => value.kind === 'person' && value.person === 1);
    const joins = withSpeaker || predicateIs(clause, 'joins') || speaks(clause, 'honorific');
    return joins ? hearer('proposal') : both('proposal');
  }
  const canMeet = clause.question && clause.operators[0] === 'can' && predicateIs(clause, 'joint');
  if (canMeet && !argumentOf(clause, 'と') && !speaks(clause, 'honorific')) return both('proposal');
  if (hasOperator(clause, 'scheduled') && wantsPerson(clause)) return both('modality');
  return hasOperator(clause, 'shall') ? both('proposal') : undefined;
}

/** お安くなります is polite about the thing. */
function isSaidOfThing(clause: Clause): boolean {
  if (clause.type === 'verb') return predicateIs(clause, 'thing') && !hasOperator(clause, 'can');
  const isFelt = predicateIs(clause, 'personal', 'emotion', 'sensation') || hasOperator(clause, 'want');
  return clause.type === 'adjective' && !isFelt && hasOperator(clause, 'become');
}

function byRespect(clause: Clause, discourse: Discourse): Person {
  const isAbsent =
    (discourse.person?.age === 0 && discourse.person.number === 'singular') || tellsWhereabouts(clause, discourse);
  return (isAbsent && !hasOperator(clause, 'receive') && recentPerson(discourse)) || hearer('honorific');
}

function byHumility(clause: Clause, discourse: Discourse): Person | undefined {
  const third = recentPerson(discourse);
  if (third && answersAbout(clause, discourse)) return third;
  if (clause.type === 'verb' && isLasting(clause) && !wantsPerson(clause)) return undefined;
  const reported = predicateIs(clause, 'speech') && hasOperator(clause, 'progressive');
  if (third && (reported || tellsWhereabouts(clause, discourse))) return third;
  const isForFirm = isBusinessAsUsual(clause) && speakerSide(discourse) !== 'customer' && !predicateIs(clause, 'seeks');
  return isForFirm ? both('humble') : speaker('humble');
}

/** 安くしてくれました: the hearer needs no telling what they did. */
const tellsOfFavour = (clause: Clause): boolean =>
  clause.link === 'main' &&
  !clause.question &&
  clause.operators.every((operator) => ['for-me', 'past', 'progressive', 'hearsay', 'seems', 'not'].includes(operator));

/** Favours, leave, duties and wishes. */
function byModality(clause: Clause, discourse: Discourse): Person | undefined {
  const { operators, question } = clause;
  // 断ってきた: words that come hither are someone else's.
  if (operators[0] === 'hither' && predicateIs(clause, 'speech') && hasOperator(clause, 'past'))
    return recentPerson(discourse) ?? they('benefactive');
  // 〜と言っていました passes on someone else's words.
  if (predicateIs(clause, 'says') && hasOnly(clause, 'progressive', 'past') && !question && argumentOf(clause, 'quote'))
    return salientPerson(discourse) ?? they('default');
  if (hasOperator(clause, 'for-me') || predicateIs(clause, 'tells-hither'))
    return recentPerson(discourse) ?? (tellsOfFavour(clause) ? they : hearer)('benefactive');
  // 謝らなくてもいいけど
  if (hasOnly(clause, 'need', 'not') && clause.link === 'but') return hearer('modality');
  if (hasOperator(clause, 'may')) return question ? speaker('modality') : hearer('modality');
  if (question && hasOperator(clause, 'should', 'had-better', 'must', 'must-not', 'need')) return speaker('modality');
  if (hasOperator(clause, 'hope', 'nice-if') && wantsPerson(clause))
    return hasOperator(clause, 'hope') && !hasTone(clause, 'leads-on', 'muses')
      ? hearer('modality')
      : speaker('modality');
  if (hasOperator(clause, 'understood') && wantsPerson(clause)) return hearer('modality');
  if (hasOperator(clause, 'good-if') && clause.type === 'verb')
    return hasOperator(clause, 'can') || hasTone(clause, 'muses') ? speaker('modality') : hearer('modality');
  if (!hasOperator(clause, 'want', 'want-politely')) return undefined;
  // 行きたいそうですね, 行きたいなら: nobody hears of their own wish, or supposes it.
  const takesUp = clause.link !== 'main' || hasTone(clause, 'shares', 'leads-on');
  if (hasOperator(clause, 'hearsay')) return recentPerson(discourse) ?? (takesUp ? hearer : they)('modality');
  const isSupposed = ['if', 'when'].includes(clause.link);
  return question || isEcho(clause) || isSupposed ? hearer('question') : speaker('modality');
}

/** 歩いて行けます, ゆっくりできる宿: staff tell what the customer can do. */
const isOpenToGuests = (clause: Clause, discourse: Discourse): boolean =>
  predicateIs(clause, 'guest-act') &&
  (hasOperator(clause, 'can') || clause.link !== 'main') &&
  !hasOperator(clause, 'past') &&
  speakerSide(discourse) === 'staff';

/** お時間があるかと思います: what is guessed to be there with お or ご, the hearer has. */
function byHearersThing(clause: Clause): Person | undefined {
  const had = predicateIs(clause, 'existential') ? argumentOf(clause, 'が')?.value : undefined;
  const isGuessed = clause.link === 'quote' || hasOperator(clause, 'opine', 'probably', 'understood');
  return had && isGuessed && isHearersThing(had) && !isA(had, 'concrete') ? hearer('honorific') : undefined;
}

/** The subject that the predicate's own form gives away, through modality or politeness. */
export function markedSubject(clause: Clause, discourse: Discourse): Person | undefined {
  const mood = byMood(clause) ?? byHearersThing(clause);
  if (mood || (hasOperator(clause, 'volitional') && ['quote', 'content'].includes(clause.link))) return mood;
  const proposal = byProposal(clause);
  if (proposal || isSaidOfThing(clause)) return proposal;
  if (speaks(clause, 'honorific') || hasOperator(clause, 'receive')) return byRespect(clause, discourse);
  // ご利用できます is humble in form, and meant as respect.
  const respects = hasOperator(clause, 'can') && isOpenToGuests(clause, discourse);
  if (speaks(clause, 'humble') && !respects) return byHumility(clause, discourse);
  return byModality(clause, discourse) ?? (isOpenToGuests(clause, discourse) ? hearer('role') : undefined);
}

const isHearersThing = (value: Constituent): boolean =>
  value.kind === 'noun' &&
  (value.honorific === true ||
    modifiersOf(value).some((part) => part.type === 'of' && part.value.kind === 'person' && part.value.person === 2));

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
