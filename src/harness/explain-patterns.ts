import { fold } from '../phrasebook/fold.js';
import { placeOfLine } from '../phrasebook/lines.js';
import { sketch } from '../phrasebook/sketch.js';
import type { Machinery, SentenceDerivation } from '../pipeline/utterance.js';
import { printTerm } from '../rqlf/print.js';
import { compound } from '../rqlf/term.js';

/** A line of a phrasebook that matches the sentence. */
export interface PatternExplanation {
  file: string;
  line: number;
  pattern: string;
  equivalent: string;
  /** How the pattern is read, which is the condition that chose it. */
  reading: string;
  /** The transfer rule that it was compiled to; none for a line that lost to a more specific one. */
  rule: string | null;
}

/** The lines that were used, and then those that would have matched without them. */
export function explainPatterns(
  { literal, uses }: SentenceDerivation,
  { phrasebook, language, lexicon }: Machinery,
): PatternExplanation[] {
  const used = new Set(uses.map(({ line }) => placeOfLine(line)));
  const lost = phrasebook
    .candidatesFor(literal)
    .filter(
      (other) =>
        !used.has(placeOfLine(other.line)) &&
        fold(literal, [other], { language, lexicon, formal: true }).uses.length > 0,
    );
  const distinct = [...new Map(lost.map((other) => [placeOfLine(other.line), { ...other, rule: undefined }])).values()];
  return [...uses, ...distinct].map(({ line, pattern, rule }) => ({
    file: line.file,
    line: line.line,
    pattern: pattern.spelling,
    equivalent: line[language],
    reading: sketch(pattern.root, pattern.slots),
    rule: rule ? printTerm(compound(':-', rule.head, rule.body)) : null,
  }));
}
