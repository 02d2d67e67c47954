import type { Sentence } from '../rqlf/source.js';
import { Applier, type Candidate, type FoldSetting, type LineUse } from './applier.js';
import { SetPhrases } from './set-phrases.js';
import { Walk } from './walk.js';

export type { Candidate, FoldSetting, LineUse };

/*
 * Where a pattern matches, its piece of the sentence is folded into one word with the slots as its dependents, as an
 * idiom is. The line's rule transfers that word. This comes before omitted arguments are guessed, since a line changes
 * which of them the target needs.
 */

export interface Folded {
  sentence: Sentence;
  uses: LineUse[];
  /** Lines that matched and whose target side cannot be read. */
  faults: string[];
}

/** Applies the candidates, best first, from the outside in. The given sentence stays as it is. */
export function fold(sentence: Sentence, candidates: readonly Candidate[], setting: FoldSetting): Folded {
  if (candidates.length === 0) return { sentence, uses: [], faults: [] };
  const lines = new Applier(candidates, setting);
  const phrases = new SetPhrases(lines, new Walk(lines), sentence);
  const last = sentence.parts.findLast(({ role }) => role !== 'symbol');
  const parts = sentence.parts.flatMap((part) => (part.role === 'symbol' ? part : phrases.root(part, part === last)));
  const folded = lines.uses.length > 0 ? { ...sentence, parts, end: phrases.end } : sentence;
  return { sentence: folded, uses: lines.uses, faults: [...lines.faults] };
}
