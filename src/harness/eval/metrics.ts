/** An output and the human translation that it is scored against. */
export interface Pair {
  output: string;
  reference: string;
}

interface Overlap {
  matched: number;
  inOutput: number;
  inReference: number;
}

const CHRF_ORDERS = [1, 2, 3, 4, 5, 6];
const BLEU_ORDERS = [1, 2, 3, 4];
/** Recall weighs twice as much as precision. */
const BETA_SQUARED = 4;
const TOKEN = /\p{Nd}+(?:[.,]\p{Nd}+)+|[\p{L}\p{N}_'-]+|\S/gu;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function ngrams(items: readonly string[], order: number): string[] {
  return items.slice(order - 1).map((_, start) => items.slice(start, start + order).join(' '));
}

function overlap(pairs: readonly (readonly [string[], string[]])[], order: number): Overlap {
  const total = { matched: 0, inOutput: 0, inReference: 0 };
  for (const [output, reference] of pairs) {
    const unmatched = new Map<string, number>();
    for (const ngram of ngrams(reference, order)) {
      unmatched.set(ngram, (unmatched.get(ngram) ?? 0) + 1);
      total.inReference++;
    }
    for (const ngram of ngrams(output, order)) {
      const left = unmatched.get(ngram) ?? 0;
      unmatched.set(ngram, left - 1);
      if (left > 0) total.matched++;
      total.inOutput++;
    }
  }
  return total;
}

/** Corpus chrF2 in percent: character 1- to 6-grams, without white space. */
export function chrf(pairs: readonly Pair[]): number {
  const characters = (text: string): string[] => [...text.replace(/\s/g, '')];
  const split = pairs.map(({ output, reference }) => [characters(output), characters(reference)] as const);
  const counts = CHRF_ORDERS.map((order) =>
    overlap(
      split.filter(([, reference]) => reference.length >= order),
      order,
    ),
  );
  const mean = (side: keyof Overlap): number =>
    sum(counts.map((count) => count.matched / (count[side] || 1))) / CHRF_ORDERS.length;
  const [precision, recall] = [mean('inOutput'), mean('inReference')];
  return precision + recall > 0
    ? (100 * (1 + BETA_SQUARED) * precision * recall) / (BETA_SQUARED * precision + recall)
    : 0;
}

/** Corpus BLEU-4 in percent: case-sensitive, unsmoothed, with punctuation split off. */
export function bleu(pairs: readonly Pair[]): number {
  const tokens = (text: string): string[] => text.match(TOKEN) ?? [];
  const split = pairs.map(({ output, reference }) => [tokens(output), tokens(reference)] as const);
  const counts = BLEU_ORDERS.map((order) => overlap(split, order));
  if (counts.some(({ matched }) => matched === 0)) return 0;
  const brevity = Math.min(0, 1 - counts[0]!.inReference / counts[0]!.inOutput);
  return (
    100 * Math.exp(brevity + sum(counts.map(({ matched, inOutput }) => Math.log(matched / inOutput))) / counts.length)
  );
}
