import type { DataIndex } from '../data-index.js';
import type { Card } from './cards.js';

/** The cards, runs and pairs that start with one character. */
export interface Shelf {
  cards: Card[];
  runs: [...Card['runs'][number], file: string][];
  pairs: [...Card['pairs'][number], file: string][];
}

/** Kanji are rarer than kana, and words than operators. */
const rarity = (key: string): number => (key.startsWith(':') ? 0 : key.length + 3 * key.replace(/[ぁ-ん]/g, '').length);

/** The one key that a card is filed under; empty for a pattern that holds nothing but slots. */
export const filingKey = ({ keys }: Card): string =>
  keys.reduce((best, key) => (!best || rarity(key) > rarity(best) ? key : best), '');

export const shelfName = (key: string): string => key.slice(0, key.startsWith(':') ? 3 : 1);

export function shelve(cards: readonly Card[]): Map<string, Shelf> {
  const shelves = new Map<string, Shelf>();
  const shelf = (key: string): Shelf => {
    const name = shelfName(key);
    if (!shelves.has(name)) shelves.set(name, { cards: [], runs: [], pairs: [] });
    return shelves.get(name)!;
  };
  const seen = new Set<string>();
  const isNew = (hint: readonly unknown[]): boolean => seen.size < seen.add(hint.join()).size;
  for (const card of cards) {
    shelf(filingKey(card)).cards.push(card);
    for (const run of card.runs) if (isNew([...run, card.file])) shelf(run[0]).runs.push([...run, card.file]);
    for (const pair of card.pairs) if (isNew([...pair, card.file])) shelf(pair[0]).pairs.push([...pair, card.file]);
  }
  return shelves;
}

/** Stored shelves, which are unpacked when first asked for, and the cards of the files that are newer than those. */
export class Catalogue {
  private readonly shelves = new Map<string, Shelf>();
  private readonly fresh: Map<string, Shelf>;

  constructor(
    private readonly stored: DataIndex,
    private readonly isCurrent: (file: string) => boolean,
    freshCards: readonly Card[],
  ) {
    this.fresh = shelve(freshCards);
  }

  shelf(key: string): Shelf {
    const name = shelfName(key);
    let shelf = this.shelves.get(name);
    if (shelf) return shelf;
    const old = this.stored.shelf<Shelf>(name);
    const fresh = this.fresh.get(name);
    shelf = {
      cards: [...(old?.cards.filter(({ file }) => this.isCurrent(file)) ?? []), ...(fresh?.cards ?? [])],
      runs: [...(old?.runs.filter((run) => this.isCurrent(run[4])) ?? []), ...(fresh?.runs ?? [])],
      pairs: [...(old?.pairs.filter((pair) => this.isCurrent(pair[2])) ?? []), ...(fresh?.pairs ?? [])],
    };
    this.shelves.set(name, shelf);
    return shelf;
  }
}
