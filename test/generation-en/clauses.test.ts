import { describe, expect, test } from 'vitest';
import { generateEnglish } from '../../src/generation/en/index.js';
import type { Clause } from '../../src/rqlf/target.js';
import {
  a,
  adjective,
  adverb,
  and,
  bare,
  clause,
  he,
  I,
  it,
  pp,
  question,
  relative,
  say,
  she,
  the,
  time,
  to,
  tom,
  wh,
  word,
  you,
} from './builders.js';

function check(topic: string, cases: [string, Clause][]): void {
  describe(topic, () => {
    test.each(cases)('%s', (expected, input) => expect(say(input)).toBe(expected));
  });
}

const past = { tense: 'past' } as const;
const go = { governs: bare('go') };
const busy = { predicative: adjective('busy') };
const tomorrow = pp('when', time({ relative: { unit: 'day', offset: 1 } }), 'when');
const where = adverb('where', 'where', { wh: true });

check('verbs', [
  ['Tom and I are busy.', clause(and(I, tom), 'be', busy)],
  [
    'There seem to be two cats.',
    clause(word('there'), 'seem', {
      governs: to('be', { predicative: a('cat', { numeral: { value: 2 } }) }),
    }),
  ],
  ["She doesn't swim.", clause(she, 'swim', { negated: true })],
  ["I haven't eaten.", clause(I, 'eat', { perfect: true, negated: true })],
  [
    "It won't have been written.",
    clause(it, 'write', {
      tense: 'future',
      perfect: true,
      passive: 'process',
      negated: true,
    }),
  ],
  ['He was doing his best.', clause(he, "do one's best", { ...past, progressive: true })],
  ["Please don't be late.", clause(you, 'be late', { mood: 'imperative', negated: true, please: true })],
  ["Let's not hurt ourselves.", clause(you, 'hurt oneself', { mood: 'hortative', negated: true })],
  ["Tom is busy, isn't he?", clause(tom, 'be', { ...busy, tag: true })],
  ["You didn't go, did you?", clause(you, 'go', { ...past, negated: true, tag: true })],
]);

check('modals', [
  ["I couldn't go.", clause(I, 'can', { ...go, ...past, negated: true })],
  ["I'll be able to go.", clause(I, 'can', { ...go, tense: 'future' })],
  ['He may be able to go.', clause(he, 'may', { governs: bare('can', go) })],
  ['Did he have to go?', question(he, 'must', { ...go, ...past })],
  ['You should have gone.', clause(you, 'should', { ...go, ...past })],
  ["You'd better not go.", clause(you, 'had better', { ...go, negated: true })],
  ['Would you like to go?', question(you, 'would like', { governs: to('go') })],
  ["He didn't use to go.", clause(he, 'used', { governs: to('go'), negated: true })],
  ['She is going to go.', clause(she, 'be going', { governs: to('go') })],
  ['I could see the sea.', clause(I, 'can see', { ...past, object: the('sea') })],
  ['Could you please go?', question(you, 'can', { ...go, tense: 'conditional', please: true })],
]);

check('questions', [
  ["Aren't you busy?", question(you, 'be', { ...busy, negated: true })],
  ['Who came?', question(wh('who'), 'come', past)],
  ['Who wants to go?', question(wh('who'), 'want', { governs: to('go', { subject: wh('who') }) })],
  ['What do you want to eat?', question(you, 'want', { governs: to('eat', { object: wh('what') }) })],
  ['Who are you waiting for?', question(you, 'wait', { progressive: true, adjuncts: [pp('for', wh('who'))] })],
  ['Where did he go?', question(he, 'go', { ...past, adjuncts: [pp('to', where, 'goal')] })],
  [
    'What time does it start?',
    question(it, 'start', {
      adjuncts: [pp('when', a('time', { determiner: 'what' }), 'when')],
    }),
  ],
  ['How many cats are there?', question(word('there'), 'be', { predicative: a('cat', { determiner: 'how many' }) })],
  ['Do you know where he lives?', question(you, 'know', { object: clause(he, 'live', { adjuncts: [where] }) })],
  ['Do you know what to do?', question(you, 'know', { governs: to('do', { object: wh('what') }) })],
  ['Who do you think came?', question(you, 'think', { object: clause(wh('who'), 'come', past) })],
  ['Who did you give the key to?', question(you, 'give', { ...past, object: the('key'), indirect: wh('who') })],
]);

check('objects', [
  ['I pick it up.', clause(I, 'pick _ up', { object: it })],
  [
    'I pick up the key to the room.',
    clause(I, 'pick _ up', {
      object: the('key', { modifiers: [pp('to', the('room'))] }),
    }),
  ],
  ['I give him the key.', clause(I, 'give', { object: the('key'), indirect: he })],
  ['I give it back to him.', clause(I, 'give _ back', { object: it, indirect: he })],
  ['I want him to go.', clause(I, 'want', { object: to('go', { subject: he }) })],
  ["It's hard for him to go.", clause(to('go', { subject: he }), 'be', { predicative: adjective('hard') })],
  [`He said, "I'm busy."`, clause(he, 'say', { ...past, object: clause(I, 'be', { ...busy, quoted: true }) })],
]);

check('adverbs', [
  [
    "He probably won't come.",
    clause(he, 'come', {
      tense: 'future',
      negated: true,
      adjuncts: [adverb('probably', 'sentence')],
    }),
  ],
  ['I still have to go.', clause(I, 'have', { governs: to('go', { adjuncts: [adverb('still', 'sentence')] }) })],
  ["I haven't eaten yet.", clause(I, 'eat', { perfect: true, negated: true, adjuncts: [adverb('yet', 'sentence')] })],
  [
    'Unfortunately, she is always busy.',
    clause(she, 'be', {
      ...busy,
      adjuncts: [adverb('always', 'frequency'), adverb('unfortunately', 'sentence')],
    }),
  ],
  [
    'I read it carefully in the park tomorrow.',
    clause(I, 'read', {
      object: it,
      adjuncts: [tomorrow, pp('in', the('park'), 'where'), adjective('careful', { adverbial: true })],
    }),
  ],
  [
    "But tomorrow I'm busy.",
    clause(I, 'be', {
      ...busy,
      adjuncts: [adverb('but', 'connective'), { ...tomorrow, fronted: true }],
    }),
  ],
  ['I like it very much.', clause(I, 'like', { object: it, adjuncts: [adverb('very', 'degree')] })],
  ["I'm very tired.", clause(I, 'be tired', { adjuncts: [adverb('very', 'degree')] })],
]);

check('joined clauses', [
  ['If it rains, I stay.', clause(I, 'stay', { preceding: [clause(it, 'rain', { conjunction: 'if' })] })],
  [
    'I stay in order not to fall.',
    clause(I, 'stay', {
      following: [to('fall', { subject: I, conjunction: 'in order', negated: true })],
    }),
  ],
  [
    'He came and left.',
    clause(he, 'leave', {
      ...past,
      coordinated: [{ clause: clause(he, 'come', past), conjunction: 'and' }],
    }),
  ],
  [
    'He came, but she left.',
    clause(she, 'leave', {
      ...past,
      coordinated: [{ clause: clause(he, 'come', past), conjunction: 'but' }],
    }),
  ],
  [
    'Please come and see.',
    clause(you, 'see', {
      mood: 'imperative',
      please: true,
      coordinated: [{ clause: clause(you, 'come'), conjunction: 'and' }],
    }),
  ],
  ['Tom, who swims, is busy.', clause({ ...tom, clauses: [clause(relative, 'swim')] }, 'be', busy)],
  ['I know Tom, who swims.', clause(I, 'know', { object: { ...tom, clauses: [clause(relative, 'swim')] } })],
]);

describe('sentences', () => {
  test('joins parts with commas and writes one full stop after p.m.', () => {
    expect(generateEnglish({ parts: [{ kind: 'verbatim', text: 'yes' }, time({ hour: 15 })], end: '.' })).toBe(
      'Yes, 3 p.m.',
    );
  });

  test('keeps the case of a literal', () => {
    expect(say(clause({ kind: 'verbatim', text: 'npm', literal: true }, 'run'))).toBe('npm runs.');
  });
});
