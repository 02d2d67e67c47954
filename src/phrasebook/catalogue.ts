import type { DataIndex } from '../data-index.js';
import { PrefixIndex } from '../lexicon/prefixes.js';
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
const filingKey = ({ keys }: Card): string =>
  keys.reduce((best, key) => (!best || rarity(key) > rarity(best) ? key : best), '');

const shelfName = (key: string): string => key.slice(0, key.startsWith(':') ? 3 : 1);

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

/** A shelf as sentences consult it. */
interface OpenShelf {
  /** By the key that they are filed under. */
  cards: Map<string, Card[]>;
  runs: Map<string, Shelf['runs']>;
  runTexts: PrefixIndex;
  heads: Map<string, string[]>;
}

const NONE: readonly never[] = [];

function grouped<Item, Value>(items: readonly Item[], entryOf: (item: Item) => [string, Value]): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const item of items) {
    const [key, value] = entryOf(item);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

/** Stored shelves, which are unpacked when first asked for, and the cards of the files that are newer than those. */
export class Catalogue {
  private readonly shelves = new Map<string, OpenShelf>();
  private readonly fresh: Map<string, Shelf>;

  constructor(
    private readonly stored: DataIndex,
    private readonly isCurrent: (file: string) => boolean,
    freshCards: readonly Card[],
  ) {
    this.fresh = shelve(freshCards);
  }

  cardsUnder(key: string): readonly Card[] {
    return this.shelf(key).cards.get(key) ?? NONE;
  }

  /** The runs that stand in the text at `start`. */
  runsAt(text: string, start: number): Shelf['runs'] {
    const { runs, runTexts } = this.shelf(text.charAt(start));
    const found: Shelf['runs'] = [];
    for (const run of runTexts.at(text, start)) found.push(...runs.get(run)!);
    return found;
  }

  headsOf(dependent: string): readonly string[] {
    return this.shelf(dependent).heads.get(dependent) ?? NONE;
  }

  private shelf(key: string): OpenShelf {
    const name = shelfName(key);
    let shelf = this.shelves.get(name);
    if (!shelf) this.shelves.set(name, (shelf = this.open(name)));
    return shelf;
  }

  private open(name: string): OpenShelf {
    const old = this.stored.shelf<Shelf>(name);
    const fresh = this.fresh.get(name);
    const cards = [...(old?.cards.filter(({ file }) => this.isCurrent(file)) ?? []), ...(fresh?.cards ?? [])];
    const runs = [...(old?.runs.filter((run) => this.isCurrent(run[4])) ?? []), ...(fresh?.runs ?? [])];
    const pairs = [...(old?.pairs.filter((pair) => this.isCurrent(pair[2])) ?? []), ...(fresh?.pairs ?? [])];
    const byText = grouped(runs, (run) => [run[0], run]);
    return {
      cards: grouped(cards, (card) => [filingKey(card), card]),
      runs: byText,
      runTexts: new PrefixIndex(byText.keys()),
      heads: grouped(pairs, ([dependent, head]) => [dependent, head]),
    };
  }
}
