import { describe, expect, it } from 'vitest';
import { germanPhrase } from '../../src/generation/de/index.js';
import type { Noun, Phrase } from '../../src/rqlf/target.js';
import {
  a,
  adjective,
  Buch,
  clause,
  er,
  es,
  Frau,
  ich,
  ihr,
  Kaffee,
  Mann,
  name,
  pp,
  relative,
  the,
  word,
  Zug,
  zu,
} from './build.js';

function check(title: string, cases: [string, Phrase][]): void {
  describe(title, () => {
    it.each(cases)('%s', (expected, input) => expect(germanPhrase(input)).toBe(expected));
  });
}

const alt = { adjectives: [adjective('alt')] };
const Team: Noun = { lemma: 'Team', gender: 'n', plural: 'Teams' };
const Yen: Noun = { lemma: 'Yen', gender: 'm', plural: 'Yens' };
const Angestellte: Noun = { lemma: 'Angestellte', gender: 'm', plural: 'Angestellten', declension: 'adjectival' };

check('declension', [
  ['ein alter Mann', a(Mann, alt)],
  ['mit den alten Büchern', pp('mit+dat', the(Buch, { ...alt, number: 'plural' }))],
  ['mit altem Kaffee', pp('mit+dat', a(Kaffee, alt))],
  ['wegen eures alten Buches', pp('wegen+gen', the(Buch, { ...alt, possessor: ihr }))],
  ['ein Angestellter', a(Angestellte)],
  ['des Namens', pp('+gen', the({ lemma: 'Name', gender: 'm', declension: 'weak' }))],
  ['für Herrn Sato', pp('für+acc', name('Sato', { title: 'Herr' }))],
  ['an einer privaten Universität', pp('an+dat', a({ lemma: 'privat~ Universität', gender: 'f' }))],
  ['in den Vereinigten Staaten', pp('in+dat', name('Vereinigt~ Staaten', { article: true, number: 'plural' }))],
  ['am selben Zug', pp('an+dat', the(Zug, { determiner: 'derselbe' }))],
  ['wie viele Bücher', a(Buch, { determiner: 'wie viel', number: 'plural' })],
  ['alle meine Bücher', the(Buch, { determiner: 'all', number: 'plural', possessor: ich })],
  ['mit etwas Kaltem', pp('mit+dat', word('etwas', { adjectives: [adjective('kalt')] }))],
  ['etwas zu essen', word('etwas', { clauses: [zu('essen')] })],
  ['für jemanden', pp('für+acc', word('jemand'))],
]);

check('adjectives', [
  [
    'ein hoher teurer dunkler rosa Zug',
    a(Zug, { adjectives: ['hoch', 'teuer', 'dunkel', 'rosa'].map((lemma) => adjective(lemma)) }),
  ],
  ['die älteste Frau', the(Frau, { adjectives: [adjective('alt', { degree: 'superlative' })] })],
  ['am spannendsten', adjective('spannend', { degree: 'superlative' })],
  ['am interessantesten', adjective('interessant', { degree: 'superlative' })],
  ['viel teurer', adjective('teuer', { degree: 'comparative', intensifiers: ['sehr'] })],
  ['groß genug', adjective('groß', { intensifiers: ['genug'] })],
  ['ein Buch von Bedeutung', a(Buch, { adjectives: [adjective('von Bedeutung')] })],
  ['ein Mann, der pleite ist', a(Mann, { adjectives: [adjective('pleite')] })],
]);

check('possessors', [
  ['Toms Buch', the(Buch, { possessor: name('Tom') })],
  ['das Buch des Mannes', the(Buch, { possessor: the(Mann) })],
  ['ein Buch von mir', a(Buch, { possessor: ich })],
  ['das Buch von Männern', the(Buch, { modifiers: [pp('of', a(Mann, { number: 'plural' }))] })],
  ['einer meiner Züge', word('einer', { modifiers: [pp('of', the(Zug, { number: 'plural', possessor: ich }))] })],
  ['in der Nähe von Kobe', pp('in der Nähe+gen', name('Kobe'))],
]);

check('compounds', [
  ['das Entwicklungsteam', the(Team, { compound: [{ lemma: 'Entwicklung', gender: 'f' }] })],
  ['das Kinderbuch', the(Buch, { compound: [{ lemma: 'Kind', gender: 'n' }] })],
  ['das Schulbuch', the(Buch, { compound: [{ lemma: 'Schule', gender: 'f' }] })],
  ['das Firmenteam', the(Team, { compound: [{ lemma: 'Firma', gender: 'f' }] })],
  [
    'das IT-Kundenteam',
    the(Team, {
      compound: [
        { lemma: 'IT', gender: 'f' },
        { lemma: 'Kunde', gender: 'm', declension: 'weak' },
      ],
    }),
  ],
]);

check('numerals', [
  ['35.000 Yen', a(Yen, { numeral: { value: 35000 } })],
  ['etwa 2,5 Millionen Yen', a(Yen, { numeral: { value: 2500000, qualifier: 'etwa' } })],
  ['für einen alten Mann', pp('für+acc', a(Mann, { ...alt, numeral: { value: 1 } }))],
  ['zwei bis drei Bücher', a(Buch, { numeral: { value: 2, upTo: 3 } })],
  ['im dritten Zug', pp('in+dat', the(Zug, { numeral: { value: 3, ordinal: true } }))],
  ['dreimal', a({ lemma: 'Mal', gender: 'n' }, { numeral: { value: 3 } })],
  ['zwei Tassen Kaffee', a({ lemma: 'Tasse', gender: 'f' }, { numeral: { value: 2 }, measured: a(Kaffee) })],
]);

check('prepositions', [
  ['daran', pp('an+acc', es)],
  ['miteinander', pp('mit+dat', word('einander'))],
  ['woher', pp('aus+dat', word('wo'))],
  ['für Sato-san', pp('für+acc', name('Sato', { title: '-san' }))],
  ['an ihn', pp('an+acc', er)],
  ['nur zur Frau', pp('zu+dat', the(Frau, { before: 'nur' }))],
  ['vom Zug aus', pp('von _ aus+dat', the(Zug))],
  ['in dem Zug, der hält', pp('in+dat', the(Zug, { clauses: [clause(relative, 'halten')] }))],
]);
