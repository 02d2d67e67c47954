import { luxon, momentOf } from '../calendar/dates.js';
import { type Span, startOf } from '../calendar/span.js';
import type { Language } from '../rqlf/target.js';
import type { DayPart } from '../rqlf/time.js';
import type { SlotStatus } from './agenda.js';

type Word =
  | SlotStatus
  | DayPart
  | 'none'
  | 'others'
  | 'place'
  | 'purpose'
  | 'people'
  | 'line'
  | 'undated'
  | 'appointment'
  | 'accepted';

export const WORDS: Record<Language, Record<Word, string>> = {
  en: {
    proposed: 'proposed',
    refused: 'refused',
    agreed: 'agreed',
    standing: 'arranged earlier',
    reopened: 'open again',
    narrowed: 'narrowed',
    corrected: 'corrected',
    moved: 'moved',
    cancelled: 'cancelled',
    dropped: 'not taken',
    morning: 'morning',
    forenoon: 'morning',
    noon: 'midday',
    afternoon: 'afternoon',
    evening: 'evening',
    night: 'evening',
    none: 'Nothing has been agreed.',
    others: 'Other slots',
    place: 'Place',
    purpose: 'Purpose',
    people: 'People',
    line: 'line',
    undated: 'no day was named',
    appointment: 'Appointment',
    accepted: 'accepted',
  },
  de: {
    proposed: 'vorgeschlagen',
    refused: 'abgelehnt',
    agreed: 'vereinbart',
    standing: 'früher vereinbart',
    reopened: 'wieder offen',
    narrowed: 'eingegrenzt',
    corrected: 'berichtigt',
    moved: 'verschoben',
    cancelled: 'abgesagt',
    dropped: 'nicht gewählt',
    morning: 'morgens',
    forenoon: 'vormittags',
    noon: 'mittags',
    afternoon: 'nachmittags',
    evening: 'abends',
    night: 'abends',
    none: 'Es wurde nichts vereinbart.',
    others: 'Weitere Termine',
    place: 'Ort',
    purpose: 'Anlass',
    people: 'Personen',
    line: 'Zeile',
    undated: 'kein Tag genannt',
    appointment: 'Termin',
    accepted: 'angenommen',
  },
};

export interface Zones {
  /** The zone in which the dialogue's times are meant. */
  timezone: string;
  secondTimezone?: string;
}

const DAY_FORMATS = { en: 'cccc, LLLL d, yyyy', de: 'cccc, d. LLLL yyyy' };
const GERMAN_CITIES = new Map([
  ['Tokyo', 'Tokio'],
  ['Vienna', 'Wien'],
  ['Zurich', 'Zürich'],
]);

function cityOf(zone: string, language: Language): string {
  const city = zone.replace(/.*\//, '').replaceAll('_', ' ');
  return (language === 'de' && GERMAN_CITIES.get(city)) || city;
}

/** "Thursday, March 4, 2027, 17:00 in Tokyo, 9:00 in Berlin". */
export function spanText(span: Span, language: Language, { timezone, secondTimezone }: Zones): string {
  const { day, lastDay, clock, endClock, dayPart, undated } = span;
  const dayText = (iso: string): string => momentOf(iso).setLocale(language).toFormat(DAY_FORMATS[language]);
  if (clock && lastDay && !endClock)
    return `${spanText({ ...span, lastDay: undefined }, language, { timezone, secondTimezone })} – ${dayText(lastDay)}`;
  const days = undated
    ? `${dayText(day)} (${WORDS[language].undated})`
    : [day, lastDay ?? []].flat().map(dayText).join(' – ');
  if (!clock) return dayPart ? `${days}, ${WORDS[language][dayPart]}` : days;
  const ends = [startOf(span), ...(endClock ? [`${lastDay ?? day}T${endClock}`] : [])];
  const clocksIn = (zone: string): string => {
    const moments = ends.map((local) =>
      luxon().DateTime.fromISO(local, { zone: timezone, locale: language }).setZone(zone),
    );
    const weekday = moments[0]?.toISODate() === day ? '' : `${moments[0]?.toFormat('cccc')} `;
    const clocks = moments.map((moment) => moment.toFormat('H:mm')).join('–');
    return `${weekday}${clocks}${language === 'de' ? ' Uhr' : ''}${secondTimezone ? ` in ${cityOf(zone, language)}` : ''}`;
  };
  return [days, ...[timezone, secondTimezone ?? []].flat().map(clocksIn)].join(', ');
}
