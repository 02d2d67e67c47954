import { expect, it } from 'vitest';
import { germanPhrase } from '../../src/generation/de/index.js';
import type { Noun, Phrase } from '../../src/rqlf/target.js';
import {
  a,
  adjective,
  adverb,
  Buch,
  clause,
  er,
  es,
  ich,
  Mann,
  pp,
  relative,
  sentenceLike,
  the,
  time,
  Zug,
} from './build.js';

it.each<[string, string, Noun['derived']]>([
  ['die Bestellung', 'bestellen', 'verb'],
  ['die Abholung', 'ab|holen', 'verb'],
  ['das Ausdrucken', 'aus|drucken', 'verb'],
  ['das Vergessen', 'vergessen', 'verb'],
  ['das Ausruhen', 'sich aus|ruhen', 'verb'],
  ['die Höflichkeit', 'höflich', 'adjective'],
  ['die Klarheit', 'klar', 'adjective'],
  ['die Breite', 'breit', 'adjective'],
])('derives %s', (expected, lemma, derived) => expect(germanPhrase(the({ lemma, derived }))).toBe(expected));

const day = (offset: number) => pp('when', time({ relative: { unit: 'day', offset } }), 'when');

it.each<[string, Phrase]>([
  ['der morgige Zug', the(Zug, { modifiers: [day(1)] })],
  ['ein Buch von gestern', a(Buch, { modifiers: [day(-1)] })],
  ['das bestellte Buch', the(Buch, { clauses: [clause(relative, 'bestellen', { passive: 'state' })] })],
  [
    'der Mann, der singt und tanzt',
    the(Mann, {
      clauses: [clause(relative, 'tanzen', { coordinated: [{ clause: clause(er, 'singen'), conjunction: 'und' }] })],
    }),
  ],
])('%s', (expected, phrase) => expect(germanPhrase(phrase)).toBe(expected));

it.each<[string, Phrase]>([
  [
    'Er schläft vielleicht schon.',
    clause(er, 'schlafen', { adjuncts: [adverb('schon', 'when'), adverb('vielleicht', 'sentence')] }),
  ],
  ['Er lacht immer.', clause(er, 'lachen', { adjuncts: [adverb('immer', 'frequency'), adverb('immer', 'frequency')] })],
  ['Ich bin stolz auf ihn.', clause(ich, 'sein', { predicative: adjective('stolz'), adjuncts: [pp('auf+acc', er)] })],
  ['Morgen kommt ein Zug.', clause(a(Zug), 'kommen', { adjuncts: [day(1)] })],
  ['Er kauft gern Bücher.', clause(er, 'kaufen', { object: a(Buch), adjuncts: [adverb('gern', 'manner')] })],
  ['Ich weiß nichts.', clause(ich, 'kennen', { object: { kind: 'word', lemma: 'nichts' } })],
  [
    'Männer kommen und singen.',
    clause(er, 'singen', {
      coordinated: [
        { clause: clause(a(Mann, { number: 'plural' }), 'kommen', { sharesSubject: true }), conjunction: 'und' },
      ],
    }),
  ],
  ['Das bin ich.', clause(es, 'sein', { predicative: ich })],
  ['Er hat gesagt: „Gut.“', clause(er, 'sagen', { tense: 'past', object: { kind: 'verbatim', text: '„Gut“' } })],
])('%s', (expected, phrase) => expect(sentenceLike(expected, phrase)).toBe(expected));
