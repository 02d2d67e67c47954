import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generateGerman } from '../../src/generation/de/index.js';
import type { Clause } from '../../src/rqlf/target.js';

const of = fc.constantFrom;
const flag = fc.boolean();
const few = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> => fc.array(item, { maxLength: 2 });
const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

/** Each optional field is present in about a third of the records. */
function record(
  required: Record<string, fc.Arbitrary<unknown>>,
  optional: Record<string, fc.Arbitrary<unknown>> = {},
): fc.Arbitrary<unknown> {
  const rare = Object.entries(optional).map(([key, value]) => [
    key,
    fc.oneof({ arbitrary: of(undefined), weight: 2 }, value),
  ]);
  return fc.record({ ...required, ...Object.fromEntries(rare) });
}

/** Stands for a word that is made unique, so that its loss shows. */
const MARK = of('§');
const unit = of('day', 'week', 'weekend', 'month', 'year');
const position = of('connective', 'sentence', 'frequency', 'when', 'where', 'goal', 'manner', 'degree');
const time = record({
  kind: of('time'),
  time: record(
    {},
    {
      year: between(1990, 2040),
      month: between(1, 12),
      day: between(1, 31),
      weekday: between(1, 7),
      nth: of(-1, 2),
      relative: record({ unit, offset: between(-4, 4) }),
      which: of('next', 'this'),
      every: unit,
      part: of('early', 'middle', 'first-half'),
      partOf: unit,
      dayPart: of('morning', 'afternoon', 'night'),
      hour: between(0, 24),
      minute: between(0, 59),
      approximate: flag,
    },
  ),
});
const adjective = record(
  { kind: of('adjective'), lemma: MARK },
  { degree: of('comparative', 'superlative'), wh: flag },
);
const adverb = record({ kind: of('adverb'), text: MARK, position }, { wh: flag, fronted: flag });
const pronoun = record(
  { kind: of('pronoun'), person: between(1, 3), number: of('singular', 'plural') },
  { formal: flag, use: of('relative', 'reflexive', 'independent') },
);

function nominal(depth: number): fc.Arbitrary<unknown> {
  const simple = fc.oneof(
    pronoun,
    time,
    record({ kind: of('name'), text: MARK }),
    record({ kind: of('word'), lemma: of('was', 'etwas', 'das') }, { wh: flag }),
  );
  if (depth === 0) return simple;
  const inner = nominal(depth - 1);
  const noun = record(
    {
      kind: of('noun'),
      noun: record({ lemma: MARK, gender: of('m', 'f', 'n') }),
      definiteness: of('def', 'indef', 'bare'),
      number: of('singular', 'plural'),
    },
    {
      determiner: of('welch', 'all', 'viel'),
      possessor: inner,
      adjectives: few(adjective),
      measured: inner,
      apposition: inner,
      clauses: few(clause(depth - 1)),
      before: MARK,
      after: MARK,
    },
  );
  return fc.oneof(
    simple,
    noun,
    record({ kind: of('coordination'), conjunction: of('und', 'oder'), items: few(inner) }),
  );
}

function clause(depth: number): fc.Arbitrary<unknown> {
  const inner = depth === 0 ? of(undefined) : clause(depth - 1);
  const phrase = nominal(depth);
  const argument = depth === 0 ? phrase : fc.oneof(phrase, inner);
  const prepositional = record({
    kind: of('prepositional'),
    preposition: of('when', 'of', 'an+acc', 'wegen+gen', 'ohne+acc', 'als', ''),
    object: argument,
    position,
  });
  const nested =
    depth === 0
      ? {}
      : {
          governs: inner,
          preceding: few(inner),
          following: few(inner),
          coordinated: few(record({ clause: inner, conjunction: of('und', 'aber', 'dann', '') })),
        };
  return record(
    {
      kind: of('clause'),
      verb: fc.oneof(of('§ machen', 'sich § an|sehen', '§ können', '§ lassen'), of('sein', 'scheinen')),
    },
    {
      form: of('finite', 'bare', 'to', 'gerund'),
      mood: of('question', 'imperative', 'hortative'),
      tense: of('past', 'future', 'conditional'),
      perfect: flag,
      passive: of('process', 'state'),
      negated: flag,
      // Infinitives and requests do not speak their subject, so it carries no marked word.
      subject: pronoun,
      object: argument,
      indirect: phrase,
      predicative: fc.oneof(argument, adjective),
      adjuncts: few(fc.oneof(adverb, adjective, prepositional)),
      conjunction: of('dass', 'um', 'ob'),
      quoted: flag,
      please: flag,
      tag: flag,
      ...nested,
    },
  );
}

it('says every word of any clause exactly once, with clean punctuation', () => {
  const property = fc.property(clause(2), (shape) => {
    let count = 0;
    const input = JSON.parse(JSON.stringify(shape).replaceAll('§', () => `w${count++}x`)) as Clause;
    const text = generateGerman({ parts: [input], end: '.' });
    const spoken = [...text.matchAll(/w(\d+)x/gi)].map((match) => Number(match[1])).sort((a, b) => a - b);
    expect(spoken, text).toEqual([...Array(count).keys()]);
    expect(text).not.toMatch(/undefined|false|,,| ,|^,|,\.$| {2}|[\uFDD0-\uFDD2]/);
  });
  fc.assert(property, { numRuns: 500, seed: 1 });
}, 60_000);
