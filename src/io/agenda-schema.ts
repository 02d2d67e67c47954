import * as v from 'valibot';
import { momentOf } from '../calendar/dates.js';
import type { Span } from '../calendar/span.js';
import { type Agenda, MOST_SLOTS, type Slot, SLOT_STATUSES } from '../negotiation/agenda.js';

const LONGEST_TEXT = 10_000;

const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const flag = v.optional(v.boolean());
const day = v.pipe(
  v.string(),
  v.isoDate(),
  v.check((iso) => momentOf(iso).isValid, 'there is no such day'),
);
const clock = v.optional(v.pipe(v.string(), v.isoTime()));

const span = v.strictObject({
  day,
  lastDay: v.optional(day),
  clock,
  endClock: clock,
  dayPart: v.optional(v.picklist(['morning', 'forenoon', 'noon', 'afternoon', 'evening', 'night'])),
  loose: flag,
  undated: flag,
} satisfies Record<keyof Span, v.GenericSchema>);
const quote = v.optional(v.strictObject({ line: count, speaker: text, text }));
const details = v.strictObject({
  place: v.optional(text),
  purpose: v.optional(text),
  people: v.optional(count),
  nights: v.optional(v.pipe(count, v.maxValue(366))),
});
const slot = v.strictObject({
  when: span,
  status: v.picklist(SLOT_STATUSES),
  owner: text,
  round: count,
  proposed: quote,
  decided: quote,
  deferred: flag,
  booked: v.optional(details),
} satisfies Record<keyof Slot, v.GenericSchema>);

export const agendaSchema = v.strictObject({
  slots: v.pipe(v.array(slot), v.maxLength(MOST_SLOTS)),
  round: count,
  turns: count,
  speaker: text,
  now: v.optional(text),
  last: v.optional(span),
  details,
  evening: flag,
} satisfies Record<keyof Agenda, v.GenericSchema>);
