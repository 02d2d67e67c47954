import { addDays } from '../calendar/dates.js';
import { covers, type Span } from '../calendar/span.js';

export const SLOT_STATUSES = [
  'proposed',
  'refused',
  'agreed',
  'standing',
  'reopened',
  'narrowed',
  'corrected',
  'moved',
  'cancelled',
  'dropped',
] as const;

export type SlotStatus = (typeof SLOT_STATUSES)[number];

/** A line of the dialogue, cut short if it is long. */
export interface Quote {
  line: number;
  speaker: string;
  text: string;
}

/** What was said of an appointment apart from its time, in Japanese. */
export interface Details {
  place?: string;
  purpose?: string;
  people?: number;
  /** Of a stay, as last said; haggling over it names no new date. */
  nights?: number;
}

export interface Slot {
  when: Span;
  status: SlotStatus;
  /** Whose offer it is; the other side's word settles it. */
  owner: string;
  /** Slots that one speaker names in a row share a round, and are a list to choose from. */
  round: number;
  proposed?: Quote;
  /** The line that gave it its status. */
  decided?: Quote;
  /** The other side wanted to think or check first, so that a mere はい no longer accepts it. */
  deferred?: boolean;
  /** Confirmed as a booking. A later agreement is a second appointment, unless it is called a change. */
  booked?: Details;
}

/** The state of the negotiation. It is plain data, and bounded. */
export interface Agenda {
  slots: Slot[];
  /** Counts the changes of speaker. */
  round: number;
  turns: number;
  speaker: string;
  /** The local time of the latest turn. */
  now?: string;
  /** The time named or decided on last. */
  last?: Span;
  details: Details;
  evening?: boolean;
}

export const NEW_AGENDA: Agenda = { slots: [], round: 0, turns: 0, speaker: '', details: {} };

export const MOST_SLOTS = 40;
export const LONGEST_QUOTE = 200;
const LONGEST_CHOICE_OF_DAYS = 7;

export const isLive = ({ status }: Slot): boolean => ['proposed', 'agreed', 'standing', 'reopened'].includes(status);

function daysIn({ day, lastDay = day, loose }: Span): string[] {
  const days = [day];
  while (loose && days.length <= LONGEST_CHOICE_OF_DAYS && (days.at(-1) ?? '') < lastDay)
    days.push(addDays(day, days.length));
  return days;
}

/** The time under discussion: the one named last or, where that is refused, the only day that is left. */
export function focusOf({ slots, last }: Agenda): Span | undefined {
  const refused = slots.filter(({ status }) => status === 'refused');
  const isRefused = (day: string): boolean => refused.some(({ when }) => covers(when, { day }));
  if (!last || (!last.lastDay && !isRefused(last.day))) return last;
  const open = slots.filter(({ status }) => status === 'proposed').map(({ when }) => when);
  const [day, ...others] = new Set(open.flatMap(daysIn).filter((other) => !isRefused(other)));
  if (!day || others.length > 0) return last;
  return open.find((span) => span.day === day && !span.loose) ?? { day };
}
