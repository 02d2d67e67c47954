/** More than any entry needs, and few enough to load at once. */
export const MOST_ALTERNATIVES = 2000;

/**
 * Expands each group in braces into its alternatives, which may be empty or hold groups themselves. It stops soon after
 * `MOST_ALTERNATIVES`.
 */
export function expandAlternatives(pattern: string, separator: string): string[] {
  const found = new Set<string>();
  let steps = 0;
  const expand = (text: string): void => {
    const group = /\{([^{}]*)\}/.exec(text);
    if (!group) return void found.add(text);
    const [before, after] = [text.slice(0, group.index), text.slice(group.index + group[0].length)];
    for (const choice of (group[1] ?? '').split(separator)) {
      if (found.size <= MOST_ALTERNATIVES && steps++ < 20 * MOST_ALTERNATIVES) expand(before + choice + after);
    }
  };
  expand(pattern);
  return [...found];
}
