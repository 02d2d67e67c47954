import * as v from 'valibot';
import { type Discourse, MOST_MENTIONS, MOST_SPEAKERS } from '../dialogue/discourse.js';
import { UserError } from '../user-error.js';

/** Above any word or name that fits into an utterance. */
const LONGEST_TEXT = 10_000;
const OLDEST_REFERENT = 100;

const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const number = v.picklist(['singular', 'plural']);
const age = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(OLDEST_REFERENT));

/** `Record<keyof Discourse, …>` makes the compiler ask for every field that a discourse gains. */
const schema = v.strictObject({
  mentions: v.pipe(v.array(v.strictObject({ word: text, number, possessed: v.boolean() })), v.maxLength(MOST_MENTIONS)),
  person: v.optional(
    v.strictObject({ sex: v.picklist(['male', 'female', 'unknown']), number, age, asked: v.optional(v.boolean()) }),
  ),
  thing: v.optional(v.strictObject({ word: text, number, age })),
  casualSpeakers: v.pipe(v.array(text), v.maxLength(MOST_SPEAKERS)),
  askedNegatively: v.optional(v.boolean()),
  speaker: v.optional(text),
} satisfies Record<keyof Discourse, v.GenericSchema>);

/** Checks a dialogue's state that comes from a file or a client, and returns a copy. Throws a `UserError`. */
export function parseDiscourse(value: unknown): Discourse {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = ['state', v.getDotPath(issue)?.slice(0, 80)].filter(Boolean).join('.');
  if (issue.expected === 'never') throw new UserError(`${place} is not a known field`);
  if (issue.received === 'undefined') throw new UserError(`${place} is missing`);
  throw new UserError(`${place}: ${issue.message.slice(0, 160)}`);
}
