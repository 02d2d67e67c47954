import { has } from '../lexicon/entry.js';
import { isCopula } from './phrases/phrase-traits.js';
import { entryOf, type Phrase } from './phrases/phrases.js';

const APPEALS = /^(?:request|imperative|volitional|appreciate|why-not|want-other)$/;
/** Past this many characters, a clause of its own reads better as a sentence of its own. */
const LONG_CLAUSE = 45;

/**
 * 相談があるのですが、今いいですか: before a question or a request, が only sets the scene, and both targets start a new
 * sentence. Returns where the text is to be cut.
 */
export function endOfLeadIn(roots: readonly Phrase[], asks: boolean): number | undefined {
  const main = roots.findLast(({ kind }) => kind === 'predicate');
  if (!main?.chain) return undefined;
  const { question, operators } = main.chain;
  const appeals = asks || question || operators.some((operator) => APPEALS.test(operator));
  const proposes =
    isCopula(main) && main.dependents.some((other) => has(entryOf(other), 'wh') && has(entryOf(other), 'manner'));
  const leadIn = main.dependents.findLast(
    ({ chain, end }) =>
      (chain?.link === 'but' && appeals) ||
      (chain?.link === 'because' && proposes) ||
      (chain?.link === 'and' && (appeals || end > LONG_CLAUSE)),
  );
  return leadIn?.end;
}
