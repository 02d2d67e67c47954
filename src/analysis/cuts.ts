import { is, isAdverbialAdjective, isAnimate, isCopula } from './phrases/phrase-traits.js';
import { isAttributive, isTopic, type Phrase } from './phrases/phrases.js';

/* Where a chain of clauses reads better, and is analysed more safely, as several sentences. */

export interface Cut {
  at: number;
  /** The group of the connective that keeps the link, if it carries meaning. */
  opener?: 'contrasts' | 'therefore';
}

const APPEALS = /^(?:request|imperative|volitional|appreciate|why-not|want-other)$/;
/** Past this many characters, a clause of its own reads better as a sentence of its own. */
const LONG_CLAUSE = 45;
const EMBEDDING = ['quote', 'question', 'nominal', 'how'];

const isPolite = ({ chain }: Phrase): boolean => chain?.registers.includes('polite') ?? false;

const isLinked = (phrase: Phrase): boolean =>
  phrase.kind === 'predicate' &&
  phrase.head?.kind === 'predicate' &&
  !isAttributive(phrase) &&
  !isAdverbialAdjective(phrase) &&
  !EMBEDDING.includes(phrase.chain?.link ?? '');

/** 彼は若いが、経験があるので…: a second sentence would not know who is meant. */
const sharesTopic = (clause: Phrase, main: Phrase): boolean =>
  [...clause.dependents, ...main.dependents].some(
    (other) => other.end <= clause.start && isTopic(other) && isAnimate(other) && !is(other, 'first'),
  ) && !main.dependents.some((other) => other.start >= clause.end && isTopic(other));

/** 予約した森ですが、… only says who is speaking. */
const namesSpeaker = (clause: Phrase): boolean =>
  isCopula(clause) &&
  isPolite(clause) &&
  clause.dependents.length === 1 &&
  clause.dependents.every((other) => isAnimate(other) && other.words.at(-1)?.category === 'name');

function cutAfter(clause: Phrase, main: Phrase, links: readonly Phrase[], asks: boolean): Cut | undefined {
  const { chain, end: at } = clause;
  if (!chain || !main.chain) return undefined;
  const appeals = asks || main.chain.question || main.chain.operators.some((operator) => APPEALS.test(operator));
  const isOuter = clause.head === main;
  // A polite clause is never inside another, whatever it seems to hang on.
  if (!isOuter && !(isPolite(clause) && clause.comma)) return undefined;
  const crowded = (!isOuter || links.length > 1) && !sharesTopic(clause, main);
  switch (chain.link) {
    case 'but':
      // 相談があるのですが、今いいですか: が only sets the scene.
      if (main.chain.operators.includes('good-if') && clause.comma) return { at, opener: 'contrasts' };
      if (appeals || namesSpeaker(clause)) return { at };
      return crowded && clause.comma
        ? { at, opener: chain.operators.includes('want') ? undefined : 'contrasts' }
        : undefined;
    case 'because': {
      const proposes = isCopula(main) && main.dependents.some((other) => is(other, 'asks-how'));
      if (proposes && isOuter) return { at };
      const repeats = links.some((other) => other.end < at && other.head === clause && other.chain?.link === 'because');
      return repeats && clause.comma ? { at, opener: 'therefore' } : undefined;
    }
    case 'and':
      return appeals || at > LONG_CLAUSE || crowded ? { at } : undefined;
    case undefined: {
      // 予約が取れまして、番号は… tells one thing and then another.
      const turns = isCopula(main) || main.dependents.some((other) => other.start >= at && isTopic(other));
      return chain.form === 'te' && isPolite(clause) && clause.comma && turns ? { at } : undefined;
    }
    default:
      return undefined;
  }
}

/** どこがいいですか、予算はいくらですか; 任せるよ、でも急いで: a finished clause with a comma for its full stop. */
function cutsAfterFinished(roots: readonly Phrase[]): Cut[] {
  return roots.flatMap((root, index) => {
    const isFinished = root.kind === 'predicate' && root.comma && !root.chain?.link && root.chain?.form !== 'te';
    const turns = root.chain?.question || roots[index + 1]?.words[0]?.category === 'connective';
    const goesOn = roots.slice(index + 1).some(({ kind }) => kind === 'predicate');
    return isFinished && turns && goesOn ? [{ at: root.end }] : [];
  });
}

export function cutsOf(phrases: readonly Phrase[], roots: readonly Phrase[], asks: boolean): Cut[] {
  const main = roots.findLast(({ kind }) => kind === 'predicate');
  const links = phrases.filter(isLinked);
  const cuts = main ? links.flatMap((clause) => cutAfter(clause, main, links, asks) ?? []) : [];
  // ありがとうございます、予約が取れまして: once cut off, the clause would read as what the thanks are for.
  const thanks = roots.findLast((root) => is(root, 'thank') && root.comma && root.end < (cuts[0]?.at ?? 0));
  return [...(thanks ? [{ at: thanks.end }] : []), ...cuts, ...cutsAfterFinished(roots)].sort((a, b) => a.at - b.at);
}
