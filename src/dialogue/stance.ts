import { endsAsRule, endsInPast, supposesDone, supposesSo, trailsOff } from '../analysis/closing-words.js';
import { hasOnly, hasOperator, hasTone, lastClause, predicateIs } from '../analysis/forms.js';
import { argumentOf, everyConstituent, isA, isSpeaker, modifiersOf } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { speakerSide } from './participants.js';
import { promptIn } from './prompts.js';
import { pronounFor } from './referents.js';
import { REQUESTS } from './speech-acts.js';

/* Moods and tenses that follow from who speaks, and when. */

/** 私なら断ります, 僕だったら断るな: what the speaker would do in the hearer's place. */
function supposeOwnCase(clause: Clause): void {
  const subject = argumentOf(clause, 'が') ?? argumentOf(clause, 'は');
  if (!subject || !isSpeaker(subject.value)) return;
  // Nobody forbids themselves anything, so this な only muses.
  if (hasOnly(clause, 'not', 'imperative')) clause.operators = [];
  const isOpen = clause.type === 'verb' && clause.operators.every((name) => ['not', 'agreement'].includes(name));
  if (!subject.marks.includes('なら') || !isOpen || predicateIs(clause, 'state')) return;
  clause.operators = [...clause.operators.filter((name) => name !== 'agreement'), 'unreal'];
}

/** 用意できたら教えて waits for it to be done, and doubts nobody's ability. */
function awaitResult(clause: Clause): void {
  if (!hasOnly(clause, 'can') || !predicateIs(clause, 'readies') || !supposesDone(clause)) return;
  Object.assign(clause, { operators: [], link: 'after' });
}

/** 行けなくてすみませんでした: the apology's tense is that of its cause. */
function dateApology(sentence: Sentence): void {
  const last = sentence.parts.findLast(({ value }) => value.kind === 'formula')?.value;
  const cause = last?.kind === 'formula' && isA(last, 'apologise') ? last.cause : undefined;
  if (cause?.kind === 'clause' && endsInPast(sentence) && hasOperator(cause, 'can') && !hasOperator(cause, 'past'))
    cause.operators.push('past');
}

/** 彼じゃないかな supposes that it is he. */
function suppose(clause: Clause): void {
  if (clause.type !== 'copula' || !hasOnly(clause, 'not', 'wonder') || !supposesSo(clause)) return;
  Object.assign(clause, { operators: ['probably'], question: false });
}

/** 飲みすぎないこと。 lays down a rule, unless it answers a question. */
function layDownRule(sentence: Sentence, discourse: Discourse): void {
  const clause = lastClause(sentence);
  if (clause?.type !== 'verb' || clause.question || !endsAsRule(sentence) || argumentOf(clause, 'が')) return;
  const isPlain = clause.operators.every((name) => ['not', 'too', 'try', 'undertake'].includes(name));
  if (!isPlain || !endsAsRule(clause) || promptIn(discourse).includes('open')) return;
  clause.operators = [...clause.operators.filter((name) => !['try', 'undertake'].includes(name)), 'imperative'];
  clause.link = 'main';
}

/** 探したけど見つからなくて: a sentence that trails off goes on in the past that it began in. */
function continuePast(clause: Clause): void {
  const isOpen = clause.link === 'main' && trailsOff(clause) && !hasOperator(clause, 'past', 'progressive');
  const began = clause.linked.some((other) => other.link === 'but' && hasOperator(other, 'past'));
  if (isOpen && began && clause.type === 'verb') clause.operators.push('past');
}

/** 明日にでも行く only softens the day, 鍵だけは忘れないで stresses the key, and 必ず needs no second "be sure". */
function dropEmphasis(clause: Clause): void {
  const isDeed = clause.type === 'verb' && !predicateIs(clause, 'state') && !hasOperator(clause, 'can', 'may');
  const forbids = hasOperator(clause, 'not') && hasOperator(clause, ...REQUESTS);
  for (const part of clause.arguments) {
    if (isDeed && isA(part.value, 'time')) part.marks = part.marks.filter((mark) => mark !== 'でも');
    // 何か問題でも
    if (modifiersOf(part.value).some((other) => other.type === 'determiner' && has(other.entry, 'any-at-all')))
      part.marks = part.marks.filter((mark) => mark !== 'でも');
    if (forbids && part.marks.includes('topic')) part.marks = part.marks.filter((mark) => mark !== 'だけ');
  }
  if (clause.adverbs.some((adverb) => isA(adverb, 'insists')))
    clause.operators = clause.operators.filter((name) => name !== 'be-sure');
}

/** 誰が来てくれるんですか asks who will, and asks no favour. */
function askWhoHelps(clause: Clause): void {
  const helper = argumentOf(clause, 'が')?.value;
  if (hasOnly(clause, 'ask-favour') && hasTone(clause, 'explains') && helper && pronounFor(helper, '')?.person !== 2)
    clause.operators = ['for-me'];
}

/** 朝食は不要とのことでした: what staff have been told, the customer told them. */
function takeUp(clause: Clause): void {
  const teller = clause.arguments.some(({ role, value }) => ['が', 'から'].includes(role) && isA(value, 'agent'));
  if (!hasTone(clause, 'relays') || teller) return;
  clause.operators = clause.operators.map((name) => (name === 'hearsay' ? 'understood' : name));
}

/** 少し良くなった is "a little better". */
export function gradeChange(clause: Clause, lexicon: Lexicon): void {
  const [entry] = lexicon.supplied('compares');
  const isGraded = clause.adverbs.some((adverb) => isA(adverb, 'by-degrees'));
  if (!entry || clause.type !== 'adjective' || clause.operators[0] !== 'become' || !isGraded) return;
  if (!clause.adverbs.some((adverb) => isA(adverb, 'comparative')))
    clause.adverbs.push({ kind: 'adverb', word: entry.word, entry, adverbs: [], marks: [] });
}

/** 電話しようと思っていたところです: one was just about to. */
function catchIntention(clause: Clause): void {
  if (clause.operators[0] !== 'intend' || clause.operators.at(-1) !== 'just') return;
  clause.operators = ['about-to', 'past'];
  clause.adverbs = clause.adverbs.filter((adverb) => !isA(adverb, 'when'));
}

export function settleStance(sentence: Sentence, discourse: Discourse): void {
  const last = lastClause(sentence);
  const asked = last?.question;
  const clauses = sentence.parts
    .flatMap(({ value }) => everyConstituent(value))
    .filter((value) => value.kind === 'clause');
  for (const settle of [supposeOwnCase, awaitResult, suppose, continuePast, dropEmphasis, askWhoHelps, catchIntention])
    clauses.forEach(settle);
  if (speakerSide(discourse) === 'staff') clauses.forEach(takeUp);
  dateApology(sentence);
  layDownRule(sentence, discourse);
  if (asked && !last.question) sentence.end = '.';
}
