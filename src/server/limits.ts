import { HttpError } from './errors.js';

/** Neither applies unless it is given. */
export interface Limits {
  /** Characters in one text or file. */
  charLimit?: number;
  /** Texts in one request. */
  batchLimit?: number;
}

export function refuseOverCharLimit(text: string, name: string, { charLimit = Infinity }: Limits): void {
  const characters = text.length > charLimit ? [...text].length : 0;
  if (characters > charLimit) {
    throw new HttpError(400, `${name} has ${characters} characters, which exceeds the text limit of ${charLimit}`);
  }
}

export function refuseOverLimits(texts: readonly string[], limits: Limits): void {
  const { batchLimit = Infinity } = limits;
  if (texts.length > batchLimit) {
    throw new HttpError(400, `q has ${texts.length} texts, which exceeds the batch limit of ${batchLimit}`);
  }
  for (const text of texts) refuseOverCharLimit(text, 'q', limits);
}
