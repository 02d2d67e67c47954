import type { Lexicon } from '../../../lexicon/index.js';
import { formsIdiom } from '../phrase-traits.js';
import type { Phrase } from '../phrases.js';

/** How many characters may stand between the parts of an idiom whose particle is left out. */
const REACH = 3;

/** Whether the lexicon knows the two together. The grammar's other cues then keep silent. */
export function knowsPair(dependent: Phrase, head: Phrase, lexicon: Lexicon): boolean {
  if (head.kind !== 'predicate') return false;
  if (dependent.role) return formsIdiom(dependent, dependent.role, head, lexicon);
  return (
    head.start <= dependent.end + (dependent.marks.length > 0 ? 0 : REACH) && formsIdiom(dependent, 'が', head, lexicon)
  );
}
