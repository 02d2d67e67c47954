import { hasOperator, predicateIs, speaks } from '../analysis/forms.js';
import { takesExperiencer } from '../analysis/clauses/roles.js';
import { argumentOf, hasModifier, isA, isAnimateValue, isAny } from '../analysis/traits.js';
import { governs, has } from '../lexicon/entry.js';
import type { Clause, Constituent } from '../rqlf/source.js';

/** What people have, rather than what there merely is. */
const OWNED = 'meeting trip work study plan time kin money idea feeling illness associate poss one-has'.split(' ');

const isDescribedDay = (value: Constituent): boolean =>
  value.kind === 'noun' && isA(value, 'day') && hasModifier(value, 'relative');

/** The role that the target's subject comes from; none where a dummy or an idiom takes its place. */
export function subjectRole(clause: Clause): string | undefined {
  const { entry } = clause;
  if (entry?.enFrame.split(' ').includes('it') && entry.deFrame.split(' ').includes('it')) return undefined;
  if (takesExperiencer(entry) || governs(entry, 'は')) return 'は';
  const existing = argumentOf(clause, 'が');
  if (!has(entry, 'existential') || !existing) return 'が';
  const thing = existing.value;
  const located = clause.arguments.some(
    ({ role, value, postposition }) =>
      ((role === 'に' || role === 'で') && !isAnimateValue(value)) || has(postposition, 'where'),
  );
  const owner = clause.arguments.find(({ role, value }) => role === 'に' && isA(value, 'person'));
  if (owner && !argumentOf(clause, 'は')) owner.role = 'は';
  const owned =
    !located &&
    thing.kind === 'noun' &&
    (thing.honorific || isAny(thing, ...OWNED)) &&
    !isDescribedDay(thing) &&
    !isA(thing, 'provided') &&
    (has(entry, 'thing') || isAny(thing, 'kin', 'associate'));
  const known = existing.marks.includes('topic') && !clause.question && !clause.operators.includes('not');
  return owned && !known && clause.link !== 'relative' ? 'は' : 'が';
}

const hasGoal = (clause: Clause, ...classes: string[]): boolean =>
  clause.arguments.some(({ role, value }) => role === 'に' && classes.some((name) => isA(value, name)));

function verbWantsPerson(clause: Clause): boolean {
  const [voice] = clause.operators;
  if (voice === 'resultative') return false;
  if (voice === 'passive') {
    const befalls =
      !argumentOf(clause, 'について') &&
      !predicateIs(clause, 'publishes') &&
      predicateIs(clause, 'speech', 'emotion', 'contact', 'social', 'befalls');
    return befalls || argumentOf(clause, 'を') !== undefined || hasGoal(clause, 'person');
  }
  if (predicateIs(clause, 'turns-into'))
    return hasGoal(clause, 'person', 'illness', 'age') || hasOperator(clause, 'want');
  return !predicateIs(clause, 'thing') || hasOperator(clause, 'want') || voice === 'causative';
}

/** Whether the predicate is said of people, rather than of things or states of affairs. */
export function wantsPerson(clause: Clause): boolean {
  if (clause.type === 'verb') return verbWantsPerson(clause);
  if (clause.type === 'adjective')
    return (
      (predicateIs(clause, 'emotion') && !predicateIs(clause, 'thing')) ||
      predicateIs(clause, 'personal') ||
      (predicateIs(clause, 'sensation') && (clause.entry?.en.startsWith('v:have') ?? false)) ||
      (speaks(clause, 'honorific') && !hasOperator(clause, 'become'))
    );
  if (clause.arguments.some(({ postposition }) => has(postposition, 'personal'))) return true;
  const complement = argumentOf(clause, 'predicate')?.value;
  if (!complement || complement.kind === 'name' || complement.kind === 'person') return false;
  // 初心者なので: what someone is explains what they do.
  if (clause.link === 'because' && isA(complement, 'person')) return true;
  return predicateIs(clause, 'personal') || isAny(complement, 'occupation', 'illness', 'age', 'personal');
}
