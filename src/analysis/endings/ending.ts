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

/** Expands `{a,b}` into its alternatives; an alternative may be empty. */
function expand(pattern: string): string[] {
  const group = /\{([^{}]*)\}/.exec(pattern);
  if (!group) return [pattern];
  return (group[1] ?? '').split(',').flatMap((choice) => expand(pattern.replace(group[0], choice)));
}

/**
 * Reads a table whose rows are `after text next effects…`. `-` is the empty text. Before a conjugation (v1, v5, suru,
 * adj…) the text is in its dictionary form.
 */
export function endings(table: string): Ending[] {
  return table
    .split('\n')
    .map((row) => row.replace(/#.*/, '').trim())
    .filter(Boolean)
    .flatMap((row) => {
      const [after = '', pattern = '', next = '', ...effects] = row.split(/ +/);
      return [...new Set(expand(pattern))].map((text) => ({
        after: after.split(','),
        text: text === '-' ? '' : text,
        next,
        effects,
      }));
    });
}
