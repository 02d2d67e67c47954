import { type Entry, frameSlots, governs, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Noun } from '../rqlf/source.js';
import { argumentOf, isA, isAnimateValue, isNominalValue, modifiersOf } from './traits.js';

/** The role of a phrase whose particle is hidden by は or も, or dropped. */
export const OPEN = '';

const WANTS_AGENT = new Set(['want', 'want-politely', 'volitional', 'request', 'imperative', 'ask-favour', 'ask-leave', 'intend', 'must-not', 'for-me']);

/** 好き, 分かる: が marks the object, and は the one who feels. */
export function takesExperiencer(entry: Entry | undefined): boolean {
  return frameSlots(entry?.enFrame ?? '').some(([particle, realisation]) => particle === 'が' && realisation !== 'subj');
}

export function isTransitive(clause: Clause, entries: readonly Entry[]): boolean {
  if (clause.operators[0] === 'passive') return false;
  return clause.operators.includes('causative') || entries.some((entry) => has(entry, 'tr') || governs(entry, 'を'));
}

const isMeasure = (value: Constituent): boolean => value.kind === 'noun' && value.entry?.pos === 'counter' && !has(value.entry, 'classifier');

function openRole(argument: Argument, clause: Clause, entries: readonly Entry[], usual: Entry | undefined): string {
  const { value, marks } = argument;
  const free = (role: string): boolean => !argumentOf(clause, role);
  const later = clause.arguments.slice(clause.arguments.indexOf(argument) + 1).filter(({ role }) => role === OPEN);
  const marked = marks.length > 0;
  const timeLike = value.kind === 'time' || (isA(value, 'time') && value.kind === 'noun' && !isMeasure(value));
  if (timeLike) {
    const alone = free('が') && free('は') && !later.some((other) => other.value.kind !== 'time');
    const stative = clause.type !== 'verb' && !has(usual, 'emotion') && !has(usual, 'sensation');
    if (clause.type === 'copula' && alone && marked && later.length === 0) return 'が';
    if (stative && alone && marked && later.length === 0 && has(usual, 'evaluation')) return 'が';
    if (value.kind === 'time' || has(value.entry, 'day') || has(value.entry, 'season') || has(value.entry, 'wh') || !alone) return 'time';
  }
  if (isMeasure(value) && (clause.type === 'verb' || !marks.includes('topic'))) return 'extent';
  const animate = isAnimateValue(value);
  if (takesExperiencer(usual)) return free('は') && (animate && (!free('が') || later.length > 0 || value.kind === 'person' || value.kind === 'name')) ? 'は' : free('が') ? 'が' : 'は';
  const transitive = clause.type === 'verb' && isTransitive(clause, entries) && free('を') && free('quote');
  if (animate && free('が')) return 'が';
  if (has(usual, 'motion') && isA(value, 'place') && free('に') && free('へ') && !marks.includes('topic')) return 'に';
  if (transitive && !(has(usual, 'thing') && free('が') && !clause.operators.some((operator) => WANTS_AGENT.has(operator)))) {
    return later.length > 0 && free('が') && !isAnimateValue(later[0]?.value ?? value) ? 'が' : animate && !free('が') && !isAnimateValue(argumentOf(clause, 'が')?.value ?? value) ? 'は' : 'を';
  }
  if (clause.type === 'verb' && !animate && governs(usual, 'に') && free('に') && !has(usual, 'thing') && !has(usual, 'exist') && !has(usual, 'motion') && clause.operators[0] !== 'passive' && !isA(value, 'concrete')) return 'に';
  return free('が') && !(later.length > 0 && !animate && clause.type !== 'copula') ? 'が' : 'は';
}

/** 英語が話せる, 水が飲みたい: が marks what is an object all the same. */
function objectiveGa(clause: Clause, entries: readonly Entry[]): void {
  const subject = argumentOf(clause, 'が');
  const [first] = clause.operators;
  const modal = first === 'can' || first === 'passive-or-can' || first?.startsWith('want') || first === 'resultative';
  if (!subject || !modal || isAnimateValue(subject.value) || argumentOf(clause, 'を')) return;
  if (first !== 'resultative' && clause.type === 'verb' && isTransitive(clause, entries)) subject.role = 'を';
}

/** られる is potential, passive or mere respect. */
function settleVoice(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  const [first] = clause.operators;
  if (first !== 'passive' && first !== 'passive-or-can') return;
  const agent = clause.arguments.some(({ role, value }) => role === 'によって' || (role === 'に' && isAnimateValue(value)));
  const transitive = entries.some((entry) => has(entry, 'tr') || governs(entry, 'を') || governs(entry, 'に'));
  const ongoing = clause.operators.includes('progressive');
  const negative = clause.operators.includes('not') || clause.operators.includes('no-longer');
  if (first === 'passive-or-can') {
    const possible = !ongoing && (negative ? !agent || !transitive : !agent && (!transitive || (!clause.operators.includes('past') && clause.link !== 'relative')));
    clause.operators[0] = possible ? 'can' : 'passive';
    if (possible) return;
  }
  const polite = clause.registers.includes('polite');
  const acts = !has(usual, 'tr') && !governs(usual, 'を') ? has(usual, 'motion') || !transitive : argumentOf(clause, 'を') !== undefined && clause.question;
  if (!agent && acts && (polite || clause.link === 'relative') && !ongoing) {
    clause.operators.shift();
    clause.registers.push('honorific');
  }
}

/** Gives a role to each phrase that shows none. */
export function assignRoles(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  settleVoice(clause, entries, usual);
  objectiveGa(clause, entries);
  const doubled = clause.arguments.filter(({ role }) => role === 'が');
  if (doubled.length > 1 && doubled[0]) doubled[0].role = 'は';
  for (const argument of clause.arguments) {
    if (argument.role === OPEN) argument.role = openRole(argument, clause, entries, usual);
    else if (argument.role === 'に' && isTimeOfEvent(argument.value, clause, usual)) argument.role = 'time';
  }
}

/** 3時に is when it happens, unless it is the time that something is moved to. */
function isTimeOfEvent(value: Constituent, clause: Clause, usual: Entry | undefined): boolean {
  if (!isA(value, 'time') || isMeasure(value)) return false;
  const target = has(usual, 'schedule') || ['する', 'なる'].includes(usual?.plain || (usual?.word ?? ''));
  const lastOfItsKind = clause.arguments.findLast(({ role }) => role === 'に' || role === 'predicate')?.value === value;
  return !(target && lastOfItsKind && (governs(usual, 'に') || Boolean(usual?.plain)) && !(usual?.word === 'する' && isA(argumentOf(clause, 'を')?.value ?? value, 'activity')));
}

/** 象は鼻が長い: a topic beside a subject owns it, where the predicate has no place for both. */
export function settleFreeTopic(clause: Clause): void {
  const topic = argumentOf(clause, 'は');
  if (!topic || takesExperiencer(clause.entry) || governs(clause.entry, 'は') || has(clause.entry, 'existential')) return;
  const subject = argumentOf(clause, 'が');
  if (!subject) {
    topic.role = 'が';
  } else if (subject.value.kind === 'noun' && isNominalValue(topic.value) && canBeOwned(subject.value, topic.value)) {
    subject.value.modifiers.unshift({ type: 'of', role: 'の', value: topic.value });
    clause.arguments = clause.arguments.filter((argument) => argument !== topic);
  }
}

function canBeOwned(noun: Noun, owner: Constituent): boolean {
  if (noun.entry?.pos !== 'n' || modifiersOf(noun).some(({ type }) => type === 'determiner')) return false;
  return isAnimateValue(owner) || owner.kind === 'gap' || isA(noun, 'attribute') || isA(noun, 'body') || isA(noun, 'state');
}
