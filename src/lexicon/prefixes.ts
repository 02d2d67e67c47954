const NONE: readonly never[] = [];

/** A small integer, which a Map finds far faster than a string. Pairs may share one. */
function pairAt(text: string, start: number): number {
  return (text.charCodeAt(start) << 14) ^ text.charCodeAt(start + 1);
}

/** Finds the keys that a text continues with, without cutting out and hashing every length. */
export class PrefixIndex {
  private readonly singles = new Map<number, string>();
  /** Shortest first. */
  private readonly byPair = new Map<number, string[]>();

  constructor(keys: Iterable<string>) {
    for (const key of keys) {
      if (key.length === 1) this.singles.set(key.charCodeAt(0), key);
      else if (key && !this.byPair.get(pairAt(key, 0))?.push(key)) this.byPair.set(pairAt(key, 0), [key]);
    }
    for (const bucket of this.byPair.values()) if (bucket.length > 1) bucket.sort((a, b) => a.length - b.length);
  }

  /** The keys other than the empty one that stand at `start`, shortest first. */
  at(text: string, start: number): string[] {
    const single = this.singles.get(text.charCodeAt(start));
    const found = single === undefined ? [] : [single];
    for (const key of this.byPair.get(pairAt(text, start)) ?? NONE) if (text.startsWith(key, start)) found.push(key);
    return found;
  }
}
