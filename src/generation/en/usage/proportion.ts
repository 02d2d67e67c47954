import type { Clause } from '../../../rqlf/target.js';
import { compared } from '../adjective-forms.js';
import type { Adjunct } from '../adverb-order.js';
import { phraseText } from '../phrase.js';

const SAYS_MORE = /^(?:so|more|more and more|increasingly|gradually)$/;

const lemmaOf = ({ predicative }: Clause): string => (predicative?.kind === 'adjective' ? predicative.lemma : '');

/** The clause with its comparative in front: the older you get, the more I learn. */
function withComparativeFirst(clause: Clause): Clause {
  const { verb, predicative, adjuncts = [] } = clause;
  const others = adjuncts.filter((adjunct) => adjunct.kind !== 'adverb' || !SAYS_MORE.test(adjunct.text));
  const manner = others.find((adjunct) => adjunct.kind === 'adjective');
  const [, linking, state] = /^(be|get|become) ([a-z]+)$/.exec(verb) ?? [];
  const opening = (text: string): Adjunct => ({ kind: 'adverb', text: `the ${text}`, position: 'connective' });
  if (predicative?.kind === 'adjective') {
    return {
      ...clause,
      predicative: undefined,
      adjuncts: [opening(compared(predicative.lemma, 'comparative')), ...others],
    };
  }
  if (linking && state)
    return { ...clause, verb: linking, adjuncts: [opening(compared(state, 'comparative')), ...others] };
  const text = manner ? phraseText({ ...manner, degree: 'comparative' }, {}) : clause.negated ? 'less' : 'more';
  return { ...clause, negated: false, adjuncts: [opening(text), ...others.filter((adjunct) => adjunct !== manner)] };
}

/** "so much that it rises if it rises" says that two things grow together: The more it rises, the more … */
export function withProportion(clause: Clause): Clause {
  const extent = clause.following?.find(({ conjunction }) => conjunction === 'that' || conjunction === 'as');
  const condition = extent?.preceding?.[0];
  if (
    !extent ||
    condition?.conjunction !== 'if' ||
    condition.verb !== extent.verb ||
    lemmaOf(condition) !== lemmaOf(extent)
  )
    return clause;
  const cause = withComparativeFirst({
    ...condition,
    conjunction: undefined,
    tense: clause.tense === 'past' ? 'past' : undefined,
  });
  const effect = withComparativeFirst({ ...clause, following: clause.following?.filter((other) => other !== extent) });
  return { ...effect, coordinated: [...(clause.coordinated ?? []), { clause: cause, conjunction: '' }] };
}
