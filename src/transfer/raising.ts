import type { Clause, Language, Word } from '../rqlf/target.js';

type Adjunct = NonNullable<Clause['adjuncts']>[number];

const isWide = (adjunct: Adjunct): boolean =>
  'position' in adjunct &&
  (['connective', 'sentence', 'frequency'].includes(adjunct.position) || (adjunct.fronted ?? false));

const isConnective = (adjunct: Adjunct): boolean => 'position' in adjunct && adjunct.position === 'connective';

/** Puts a connective before the first of several coordinated clauses. */
function withConnectiveFirst(clause: Clause): Clause {
  const [first, ...others] = clause.coordinated ?? [];
  clause.adjuncts?.sort((a, b) => Number(isConnective(b)) - Number(isConnective(a)));
  const connectives = clause.adjuncts?.filter(isConnective) ?? [];
  if (!first || connectives.length === 0) return clause;
  const opened = withConnectiveFirst({ ...first.clause, adjuncts: [...connectives, ...(first.clause.adjuncts ?? [])] });
  return {
    ...clause,
    adjuncts: clause.adjuncts?.filter((adjunct) => !connectives.includes(adjunct)),
    coordinated: [{ ...first, clause: opened }, ...others],
  };
}

/** "I hear that, however, …" is "However, I hear that …". What only leads up to an appearance is no part of it. */
function outOfComplement(clause: Clause): Clause {
  const { object } = clause;
  if (object?.kind !== 'clause') return clause;
  // Only a rule's own wrapping states the mood of its object.
  const lifts =
    object.mood === 'declarative' &&
    !clause.coordinated &&
    (object.conjunction === 'like' ||
      object.coordinated?.some(
        ({ conjunction, clause: first }) =>
          !/^(?:and|und)$/.test(conjunction) || (first.tense === 'past' && object.tense !== 'past'),
      ));
  const inner = {
    ...object,
    adjuncts: object.adjuncts?.filter((adjunct) => !isConnective(adjunct)),
    ...(lifts && { coordinated: undefined }),
  };
  const adjuncts = [...(object.adjuncts?.filter(isConnective) ?? []), ...(clause.adjuncts ?? [])];
  return { ...clause, object: inner, adjuncts, ...(lifts && { coordinated: object.coordinated }) };
}

/**
 * Rules wrap a clause in a modal (`governs`) without taking it apart. What belongs to the sentence as a whole, the
 * subject, sentence adverbs and linked clauses, then moves up to the wrapping verb.
 */
export function raise(clause: Clause): Clause {
  if (!clause.governs) return withConnectiveFirst(outOfComplement(clause));
  const { preceding, coordinated, please, ...inner } = clause.governs;
  const rises = (adjunct: Adjunct): boolean =>
    isWide(adjunct) && (!inner.negated || ('position' in adjunct && adjunct.position !== 'frequency'));
  const controlled = clause.object ?? clause.indirect;
  const subject = clause.subject ?? inner.subject;
  return withConnectiveFirst({
    ...clause,
    ...(subject && { subject }),
    ...(please && { please }),
    ...(preceding && { preceding: [...preceding, ...(clause.preceding ?? [])] }),
    ...(coordinated && { coordinated: [...coordinated, ...(clause.coordinated ?? [])] }),
    adjuncts: [...(clause.adjuncts ?? []), ...(inner.adjuncts?.filter(rises) ?? [])],
    governs: {
      ...inner,
      subject: controlled ?? subject,
      adjuncts: inner.adjuncts?.filter((adjunct) => !rises(adjunct)),
    },
  });
}

/** "that he said" becomes "what he said": the relative pronoun turns into a question word. */
export function withFreeRelative(clause: Clause, language: Language): Clause {
  const what: Word = { kind: 'word', lemma: language === 'de' ? 'was' : 'what', wh: true };
  const replace = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(replace);
    if (typeof node !== 'object' || node === null) return node;
    if ('use' in node && node.use === 'relative') return what;
    // A noun's own relative clauses keep their pronouns.
    return Object.fromEntries(
      Object.entries(node).map(([key, field]) => [key, key === 'clauses' ? field : replace(field)]),
    );
  };
  return replace(clause) as Clause;
}
