import { addDays, parseZone } from '../calendar/dates.js';
import { endOf, startOf } from '../calendar/span.js';
import type { Language } from '../rqlf/target.js';
import type { Agenda, Details, Quote, Slot, SlotStatus } from './agenda.js';
import { spanText, WORDS, type Zones } from './wording.js';

const DEFAULT_TIMEZONE = 'Asia/Tokyo';

export interface SlotReport {
  /** Local time in `timezone`. */
  start: string;
  end?: string;
  /** The time in words. */
  when: string;
  status: SlotStatus;
  proposed?: Quote;
  /** The line that accepted, refused or otherwise ended it. */
  decided?: Quote;
  /** Only an agreed slot has these, and only where they were said. */
  place?: string;
  purpose?: string;
  people?: number;
}

export interface Appointments {
  /** Of several bookings, the last. */
  agreed: SlotReport | null;
  slots: SlotReport[];
  timezone: string;
}

export type ZoneOptions = Partial<Zones>;

export function checkedZones(
  { timezone = DEFAULT_TIMEZONE, secondTimezone }: ZoneOptions,
  names = ['timezone', 'secondTimezone'],
): Zones {
  return {
    timezone: parseZone(timezone, names[0] ?? ''),
    secondTimezone: secondTimezone === undefined ? undefined : parseZone(secondTimezone, names[1] ?? ''),
  };
}

/** An hour without a day is today's, but not if it is over, nor in a booking, whose date was given elsewhere. */
function isCertain({ status, when, booked }: Slot, now: string): boolean {
  return (
    status === 'agreed' &&
    !when.loose &&
    (!when.undated || (when.clock !== undefined && !booked && startOf(when) > now))
  );
}

/** `translate` renders the Japanese of a place or purpose. */
export function reportOf(
  agenda: Agenda | undefined,
  language: Language,
  zones: Zones,
  translate: (text: string) => string,
): Appointments {
  const { slots = [], details = {}, now = '' } = agenda ?? {};
  const phrase = (text: string | undefined): string | undefined =>
    text &&
    translate(text)
      .replace(/\.$/, '')
      .replace(/^(?:An?|Eine?) (.)/, (_, first: string) => first.toUpperCase());
  const reports = slots.map((slot): SlotReport => {
    const { proposed, decided, booked } = slot;
    const status = slot.status === 'agreed' && !isCertain(slot, now) ? 'reopened' : slot.status;
    const { place, purpose, people, nights }: Details = status === 'agreed' ? (booked ?? details) : {};
    const when = nights ? { ...slot.when, lastDay: addDays(slot.when.day, nights) } : slot.when;
    const text = spanText(when, language, zones);
    return {
      start: startOf(when),
      end: endOf(when),
      when: text,
      status,
      proposed,
      decided,
      place: phrase(place),
      purpose: phrase(purpose),
      people,
    };
  });
  return {
    agreed: reports.findLast(({ status }) => status === 'agreed') ?? null,
    slots: reports,
    timezone: zones.timezone,
  };
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The place, purpose and head count, and the lines that it rests on. */
export function slotLines(slot: SlotReport, language: Language): string[] {
  const words = WORDS[language];
  const quoted = (what: string, quote: Quote | undefined): string[] =>
    quote
      ? [
          `${what}, ${words.line} ${quote.line}: ${quote.speaker && `${quote.speaker}: `}${quote.text.replace(/\p{Cc}+/gu, ' ')}`,
        ]
      : [];
  return [
    ...(['purpose', 'place', 'people'] as const).flatMap((field) =>
      slot[field] ? [`${words[field]}: ${slot[field]}`] : [],
    ),
    ...quoted(words.proposed, slot.proposed),
    ...quoted(
      slot.status === 'agreed' ? words.accepted : words[slot.status],
      slot.status === 'proposed' ? undefined : slot.decided,
    ),
  ];
}

export function reportText({ slots }: Appointments, language: Language): string {
  const words = WORDS[language];
  const agreed = slots.filter(({ status }) => status === 'agreed');
  const others = slots.filter(({ status }) => status !== 'agreed');
  const below = (slot: SlotReport, indent: string): string[] => slotLines(slot, language).map((line) => indent + line);
  return [
    ...(agreed.length > 0
      ? agreed.flatMap((slot) => [`${capitalised(words.agreed)}: ${slot.when}`, ...below(slot, '  ')])
      : [words.none]),
    ...(others.length > 0 ? [`${words.others}:`] : []),
    ...others.flatMap((slot) => [`  ${slot.when}: ${words[slot.status]}`, ...below(slot, '    ')]),
    '',
  ].join('\n');
}
