import { floatsIdea } from '../analysis/closing-words.js';
import { hasOnly, hasOperator, hasTone, isEcho, predicateIs, speaks } from '../analysis/forms.js';
import {
  argumentOf,
  asksWh,
  everyConstituent,
  isA,
  isAnimateValue,
  isSpeaker,
  modifiersOf,
} from '../analysis/traits.js';
import type { Clause, Constituent, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { both, hearer, salientPerson, speaker, they } from './referents.js';
import { isInvitation } from './speech-acts.js';
import { wantsPerson } from './subject-role.js';

/* Who an omitted subject is by the predicate's own form. */

const HEARER_ACTS = 'request imperative ask-favour appreciate want-other want-other-politely why-not'.split(' ');

export const isLasting = ({ operators, entry }: Clause): boolean =>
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

export const isHearersThing = (value: Constituent): boolean =>
  value.kind === 'noun' &&
  (value.honorific === true ||
    modifiersOf(value).some((part) => part.type === 'of' && part.value.kind === 'person' && part.value.person === 2));
