import { has } from '../../../lexicon/entry.js';
import type { Clause } from '../../../rqlf/source.js';
import { argumentOf, isA, isAnimateValue, isNominalValue, replaceArgument } from '../../traits.js';
import { OPEN } from '../roles.js';

/* Nouns that are left out where things are compared or chosen. */

const OWNERS = ['person', 'region'];

/** 日本の人口はアメリカより少ない compares with the population of America, and not with America. */
export function completeStandard(clause: Clause): void {
  const standard = clause.type === 'adjective' ? argumentOf(clause, 'より') : undefined;
  const subject = clause.arguments.find(({ role }) => role === OPEN || role === 'が')?.value;
  if (!standard || !isNominalValue(standard.value) || subject?.kind !== 'noun' || isAnimateValue(subject)) return;
  const [owner, ...others] = subject.modifiers;
  if (owner?.type !== 'of' || owner.role !== 'の' || others.length > 0) return;
  const { value } = standard;
  if (OWNERS.some((name) => isA(owner.value, name) && isA(value, name) && !isA(subject, name)))
    standard.value = { ...subject, modifiers: [{ ...owner, value }] };
}

/** ホテルは駅に近いところがいい: the light noun stands in for the topic. */
export function restoreTopic(clause: Clause): void {
  const topic = clause.arguments.find(({ role, marks }) => role === OPEN && marks.includes('topic'));
  const choice = clause.arguments.find(
    ({ role, value }) => ['が', 'を'].includes(role) && value.kind === 'noun' && isA(value, 'stand-in'),
  );
  if (topic?.value.kind !== 'noun' || choice?.value.kind !== 'noun' || topic.value.modifiers.length > 0) return;
  if (!has(clause.entry, 'wants') || isAnimateValue(topic.value) || !isA(topic.value, 'concrete')) return;
  choice.value = { ...topic.value, modifiers: choice.value.modifiers };
  replaceArgument(clause, topic);
}
