import type { Adverb, Clause, NounPhrase, Phrase } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { isExistential } from '../agreement.js';
import { isSomething } from './attributes.js';
import { atMainVerb, mayMove, withoutAdjunct } from './parts.js';

const AS_DETERMINER = wordList('en', 'amount-as-determiner');
const UNDER_NEGATION = wordList('en', 'amount-under-negation');
const GRADABLE = wordList('en', 'gradable');

function isUncounted(phrase: Phrase | undefined): phrase is NounPhrase {
  if (phrase?.kind !== 'noun' || phrase.definiteness === 'def' || mayMove(phrase)) return false;
  return !phrase.numeral && !phrase.possessor && /^(?:any|many|much|a lot of)$/.test(phrase.determiner ?? 'any');
}

/** "I don't have time very much" is "I don't have much time". */
export function withAmountOnNoun(outer: Clause): Clause {
  return atMainVerb(outer, (clause) => {
    const role = isExistential(clause) ? 'predicative' : 'object';
    const thing = clause[role];
    const determiners = outer.negated ? UNDER_NEGATION : AS_DETERMINER;
    const amount = clause.adjuncts?.find(
      (adjunct): adjunct is Adverb =>
        adjunct.kind === 'adverb' && determiners.has(adjunct.text) && !adjunct.before && !adjunct.after,
    );
    const idiom = /^have (time|money|appetite|confidence|experience|room|work)$/.exec(clause.verb);
    if (amount && idiom)
      return { ...withoutAdjunct(clause, amount), verb: `have ${determiners.get(amount.text)} ${idiom[1]}` };
    const affirms = !outer.negated && outer.mood !== 'question';
    if (
      affirms &&
      thing?.kind === 'noun' &&
      thing.noun.mass &&
      /^(?:many|much)$/.test(thing.determiner ?? '') &&
      !mayMove(thing)
    ) {
      return { ...clause, [role]: { ...thing, determiner: 'a lot of' } };
    }
    const isAsked = !affirms && (role === 'predicative' || clause.verb === 'have');
    if (
      isAsked &&
      thing?.kind === 'noun' &&
      thing.determiner === 'any' &&
      !thing.noun.mass &&
      thing.number === 'singular' &&
      !isSomething(thing) &&
      !mayMove(thing)
    ) {
      return { ...clause, [role]: { ...thing, number: 'plural' } };
    }
    if (!amount || !isUncounted(thing) || GRADABLE.has(clause.verb)) return clause;
    if (amount.text === 'a little' && !thing.noun.mass) return clause;
    const isOne = thing.number === 'singular' && !thing.noun.mass && thing.definiteness === 'indef';
    if (isOne && role === 'object' && clause.verb !== 'have') return clause;
    const counted: NounPhrase = {
      ...thing,
      determiner: determiners.get(amount.text),
      ...(isOne && { number: 'plural' }),
    };
    return { ...(amount.text === 'at all' ? clause : withoutAdjunct(clause, amount)), [role]: counted };
  });
}
