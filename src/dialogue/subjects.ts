import { argumentOf, asksWh, isA, modifiersOf } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { both, hearer, salientPerson, speaker } from './referents.js';
import { isInvitation } from './speech-acts.js';

const HEARER_ACTS = [
  'request',
  'imperative',
  'ask-favour',
  'appreciate',
  'want-other',
  'want-other-politely',
  'why-not',
  'must-not',
  'had-better',
];
const SPEAKER_ACTS = ['ask-leave', 'let-me', 'for-other', 'intend', 'decide'];
const REPORTS = ['hearsay', 'seems', 'certain', 'expected'];

const hasAny = ({ operators }: Clause, wanted: readonly string[]): boolean =>
  operators.some((operator) => wanted.includes(operator));

/** 受け付けております tells what a firm does. */
const isBusinessAsUsual = ({ operators, entry }: Clause): boolean =>
  has(entry, 'business') ||
  (operators[0] === 'progressive' &&
    !['whereabouts', 'perceive', 'think', 'emotion', 'exist', 'motion', 'speech', 'schedule'].some((name) =>
      has(entry, name),
    ));

/** 案内しましょう: a service that names nobody is done for the hearer. */
const servesHearer = ({ entry, arguments: parts }: Clause): boolean =>
  has(entry, 'offer') && has(entry, 'social') && !parts.some(({ value }) => isA(value, 'agent'));

/** 席を外しております, 何時にお戻りですか: said of someone who was just asked for. */
export function tellsWhereabouts({ entry }: Clause, { person }: Discourse): boolean {
  return (
    person !== undefined &&
    person.age <= 1 &&
    person.sex === 'unknown' &&
    (has(entry, 'whereabouts') || entry?.word === 'いる')
  );
}

/** 部長は来ますか。はい、3時に来ます: the answer is about the one who was asked about. */
export const answersAbout = ({ question, entry }: Clause, { person }: Discourse): boolean =>
  person?.asked === true && person.age === 1 && !question && !['think', 'speech'].some((name) => has(entry, name));

/** The subject that the predicate's own form gives away, through modality or politeness. */
export function markedSubject(clause: Clause, discourse: Discourse): Person | undefined {
  const { operators, registers, question } = clause;
  const third = discourse.person?.age !== undefined && discourse.person.age <= 1 ? salientPerson(discourse) : undefined;
  const deliberates =
    hasAny(clause, ['had-better', 'must', 'need', 'should']) &&
    (hasAny(clause, ['suppose', 'agreement', 'maybe']) || (clause.link === 'quote' && has(clause.entry, 'schedule')));
  if (deliberates && clause.type === 'verb' && !registers.includes('honorific') && wantsPerson(clause))
    return both('modality');
  if (hasAny(clause, HEARER_ACTS) && !(question && hasAny(clause, ['had-better', 'must-not'])))
    return hearer('modality');
  if (hasAny(clause, SPEAKER_ACTS))
    return question && hasAny(clause, ['intend', 'decide']) ? hearer('question') : speaker('modality');
  if (operators.includes('volitional')) {
    if (clause.link === 'quote' || clause.link === 'content') return undefined;
    const offers =
      (registers.includes('humble') && clause.word !== 'する' && !has(clause.entry, 'joint')) ||
      operators.includes('wonder') ||
      operators.includes('causative') ||
      servesHearer(clause) ||
      (question && !asksWh(clause) && (has(clause.entry, 'give') || has(clause.entry, 'offer')));
    return offers ? speaker('offer') : both('proposal');
  }
  const joinsSpeaker =
    clause.arguments.some(({ value }) => value.kind === 'person' && value.person === 1) ||
    ['来る', '参加する'].includes(clause.word) ||
    registers.includes('honorific');
  if (isInvitation(clause) && joinsSpeaker) return hearer('proposal');
  if (
    question &&
    operators[0] === 'can' &&
    has(clause.entry, 'joint') &&
    !argumentOf(clause, 'と') &&
    !registers.includes('honorific')
  )
    return both('proposal');
  if (operators.includes('scheduled') && wantsPerson(clause)) return both('modality');
  if (isInvitation(clause) || operators.includes('shall')) return both('proposal');
  if (clause.type === 'verb' && has(clause.entry, 'thing') && !operators.includes('can')) return undefined;
  // お安くなります is polite about the thing.
  if (
    clause.type === 'adjective' &&
    !has(clause.entry, 'personal') &&
    !has(clause.entry, 'emotion') &&
    !has(clause.entry, 'sensation') &&
    !operators.includes('want') &&
    operators.includes('become')
  )
    return undefined;
  if (registers.includes('honorific') || operators.includes('receive'))
    return third &&
      !operators.includes('receive') &&
      (discourse.person?.age === 0 || tellsWhereabouts(clause, discourse))
      ? third
      : hearer('honorific');
  if (registers.includes('humble')) {
    if (third && answersAbout(clause, discourse)) return third;
    if (
      clause.type === 'verb' &&
      (operators[0] === 'progressive' || clause.entry?.when.includes('ている')) &&
      !wantsPerson(clause)
    )
      return undefined;
    const reported = has(clause.entry, 'speech') && operators.includes('progressive');
    return third && (reported || tellsWhereabouts(clause, discourse))
      ? third
      : isBusinessAsUsual(clause)
        ? both('humble')
        : speaker('humble');
  }
  // 断ってきた: words that come hither are someone else's.
  if (operators[0] === 'hither' && has(clause.entry, 'speech') && operators.includes('past'))
    return third ?? { ...both('benefactive'), person: 3 };
  // 〜と言っていました passes on someone else's words.
  if (clause.word === '言う' && operators.join() === 'progressive,past' && !question && argumentOf(clause, 'quote'))
    return salientPerson(discourse) ?? { ...both('default'), person: 3 };
  if (operators.includes('for-me')) return third ?? hearer('benefactive');
  if (operators.includes('may')) return question ? speaker('modality') : hearer('modality');
  if (question && hasAny(clause, ['should', 'had-better', 'must', 'must-not', 'need'])) return speaker('modality');
  if (operators.includes('good-if') && clause.type === 'verb')
    return operators.includes('can') || /な[あぁ]?と?$/.test(clause.text) ? speaker('modality') : hearer('modality');
  return operators.includes('want') || operators.includes('want-politely')
    ? question
      ? hearer('question')
      : speaker('modality')
    : undefined;
}

/** Whether the predicate is said of people, rather than of things or states of affairs. */
export function wantsPerson(clause: Clause): boolean {
  const { entry, operators } = clause;
  if (clause.type === 'verb') {
    if (operators[0] === 'resultative') return false;
    if (operators[0] === 'passive')
      return (
        (!argumentOf(clause, 'について') && (has(entry, 'speech') || has(entry, 'emotion') || has(entry, 'contact'))) ||
        argumentOf(clause, 'を') !== undefined ||
        clause.arguments.some(({ role, value }) => role === 'に' && isA(value, 'person'))
      );
    // 一万円になります is said of a thing, 医者になります of a person.
    if (entry?.word === 'なる')
      return clause.arguments.some(
        ({ role, value }) => role === 'に' && (isA(value, 'person') || isA(value, 'illness') || isA(value, 'age')),
      );
    return !has(entry, 'thing') || operators[0] === 'causative';
  }
  const feltInBody = has(entry, 'sensation') && (entry?.en.startsWith('v:have') ?? false);
  if (clause.type === 'adjective')
    return (
      (has(entry, 'emotion') && !has(entry, 'thing')) ||
      has(entry, 'personal') ||
      feltInBody ||
      (clause.registers.includes('honorific') && !operators.includes('become'))
    );
  if (argumentOf(clause, '出身')) return true;
  const complement = argumentOf(clause, 'predicate')?.value;
  if (!complement || complement.kind === 'name' || complement.kind === 'person') return false;
  return (
    isA(complement, 'occupation') ||
    isA(complement, 'illness') ||
    has(clause.entry, 'personal') ||
    isA(complement, 'age') ||
    isA(complement, 'personal')
  );
}

/** 急がないと遅れるよ */
const warns = ({ text, linked, operators }: Clause): boolean =>
  /[よぞ]$/.test(text) &&
  !operators.includes('past') &&
  linked.some(
    ({ link, arguments: parts }) => (link === 'whenever' || link === 'if') && !parts.some(({ role }) => role === 'が'),
  );

/** 油断すると失敗する: a plain condition and its result, with nobody named, hold for anyone. */
function isMaxim({ link, registers, operators, linked, entry, arguments: parts }: Clause): boolean {
  const isPlain = operators.every((operator) => ['can', 'not', 'sometimes', 'probably'].includes(operator));
  const isOwn = ['think', 'emotion', 'speech'].some((name) => has(entry, name)) && entry?.word !== '分かる';
  const tellsWay = operators.join() === 'can' || entry?.word === '見える';
  if (
    link !== 'main' ||
    (registers.length > 0 && !tellsWay) ||
    !isPlain ||
    isOwn ||
    parts.some(({ value }) => isA(value, 'time'))
  )
    return false;
  return linked.some(
    (other) => ['if', 'whenever'].includes(other.link) && !argumentOf(other, 'が') && wantsPerson(other),
  );
}

/** 会議は3時に始めます: a meeting is started or put off by all who hold it. */
function hostsMeeting(clause: Clause): boolean {
  const object = argumentOf(clause, 'を')?.value;
  const isPlanned = clause.registers.includes('polite') && !clause.operators.includes('past');
  return has(clause.entry, 'hosts') && isPlanned && (!object || isA(object, 'event'));
}

/** Who is meant when nothing shows it: one asks about the hearer and tells about oneself. */
export function defaultPerson(clause: Clause, asks: boolean, discourse: Discourse): Person {
  const third = salientPerson(discourse);
  if (
    third &&
    (hasAny(clause, REPORTS) ||
      answersAbout(clause, discourse) ||
      tellsWhereabouts(clause, discourse) ||
      (discourse.person?.age === 0 && !asks && clause.operators.includes('past')))
  )
    return third;
  // Nobody hears from others what they themselves like.
  if (hasAny(clause, ['hearsay']) && has(clause.entry, 'emotion')) return { ...both('default'), person: 3 };
  const ownThing = clause.arguments.some(
    ({ value }) =>
      value.kind === 'noun' &&
      (value.honorific ||
        modifiersOf(value).some(
          (modifier) => modifier.type === 'of' && modifier.value.kind === 'person' && modifier.value.person === 2,
        )),
  );
  if (
    asks &&
    clause.operators.includes('can') &&
    !clause.operators.includes('not') &&
    ((asksWh(clause) && !has(clause.entry, 'motion') && !clause.adverbs.some(({ word }) => word === 'なぜ')) ||
      ownThing ||
      /ことは(?:でき|可能)/.test(clause.text) ||
      has(clause.entry, 'acquire') ||
      has(clause.entry, 'schedule'))
  ) {
    return has(clause.entry, 'schedule') && argumentOf(clause, 'に') ? both('question') : speaker('question');
  }
  // この店では酒を売っている, 無料で使えます: said of a place or a thing, it is what people do or can do there.
  const aboutThing =
    clause.link === 'main' &&
    !asks &&
    clause.arguments.some(
      ({ role, marks, value }) =>
        marks.includes('topic') &&
        (role === 'で' || role === 'を') &&
        !isA(value, 'time') &&
        !isA(value, 'agent') &&
        !isA(value, 'event'),
    );
  if (
    aboutThing &&
    clause.operators.join() === 'can' &&
    !has(clause.entry, 'think') &&
    !has(clause.entry, 'speech') &&
    !has(clause.entry, 'give')
  )
    return hearer('generic');
  if (
    aboutThing &&
    clause.operators.join() === 'progressive' &&
    clause.arguments.some(({ role, value }) => role === 'で' && isA(value, 'place'))
  )
    return { ...both('generic'), person: 3 };
  if (
    asks &&
    has(clause.entry, 'enquires') &&
    (clause.operators.includes('can') || (has(clause.entry, 'state') && clause.registers.includes('polite')))
  )
    return speaker('question');
  if (asks && !clause.operators.includes('wonder')) return hearer('question');
  if (has(clause.entry, 'business') || hostsMeeting(clause)) return both('default');
  if (has(clause.entry, 'existential') && clause.operators.join() === 'agreement') return both('default');
  if (isMaxim(clause)) return hearer('generic');
  if (clause.operators.join() === 'need' && clause.registers.includes('polite')) return both('modality');
  const aboutHearer =
    clause.link === 'main' &&
    (hasAny(clause, ['agreement']) ||
      (hasAny(clause, ['seems']) && !/てしま|ちゃっ/.test(clause.text)) ||
      (hasAny(clause, ['should']) && (!hasAny(clause, ['past']) || /(?:のに|よ)$/.test(clause.text))) ||
      (clause.type !== 'verb' && hasAny(clause, ['looks'])) ||
      /need(?:,not|,merely)?$/.test(clause.operators.join()) ||
      (clause.word === '忘れる' && /て(?:い?る|い?ます)よ$/.test(clause.text)) ||
      warns(clause));
  if (
    clause.link === 'main' &&
    clause.operators.join() === 'can' &&
    ((/よ$/.test(clause.text) && argumentOf(clause, 'を')) || /こともでき|無料で/.test(clause.text))
  )
    return hearer('modality');
  return aboutHearer &&
    !/^思[うえ]/.test(clause.word) &&
    !has(clause.entry, 'existential') &&
    !(
      /^(?:(?:again|try-out|hither|undertake|for-other),)?agreement$/.test(clause.operators.join()) &&
      clause.type === 'verb' &&
      !has(clause.entry, 'state')
    )
    ? hearer('modality')
    : speaker('default');
}
