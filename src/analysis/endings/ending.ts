import type { DataFile } from '../../data-files.js';
import type { LexiconProblem } from '../../lexicon/parse.js';
import { expandAlternatives, MOST_ALTERNATIVES } from '../../text/alternatives.js';
import { CONJUGATIONS } from './forms.js';

/**
 * An ending follows one of the forms in `after` and leaves the predicate in the form `next`, or starts a conjugation.
 * Its effects are operators (`past`), registers (`+polite`), a link to the next clause (`>because`), a question (`?`),
 * or an operator that takes the following negation as part of itself (`!must`).
 */
export interface Ending {
  after: readonly string[];
  /** Its spellings. That of an ending that conjugates is its dictionary form. */
  texts: readonly string[];
  next: string;
  effects: readonly string[];
  file: string;
  line: number;
}

const EFFECT = /^(?:\?|\+(?:polite|honorific|humble|casual)|[>!]?(?:[a-z][\w-]*|[\u3041-\u9fff]+))$/;

function problemOf({ after, texts, next, effects }: Ending): string | undefined {
  if (![...after, next].every((form) => /^[a-z]/.test(form)))
    return 'a form is missing; write the cells after, ja, next and effects, as in: te おく v5 in-advance';
  if (texts.length > MOST_ALTERNATIVES) return `more than ${MOST_ALTERNATIVES} spellings; split the line`;
  if (texts.some((text) => /[{|}]/.test(text))) return 'a brace in the ja cell is missing; write {a|b}';
  const uncited = texts.find((text) => CONJUGATIONS.get(next)?.test(text) === false);
  if (uncited !== undefined) return `"${uncited}" does not conjugate as ${next}; write its dictionary form`;
  const unknown = effects.find((effect) => !EFFECT.test(effect));
  return unknown && `"${unknown}" is no effect; write an operator, >link, ?, +polite, +honorific, +humble or +casual`;
}

/** Reads a table of endings, as described in docs/endings.md. A line that cannot be used is left out and reported. */
export function parseEndings({ name: file, text }: DataFile): { endings: Ending[]; problems: LexiconProblem[] } {
  const endings: Ending[] = [];
  const problems: LexiconProblem[] = [];
  text.split(/\r\n?|\n/).forEach((row, index) => {
    // A spreadsheet puts quotation marks around a cell with a comma.
    const cells = row.normalize('NFKC').replace(/#.*|"/g, '').trim();
    const [after = '', pattern = '', next = '', ...effects] = cells.split(/\s+/);
    if (!after || after === 'after') return;
    const texts = pattern === '-' ? [''] : expandAlternatives(pattern.replaceAll(',', '|'), '|');
    const ending = { after: after.split(','), texts, next, effects, file, line: index + 1 };
    const message = problemOf(ending);
    if (message) problems.push({ file, line: ending.line, message });
    else endings.push(ending);
  });
  return { endings, problems };
}
