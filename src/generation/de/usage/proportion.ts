import type { Clause } from '../../../rqlf/target.js';
import { uninflected } from '../adjectives.js';

/** 考えれば考えるほど says its verb twice, where German has "je mehr …, desto …". */
export function withProportion(clause: Clause): Clause {
  const measure = clause.following?.find(({ conjunction, verb, preceding }) => {
    return (
      (conjunction === 'dass' || conjunction === 'wie') &&
      preceding?.[0]?.conjunction === 'wenn' &&
      preceding[0].verb === verb
    );
  });
  const condition = measure?.preceding?.[0];
  if (!measure || !condition) return clause;
  const adjuncts = clause.adjuncts?.filter(
    (item) => item.kind !== 'adverb' || !/^(?:so|so sehr|mehr)$/.test(item.text),
  );
  const [more, cause] = comparedPart({ ...condition, object: condition.object ?? measure.object });
  const [so, effect] = comparedPart({ ...clause, adjuncts });
  return {
    ...effect,
    following: clause.following?.filter((item) => item !== measure),
    preceding: [{ ...cause, conjunction: `je ${more}` }],
    adjuncts: [{ kind: 'adverb', text: `desto ${so}`, position: 'connective' }, ...(effect.adjuncts ?? [])],
  };
}

/** The comparative that opens a clause, and the clause without it. */
function comparedPart(clause: Clause): [comparative: string, rest: Clause] {
  const { predicative, negated } = clause;
  if (negated) return ['weniger', { ...clause, negated: false }];
  if (predicative?.kind !== 'adjective') return ['mehr', clause];
  const comparative = uninflected({ ...predicative, degree: 'comparative', intensifiers: [] });
  return [comparative, { ...clause, predicative: undefined }];
}
