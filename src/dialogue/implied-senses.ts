import { adoptSense, fittingSense } from '../analysis/clauses/senses.js';
import { hasOperator, speaks } from '../analysis/forms.js';
import { argumentOf, entryOfValue, isAnimateValue } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Person } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { something, supply } from './referents.js';

/* A sense may ask for an argument that the clause leaves out: アプリを開くと、落ちる is "crashes", not "falls". */

const PERSONAL_MOODS =
  'want want-politely request imperative volitional intend can must should may ask-favour ask-leave let-me undertake'.split(
    ' ',
  );

/** The thing that the clause before names, or else the one that was just talked about. */
function thingAtHand({ linked }: Clause, { thing }: Discourse, lexicon: Lexicon): Person | undefined {
  const named = linked
    .flatMap((other) => other.arguments)
    .findLast(
      ({ role, value }) => ['が', 'を', 'は'].includes(role) && value.kind === 'noun' && !isAnimateValue(value),
    );
  const antecedent = named
    ? entryOfValue(named.value)
    : thing && thing.age <= 1
      ? lexicon.usual(thing.word, 'n')
      : undefined;
  return antecedent?.pos === 'n'
    ? { ...something('discourse'), number: named ? 'singular' : thing!.number, antecedent }
    : undefined;
}

function openRoles(clause: Clause): string[] {
  const isPersonal = hasOperator(clause, ...PERSONAL_MOODS) || speaks(clause, 'honorific') || speaks(clause, 'humble');
  const takesObject = has(clause.entry, 'tr') && !hasOperator(clause, 'passive') && !argumentOf(clause, 'quote');
  const roles = takesObject ? ['を'] : isPersonal || has(clause.entry, 'personal') ? [] : ['が'];
  return roles.filter((role) => !argumentOf(clause, role));
}

/** Chooses the predicate's sense again, as if the thing at hand stood in the clause. */
export function settleImpliedSense(clause: Clause, discourse: Discourse, lexicon: Lexicon): void {
  const { entry } = clause;
  // A sense that has taken an ending into itself cannot give it back.
  if (!entry || entry.when.some((condition) => !condition.startsWith('!')) || clause.link === 'relative') return;
  // 決まったら教えて asks for news, not for the thing.
  if (has(entry, 'speech')) return;
  const thing = thingAtHand(clause, discourse, lexicon);
  if (!thing) return;
  for (const role of openRoles(clause)) {
    const asksForIt = ({ when }: Entry): boolean => when.some((condition) => condition.startsWith(`${role}:`));
    const implied: Argument = { role, value: thing, marks: [] };
    const tried = { ...clause, arguments: [implied, ...clause.arguments] };
    const sense = fittingSense(lexicon.lookup(entry.word, entry.pos).filter(asksForIt), { clause: tried });
    if (!sense || has(sense, 'potential') !== has(entry, 'potential')) continue;
    adoptSense(clause, sense);
    if (role === 'が' || has(sense, 'tr')) supply(clause, role, thing);
  }
}
