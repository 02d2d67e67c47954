import type { Analysis } from '../../analysis/index.js';
import { FINDERS as KNOWN, unitsOf } from '../../analysis/items/index.js';
import { unknownWords } from '../../pipeline/accounting.js';
import type { Kind } from './kinds.js';

const UNKNOWN = /^unknown word: (\S+)/;

/** The items of each kind in one sentence. */
export const FINDERS: Record<Kind, (analysis: Analysis) => string[]> = {
  unknown: (analysis) => [
    ...unknownWords(analysis.sentence).flatMap((warning) => UNKNOWN.exec(warning)?.[1] ?? []),
    ...unitsOf(analysis).flatMap(({ guessed, start, end }) =>
      guessed ? analysis.sentence.text.slice(start, end) : [],
    ),
  ],
  ...KNOWN,
};
