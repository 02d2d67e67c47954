import * as v from 'valibot';
import { type Discourse, MOST_MENTIONS, MOST_SPEAKERS } from '../dialogue/discourse.js';
import { LONGEST_NAME, MOST_PARTICIPANTS, TRAITS } from '../dialogue/participants.js';
import { MOST_PROMPT_KINDS } from '../dialogue/prompts.js';
import { SPEECH_ACTS } from '../dialogue/speech-acts.js';
import { STRONGEST_LEANING } from '../dialogue/turns.js';
import { UserError } from '../user-error.js';
import { agendaSchema } from './agenda-schema.js';

/** Above any word or name that fits into an utterance. */
const LONGEST_TEXT = 10_000;
const OLDEST_REFERENT = 100;

const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const number = v.picklist(['singular', 'plural']);
const age = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(OLDEST_REFERENT));
const sex = v.picklist(['male', 'female', 'unknown']);
const flag = v.optional(v.boolean());

const participant = v.strictObject({
  name: v.pipe(v.string(), v.maxLength(LONGEST_NAME)),
  traits: v.pipe(v.array(v.picklist(TRAITS)), v.maxLength(TRAITS.length)),
});
const voice = v.strictObject({
  name: text,
  leaning: v.pipe(v.number(), v.minValue(-STRONGEST_LEANING), v.maxValue(STRONGEST_LEANING)),
  polite: flag,
  called: v.optional(text),
  calls: v.optional(text),
});
const subject = v.strictObject({ person: v.picklist([1, 2, 3]), number, sex: v.optional(sex), word: v.optional(text) });

/** `Record<keyof Discourse, …>` makes the compiler ask for every field that a discourse gains. */
const schema = v.strictObject({
  mentions: v.pipe(v.array(v.strictObject({ word: text, number, possessed: v.boolean() })), v.maxLength(MOST_MENTIONS)),
  person: v.optional(v.strictObject({ sex, number, age, asked: flag })),
  thing: v.optional(v.strictObject({ word: text, number, age })),
  casualSpeakers: v.pipe(v.array(text), v.maxLength(MOST_SPEAKERS)),
  askedNegatively: flag,
  speaker: v.optional(text),
  participants: v.optional(v.pipe(v.array(participant), v.maxLength(MOST_PARTICIPANTS))),
  voices: v.optional(v.pipe(v.array(voice), v.maxLength(MOST_SPEAKERS))),
  said: v.optional(
    v.strictObject({
      act: v.picklist(SPEECH_ACTS),
      word: text,
      sense: text,
      subject: v.optional(subject),
      heard: flag,
    }),
  ),
  prompt: v.optional(v.strictObject({ kinds: v.pipe(v.array(text), v.maxLength(MOST_PROMPT_KINDS)), heard: flag })),
  agenda: v.optional(agendaSchema),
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
