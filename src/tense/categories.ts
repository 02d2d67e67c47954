/** The 27 categories of Murata et al. (1999). Model files refer to them by their place in this list. */
export const CATEGORIES = [
  'present', 'past', 'present-progressive', 'past-progressive', 'present-perfect', 'past-perfect',
  'present-perfect-progressive', 'past-perfect-progressive', 'imperative', 'present-able-to', 'past-able-to',
  'present-going-to', 'past-going-to', 'can', 'could', 'have-to', 'had-to', 'let', 'may', 'might', 'must', 'need',
  'ought', 'shall', 'should', 'will', 'would',
] as const;

export type Category = (typeof CATEGORIES)[number];
