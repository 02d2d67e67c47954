import { is, isCopula } from '../phrases/phrase-traits.js';
import { isTopic, type Phrase } from '../phrases/phrases.js';

/** The 和室 of 和室か、 which was read as "whether it is a Japanese room". */
function alternativeIn(phrase: Phrase): Phrase | undefined {
  const [noun, ...others] = phrase.dependents;
  const asks = isCopula(phrase) && phrase.chain?.link === 'question' && phrase.chain.operators.length === 0;
  const isPlain =
    asks && !phrase.role && phrase.marks.length + others.length === 0 && !/どうか$/.test(phrase.written ?? '');
  return isPlain && noun?.kind === 'nominal' && !noun.role && !is(noun, 'wh') && !noun.afterWh
    ? { ...noun, predicative: false, join: 'か' }
    : undefined;
}

/** The ベッド of ベッドではなく、 which was read as a clause of its own. */
function rejectedIn(phrase: Phrase, chosen: Phrase): Phrase | undefined {
  const [noun, ...others] = phrase.dependents;
  const denies = isCopula(phrase) && phrase.chain?.link === 'instead' && others.length === 0;
  const isCounterpart = chosen.role !== undefined && chosen.role !== 'が' && !isTopic(chosen);
  return denies && isCounterpart && noun?.kind === 'nominal' && !noun.role && !chosen.postpositions
    ? { ...noun, predicative: false, join: 'ではなく' }
    : undefined;
}

/** 和室か、洋室を用意する: with a predicate that takes no question, か joins two nouns. So does ではなく. */
export function withAlternativesJoined(predicate: Phrase): Phrase {
  if (isCopula(predicate)) return predicate;
  const asks = is(predicate, 'speech', 'think', 'perceive', 'emotion', 'gets-fixed') && !is(predicate, 'picks');
  const dependents: Phrase[] = [];
  for (const phrase of predicate.dependents) {
    const previous = dependents.at(-1);
    const isChoice = phrase.kind === 'nominal' && !is(phrase, 'wh', 'information', 'feeling', 'state');
    const first =
      previous && isChoice ? (rejectedIn(previous, phrase) ?? (asks ? undefined : alternativeIn(previous))) : undefined;
    const joined = first && { ...phrase, dependents: [{ ...first, head: phrase }, ...phrase.dependents] };
    dependents.splice(joined ? -1 : dependents.length, 1, joined ?? phrase);
  }
  return { ...predicate, dependents };
}
