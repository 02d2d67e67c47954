import type { Lexicon } from '../../lexicon/index.js';
import { isCondition } from '../forms.js';
import { addedPredicate } from '../phrases/copulas.js';
import { isSomething } from '../phrases/nominalisers.js';
import { filled, is, isAdjective, isTime, takes } from '../phrases/phrase-traits.js';
import { isTopic, lastWord, openPhrase, type Phrase } from '../phrases/phrases.js';

/* A こと or の that was read as an ending, but is a noun: the thing that one does or does not know. */

/** The light noun, with the predicate as its relative clause. */
export function asThing(predicate: Phrase, word: string, lexicon: Lexicon): Phrase {
  const { start, end, chain } = predicate;
  const noun = openPhrase('nominal', {
    category: 'noun',
    word,
    entries: lexicon.lookup(word, 'n'),
    start,
    end,
    cost: 0,
  });
  // 何か準備すること is "anything to prepare".
  const something = predicate.dependents.find(isSomething);
  if (something) noun.words = something.words;
  noun.dependents.push({
    ...predicate,
    dependents: predicate.dependents.filter((other) => other !== something),
    role: undefined,
    marks: [],
    head: noun,
    chain: chain && { ...chain, link: undefined, form: 'attr' },
  });
  return noun;
}

/** 遅れることがある is "sometimes", but 分からないことがあれば is "if there is something you don't know". */
export function withThingThere(predicate: Phrase, lexicon: Lexicon): Phrase {
  const { chain, dependents } = predicate;
  const at = chain?.operators.findIndex((operator) => ['sometimes', 'experience', 'often'].includes(operator)) ?? -1;
  if (!chain || at < 0) return predicate;
  const [inner, outer] = [chain.operators.slice(0, at), chain.operators.slice(at + 1)];
  const supposes = isCondition(chain.link);
  const isHabit = chain.operators[at] === 'sometimes';
  const amount = dependents.find((other) => !other.role && is(other, 'amount', 'quantifier'));
  const hasGap =
    (takes(predicate, 'を') || takes(predicate, 'が') || is(predicate, 'emotion')) &&
    !is(predicate, 'motion') &&
    !['を', 'が', 'に'].some((role) => filled(predicate, role));
  // 悲しいことがあった: with nothing that it is said of, the adjective describes the thing.
  const isBareQuality =
    isAdjective(predicate) && predicate.written?.includes('こと') && !dependents.some((other) => other.role === 'が');
  // 覚えることが多い
  const isPlenty = chain.operators[at] === 'often';
  const isThing = isPlenty
    ? hasGap && is(predicate, 'piles-up') && (predicate.written?.includes('こと') ?? false)
    : isHabit
      ? isBareQuality || (hasGap && (supposes || amount !== undefined || inner.includes('progressive')))
      : supposes && (dependents.some(isSomething) || (hasGap && is(predicate, 'emotion', 'think')));

  if (!isThing)
    return supposes && isHabit ? { ...predicate, chain: { ...chain, operators: [...inner, ...outer] } } : predicate;
  const entries = isPlenty ? lexicon.supplied('numerous') : lexicon.lookup('ある', 'v');
  const isSetting = (other: Phrase): boolean => isTime(other) || isTopic(other) || is(other, 'when');
  const outside = dependents.filter((other) => other === amount || (isBareQuality && isSetting(other)));
  const described = {
    ...predicate,
    chain: { ...chain, operators: inner, registers: [], question: false },
    dependents: dependents.filter((other) => !outside.includes(other)),
  };
  return {
    ...predicate,
    words: [
      { ...lastWord(predicate), category: isPlenty ? 'adjective' : 'verb', word: entries[0]?.word ?? '', entries },
    ],
    chain: { ...chain, operators: outer },
    dependents: [
      ...outside.filter((other) => other !== amount),
      { ...asThing(described, 'こと', lexicon), role: 'が' },
      ...(amount ? [amount] : []),
    ],
  };
}

/** 出かけるところです is "about to", but 海が見えるところです is a place: a state is never about to be. */
export function withPlaceNamed(predicate: Phrase, lexicon: Lexicon): Phrase {
  const { chain, start, end } = predicate;
  const at = chain?.operators.indexOf('about-to') ?? -1;
  if (!chain || at < 0 || !/ところ|所/.test(predicate.written ?? '')) return predicate;
  const inner = chain.operators.slice(0, at);
  const isState =
    inner.some((operator) => /can$|^for-me/.test(operator)) ||
    is(predicate, 'existential', 'potential', 'comes-with') ||
    (filled(predicate, 'が') && is(predicate, 'state', 'thing') && !is(predicate, 'motion', 'schedule', 'change'));
  if (!isState) return predicate;
  const described = { ...predicate, chain: { ...chain, operators: inner, registers: [], question: false } };
  const [place = ''] = lexicon.groupWords('unnamed-place');
  return {
    ...predicate,
    words: addedPredicate(start, end).words,
    chain: { ...chain, operators: chain.operators.slice(at + 1) },
    dependents: [{ ...asThing(described, place, lexicon), predicative: true }],
  };
}
