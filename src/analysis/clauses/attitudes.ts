import { has } from '../../lexicon/entry.js';
import type { Clause, Tone } from '../../rqlf/source.js';
import { argumentOf, asksWh, isA } from '../traits.js';

/* Endings of wish, leave, doubt and hearsay, whose sense depends on the predicate and on how the sentence closes. */

const toned = ({ tones = [] }: Clause, ...names: Tone[]): boolean => tones.some((tone) => names.includes(tone));

const is = ({ entry }: Clause, ...flags: string[]): boolean => flags.some((flag) => has(entry, flag));

/** Nobody can do it at will. */
const isCircumstance = (clause: Clause): boolean => clause.type !== 'verb' || is(clause, 'thing', 'existential');

/** Its equivalent says "can": 取れる. */
const isAbility = ({ entry }: Clause): boolean => entry?.en.startsWith('be able to ') ?? false;

/** Replaces the last run of operators that is spelt so, and tells whether there was one. */
function swap({ operators }: Clause, from: string, ...to: string[]): boolean {
  const run = from.split(' ');
  const at = operators.findLastIndex((_, index) => run.every((name, offset) => operators[index + offset] === name));
  if (at >= 0) operators.splice(at, run.length, ...to);
  return at >= 0;
}

/** 庭があるといいです is a wish, 晴れるといいですね a hope, and 傘を持っていくといいですよ advice. */
function settleWish(clause: Clause): void {
  const isSoft = swap(clause, 'softly') || toned(clause, 'muses');
  // 庭があればと思います: a garden wants nothing.
  if (toned(clause, 'supposes') && isCircumstance(clause)) swap(clause, 'want-politely', 'nice-if');
  // お話しできればと思います: the wish is for the thing, and not for the ability.
  if (toned(clause, 'supposes')) swap(clause, 'can want-politely', 'want-politely');
  if (!clause.operators.includes('good-if') || clause.question) return;
  const isAmenity = is(clause, 'existential') || (clause.type !== 'verb' && isSoft);
  const isOwn = clause.operators[0] === 'can' || is(clause, 'perceive');
  if (
    isAmenity ||
    toned(clause, 'reproaches') ||
    (isOwn && is(clause, 'thing', 'potential')) ||
    (isOwn && isSoft && clause.registers.length > 0)
  )
    swap(clause, 'good-if', 'nice-if');
  else if (isSoft || toned(clause, 'leads-on', 'shares') || isCircumstance(clause)) swap(clause, 'good-if', 'hope');
}

/** 部屋は狭くてもいいです gives nobody leave. */
function settleLeave(clause: Clause): void {
  // 海が見えるほうがいい compares circumstances, and advises nobody.
  const isGiven = isCircumstance(clause) || clause.operators[0] === 'can' || is(clause, 'potential');
  if (isGiven && !is(clause, 'existential')) swap(clause, 'had-better', 'better-if');
  if (isCircumstance(clause) && !is(clause, 'existential') && !clause.operators.includes('agreement'))
    swap(clause, 'may', 'fine-if');
}

/** In a question, そう only makes it polite; of what there is, it says how things seem. */
function settleLooks(clause: Clause): void {
  const isOpen = clause.operators[0] === 'can' || is(clause, 'existential', 'potential') || isAbility(clause);
  if (clause.question && isOpen && clause.link === 'main') swap(clause, 'looks');
  else if (is(clause, 'existential'))
    void (swap(clause, 'looks not', 'not', 'seems') || swap(clause, 'looks', 'seems'));
  // お留守のようです: only a thing is like another.
  if (clause.type !== 'copula') swap(clause, 'like', 'seems');
}

/** 来るでしょう？, 遅いんじゃない？ and 3時でしたっけ expect a yes. */
function settleCheck(clause: Clause): void {
  const { operators } = clause;
  if (clause.link !== 'main') return;
  if ((clause.question || toned(clause, 'presumes')) && swap(clause, 'suppose', 'agreement')) clause.question = true;
  if (toned(clause, 'recalls') && asksWh(clause)) return void operators.push('recall');
  const isFact = !operators.some((operator) => /^(?:ask-|agreement|why-not|volitional|should)/.test(operator));
  if (clause.question && toned(clause, 'recalls', 'presumes') && isFact && !asksWh(clause)) operators.push('agreement');
}

/** これでよろしかったでしょうか asks about the present. */
function settlePolitePast(clause: Clause): void {
  if (toned(clause, 'double-checks') && is(clause, 'accepts', 'approves')) swap(clause, 'past');
}

/** ご予約なさいますか asks what the hearer would like. */
function settleOffer(clause: Clause): void {
  const isOpen = clause.question && clause.link === 'main' && !toned(clause, 'explains') && !argumentOf(clause, 'が');
  const isHabit = clause.adverbs.some(({ entry }) => has(entry, 'frequency') && !has(entry, 'one-off'));
  if (!isOpen || isHabit || toned(clause, 'recurs')) return;
  const isTrial =
    clause.operators.join() === 'try-out' &&
    !clause.registers.includes('humble') &&
    clause.linked.length === 0 &&
    !clause.text.endsWith('の');
  const isOffered =
    clause.operators.length === 0 && clause.registers.includes('honorific') && is(clause, 'offered-act');
  if (isOffered || isTrial) clause.operators = ['want'];
}

const SAID_OF_PEOPLE = ['agent', 'state', 'time', 'event', 'quantity'];

/** 珍しいお名前でいらっしゃいますね: the respect is for its owner, who is no name. */
function settleRespectedThing(clause: Clause): void {
  const predicate = clause.type === 'copula' ? argumentOf(clause, 'predicate')?.value : undefined;
  if (
    predicate?.kind === 'noun' &&
    predicate.entry?.pos === 'n' &&
    !SAID_OF_PEOPLE.some((name) => isA(predicate, name))
  )
    clause.registers = clause.registers.map((register) => (register === 'honorific' ? 'polite' : register));
}

/** ご希望とのことですので takes up what the hearer has said. */
function settleHearsay(clause: Clause): void {
  const leadsOn = clause.link !== 'main' || toned(clause, 'leads-on');
  if (toned(clause, 'relays') && leadsOn && !argumentOf(clause, 'が') && !argumentOf(clause, 'から'))
    swap(clause, 'hearsay', 'understood');
}

function settleAspect(clause: Clause): void {
  const { operators } = clause;
  // 乗り遅れるところだった
  if (is(clause, 'mishap')) swap(clause, 'about-to past', 'almost', 'past');
  // 見なくなりました tells how things stand now.
  if (operators.join() === 'no-longer,past' && clause.link === 'main' && clause.registers.includes('polite'))
    if (clause.type === 'verb' && !is(clause, 'thing')) operators.pop();
  if (toned(clause, 'recurs')) swap(clause, 'progressive');
  // 映画を見たりします promises nothing.
  if (/^(?:agreement)?$/.test(operators.join()) && toned(clause, 'recurs')) operators.unshift('recurring');
}

/** 買おうか迷う: whether one should. */
function settleEmbedding(clause: Clause): void {
  if (clause.link === 'question' && swap(clause, 'volitional', 'should'))
    clause.doer = { kind: 'person', person: 1, number: 'singular' };
}

/** データが消えることはない: a thing is let off no duty, it just never does so. */
function settleNeedlessness(clause: Clause): void {
  if (
    /ことは(?:ない|あり|ござ)[ぁ-ん]{0,8}$/.test(clause.text) &&
    (isCircumstance(clause) || clause.operators[0] === 'passive')
  )
    swap(clause, 'need not', 'not', 'will');
}

const SETTLERS = [
  settleNeedlessness,
  settleWish,
  settleLeave,
  settleLooks,
  settleCheck,
  settlePolitePast,
  settleOffer,
  settleRespectedThing,
  settleHearsay,
  settleAspect,
  settleEmbedding,
];

export function settleAttitude(clause: Clause): void {
  for (const settle of SETTLERS) settle(clause);
}
