import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { PACKAGE_ROOT } from '../package-root.js';
import { UserError } from '../user-error.js';
import { decodeTree, encodeTree, type ExampleTree } from './example-tree.js';
import { decodeWeights, encodeWeights, type Weights } from './weights.js';

/** The parts of a loaded model are unpacked when they are first used. */
export interface TenseModel {
  /** How many labelled sentences it was learned from. */
  readonly examples: number;
  readonly weights: Weights;
  readonly characters: ExampleTree;
  readonly morphemes: ExampleTree;
}

export class TenseModelError extends UserError {
  override name = 'TenseModelError';
}

const FORMAT = 'tsuyaku-tense-model';
const VERSION = 1;
const SHIPPED_MODEL = join(PACKAGE_ROOT, 'models', 'tense.model');
const LARGEST_PART = 256 * 1024 * 1024;
const CHUNK = 4 * 1024 * 1024;

/** The first line of a model file. The gzipped parts follow it: weights, characters, morphemes. */
interface Header {
  format: string;
  version: number;
  examples: number;
  sizes: number[];
}

/** The content of a model file. */
export function encodeTenseModel(model: TenseModel): Buffer {
  const parts = [
    // Every translation loads the weights, so gzip only lends them its checksum.
    gzipSync(encodeWeights(model.weights), { level: 0 }),
    ...[model.characters, model.morphemes].map((tree) => gzipSync(encodeTree(tree), { level: 9 })),
  ];
  const sizes = parts.map(({ length }) => length);
  const header: Header = { format: FORMAT, version: VERSION, examples: model.examples, sizes };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...parts]);
}

function damaged(path: string): TenseModelError {
  return new TenseModelError(`${path} is damaged; rebuild it with "tsuyaku tam train"`);
}

function parsed(line: string): Partial<Header> | null {
  try {
    return JSON.parse(line) as Partial<Header> | null;
  } catch {
    return null;
  }
}

function readHeader(line: string, bodySize: number, path: string): Header {
  const { format, version, examples, sizes } = parsed(line) ?? {};
  if (format !== FORMAT) throw new TenseModelError(`${path} is not a tense model, or its first line is damaged`);
  if (typeof version === 'number' && version > VERSION) {
    throw new TenseModelError(`${path} has format version ${version}, newer than ${VERSION}; update tsuyaku`);
  }
  const complete = Array.isArray(sizes) && sizes.length === 3 && sizes.reduce((a, b) => a + b) === bodySize;
  if (version !== VERSION || typeof examples !== 'number' || !complete) throw damaged(path);
  return { format, version, examples, sizes };
}

function readModelFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new TenseModelError(`cannot read the tense model ${path}: ${code === 'ENOENT' ? 'no such file' : message}`);
  }
}

/** Throws a `TenseModelError` for a file that is missing, damaged or of a newer format. */
export function loadTenseModel(path: string = SHIPPED_MODEL): TenseModel {
  const bytes = readModelFile(path);
  let offset = bytes.subarray(0, 1024).indexOf('\n') + 1;
  const { examples, sizes } = readHeader(bytes.toString('utf8', 0, offset), bytes.length - offset, path);
  const parts = sizes.map((size) => bytes.subarray(offset, (offset += size)));
  const lazily = <Part>(index: number, decode: (bytes: Buffer) => Part): (() => Part) => {
    let part: Part | undefined;
    return () => {
      try {
        return (part ??= decode(gunzipSync(parts[index] ?? '', { maxOutputLength: LARGEST_PART, chunkSize: CHUNK })));
      } catch {
        throw damaged(path);
      }
    };
  };
  const [weights, characters, morphemes] = [lazily(0, decodeWeights), lazily(1, decodeTree), lazily(2, decodeTree)];
  return {
    examples,
    get weights() {
      return weights();
    },
    get characters() {
      return characters();
    },
    get morphemes() {
      return morphemes();
    },
  };
}
