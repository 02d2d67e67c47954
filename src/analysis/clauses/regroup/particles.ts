import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Clause, Person } from '../../../rqlf/source.js';
import { predicateIs } from '../../forms.js';
import { OPEN } from '../roles.js';
import { argumentOf, hasModifier, isA, isAny, modifiersOf } from '../../traits.js';
import { suppliedNoun } from '../../supplied.js';

/* Particles whose role is not the usual one. */

/** こちらからご連絡します, 私の方でやります: から and で name the side that acts. */
export function promoteActingSide(clause: Clause): void {
  if (
    clause.type !== 'verb' ||
    (has(clause.entry, 'motion') && !clause.registers.includes('humble')) ||
    has(clause.entry, 'existential')
  )
    return;
  if (clause.arguments.some(({ role, value }) => (role === 'が' || role === OPEN) && isA(value, 'person'))) return;
  if (clause.operators.some((operator) => /^(?:request|imperative|ask-favour|passive|want-other)/.test(operator))) {
    // そちらで決めてください only names the one who is asked.
    const isMental = predicateIs(clause, 'think', 'schedule', 'acquire');
    if (isMental)
      clause.arguments = clause.arguments.filter(({ role, value }) => role !== 'で' || !isA(value, 'hearer'));
    return;
  }
  const party = clause.arguments.find(
    ({ role, value }) =>
      role === 'で' &&
      (value.kind === 'coordination' ? value.items : [value]).some(
        (item) => item.kind === 'person' && item.person === 1 && (item !== value || item.count),
      ),
  );
  if (party) return void (party.role = 'が');
  const speaksHumbly =
    has(clause.entry, 'offers-up') || (clause.registers.includes('humble') && has(clause.entry, 'speech'));
  const side = clause.arguments.find(
    ({ role, value }) =>
      ['から', 'で', 'より'].includes(role) &&
      (value.kind === 'person'
        ? value.person === 1 && !value.count
        : isA(value, 'own-side') || (role === 'から' && speaksHumbly && isA(value, 'person'))),
  );
  if (!side || (side.role === 'より' && side.value.kind === 'person')) return;
  const speaker: Person = { kind: 'person', person: 1, number: side.role === 'で' ? 'plural' : 'singular' };
  Object.assign(side, { role: 'が', value: isA(side.value, 'person') ? side.value : speaker, marks: [] });
}

/** 1時間もかからない is "not even an hour". */
export function markMinimum({ operators, arguments: parts }: Clause): void {
  if (!operators.includes('not')) return;
  for (const part of parts.filter(({ value }) => hasModifier(value, 'count'))) {
    const isOne = modifiersOf(part.value).some((other) => other.type === 'count' && other.count.numeral.value === 1);
    part.marks = part.marks.map((mark) => (mark !== 'も' ? mark : isOne ? 'not-one' : 'さえ'));
  }
}

/** 経理部より連絡がある: with nothing to compare, より is a formal から. */
export function readFormalFrom(clause: Clause): void {
  const source = argumentOf(clause, 'より');
  const isHumble = clause.registers.includes('humble') || /させていただ/.test(clause.text.slice(-20));
  const compares =
    clause.type !== 'verb' ||
    (!isHumble && clause.adverbs.length > 0) ||
    (!isHumble && clause.operators.some((operator) => /want|had-better/.test(operator))) ||
    ['emotion', 'change', 'state'].some((name) => has(clause.entry, name) && !has(clause.entry, 'existential')) ||
    clause.arguments.some(
      ({ role, marks, value }) =>
        role === 'manner' || marks.includes('の方') || hasModifier(value, 'quality', 'determiner'),
    );
  if (
    source &&
    !compares &&
    (source.value.kind === 'time' || isA(source.value, 'organisation') || clause.registers.includes('polite'))
  )
    source.role = 'から';
}

/** 担当までご連絡ください, どちらに連絡すれば…: these name the one who is contacted. */
export function readAddressee(clause: Clause, lexicon: Lexicon): void {
  if (!predicateIs(clause, 'speech', 'give')) return;
  const goal = argumentOf(clause, 'まで');
  if (
    goal &&
    isAny(goal.value, 'agent', 'wh') &&
    !isA(goal.value, 'time') &&
    !argumentOf(clause, 'に') &&
    !clause.arguments.some(({ role, value }) => role === 'から' && isA(value, 'place'))
  )
    goal.role = 'に';
  const addressee = argumentOf(clause, 'に') ?? argumentOf(clause, 'へ');
  if (addressee && isA(addressee.value, 'asks-side') && has(clause.entry, 'social'))
    addressee.value = suppliedNoun('asks-person', lexicon, modifiersOf(addressee.value));
}

/** 先日お話しした件で: the matter is what the clause is about. */
export function readMatter(clause: Clause, lexicon: Lexicon): void {
  const matter = clause.arguments.find(
    ({ role, value }) => role === 'で' && value.kind === 'noun' && isA(value, 'matter'),
  );
  if (matter && clause.type === 'verb' && !has(clause.entry, 'accepts'))
    Object.assign(matter, { role: 'の件で', postposition: lexicon.usual('の件で', 'postp') });
}
