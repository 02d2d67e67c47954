import { describe, expect, test } from 'vitest';
import { englishPhrase } from '../../src/generation/en/index.js';
import type { NounPhrase, Phrase } from '../../src/rqlf/target.js';
import type { TimeExpression } from '../../src/rqlf/time.js';
import { a, adjective, and, clause, I, pp, relative, the, time, to, tom, word } from './builders.js';

const water = (more: Partial<NounPhrase>): NounPhrase => a('water', { noun: { lemma: 'water', mass: true }, ...more });
const day = (offset: number): TimeExpression => ({ relative: { unit: 'day', offset } });
const week = (offset: number): TimeExpression => ({ relative: { unit: 'week', offset } });
const nextMonth: TimeExpression = { relative: { unit: 'month', offset: 1 } };

describe('noun phrases', () => {
  test.each<[string, Phrase]>([
    ['an old book', a('book', { adjectives: [adjective('old')] })],
    ['these books', a('book', { determiner: 'this', number: 'plural' })],
    ['much water', water({ determiner: 'many' })],
    ['such an idea', a('idea', { determiner: 'such' })],
    ['two cups of water', a('cup', { numeral: { value: 2 }, measured: water({}) })],
    ['about 35,000 yen', a('yen', { numeral: { value: 35000, qualifier: 'about' } })],
    ['two or three days', a('day', { numeral: { value: 2, upTo: 3 } })],
    ['the 21st century', the('century', { numeral: { value: 21, ordinal: true } })],
    ['a child full of life', a('child', { adjectives: [adjective('full of life')] })],
    ['something cold', word('something', { adjectives: [adjective('cold')] })],
    ['a friend of mine', a('friend', { possessor: I })],
    ['some of my friends', a('friend', { possessor: I, determiner: 'some' })],
    ["the teachers' room", the('room', { possessor: the('teacher', { number: 'plural' }) })],
    ["Tom's room", the('room', { possessor: tom })],
    ['the roof of the house', the('roof', { possessor: the('house') })],
    ["tomorrow's meeting", the('meeting', { possessor: time(day(1)) })],
    ['the meeting on April 1', the('meeting', { possessor: time({ month: 4, day: 1 }) })],
    ['the men who swim', the('man', { number: 'plural', clauses: [clause(relative, 'swim')] })],
    ['the book I want', the('book', { clauses: [clause(I, 'want', { object: relative })] })],
    ['the book that Tom asks for', the('book', { clauses: [clause(tom, 'ask', { adjuncts: [pp('for', relative)] })] })],
    ['a man whose dog barks', a('man', { clauses: [clause(the('dog', { possessor: relative }), 'bark')] })],
    [
      'the town where I live',
      the('town', {
        clauses: [clause(I, 'live', { adjuncts: [pp('in', relative, 'where')] })],
      }),
    ],
    ['something to drink', word('something', { clauses: [to('drink', { object: relative })] })],
    ['three days ago', pp('_ ago', a('day', { numeral: { value: 3 } }), 'when')],
  ])('%s', (expected, phrase) => expect(englishPhrase(phrase)).toBe(expected));
});

describe('times', () => {
  test.each<[string, TimeExpression]>([
    ['on Monday afternoon', { weekday: 1, dayPart: 'afternoon' }],
    ['tomorrow morning', { ...day(1), dayPart: 'forenoon' }],
    ['tonight', { ...day(0), dayPart: 'night' }],
    ['last night', { ...day(-1), dayPart: 'night' }],
    ['in three days', day(3)],
    ['the week after next', week(2)],
    ['next Monday', { ...week(1), weekday: 1 }],
    ['on Monday of the week after next', { ...week(2), weekday: 1 }],
    ['on Wednesday, April 1, 2026', { year: 2026, month: 4, day: 1, weekday: 3 }],
    ['on the morning of the 20th', { day: 20, dayPart: 'morning' }],
    ['on the 8th of next month', { ...nextMonth, day: 8 }],
    ['in March 2026', { year: 2026, month: 3 }],
    ['in early June', { month: 6, part: 'early' }],
    ['at the end of the month', { part: 'end', partOf: 'month' }],
    ['at 2:30', { hour: 2, minute: 30 }],
    ['at 2', { hour: 2 }],
    ['at 3 p.m.', { hour: 15 }],
    ['around 4', { hour: 4, approximate: true }],
    ['at noon', { dayPart: 'noon' }],
    ['every Monday', { every: 'week', weekday: 1 }],
    ['every morning at 7', { every: 'day', dayPart: 'morning', hour: 7 }],
    ['on the second Wednesday of every month', { every: 'month', nth: 2, weekday: 3 }],
    ['tomorrow at 10 a.m.', { ...day(1), dayPart: 'forenoon', hour: 10 }],
  ])('%s', (expected, when) => expect(englishPhrase(pp('when', time(when), 'when'))).toBe(expected));

  test('puts the clock first after another preposition', () => {
    expect(englishPhrase(pp('by', time({ weekday: 5, hour: 17 }), 'when'))).toBe('by 5 p.m. on Friday');
  });

  test('gives each time of a coordination its own preposition', () => {
    expect(englishPhrase(pp('when', and(time(day(1)), time({ weekday: 5 })), 'when'))).toBe('tomorrow and on Friday');
  });
});
