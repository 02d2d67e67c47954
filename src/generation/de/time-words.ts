import type { CalendarUnit, DayPart } from '../../rqlf/time.js';
import type { Gender } from '../../rqlf/target.js';
import { wordsOf } from './grammar.js';

export interface TimeNoun {
  word: string;
  gender: Gender;
  /** The preposition that answers "wann?". */
  when: 'an' | 'in';
  /** Where it differs from the word. */
  genitive?: string;
}

export const WEEKDAYS = wordsOf('Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag');
export const MONTHS = wordsOf('Januar Februar März April Mai Juni Juli August September Oktober November Dezember');

export const UNITS: Record<CalendarUnit, TimeNoun & { dativePlural: string }> = {
  day: { word: 'Tag', gender: 'm', when: 'an', genitive: 'Tages', dativePlural: 'Tagen' },
  week: { word: 'Woche', gender: 'f', when: 'in', dativePlural: 'Wochen' },
  weekend: { word: 'Wochenende', gender: 'n', when: 'an', genitive: 'Wochenendes', dativePlural: 'Wochen' },
  month: { word: 'Monat', gender: 'm', when: 'in', genitive: 'Monats', dativePlural: 'Monaten' },
  year: { word: 'Jahr', gender: 'n', when: 'in', genitive: 'Jahres', dativePlural: 'Jahren' },
};

export const DAY_PARTS: Record<DayPart, TimeNoun> = {
  morning: { word: 'Morgen', gender: 'm', when: 'an', genitive: 'Morgens' },
  forenoon: { word: 'Vormittag', gender: 'm', when: 'an', genitive: 'Vormittags' },
  noon: { word: 'Mittag', gender: 'm', when: 'an', genitive: 'Mittags' },
  afternoon: { word: 'Nachmittag', gender: 'm', when: 'an', genitive: 'Nachmittags' },
  evening: { word: 'Abend', gender: 'm', when: 'an', genitive: 'Abends' },
  night: { word: 'Nacht', gender: 'f', when: 'in' },
};

export const DAYS_FROM_NOW = new Map([
  [-2, 'vorgestern'],
  [-1, 'gestern'],
  [0, 'heute'],
  [1, 'morgen'],
  [2, 'übermorgen'],
]);

export const OFFSET_STEMS = new Map([
  [-2, 'vorletzt'],
  [-1, 'letzt'],
  [0, 'dies'],
  [1, 'nächst'],
  [2, 'übernächst'],
]);

export const ANCHORED_STEMS = new Map([
  [-2, 'vorletzt'],
  [-1, 'vorherig'],
  [0, 'gleich'],
  [1, 'folgend'],
  [2, 'übernächst'],
]);

export const WHICH_STEMS = { next: 'nächst', last: 'letzt', this: 'dies' };

export const PART_NOUNS = { beginning: 'Anfang', early: 'Anfang', middle: 'Mitte', late: 'Ende', end: 'Ende' };
