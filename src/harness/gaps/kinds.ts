export const TITLES = {
  unknown: 'Unknown words',
  compound: 'Compounds put together from parts',
  ending: 'Predicate endings',
  pair: 'Noun, particle and predicate',
  genitive: 'Pairs with の',
  noun: 'Nouns',
  predicate: 'Predicates',
  adverb: 'Adverbs',
} as const;

export type Kind = keyof typeof TITLES;

export const KINDS = Object.keys(TITLES) as Kind[];

/** The other kinds are known words, which are listed for checking their senses. */
export const DEFAULT_KINDS: readonly Kind[] = ['unknown', 'compound', 'ending', 'pair', 'genitive'];

export const isKind = (name: string): name is Kind => Object.hasOwn(TITLES, name);
