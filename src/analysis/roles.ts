import { type Entry, frameSlots, governs, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Noun } from '../rqlf/source.js';
import { fittingSense } from './senses.js';
import { argumentOf, entryOfValue, isA, isAnimateValue, isNominalValue, modifiersOf } from './traits.js';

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

const isHumble = (clause: Clause, entries: readonly Entry[]): boolean =>
  (clause.registers.includes('humble') && !clause.operators.includes('progressive') && !clause.entry?.when.includes('ている')) || has(clause.entry, 'humble') || entries.some((entry) => has(entry, 'humble'));

/** Its form shows that a person acts, so that a thing cannot be its subject. */
function needsAgent(clause: Clause): boolean {
  if (clause.type !== 'verb' || has(clause.entry, 'thing') || clause.operators[0] === 'passive' || clause.operators[0] === 'resultative') return false;
  const willed = clause.operators.some((operator) => WANTS_AGENT.has(operator) || /^(?:want|appreciate|receive|let-me|decide|can$)/.test(operator));
  return willed || clause.registers.includes('honorific') || (isHumble(clause, []) && !has(clause.entry, 'existential')) || (clause.registers.includes('polite') && has(clause.entry, 'acquire'));
}

/** 店は開いている: a sense that names the noun's class tells its role. */
function roleThatSelectsSense(argument: Argument, clause: Clause, entries: readonly Entry[]): string | undefined {
  if (clause.type !== 'verb' || clause.operators[0] === 'passive') return undefined;
  const roles = needsAgent(clause) ? ['を', 'に'] : ['が', 'を', 'に'];
  return roles.filter((role) => !argumentOf(clause, role)).find((role) => {
    const tried = { ...clause, arguments: clause.arguments.map((other) => (other === argument ? { ...other, role } : other)) };
    const sense = fittingSense(entries, { clause: tried });
    const describesThing = role === 'が' && sense?.when.includes('ている') && (has(sense, 'thing') || has(sense, 'exist')) && !has(sense, 'whereabouts');
    return describesThing || sense?.when.some((condition) => condition.startsWith(`${role}:`));
  });
}

function openRole(argument: Argument, clause: Clause, entries: readonly Entry[], usual: Entry | undefined): string {
  const { value, marks } = argument;
  const free = (role: string): boolean => !argumentOf(clause, role);
  const later = clause.arguments.slice(clause.arguments.indexOf(argument) + 1).filter(({ role }) => role === OPEN);
  const marked = marks.length > 0;
  const timeLike = value.kind === 'time' || (isA(value, 'time') && value.kind === 'noun' && !isMeasure(value));
  if (timeLike) {
    if (marks.includes('なら') && clause.type !== 'copula' && !has(usual, 'evaluation')) return 'time';
    const alone = free('が') && free('は') && !later.some((other) => other.value.kind !== 'time');
    const stative = clause.type !== 'verb' && !has(usual, 'emotion') && !has(usual, 'sensation');
    if (has(usual, 'existential') && alone && value.kind === 'noun' && later.length === 0 && value.modifiers.every((modifier) => modifier.type !== 'determiner' || !has(modifier.entry, 'def'))) return 'が';
    if (clause.type === 'copula' && alone && marked && later.length === 0) return 'が';
    if (stative && alone && marked && later.length === 0 && has(usual, 'evaluation')) return 'が';
    if (value.kind === 'time' || has(value.entry, 'day') || has(value.entry, 'season') || has(value.entry, 'wh') || !alone) return 'time';
    if (marks.length === 0 && clause.type === 'verb' && !has(usual, 'thing') && !has(usual, 'tr')) return 'time';
    if (modifiersOf(value).some(({ type }) => type === 'determiner') && !has(usual, 'thing') && !(has(usual, 'obj') && free('を'))) return 'time';
  }
  // 外は寒い: a place is where it is cold.
  if (isA(value, 'locative') && !isA(value, 'speaker') && !isA(value, 'wh') && clause.type !== 'copula' && !has(usual, 'existential')) {
    if (clause.type === 'verb' && !has(usual, 'thing') && (!has(usual, 'tr') || !free('を'))) return governs(usual, 'に') || has(usual, 'motion') ? 'に' : 'で';
    if ((has(usual, 'sensation') || !free('が')) && free('で')) return 'で';
  }
  if (marks.includes('でも') && isA(value, 'weather')) return 'time';
  if ((isA(value, 'price') || (isA(value, 'period') && has(usual, 'acquire') && later.length === 0)) && isMeasure(value) && clause.type === 'verb' && free('を') && has(usual, 'tr')) return 'を';
  // 5部あります
  if (isMeasure(value) && (!isA(value, 'period') || !clause.arguments.some(({ role, value: other }) => role === OPEN && other !== value)) && free('が') && later.length === 0 && (has(usual, 'existential') || clause.operators[0] === 'resultative')) return 'が';
  // ベルリンは朝の9時です
  const told = argumentOf(clause, 'predicate')?.value;
  if ((isA(value, 'region') || isA(value, 'locative')) && told && (isA(told, '何時') || (told.kind === 'time' && told.time.hour !== undefined))) return 'で';
  if (isA(value, 'speaker') && clause.type === 'verb' && marks.includes('topic') && free('が') && !has(usual, 'thing')) return 'が';
  if (isMeasure(value) && (clause.type === 'verb' || !marks.includes('topic'))) return 'extent';
  // An unknown word in katakana before は is most often somebody's name.
  const animate = isAnimateValue(value) || (value.kind === 'noun' && !value.entry && /^[ァ-ヺー]+$/.test(value.word) && marks.includes('topic') && (!free('を') || !free('quote')));
  // どのくらい時間がかかる: a bare question word of amount is no subject.
  if (has(entryOfValue(value), 'wh') && has(entryOfValue(value), 'quantifier') && clause.type === 'verb' && !free('が')) return 'extent';
  // それは心配です: what someone feels about is not the one who feels.
  if (clause.type === 'adjective' && !animate && has(usual, 'emotion') && !has(usual, 'thing') && !takesExperiencer(usual) && governs(usual, 'に') && free('に')) return 'に';
  if (takesExperiencer(usual) && !animate && !free('が') && value.kind === 'noun') return 'concerning';
  if (takesExperiencer(usual)) return free('は') && (animate && (!free('が') || later.length > 0 || (value.kind === 'person' && value.person !== 3) || ((value.kind === 'person' || value.kind === 'name') && marked))) ? 'は' : free('が') ? 'が' : 'は';
  if (usual?.word === 'なる' && free('が') && clause.adverbs.some(({ word }) => word === 'どう')) return 'が';
  const selected = animate ? undefined : roleThatSelectsSense(argument, clause, entries);
  if (selected) return selected;
  const willed = clause.operators.some((operator) => WANTS_AGENT.has(operator));
  // 予想は当たった: a verb that is said of things takes one as its subject.
  if (has(usual, 'thing') && free('が') && !willed && clause.operators[0] !== 'causative' && later.length === 0) return 'が';
  const takesObject = willed || clause.operators.includes('receive') || !free('が') || entries.some((entry) => has(entry, 'tr')) || clause.operators[0] === 'causative';
  const transitive = clause.type === 'verb' && isTransitive(clause, entries) && takesObject && free('を') && free('quote');
  // 山本さんも誘おう: "let's" has no third person as its subject.
  const advised = marks.includes('も') && has(usual, 'social') && clause.operators.some((operator) => /^(?:had-better|should|want|may|request)/.test(operator));
  const appeals = advised || clause.operators.includes('volitional') || (marks.includes('topic') && value.kind === 'noun' && clause.operators.includes('imperative'));
  if (animate && transitive && appeals && clause.link === 'main' && !isA(value, 'quantifier') && !(value.kind === 'person' && value.person < 3)) return 'を';
  // その方は存じません: a humble verb has the speaker's side as its subject.
  if (animate && transitive && isHumble(clause, entries) && value.kind === 'noun' && has(value.entry, 'light')) return 'を';
  if ((animate || (isA(value, 'vehicle') && has(usual, 'motion') && !has(usual, 'tr'))) && free('が') && (animate || !governs(usual, 'に') || !free('time') || !free('に'))) return 'が';
  if (has(usual, 'motion') && (isA(value, 'place') || isA(value, 'meeting') || isA(value, 'trip')) && free('に') && free('へ') && !has(usual, 'thing') && !isA(value, 'route') && (!marks.includes('topic') || clause.question)) return 'に';
  if (transitive && !(has(usual, 'thing') && free('が') && !clause.operators.some((operator) => WANTS_AGENT.has(operator)))) {
    return later.length > 0 && free('が') && !isAnimateValue(later[0]?.value ?? value) ? 'が' : animate && !free('が') && !isAnimateValue(argumentOf(clause, 'が')?.value ?? value) ? 'は' : 'を';
  }
  if (clause.type === 'verb' && !animate && governs(usual, 'に') && free('に') && !has(usual, 'schedule') && !has(usual, 'thing') && !has(usual, 'exist') && !has(usual, 'motion') && clause.operators[0] !== 'passive' && !isA(value, 'concrete')) return 'に';
  return free('が') && !(later.length > 0 && !animate && clause.type !== 'copula') ? 'が' : 'は';
}

/** 英語が話せる, 水が飲みたい: が marks what is an object all the same. */
function objectiveGa(clause: Clause, entries: readonly Entry[]): void {
  const subject = argumentOf(clause, 'が');
  const [first] = clause.operators;
  const modal = first === 'can' || first === 'passive-or-can' || first?.startsWith('want') || first === 'resultative';
  // 蓋が開けない: a transitive verb in -eru with a thing as が is the potential of its twin.
  const twin = first === 'not' && subject && isA(subject.value, 'concrete') && /[けれせめ]る$/.test(clause.word) && entries.every((entry) => has(entry, 'obj'));
  if (twin && !isAnimateValue(subject.value) && !argumentOf(clause, 'を')) {
    clause.operators.unshift('can');
    subject.role = 'を';
  }
  if (!subject || !modal || isA(subject.value, 'agent') || argumentOf(clause, 'を')) return;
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
    const suffers = has(usual, 'social') && !argumentOf(clause, 'を') && clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'));
    const possible = !ongoing && !suffers && (negative ? !agent || !transitive : !agent && (!transitive || (!clause.operators.includes('past') && clause.link !== 'relative')));
    clause.operators[0] = possible ? 'can' : 'passive';
    if (possible) return;
  }
  const polite = clause.registers.includes('polite');
  const asked = clause.question || clause.link === 'question' || clause.text.endsWith('よね');
  const subject = clause.arguments.find(({ role }) => role === 'が' || role === OPEN)?.value;
  const withObject = argumentOf(clause, 'を') !== undefined && (asked || (!clause.operators.includes('past') && !has(usual, 'contact') && (!subject || isAnimateValue(subject))));
  const acts = !has(usual, 'tr') && !governs(usual, 'を') ? has(usual, 'motion') || !transitive || (asked && !subject) : withObject || (asked && has(usual, 'think') && !subject) || (asked && subject !== undefined && isMeasure(subject));
  // お客様が注文された品: the noun is the object, so the verb is active.
  const doer = argumentOf(clause, 'が')?.value;
  const besideThing = clause.link === 'relative' || (polite && clause.arguments.some(({ role, value }) => role === OPEN && !isAnimateValue(value) && !isA(value, 'time')));
  const active = besideThing && doer !== undefined && isA(doer, 'person') && has(usual, 'tr');
  if (!agent && active || !agent && acts && (polite || clause.link === 'relative' || clause.link === 'question' || clause.link === 'if') && (!ongoing || asked)) {
    clause.operators.shift();
    clause.registers.push('honorific');
  }
}

/** Gives a role to each phrase that shows none. */
export function assignRoles(clause: Clause, entries: readonly Entry[], usual: Entry | undefined): void {
  settleVoice(clause, entries, usual);
  // 用意できている is done, not possible.
  if (clause.operators[0] === 'can' && clause.operators[1] === 'progressive') clause.operators.splice(0, 2, has(usual, 'tr') ? 'resultative' : 'can');
  objectiveGa(clause, entries);
  // 私には分からない, 彼にも読める: に marks the one who knows or can.
  const able = clause.arguments.find(({ role, marks, value }) => role === 'に' && (marks.length > 0 || clause.type === 'adjective') && isA(value, 'person'));
  const named = clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'));
  if (able && !named && !(clause.type === 'adjective' && governs(usual, 'に')) && (takesExperiencer(usual) || (clause.operators[0] === 'can' && !governs(usual, 'に')))) able.role = OPEN;
  const doubled = clause.arguments.filter(({ role }) => role === 'が');
  if (doubled.length > 1 && doubled[0]) doubled[0].role = 'は';
  for (const argument of clause.arguments) {
    if (argument.role === OPEN) argument.role = openRole(argument, clause, entries, usual);
    else if (argument.role === 'に' && isTimeOfEvent(argument.value, clause, usual) && !isNewTime(argument, clause, entries)) argument.role = 'time';
  }
}

/** 明日に回す: one of the senses asks for a time. */
function isNewTime(argument: Argument, clause: Clause, entries: readonly Entry[]): boolean {
  const moves = entries.some((entry) => has(entry, 'schedule') && entry.word !== 'する' && entry.when.some((condition) => /^に:.*time/.test(condition)));
  return moves && clause.arguments.findLast(({ role }) => role === 'に') === argument;
}

/** 3時に is when it happens, unless it is the time that something is moved to. */
function isTimeOfEvent(value: Constituent, clause: Clause, usual: Entry | undefined): boolean {
  if (!isA(value, 'time') || isMeasure(value)) return false;
  const target = has(usual, 'schedule') || ['する', 'なる'].includes(usual?.plain || (usual?.word ?? ''));
  const lastOfItsKind = clause.arguments.findLast(({ role }) => role === 'に' || role === 'predicate')?.value === value;
  return !(target && lastOfItsKind && (governs(usual, 'に') || usual?.word === 'する' || Boolean(usual?.plain)) && !(usual?.word === 'する' && !['meeting', 'plan', 'time'].some((name) => isA(argumentOf(clause, 'を')?.value ?? value, name))));
}

/** 象は鼻が長い: a topic beside a subject owns it, where the predicate has no place for both. */
export function settleFreeTopic(clause: Clause): void {
  const thing = clause.arguments.find(({ role, marks, value }) => role === 'が' && marks.includes('topic') && value.kind === 'noun' && !isAnimateValue(value));
  if (thing && !takesExperiencer(clause.entry) && needsAgent(clause) && !clause.operators.includes('can') && !has(entryOfValue(thing.value), 'speaker')) {
    thing.role = argumentOf(clause, 'を') || has(clause.entry, 'motion') || has(clause.entry, 'exist') ? 'は' : 'を';
  }
  const topic = argumentOf(clause, 'は');
  if (!topic || takesExperiencer(clause.entry) || governs(clause.entry, 'は') || has(clause.entry, 'existential')) return;
  const subject = argumentOf(clause, 'が');
  if (!subject) {
    if (isAnimateValue(topic.value) || topic.value.kind === 'gap' || !needsAgent(clause)) topic.role = 'が';
  } else if (subject.value.kind === 'noun' && isNominalValue(topic.value) && canBeOwned(subject.value, topic.value)) {
    subject.value.modifiers.unshift({ type: 'of', role: 'の', value: topic.value });
    clause.arguments = clause.arguments.filter((argument) => argument !== topic);
  }
}

function canBeOwned(noun: Noun, owner: Constituent): boolean {
  if (noun.entry?.pos !== 'n' || modifiersOf(noun).some(({ type }) => type === 'determiner')) return false;
  return isAnimateValue(owner) || owner.kind === 'gap' || isA(noun, 'attribute') || isA(noun, 'body') || isA(noun, 'state');
}
