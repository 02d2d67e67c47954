import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../../package-root.js';
import { UserError } from '../../../user-error.js';
import { bestOf, type Candidate } from './candidates.js';
import { priorOf } from './cues.js';
import { type Choice, featuresOf, isTalk } from './features.js';

/** What each feature adds to a candidate's prior, in writing and in talk. */
export type AttachmentModel = ReadonlyMap<string, readonly [writing: number, talk: number]>;

type Weights = Pick<AttachmentModel, 'get'>;

export type Chooser = (choice: Choice) => Candidate | undefined;

const SHIPPED = join(PACKAGE_ROOT, 'models', 'attachment.model');
const HEADER = 'tsuyaku-attachment-model\t1';
/** Weights are stored as whole fiftieths. */
const STEPS = 50;
/** After so many searches, building an index pays. */
const MOST_SEARCHES = 10_000;

export function encodeModel(model: AttachmentModel, notice = ''): string {
  const lines = [...model].map(([name, row]) => [name, ...row.map((weight) => Math.round(weight * STEPS))].join('\t'));
  return `${[`${HEADER}\t${notice}`.trim(), ...lines.sort()].join('\n')}\n`;
}

function rowOf(line: string): [string, [number, number]] {
  const [feature = '', writing, talk] = line.split('\t');
  return [feature, [Number(writing) / STEPS, Number(talk) / STEPS]];
}

/** The sorted lines stay text and are searched by halves, which keeps start-up short. */
export function decodeModel(text: string, name: string): Weights {
  const lines = text.trimEnd().split('\n');
  const header = lines[0]?.trimEnd();
  if (!`${header}\t`.startsWith(`${HEADER}\t`))
    throw new UserError(`${name} is no attachment model of version 1; rebuild it with "attachment train"`);
  let index: AttachmentModel | undefined;
  let searches = 0;
  const get: Weights['get'] = (feature) => {
    if (++searches > MOST_SEARCHES) return (index ??= new Map(lines.slice(1).map(rowOf))).get(feature);
    const key = `${feature}\t`;
    let [low, high] = [1, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lines[middle]! < key) low = middle + 1;
      else high = middle;
    }
    return lines[low]?.startsWith(key) ? rowOf(lines[low]!)[1] : undefined;
  };
  return { get };
}

/** The share of the priors that fitting starts from. */
export const PRIOR_SHARE = 0.4;
/** The treebanks hold little talk, so there the cues count for more, and the priors' choice has a head start. */
const TALK_SHARE = 0.7;
const HEAD_START = 0.7;

function baseScore(candidate: Candidate, { candidates }: Choice, talk: boolean): number {
  const caution = TALK_SHARE * priorOf(candidate.cues) + (candidate === bestOf(candidates) ? HEAD_START : 0);
  return PRIOR_SHARE * candidate.prior + (talk ? caution : 0);
}

function chooseWith(model: Weights, choice: Choice): Candidate | undefined {
  const talk = isTalk(choice.phrases);
  const scores = featuresOf(choice).map((features, place) =>
    features.reduce(
      (sum, name) => sum + (model.get(name)?.[talk ? 1 : 0] ?? 0),
      baseScore(choice.candidates[place]!, choice, talk),
    ),
  );
  return bestOf(choice.candidates, scores);
}

let shipped: Weights | undefined;

/** The shipped weights are read when a phrase first has a choice. */
export const chooseHead: Chooser = (choice) => {
  if (choice.candidates.length < 2) return choice.candidates[0];
  shipped ??= decodeModel(readFileSync(SHIPPED, 'utf8'), SHIPPED);
  return chooseWith(shipped, choice);
};
