import type { Phrase } from '../rqlf/target.js';

/** One named change to what transfer chose, made before words are inflected and ordered. */
export interface Rewrite<Node> {
  name: string;
  apply(node: Node): Node;
  /** The sentence is grammatical without it, so it leaves alone the words that a domain chose. */
  optional?: boolean;
  /** `file:line`, for a line of a table. */
  source?: string;
}

/** Rewrites in the order they are tried. A function stands for the lines of a table, which is read on first use. */
export type Rewrites<Node> = readonly (Rewrite<Node> | (() => readonly Rewrite<Node>[]))[];

/** A rewrite that changed a sentence. Both lists are empty if it only moved words or changed their form. */
export interface AppliedRewrite {
  name: string;
  removed: string[];
  added: string[];
  /** `file:line`, for a line of a table. */
  source?: string;
}

interface Recording {
  isKept(word: string): boolean;
  applied: Map<string, AppliedRewrite>;
}

/** Set only during one synchronous run, which spares every function of the generators a parameter. */
let recording: Recording | undefined;

/** Runs a generator and tells which rewrites changed something. Optional ones spare the words that `isKept` names. */
export function recordRewrites(
  generate: () => string,
  isKept: (word: string) => boolean = () => false,
): { text: string; rewrites: AppliedRewrite[] } {
  const outer = recording;
  const applied = new Map<string, AppliedRewrite>();
  recording = { isKept, applied };
  try {
    return { text: generate(), rewrites: [...applied.values()] };
  } finally {
    recording = outer;
  }
}

export function rewritten<Node extends Phrase | Phrase[]>(node: Node, rewrites: Rewrites<Node>): Node {
  let result = node;
  for (const step of rewrites) result = typeof step === 'function' ? rewritten(result, step()) : attempt(result, step);
  return result;
}

function attempt<Node>(node: Node, rewrite: Rewrite<Node>): Node {
  const result = rewrite.apply(node);
  if (result === node || !recording || isSame(node, result)) return result;
  const { name, optional, source } = rewrite;
  const [before, after] = [wordsIn(node), wordsIn(result)];
  const removed = without(before, after);
  if (optional && removed.some(recording.isKept)) return node;
  const applied = { name, removed, added: without(after, before), ...(source && { source }) };
  // English prepares some clauses twice, to see whether they can share an auxiliary.
  recording.applied.set(JSON.stringify(applied), applied);
  return result;
}

const isEmpty = (value: unknown): boolean =>
  value === undefined || value === false || (Array.isArray(value) && value.length === 0);

const isNode = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || (isEmpty(a) && isEmpty(b))) return true;
  if (!isNode(a) || !isNode(b)) return false;
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && !isEmpty(b[key])) return false;
  return true;
}

const WORD_FIELDS = /^(?:verb|lemma|text|preposition|determiner|conjunction|before|after|intensifiers)$/;

function wordsIn(node: unknown, field = '', found: string[] = []): string[] {
  if (typeof node === 'string' && node && WORD_FIELDS.test(field)) found.push(node);
  else if (Array.isArray(node)) for (const item of node) wordsIn(item, field, found);
  else if (isNode(node)) for (const key in node) wordsIn(node[key], key, found);
  return found;
}

/** Each of `others` cancels one of `words`. */
function without(words: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return words.filter((word) => !left.includes(word) || left.splice(left.indexOf(word), 1).length === 0);
}
