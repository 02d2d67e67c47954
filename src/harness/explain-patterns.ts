import type { SentenceDerivation } from '../pipeline/utterance.js';
import { printTerm } from '../rqlf/print.js';
import { sourceOf } from './clauses.js';

/** A line of a phrasebook that was used. */
export interface PatternExplanation {
  file: string;
  line: number;
  pattern: string;
}

const PHRASEBOOK_FILE = /(?:^|[\\/])phrasebook(?:[\\/].*)?\.tsv$/;

/** Phrasebook lines become transfer rules, so those that were used are among the applied ones. */
export function explainPatterns({ steps }: SentenceDerivation): PatternExplanation[] {
  return [...new Set(steps.flatMap(({ applied }) => applied))]
    .filter(({ file }) => PHRASEBOOK_FILE.test(file))
    .map(({ file, line, head }) => ({ file, line, pattern: printTerm(sourceOf(head) ?? head) }));
}
