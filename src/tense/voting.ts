import type { Category } from './categories.js';
import { MOST_VOTERS } from './methods.js';

export interface Neighbour {
  similarity: number;
  category: Category;
}

/**
 * The paper's vote among neighbours sorted by falling similarity. Those that tie with the k-th vote too, up to ten in
 * all. Between categories with equal votes, the one met first wins.
 */
export function vote(neighbours: readonly Neighbour[], k: number): Category | undefined {
  const threshold = neighbours[k - 1]?.similarity ?? 0;
  const votes = new Map<Category, number>();
  for (const { similarity, category } of neighbours.slice(0, MOST_VOTERS)) {
    if (similarity >= threshold) votes.set(category, (votes.get(category) ?? 0) + 1);
  }
  const most = Math.max(...votes.values());
  return [...votes].find(([, count]) => count === most)?.[0];
}
