import type { Clause } from '../../../rqlf/target.js';
import { wordMap } from '../grammar.js';

/* What a negation applies to, settled before ../negation.ts finds its word and place. */

const AFFIRMATIVES = wordMap('nichts:etwas niemand:jemand keiner:jemand');

/** "nicht mögen" is negated like any verb: "Ich mag keinen Fisch". */
export function negationOutOfVerb(clause: Clause): Clause {
  if (clause.negated || !/^nicht \S+$/.test(clause.verb)) return clause;
  return { ...clause, verb: clause.verb.slice('nicht '.length), negated: true };
}

/** "Nicht jeder mag Fisch", where "Jeder mag nicht immer Fisch" would say something else. */
export function notEveryone(clause: Clause): Clause {
  const { subject, negated, adjuncts } = clause;
  const always = adjuncts?.find(
    (item) => item.kind === 'adverb' && item.text === 'immer' && item.position === 'degree',
  );
  if (!negated || !always || !subject || subject.kind === 'clause') return clause;
  const word = subject.kind === 'word' ? subject.lemma : subject.kind === 'noun' && subject.determiner;
  if (!/^(?:jed|all)/.test(word || '')) return clause;
  const rest = adjuncts?.filter((item) => item !== always);
  return { ...clause, negated: false, subject: { ...subject, before: 'nicht' }, adjuncts: rest };
}

/** "Ich habe überhaupt keine Lust zu lernen": the word belongs to the negation, not to the infinitive. */
export function emphasisWithNegation(clause: Clause): Clause {
  const { negated, governs, adjuncts = [] } = clause;
  const emphasis = governs?.adjuncts?.find((item) => item.kind === 'adverb' && /^(?:überhaupt|gar)$/.test(item.text));
  if (!negated || !governs || governs.negated || !emphasis) return clause;
  const inner = { ...governs, adjuncts: governs.adjuncts?.filter((item) => item !== emphasis) };
  return { ...clause, governs: inner, adjuncts: [...adjuncts, emphasis] };
}

/** "ohne etwas zu sagen". */
export function affirmedAfterOhne(clause: Clause): Clause {
  const { conjunction, object } = clause;
  const lemma = conjunction === 'ohne' && object?.kind === 'word' && AFFIRMATIVES.get(object.lemma);
  return lemma ? { ...clause, object: { ...object, lemma } } : clause;
}
