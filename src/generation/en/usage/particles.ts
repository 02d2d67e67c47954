import type { Clause } from '../../../rqlf/target.js';
import { wordMap } from '../words.js';

const SAYS_AGAIN = wordMap('in:in into:in on:on onto:on out_of:out off:off');

/** A preposition takes over from the particle that it repeats: put it into the box, get on the bus. */
export function withoutRepeatedParticle(clause: Clause): Clause {
  const [, verb, particle] = /^(\w+)(?: _)? (in|on|out|off)$/.exec(clause.verb) ?? [];
  const isRepeated =
    verb &&
    clause.adjuncts?.some(
      (adjunct) =>
        adjunct.kind === 'prepositional' &&
        adjunct.position !== 'when' &&
        SAYS_AGAIN.get(adjunct.preposition) === particle &&
        (adjunct.position !== 'where' || /^(?:put|get|go|come)$/.test(verb)),
    );
  return isRepeated ? { ...clause, verb } : clause;
}
