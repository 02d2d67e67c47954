import { CATEGORIES } from './categories.js';

/** A weight is stored as a byte that counts these fractions of one unit of log odds. */
export const STEPS_PER_UNIT = 24;

/** A sparse linear model, laid out so that it is used straight from its bytes. */
export interface Weights {
  /** Feature hashes, ascending. */
  features: Uint32Array;
  /** Where each feature's entries start, and after them the total. */
  starts: Uint32Array;
  /** Pairs of a category index and a weight. */
  entries: Int8Array;
}

/** Hashes are spread evenly, so each probe tells about how far off it was. */
function indexOf(sorted: Uint32Array, value: number): number {
  const density = sorted.length / 2 ** 32;
  let low = 0;
  let high = sorted.length - 1;
  for (let guess = value * density; low <= high;) {
    const at = Math.min(high, Math.max(low, Math.round(guess)));
    const found = sorted[at] ?? 0;
    if (found === value) return at;
    if (found < value) low = at + 1;
    else high = at - 1;
    guess = at + (value - found) * density;
  }
  return -1;
}

/** The log odds, by category index. */
export function scores({ features, starts, entries }: Weights, present: readonly number[]): number[] {
  const sums = new Array<number>(CATEGORIES.length).fill(0);
  for (const feature of present) {
    const index = indexOf(features, feature);
    if (index < 0) continue;
    for (let at = starts[index] ?? 0; at < (starts[index + 1] ?? 0); at += 2) {
      const category = entries[at] ?? 0;
      sums[category] = (sums[category] ?? 0) + (entries[at + 1] ?? 0);
    }
  }
  return sums.map((steps) => steps / STEPS_PER_UNIT);
}

/** The number of features, their hashes, each one's number of entries as a byte, and the entries. */
export function encodeWeights({ features, starts, entries }: Weights): Buffer {
  const sizes = Uint8Array.from(features, (_, index) => (starts[index + 1] ?? 0) - (starts[index] ?? 0));
  const arrays = [Uint32Array.of(features.length), features, sizes, entries];
  return Buffer.concat(arrays.map(({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength)));
}

export function decodeWeights(bytes: Buffer): Weights {
  // The copy starts at an offset that 32-bit arrays accept.
  const { buffer } = new Uint8Array(bytes);
  const count = bytes.readUInt32LE(0);
  const sizes = new Uint8Array(buffer, 4 + 4 * count, count);
  const starts = new Uint32Array(count + 1);
  for (let index = 0, total = 0; index < count; index++) starts[index + 1] = total += sizes[index] ?? 0;
  const entries = new Int8Array(buffer, 4 + 5 * count);
  if (starts[count] !== entries.length) throw new Error('weights are missing');
  return { features: new Uint32Array(buffer, 4, count), starts, entries };
}
