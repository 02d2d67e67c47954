import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type * as ICal from 'ical-generator';
import { addDays, luxon } from '../calendar/dates.js';
import type { Language } from '../rqlf/target.js';
import { type Appointments, slotLines, type SlotReport } from './report.js';
import { WORDS } from './wording.js';

/** The library escapes line feeds, but no other control character. */
const asText = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

function eventOf(slot: SlotReport, timezone: string, language: Language): ICal.ICalEventData {
  const { start, end, purpose, place, proposed } = slot;
  const allDay = !start.includes('T');
  // Times are written in UTC, which every calendar reads alike. The end of whole days is exclusive.
  const instant = (local: string): Date =>
    luxon()
      .DateTime.fromISO(local, { zone: allDay ? 'utc' : timezone })
      .toJSDate();
  const last = allDay ? addDays((end ?? start).slice(0, 10), 1) : end && (end.includes('T') ? end : addDays(end, 1));
  return {
    // The same dialogue gives the same id, so that a second import replaces the first.
    id: `${createHash('sha256')
      .update(JSON.stringify([start, proposed]))
      .digest('hex')
      .slice(0, 32)}@tsuyaku`,
    start: instant(start),
    end: last ? instant(last) : null,
    allDay,
    summary: asText(purpose ?? WORDS[language].appointment),
    location: place && asText(place),
    description: [slot.when, ...slotLines(slot, language)].map(asText).join('\n'),
  };
}

/** An iCalendar file with an event for each agreed slot; undefined if there is none. */
export function toIcs(dialogues: readonly Appointments[], language: Language): string | undefined {
  const events = dialogues.flatMap(({ slots, timezone }) =>
    slots.filter(({ status }) => status === 'agreed').map((slot) => eventOf(slot, timezone, language)),
  );
  if (events.length === 0) return undefined;
  const { ICalCalendar } = createRequire(import.meta.url)('ical-generator') as typeof ICal;
  return `${new ICalCalendar({ prodId: '//tsuyaku//appointments//EN', events }).toString()}\r\n`;
}
