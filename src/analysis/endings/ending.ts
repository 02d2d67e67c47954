import { expandAlternatives } from '../../text/alternatives.js';

/**
 * An ending follows one of the forms in `after` and leaves the predicate in the form `next`, or starts a conjugation.
 * Its effects are operators (`past`), registers (`+polite`), a link to the next clause (`>because`), a question (`?`),
 * or an operator that takes the following negation as part of itself (`!must`).
 */
export interface Ending {
  after: readonly string[];
  text: string;
  next: string;
  effects: readonly string[];
}

/**
 * Reads a table whose rows are `after text next effects…`. `-` is the empty text, and `{a,b}` a choice. Before a conjugation (v1, v5, suru,
 * adj…) the text is in its dictionary form.
 */
export function endings(table: string): Ending[] {
  return table
    .split('\n')
    .map((row) => row.replace(/#.*/, '').trim())
    .filter(Boolean)
    .flatMap((row) => {
      const [after = '', pattern = '', next = '', ...effects] = row.split(/ +/);
      return expandAlternatives(pattern, ',').map((text) => ({
        after: after.split(','),
        text: text === '-' ? '' : text,
        next,
        effects,
      }));
    });
}
