export const METHODS = ['1', '2', 'best'] as const;
export type Method = (typeof METHODS)[number];

/** The k that did best in the paper. */
export const DEFAULT_K = 5;
export const MOST_VOTERS = 10;
