import type { Clause, Phrase, Word } from '../../../rqlf/target.js';
import { isFiniteClause } from '../../phrases.js';
import { atMainVerb, mayMove, withAdverb, withComplements, withoutAdjunct } from './parts.js';

/* Japanese particles cling to their phrase. English says also, too, either and only at fixed places of the clause. */

const isAdditive = (word: string | undefined): word is string => word === 'too' || word === 'either';

function endsInClause({ object, governs }: Clause): boolean {
  return object?.kind === 'clause' || (governs !== undefined && endsInClause(governs));
}

function holdsClause(phrase: Phrase): boolean {
  return phrase.kind === 'prepositional'
    ? holdsClause(phrase.object)
    : 'clauses' in phrase && Boolean(phrase.clauses?.length);
}

/** I'll go too; Tom also knows; I don't know either. */
export function withFocusOffSubject(clause: Clause): Clause {
  const { subject } = clause;
  if (!subject || subject.kind === 'clause' || !isFiniteClause(clause) || mayMove(subject)) return clause;
  if (subject.after !== 'also' && subject.after !== 'either') return clause;
  const plain = { ...clause, subject: { ...subject, after: undefined } };
  if (endsInClause(clause) || (subject.after === 'also' && subject.kind !== 'pronoun' && clause.verb !== 'be')) {
    return withAdverb(plain, 'also', 'sentence');
  }
  return withAdverb(plain, subject.after === 'also' ? 'too' : 'either', 'sentence');
}

function isCounted(phrase: Phrase): boolean {
  return phrase.kind === 'prepositional'
    ? isCounted(phrase.object)
    : phrase.kind === 'noun' && phrase.numeral !== undefined;
}

/** I sent the map to him too; I can only come on Fridays. */
function offComplements(clause: Clause, isRequest: boolean): Clause {
  const moved: string[] = [];
  const movesOnly = clause.verb !== 'be' && !clause.negated && clause.mood !== 'imperative';
  const plain = withComplements(clause, (phrase) => {
    if (phrase.kind === 'clause' || ('fronted' in phrase && phrase.fronted)) return phrase;
    if (isAdditive(phrase.after)) {
      moved.push(phrase.after === 'too' && (endsInClause(clause) || holdsClause(phrase)) ? 'also' : phrase.after);
      return { ...phrase, after: undefined };
    }
    if (phrase.before === 'even' && clause.negated && clause.verb !== 'be' && phrase.kind !== 'prepositional') {
      moved.push('even');
      return { ...phrase, before: undefined };
    }
    if (
      phrase.before === 'only' &&
      phrase.kind === 'prepositional' &&
      phrase.object.kind === 'noun' &&
      isCounted(phrase)
    ) {
      return { ...phrase, before: undefined, object: { ...phrase.object, before: 'just' } };
    }
    if (phrase.before !== 'only' || !movesOnly || (isCounted(phrase) && clause.verb !== 'have')) return phrase;
    moved.push(isRequest ? 'just' : 'only');
    return { ...phrase, before: undefined };
  });
  return plain === clause ? clause : moved.reduce((result, word) => withAdverb(result, word, 'sentence'), plain);
}

/** Any day except Monday is fine. */
export function withException(clause: Clause): Clause {
  const { subject } = clause;
  const exception = clause.adjuncts?.find(
    (adjunct) => adjunct.kind === 'prepositional' && adjunct.preposition === 'except',
  );
  const whole = subject as Phrase | undefined;
  const word: Word | undefined =
    whole?.kind === 'adverb' ? { kind: 'word', lemma: whole.text } : whole?.kind === 'word' ? whole : undefined;
  if (exception?.kind !== 'prepositional' || !word || !/^(?:any|every)/.test(word.lemma)) return clause;
  return {
    ...withoutAdjunct(clause, exception),
    subject: { ...word, modifiers: [...(word.modifiers ?? []), exception] },
  };
}

export function withFocusOffComplements(clause: Clause): Clause {
  const isRequest = clause.mood === 'question' && clause.verb === 'could';
  return atMainVerb(clause, (inner) => offComplements(inner, isRequest));
}
