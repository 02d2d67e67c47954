import { takesExperiencer } from '../analysis/clauses/roles.js';
import { hasOnly, hasOperator, hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { argumentOf, isA, isAnimateValue } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Argument, Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { hearer, pronounFor, salientPerson, speaker, subjectOf } from './referents.js';
import { REQUESTS } from './speech-acts.js';
import { wantsPerson } from './subject-role.js';

/* What the clauses of one sentence pass to each other: subject, tense and mood. */

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Links after which the subject stays the same unless another is named. */
const CONTINUING = words('by te then simultaneously errand purpose without also or after before instead not-only for');
/** Links whose clause both targets put before the main one. */
const LEADING = words('te then also when whenever at-time because but although after if even-if');
/** Operators that a て-clause shares with the clause after it. */
const SHARED = words(
  'past request imperative volitional ask-favour want want-politely want-other want-other-politely appreciate ' +
    'must should had-better intend why-not may let-me',
);

const isAsked = (operator: string): boolean => ['volitional', 'may'].includes(operator);

const isDatedBack = (clause: Clause): boolean =>
  !has(clause.entry, 'state') &&
  clause.arguments.some(({ value }) => value.kind === 'time' && (value.time.relative?.offset ?? 0) < 0);

export function shareTenseAndMood(linked: Clause, clause: Clause): void {
  // 寒いので帰った: a state given as the reason was so at the time.
  const isState = linked.operators.length === 0 && linked.type === 'adjective' && wantsPerson(linked);
  if (linked.link === 'because' && clause.operators.join() === 'past' && isState) linked.operators.push('past');
  if (!['te', 'then', 'also', 'or'].includes(linked.link)) return;
  if (linked.link === 'or' && clause.link === 'main') linked.question = clause.question;
  const sameDoer =
    linked.type === 'verb' && !subjectOf(linked) && wantsPerson(linked) && !linked.operators.includes('not');
  const shared = clause.operators.filter((operator) => SHARED.has(operator) && (sameDoer || operator === 'past'));
  // 熱を出しまして、… reports what has happened.
  const told = clause.operators.includes('hearsay') && argumentOf(linked, 'から') !== undefined;
  const reports =
    linked.type === 'verb' &&
    linked.operators.length === 0 &&
    clause.link !== 'after' &&
    (told || isDatedBack(linked) || (linked.registers.includes('polite') && !sameDoer && !has(linked.entry, 'state')));
  linked.operators.push(...(reports && shared.length === 0 ? ['past'] : shared));
  if (shared.includes('ask-favour') || shared.includes('why-not') || (clause.question && shared.some(isAsked)))
    linked.question = true;
}

/** The subject of a linked clause, where the link shows that it is not the main clause's. */
export function subjectByLink(linked: Clause, clause: Clause, discourse: Discourse): Person | undefined {
  const { link, registers } = linked;
  const accepts = has(clause.entry, 'accepts');
  if (clause.operators.includes('hearsay') && argumentOf(linked, 'から')) return speaker('default');
  // 電話したが、不在だったのでメールした
  const called = link === 'because' && predicateIs(linked, 'whereabouts') && oneWhoWasCalled(clause, discourse);
  if (called) return called;
  // 電話したら不在だった: the one who is out did not call.
  if (link === 'when' && predicateIs(linked, 'calls-on') && predicateIs(clause, 'whereabouts'))
    return speaker('default');
  // 急に頼んだのに引き受けてくれた: the favour comes in spite of what the speaker did.
  const isFavour = hasOperator(clause, 'for-me', 'receive');
  if (isFavour && link === 'although' && linked.type === 'verb' && linked.operators.join() === 'past')
    return registers.includes('honorific') ? undefined : speaker('benefactive');
  // 運転ができませんので、ご注意ください
  const isWarned = predicateIs(clause, 'takes-care') && clause.operators.includes('request');
  // 在宅勤務もできるから、言ってね
  const isOption = predicateIs(linked, 'potential') && hasOnly(linked, 'can') && hasOperator(clause, 'request');
  if ((isWarned || isOption) && link === 'because' && linked.operators.includes('can')) return hearer('modality');
  // 戻ってからでもいいですか asks leave for what one does oneself.
  if (accepts && clause.question && ['after', 'before', 'even-if'].includes(link) && !registers.includes('honorific'))
    return speaker('modality');
  // Nobody waits until they themselves come.
  if (link === 'until' && predicateIs(linked, 'arrives')) return salientPerson(discourse) ?? hearer('default');
  // 忘れないように、また教えてください
  const isTold = has(clause.entry, 'speech') && hasOperator(clause, ...REQUESTS);
  if (link === 'purpose' && isTold && !argumentOf(clause, 'に') && wantsPerson(linked)) return speaker('benefactive');
  // 着いたら迎えに来てください: the one who arrives is picked up.
  if (
    link === 'when' &&
    predicateIs(clause, 'picks-up') &&
    predicateIs(linked, 'motion') &&
    hasOperator(clause, ...REQUESTS)
  )
    return speaker('benefactive');
  // ご質問があれば
  const thing = argumentOf(linked, 'が')?.value;
  if (has(linked.entry, 'existential') && thing?.kind === 'noun' && thing.honorific) return hearer('honorific');
  const isCondition = ['if', 'when', 'at-time'].includes(link);
  // 質問があればお答えします
  if (isCondition && has(linked.entry, 'existential') && thing && isA(thing, 'raised') && !clause.question)
    return hearer('default');
  // 解約した場合はどうなりますか asks about the speaker's own case.
  const isOwnCase =
    clause.question &&
    clause.type !== 'copula' &&
    !wantsPerson(clause) &&
    !speaks(linked, 'honorific') &&
    !predicateIs(linked, 'existential');
  if (
    ['if', 'when'].includes(link) &&
    isOwnCase &&
    wantsPerson(linked) &&
    !hasOperator(linked, 'for-me', 'receive', 'want') &&
    speakerSide(discourse) !== 'staff'
  )
    return speaker('question');
  // 来週までに申し込むと安くなる holds for anyone.
  const isOutcome = !wantsPerson(clause) && !clause.question && !accepts && !hasOperator(clause, 'past', 'for-me');
  const warns = hasOnly(linked, 'not') && hasTone(clause, 'informs');
  const isOpen = (linked.operators.length === 0 || warns) && registers.length === 0 && linked.type === 'verb';
  if (['if', 'whenever'].includes(link) && isOutcome && isOpen && wantsPerson(linked) && !speakerSide(discourse))
    return hearer('generic');
  // 何かあればお願いします, 無理なら結構です: the condition of a request or a permission is the hearer's.
  const concedes = predicateIs(clause, 'begs') || (clause.operators.includes('may') && !clause.question) || accepts;
  return concedes && ['if', 'when'].includes(link) && wantsPerson(linked) ? hearer('modality') : undefined;
}

/** 時間がないので彼が行く: someone who is first named after a reason or a condition is not its subject. */
export function comesAfter(linked: Clause, clause: Clause): boolean {
  const named = argumentOf(clause, 'が');
  if (!named || named.marks.includes('topic') || named.marks.includes('guessed')) return false;
  const isOther = pronounFor(named.value, '')?.person === 3 && named.value.kind !== 'gap';
  return isOther && !hasTone(clause, 'subject-first') && ['because', 'but', 'if', 'when'].includes(linked.link);
}

/** 彼は会議中だから、後で紹介するよ: a promise is the speaker's, whoever its reason is about. */
const isPromise = (clause: Clause): boolean =>
  clause.link === 'main' &&
  !clause.question &&
  clause.operators.every((operator) => ['agreement', 'undertake', 'try-out'].includes(operator)) &&
  predicateIs(clause, 'speech', 'give', 'social');

/** The subject named in an earlier clause of the same sentence carries on. */
export function subjectBefore(clause: Clause, person: boolean): Person | undefined {
  for (const linked of clause.linked.toReversed()) {
    // 田中さんから電話があって、遅れるそうです
    const source = person && clause.operators.includes('hearsay') ? argumentOf(linked, 'から')?.value : undefined;
    if (source && isA(source, 'person')) return pronounFor(source, 'sentence');
    const named = linked.arguments.find(({ role, marks }) => ['が', 'は'].includes(role) && !marks.includes('guessed'));
    const goesOn =
      CONTINUING.has(linked.link) &&
      !linked.registers.includes('polite') &&
      linked.type === 'verb' &&
      !has(linked.entry, 'existential');
    // 時差があるので…: what merely exists is not what the next clause is about.
    // 気持ちは分かりますが、規則なんです: what is understood or liked is no subject.
    if (named?.role === 'が' && takesExperiencer(linked.entry) && clause.type === 'copula') continue;
    const isOfOther = named && pronounFor(named.value, '')?.person === 3;
    if (person && isOfOther && ['because', 'but'].includes(linked.link) && isPromise(clause)) continue;
    // 上司がそれを知ったら怒るでしょう: one guesses at what others do.
    const isGuessedAt = hasOperator(clause, 'probably', 'seems', 'expected') && !has(linked.entry, 'existential');
    const carries =
      named &&
      (named.marks.includes('topic') || isGuessedAt || goesOn || (!person && !has(linked.entry, 'existential')));
    const pronoun = carries && isAnimateValue(named.value) === person ? pronounFor(named.value, 'sentence') : undefined;
    const found = pronoun ?? subjectBefore(linked, person);
    if (found) return found;
  }
  return undefined;
}

/** 先生は二時間使って話されます: in a statement, respect or a favour is that of the one whom the sentence is about. */
export function respectedTopic(clause: Clause): Person | undefined {
  const states = !clause.question && !hasOperator(clause, ...REQUESTS, 'receive', 'can', 'may');
  const topic =
    states && (speaks(clause, 'honorific') || hasOperator(clause, 'for-me')) ? subjectBefore(clause, true) : undefined;
  return topic?.person === 3 ? topic : undefined;
}

/** 電話したら不在だった: whoever is out is the one who was called. */
export function oneWhoWasCalled({ linked }: Clause, discourse: Discourse): Person | undefined {
  const call = linked.find(
    (other) => predicateIs(other, 'calls-on') && ['but', 'when', 'at-time'].includes(other.link),
  );
  const called = call && argumentOf(call, 'に')?.value;
  if (called) return pronounFor(called, 'sentence');
  return call && (salientPerson(discourse) ?? hearer('sentence'));
}

/** 母は疲れて寝た: the topic is named in the first clause, and is a pronoun in the last. */
export function nameSubjectFirst(clause: Clause, role: string | undefined, pronoun: Person | undefined): void {
  const named = role ? argumentOf(clause, role) : undefined;
  if (!named || !pronoun || (named.value.kind !== 'noun' && named.value.kind !== 'name') || clause.question) return;
  let opening: Argument | undefined;
  for (let first = clause.linked[0]; first?.sharesSubject && LEADING.has(first.link); first = first.linked[0]) {
    const subject = subjectOf(first);
    opening = first.arguments.find(({ value, marks }) => value === subject && marks.includes('guessed')) ?? opening;
  }
  if (!opening || !hasTone(clause, 'subject-first')) return;
  Object.assign(opening, { value: named.value, marks: named.marks });
  Object.assign(named, { value: { ...pronoun, guessed: 'sentence' }, marks: ['guessed'] });
}
