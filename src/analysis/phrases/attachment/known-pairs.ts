import type { Lexicon } from '../../../lexicon/index.js';
import { formsIdiom, modifiesNoun } from '../phrase-traits.js';
import { isTopic, type Phrase } from '../phrases.js';

/** How many characters may stand between the parts of an idiom whose particle is left out. */
const REACH = 3;

/** Whether the lexicon knows the two together. The grammar's other cues then keep silent. */
export function knowsPair(dependent: Phrase, head: Phrase, lexicon: Lexicon): boolean {
  if (head.kind !== 'predicate') return false;
  // それはいい案だ: a topic does not stop at a noun's modifier.
  if (isTopic(dependent) && modifiesNoun(head)) return false;
  if (dependent.role) return formsIdiom(dependent, dependent.role, head, lexicon);
  return (
    head.start <= dependent.end + (dependent.marks.length > 0 ? 0 : REACH) && formsIdiom(dependent, 'が', head, lexicon)
  );
}
