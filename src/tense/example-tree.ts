import { CATEGORIES, type Category } from './categories.js';
import { MOST_VOTERS } from './methods.js';
import type { Neighbour } from './voting.js';

/** The examples that end in one run of symbols, counted by category. A child is one symbol longer. */
export interface ExampleTree {
  counts: Map<Category, number>;
  children?: Map<string, ExampleTree>;
}

export function emptyTree(): ExampleTree {
  return { counts: new Map() };
}

export function addExample(root: ExampleTree, symbols: readonly string[], category: Category): void {
  const count = ({ counts }: ExampleTree): unknown => counts.set(category, (counts.get(category) ?? 0) + 1);
  let node = root;
  count(node);
  for (const symbol of symbols) {
    const child = node.children?.get(symbol) ?? emptyTree();
    (node.children ??= new Map()).set(symbol, child);
    count((node = child));
  }
}

/** Counts keep no order, so where only some of equally similar examples may vote, seats go by proportion. */
function draw(counts: [Category, number][], seats: number): Category[] {
  const claims = counts.flatMap(([category, count]) =>
    Array.from({ length: Math.min(count, seats) }, (_, taken) => ({ category, claim: count / (2 * taken + 1) })),
  );
  return claims
    .sort((a, b) => b.claim - a.claim)
    .slice(0, seats)
    .map(({ category }) => category);
}

/** The ten examples with the longest common ending, most similar first. */
export function nearestExamples(root: ExampleTree, symbols: readonly string[]): Neighbour[] {
  const path = [root];
  for (const symbol of symbols) {
    const child = path.at(-1)?.children?.get(symbol);
    if (!child) break;
    path.push(child);
  }
  const neighbours: Neighbour[] = [];
  for (let similarity = path.length - 1; similarity >= 0 && neighbours.length < MOST_VOTERS; similarity--) {
    const nearer = path[similarity + 1]?.counts;
    const counts = [...(path[similarity]?.counts ?? [])].map(([category, count]): [Category, number] => [
      category,
      count - (nearer?.get(category) ?? 0),
    ]);
    neighbours.push(...draw(counts, MOST_VOTERS - neighbours.length).map((category) => ({ similarity, category })));
  }
  return neighbours;
}

/** Category indices with their counts, in pairs, and then the symbol and node of each child. */
type StoredTree = [number[], ...[string, StoredTree][]];

function stored({ counts, children }: ExampleTree): StoredTree {
  // Below a node whose examples all agree, a longer match cannot change any vote.
  const kept = counts.size > 1 ? [...(children ?? [])] : [];
  return [
    [...counts].flatMap(([category, count]) => [CATEGORIES.indexOf(category), count]),
    // Sorting discards the order of the corpus.
    ...kept
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([symbol, child]): [string, StoredTree] => [symbol, stored(child)]),
  ];
}

function restored([pairs, ...children]: StoredTree): ExampleTree {
  const counts = new Map<Category, number>();
  for (let index = 0; index < pairs.length; index += 2) {
    const [category, count] = [CATEGORIES[pairs[index] ?? -1], pairs[index + 1]];
    if (!category || !Number.isInteger(count)) throw new Error('unknown category or count');
    counts.set(category, count ?? 0);
  }
  if (children.length === 0) return { counts };
  return { counts, children: new Map(children.map(([symbol, child]) => [symbol, restored(child)])) };
}

export function encodeTree(tree: ExampleTree): Buffer {
  return Buffer.from(JSON.stringify(stored(tree)));
}

export function decodeTree(bytes: Buffer): ExampleTree {
  return restored(JSON.parse(bytes.toString()) as StoredTree);
}
