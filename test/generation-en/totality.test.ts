import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateEnglish } from '../../src/generation/en/index.js';
import type { Clause } from '../../src/rqlf/target.js';
import { he, I, relative, tom, you } from './builders.js';

const pick = fc.constantFrom;
const flag = fc.boolean();
const few = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> => fc.array(item, { maxLength: 2 });
/** A word that can be recognised in the output under any ending. */
const marked = fc.nat(1e6).map((number) => `w${number}z`);
const position = pick('connective', 'sentence', 'frequency', 'when', 'where', 'goal', 'manner', 'degree');

function node(required: Record<string, fc.Arbitrary<unknown>>, optional = {}): fc.Arbitrary<unknown> {
  return fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
}

const adjective = node({ kind: pick('adjective'), lemma: marked }, { wh: flag, adverbial: flag, before: marked });
const adverb = node({ kind: pick('adverb'), text: marked, position }, { wh: flag, fronted: flag });
const time = node({
  kind: pick('time'),
  time: node(
    { hour: fc.nat(24) },
    {
      month: fc.nat(13),
      day: fc.nat(31),
      weekday: fc.nat(8),
      nth: pick(-1, 2),
      part: pick('early', 'end'),
      relative: node({ unit: pick('day', 'week', 'month'), offset: fc.integer({ min: -4, max: 4 }) }),
    },
  ),
});

function nominal(depth: number): fc.Arbitrary<unknown> {
  const simple = fc.oneof(
    pick(I, you, he, tom, relative).map((phrase) => ({ ...phrase })),
    time,
    node({ kind: pick('word'), lemma: marked }, { wh: flag }),
  );
  if (depth === 0) return simple;
  return fc.oneof(
    simple,
    node(
      {
        kind: pick('noun'),
        noun: node({ lemma: marked }, { mass: flag, human: flag }),
        definiteness: pick('def', 'indef', 'bare'),
        number: pick('singular', 'plural'),
      },
      {
        determiner: pick('which', 'some', 'another'),
        possessor: nominal(depth - 1),
        adjectives: few(adjective),
        clauses: few(clause(depth - 1)),
      },
    ),
  );
}

function clause(depth: number): fc.Arbitrary<unknown> {
  const argument = nominal(depth);
  const inner = depth > 0 ? clause(depth - 1) : undefined;
  const object = inner ? fc.oneof(argument, inner) : argument;
  const preposition = pick('in', 'when', '_ ago', '');
  return node(
    { kind: pick('clause'), verb: pick('be', 'can', 'must', 'pick _ up', 'can see', 'want', 'think') },
    {
      form: pick('finite', 'bare', 'to', 'gerund'),
      mood: pick('question', 'imperative', 'hortative'),
      tense: pick('past', 'future', 'conditional'),
      perfect: flag,
      negated: flag,
      tag: flag,
      please: flag,
      subject: pick(I, you, he, relative).map((phrase) => ({ ...phrase })),
      object,
      indirect: argument,
      predicative: fc.oneof(adjective, argument),
      adjuncts: few(fc.oneof(adverb, adjective, node({ kind: pick('prepositional'), preposition, object, position }))),
      ...(inner && {
        governs: inner,
        preceding: few(inner),
        following: few(inner),
        coordinated: few(node({ clause: inner, conjunction: pick('and', 'but', '') })),
      }),
    },
  );
}

test('any clause gives clean text with all of its words', () => {
  fc.assert(
    fc.property(clause(2), (input) => {
      const text = generateEnglish({ parts: [input as Clause], end: '.' }).toLowerCase();
      const lost = (JSON.stringify(input).match(/w\d+z/g) ?? []).filter((word) => !text.includes(word));
      expect(lost).toEqual([]);
      expect(text).not.toMatch(/undefined|false|_|\uFDD0| {2}| ,|,,/);
    }),
    { numRuns: 300, seed: 1 },
  );
}, 60_000);
