import { hasAny } from '../../lexicon/entry.js';
import { canQuote, is, isVerb, takes } from './phrase-traits.js';
import { lastWord, type Phrase } from './phrases.js';

/* Endings whose sense shows only in what follows them. */

/** A finite verb with と quotes if a verb of saying or thinking comes next; otherwise it is a condition. */
export function settleQuotation(phrase: Phrase, following: readonly Phrase[], asked: boolean): void {
  const { chain } = phrase;
  // 何を言おうと: after a question word, a volitional concedes.
  if (
    chain?.operators.at(-1) === 'volitional' &&
    (chain.link === 'even-if' || (chain.link === 'quote' && asked && !following.slice(0, 2).some(canQuote)))
  ) {
    phrase.chain = { ...chain, link: 'even-if', operators: chain.operators.slice(0, -1) };
    return;
  }
  if (!chain || (chain.link !== 'quote' && chain.link !== 'whenever')) return;
  const verb = following.find(isVerb);
  const between = verb ? following.slice(0, following.indexOf(verb)) : [];
  const hasObject = between.some(({ role, marks }) => role === 'を' || marks.includes('を'));
  const near = verb !== undefined && between.length < 3 && !phrase.comma && !hasObject;
  const wishes =
    chain.operators.at(-1)?.startsWith('want') || (lastWord(phrase).word.endsWith('しい') && is(verb, 'emotion'));
  // 見ていると懐かしいと思う: the clause between is what is quoted.
  const isPassedOver = (chain.link === 'whenever' || chain.alsoCondition) && between.some(({ chain }) => chain?.link);
  const reports =
    verb !== undefined &&
    !isPassedOver &&
    (canQuote(verb) || wishes === true) &&
    (near || (chain.link === 'quote' && !(chain.alsoCondition && hasObject)));
  const canBeCondition = chain.link === 'whenever' || chain.alsoCondition;
  // 見てみないと分からない
  const onlyIf = chain.operators.at(-1) === 'not' && verb?.chain?.operators.includes('not') && is(verb, 'finds-out');
  phrase.chain = {
    ...chain,
    link: onlyIf && canBeCondition ? 'if' : reports || !canBeCondition ? 'quote' : 'whenever',
  };
}

/** 行くのに二時間かかる: のに names a purpose before a cost, a need or a verdict, and an object where the verb takes に. */
export function settleNoni(phrase: Phrase, following: readonly Phrase[]): void {
  const { chain, written, comma } = phrase;
  const next = following.find(({ kind }) => kind === 'predicate');
  if (
    !chain ||
    !next ||
    !written?.endsWith('のに') ||
    !isVerb(phrase) ||
    chain.operators.includes('past') ||
    chain.operators.includes('not')
  )
    return;
  const { entries } = lastWord(next);
  const serves = entries.some((entry) => hasAny(entry, 'measures', 'evaluation'));
  if (!serves && following[0] === next && takes(next, 'に') && !comma) {
    Object.assign(phrase, {
      chain: { ...chain, link: 'nominal', form: 'nominal' },
      role: 'に',
      written: written.slice(0, -1),
    });
  } else {
    phrase.chain = { ...chain, link: chain.operators.length === 0 && (serves || !comma) ? 'purpose' : 'although' };
  }
}
