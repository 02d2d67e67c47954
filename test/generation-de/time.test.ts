import { expect, it } from 'vitest';
import { germanPhrase } from '../../src/generation/de/index.js';
import type { CalendarUnit, TimeExpression } from '../../src/rqlf/time.js';
import { pp, time } from './build.js';

function next(unit: CalendarUnit, offset = 1): TimeExpression {
  return { relative: { unit, offset } };
}

it.each<[string, TimeExpression]>([
  ['am Montagnachmittag', { weekday: 1, dayPart: 'afternoon' }],
  ['morgen früh', { ...next('day'), dayPart: 'morning' }],
  ['heute Abend um 7 Uhr', { ...next('day', 0), dayPart: 'evening', hour: 7 }],
  ['in drei Tagen', next('day', 3)],
  ['übernächste Woche', next('week', 2)],
  ['dieses Wochenende', next('weekend', 0)],
  ['nächsten Sonntag', { weekday: 7, which: 'next' }],
  ['nächsten Montag', { ...next('week'), weekday: 1 }],
  ['am 8. nächsten Monats', { ...next('month'), day: 8 }],
  ['am Freitag, dem 3. Mai 2030', { weekday: 5, day: 3, month: 5, year: 2030 }],
  ['im März 2026', { month: 3, year: 2026 }],
  ['im März letzten Jahres', { ...next('year', -1), month: 3 }],
  ['1999', { year: 1999 }],
  ['am nächsten 3. April', { which: 'next', month: 4, day: 3 }],
  ['Anfang Juni', { month: 6, part: 'early' }],
  ['Ende des Monats', { part: 'end', partOf: 'month' }],
  ['Mitte nächster Woche', { ...next('week'), part: 'middle' }],
  ['in der ersten Hälfte des Juni', { month: 6, part: 'first-half' }],
  ['morgen am späten Nachmittag', { ...next('day'), part: 'late', dayPart: 'afternoon' }],
  ['um 14:30 Uhr', { hour: 2, minute: 30, dayPart: 'afternoon' }],
  ['um 8 Uhr morgens', { hour: 8, dayPart: 'forenoon' }],
  ['gegen 4 Uhr', { hour: 4, approximate: true }],
  ['jeden Montag', { every: 'week', weekday: 1 }],
  ['jeden Morgen', { every: 'day', dayPart: 'morning' }],
  ['jedes Jahr im März', { every: 'year', month: 3 }],
  ['am zweiten Mittwoch jedes Monats', { every: 'month', weekday: 3, nth: 2 }],
  ['in der letzten Woche im Mai', { month: 5, nth: -1 }],
])('%s', (expected, expression) => expect(germanPhrase(pp('when', time(expression), 'when'))).toBe(expected));

it.each<[string, string, TimeExpression]>([
  ['bis Freitag', 'bis+acc', { weekday: 5 }],
  ['bis zum 20.', 'bis+acc', { day: 20 }],
  ['bis nächste Woche', 'bis zu+dat', next('week')],
  ['ab dem 3. Mai', 'ab+dat', { day: 3, month: 5 }],
  ['ab nächster Woche', 'ab+dat', next('week')],
  ['von 10 Uhr', 'von+dat', { hour: 10 }],
  ['auf den 5.', 'auf+acc', { day: 5 }],
  ['auf morgen um 10 Uhr', 'auf+acc', { ...next('day'), hour: 10 }],
  ['vor dem Montag', 'vor+dat', { weekday: 1 }],
  ['seit drei Tagen', 'seit+dat', next('day', -3)],
  ['im Laufe der nächsten Woche', 'im Laufe+gen', next('week')],
])('%s', (expected, preposition, expression) =>
  expect(germanPhrase(pp(preposition, time(expression), 'when'))).toBe(expected),
);

it('gives each coordinated time its own preposition', () => {
  const items = [time({ weekday: 1 }), time(next('week')), time({ month: 5 })];
  const phrase = pp('when', { kind: 'coordination', conjunction: 'oder', items }, 'when');
  expect(germanPhrase(phrase)).toBe('am Montag, nächste Woche oder im Mai');
});

it('gives a time as a nominal', () => {
  expect([{ weekday: 1 }, { day: 20 }].map((expression) => germanPhrase(time(expression)))).toEqual([
    'Montag',
    'der 20.',
  ]);
});
