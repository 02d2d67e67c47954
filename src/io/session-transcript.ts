import * as v from 'valibot';
import type { Language } from '../rqlf/target.js';
import { UserError } from '../user-error.js';

/** A turn of a saved dialogue. */
export interface SavedTurn {
  speaker?: string;
  source: string;
  /** Empty for a partner's turn. */
  translations: Partial<Record<Language, string>>;
  /** Its local time. */
  at: string;
}

/** The file is written whole after each turn, so it must not grow without end. */
export const MOST_SAVED_TURNS = 1000;

const schema = v.array(
  v.strictObject({
    speaker: v.optional(v.string()),
    source: v.string(),
    translations: v.strictObject({ de: v.optional(v.string()), en: v.optional(v.string()) }),
    at: v.string(),
  }),
);

export function parseTranscript(value: unknown): SavedTurn[] {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw new UserError(`${['transcript', v.getDotPath(result.issues[0]) ?? []].flat().join('.')} is missing or wrong`);
}
