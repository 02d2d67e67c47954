import type { Clause, Coordination, NounPhrase, Phrase } from '../../rqlf/target.js';
import { withAttributes } from './attributes.js';
import { repaired } from './clause-repairs.js';
import { withIdiomaticAdjuncts } from './particles.js';
import { joinedDates } from './time-ranges.js';

/** Rewrites, from the inside out, what is grammatical but not how a German would put it. */
export function rephrase(phrase: Phrase): Phrase {
  return visit(phrase) as Phrase;
}

function visit(node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(visit);
  const copy: Record<string, unknown> = { ...node };
  for (const key in copy) if (key !== 'noun' && key !== 'time') copy[key] = visit(copy[key]);
  if (copy.kind === 'clause') return withIdiomaticAdjuncts(repaired(copy as unknown as Clause));
  if (copy.kind === 'noun') return withAttributes(copy as unknown as NounPhrase);
  return copy.kind === 'coordination' ? joinedDates(speakerLast(copy as unknown as Coordination)) : copy;
}

/** "Anna und ich". */
function speakerLast(coordination: Coordination): Coordination {
  const [first, ...others] = coordination.items;
  const speaker = first?.kind === 'pronoun' && first.person === 1 && coordination.conjunction === 'und';
  return speaker ? { ...coordination, items: [...others, first] } : coordination;
}
