import { argumentOf, asksWh, isA, modifiersOf } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { both, hearer, salientPerson, speaker } from './referents.js';
import { isInvitation } from './speech-acts.js';

const HEARER_ACTS = ['request', 'imperative', 'ask-favour', 'want-other', 'want-other-politely', 'why-not', 'must-not', 'had-better'];
const SPEAKER_ACTS = ['ask-leave', 'let-me', 'for-other', 'intend', 'decide'];
const REPORTS = ['hearsay', 'seems', 'certain', 'expected'];

const hasAny = ({ operators }: Clause, wanted: readonly string[]): boolean => operators.some((operator) => wanted.includes(operator));

/** The subject that the predicate's own form gives away, through modality or politeness. */
export function markedSubject(clause: Clause, discourse: Discourse): Person | undefined {
  const { operators, registers, question } = clause;
  const third = discourse.person?.age !== undefined && discourse.person.age <= 1 ? salientPerson(discourse) : undefined;
  if (hasAny(clause, HEARER_ACTS) && !(question && hasAny(clause, ['had-better', 'must-not']))) return hearer('modality');
  if (hasAny(clause, SPEAKER_ACTS)) return question && hasAny(clause, ['intend', 'decide']) ? hearer('question') : speaker('modality');
  if (operators.includes('volitional')) {
    const offers = registers.includes('humble') || operators.includes('causative') || (question && !asksWh(clause) && (has(clause.entry, 'give') || has(clause.entry, 'offer')));
    return offers ? speaker('offer') : both('proposal');
  }
  if (isInvitation(clause)) return both('proposal');
  if (clause.type === 'verb' && has(clause.entry, 'thing') && !operators.includes('can')) return undefined;
  if (registers.includes('honorific') || operators.includes('receive')) return third && !operators.includes('receive') && third.sex !== undefined && discourse.person?.age === 0 ? third : hearer('honorific');
  if (registers.includes('humble')) return clause.word === '言う' && operators.includes('past') && third ? third : speaker('humble');
  if (operators.includes('for-me')) return third ?? hearer('benefactive');
  if (operators.includes('may')) return question ? speaker('modality') : hearer('modality');
  if (question && hasAny(clause, ['should', 'had-better', 'must', 'must-not'])) return speaker('modality');
  if (operators.includes('good-if') && clause.type === 'verb') return hearer('modality');
  return operators.includes('want') || operators.includes('want-politely') ? (question ? hearer('question') : speaker('modality')) : undefined;
}

/** Whether the predicate is said of people, rather than of things or states of affairs. */
export function wantsPerson(clause: Clause): boolean {
  const { entry, operators } = clause;
  if (clause.type === 'verb') {
    if (operators[0] === 'resultative') return false;
    if (operators[0] === 'passive') return has(entry, 'speech') || has(entry, 'emotion') || has(entry, 'contact') || argumentOf(clause, 'を') !== undefined || clause.arguments.some(({ role, value }) => role === 'に' && isA(value, 'person'));
    return !has(entry, 'thing') || operators[0] === 'causative';
  }
  if (clause.type === 'adjective') return has(entry, 'emotion') && !has(entry, 'thing') || has(entry, 'personal') || clause.registers.includes('honorific');
  const complement = argumentOf(clause, 'predicate')?.value;
  if (!complement || complement.kind === 'name' || complement.kind === 'person') return false;
  return isA(complement, 'occupation') || isA(complement, 'illness') || has(clause.entry, 'personal') || isA(complement, 'age') || isA(complement, 'personal');
}

/** Who is meant when nothing shows it: one asks about the hearer and tells about oneself. */
export function defaultPerson(clause: Clause, asks: boolean, discourse: Discourse): Person {
  const third = salientPerson(discourse);
  if (third && (hasAny(clause, REPORTS) || (discourse.person?.age === 0 && !asks && clause.operators.includes('past')))) return third;
  const ownThing = clause.arguments.some(({ value }) => value.kind === 'noun' && (value.honorific || modifiersOf(value).some((modifier) => modifier.type === 'of' && modifier.value.kind === 'person' && modifier.value.person === 2)));
  if (asks && clause.operators.includes('can') && !clause.operators.includes('not') && (asksWh(clause) || ownThing || has(clause.entry, 'acquire') || has(clause.entry, 'schedule'))) return speaker('question');
  if (asks && !clause.operators.includes('wonder')) return hearer('question');
  const aboutHearer = clause.link === 'main' && (hasAny(clause, ['agreement', 'looks', 'seems', 'should']) || (clause.operators.at(-1) === 'need'));
  return aboutHearer && !(clause.operators.join() === 'agreement' && clause.type === 'verb' && !has(clause.entry, 'state')) ? hearer('modality') : speaker('default');
}
