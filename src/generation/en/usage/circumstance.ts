import type { Clause } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { verbForm } from '../verb-forms.js';
import { splitFirst, words } from '../words.js';
import { mayMove, withAdverb } from './parts.js';

const RESULTING_STATE = wordList('en', 'resulting-state');

/** "with closing his eyes" names what stays as it is: with his eyes closed; while still standing. */
export function withStateAsPhrase(clause: Clause): Clause {
  const state = clause.following?.find(({ conjunction, form }) => conjunction === 'with' && form === 'gerund');
  if (!state) return clause;
  const { verb, object, adjuncts = [] } = state;
  const others = clause.following?.filter((other) => other !== state) ?? [];
  const [, action, own] = /^(\w+) (one's \w+)$/.exec(verb) ?? [];
  if (action && !object && adjuncts.length === 0) {
    const text = `with ${own} ${RESULTING_STATE.get(action) ?? verbForm(action, 'participle')}`;
    return { ...withAdverb(clause, text, 'sentence'), following: others };
  }
  if (!object || object.kind === 'clause' || mayMove(object) || adjuncts.length > 0) {
    return { ...clause, following: [{ ...state, conjunction: 'while still' }, ...others] };
  }
  const plain = verb.replace(' _', '');
  const [head, particle] = splitFirst(plain);
  const after = RESULTING_STATE.get(plain) ?? words(verbForm(head, 'participle'), particle);
  return {
    ...clause,
    adjuncts: [
      ...(clause.adjuncts ?? []),
      { kind: 'prepositional', preposition: 'with', object: { ...object, after }, position: 'sentence' },
    ],
    following: others,
  };
}
