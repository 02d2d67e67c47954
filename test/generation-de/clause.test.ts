import { describe, expect, it } from 'vitest';
import { generateGerman } from '../../src/generation/de/index.js';
import type { Clause } from '../../src/rqlf/target.js';
import {
  a,
  adjective,
  adverb,
  bare,
  Buch,
  clause,
  du,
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
  sentenceLike,
  Sie,
  the,
  time,
  wir,
  word,
  Zug,
  zu,
} from './build.js';

function check(title: string, cases: [string, Clause][]): void {
  describe(title, () => {
    it.each(cases)('%s', (expected, input) => expect(sentenceLike(expected, input)).toBe(expected));
  });
}

const morgen = pp('when', time({ relative: { unit: 'day', offset: 1 } }), 'when');
const was = word('was', { wh: true });
const rain = clause(es, 'regnen', { conjunction: 'wenn' });
const dass = (inner: Clause): Clause => clause(ich, 'wissen', { object: { ...inner, conjunction: 'dass' } });

check('tense and voice', [
  ['Er ist angekommen.', clause(er, 'an|kommen', { tense: 'past', auxiliarySein: true })],
  ['Ich war müde.', clause(ich, 'müde sein', { tense: 'past' })],
  ['Ich hatte das Buch gelesen.', clause(ich, 'lesen', { tense: 'past', perfect: true, object: the(Buch) })],
  ['Du wirst teilnehmen.', clause(du, 'teil|nehmen', { tense: 'future' })],
  ['Wir würden warten.', clause(wir, 'warten', { tense: 'conditional' })],
  ['Das Buch wurde verkauft.', clause(the(Buch), 'verkaufen', { tense: 'past', passive: 'process' })],
  ['Das Buch ist verkauft worden.', clause(the(Buch), 'verkaufen', { perfect: true, passive: 'process' })],
  ['Es wäre geschlossen.', clause(es, 'schließen', { tense: 'conditional', passive: 'state' })],
  ['Ich wurde geboren.', clause(ich, 'geboren werden', { tense: 'past' })],
  ['Er ist müde geworden.', clause(er, 'müde werden', { tense: 'past' })],
  ['Es gab einen Zug.', clause(es, 'geben', { tense: 'past', object: a(Zug) })],
  ['Ich wollte gehen.', clause(ich, 'möchten', { tense: 'past', governs: bare('gehen') })],
  ['Du hättest kommen sollen.', clause(du, 'sollen', { tense: 'conditional', perfect: true, governs: bare('kommen') })],
  ['Ich weiß, dass er hat kommen können.', dass(clause(er, 'können', { perfect: true, governs: bare('kommen') }))],
  ['Ich weiß, dass er das Buch fallen lässt.', dass(clause(er, 'fallen lassen', { object: the(Buch) }))],
  ['Ich habe ihn warten lassen.', clause(ich, 'lassen', { tense: 'past', object: er, governs: bare('warten') })],
  ['Es muss abgesagt werden.', clause(es, 'müssen', { governs: bare('ab|sagen', { passive: 'process' }) })],
  ['Ich habe das Buch aufgehängt.', clause(ich, 'auf|hängen', { tense: 'past', object: the(Buch) })],
  ['Wir tun unser Bestes.', clause(wir, 'sein~ Bestes tun')],
  ['Ich habe es offen gelassen.', clause(ich, 'offen lassen', { tense: 'past', object: es })],
]);

check('word order', [
  ['Ich gebe es ihm morgen.', clause(ich, 'geben', { object: es, indirect: er, adjuncts: [morgen] })],
  ['Ich gebe das Buch einer Frau.', clause(ich, 'geben', { object: the(Buch), indirect: a(Frau) })],
  ['Morgen beeilt sich der Mann.', clause(the(Mann), 'sich beeilen', { adjuncts: [{ ...morgen, fronted: true }] })],
  [
    'Ich fahre morgen wahrscheinlich mit dem Zug nach Kobe.',
    clause(ich, 'fahren', {
      adjuncts: [
        pp('nach+dat', name('Kobe'), 'goal'),
        pp('mit+dat', the(Zug), 'manner'),
        adverb('wahrscheinlich', 'sentence'),
        morgen,
      ],
    }),
  ],
  [
    'Ich stehe immer um 7 Uhr auf.',
    clause(ich, 'auf|stehen', { adjuncts: [pp('when', time({ hour: 7 }), 'when'), adverb('immer', 'frequency')] }),
  ],
  ['Aber ich komme.', clause(ich, 'kommen', { adjuncts: [adverb('aber', 'connective')] })],
  ['Dann komme ich.', clause(ich, 'kommen', { adjuncts: [adverb('dann', 'connective')] })],
  ['Wenn es regnet, bleibe ich.', clause(ich, 'bleiben', { preceding: [rain] })],
  ['Bleibst du, wenn es regnet?', clause(du, 'bleiben', { mood: 'question', preceding: [rain] })],
  ['Worauf warten Sie?', clause(Sie, 'warten', { mood: 'question', adjuncts: [pp('auf+acc', was)] })],
  ['Was möchtest du lesen?', clause(du, 'möchten', { mood: 'question', governs: bare('lesen', { object: was }) })],
  ['Was hast du vor zu tun?', clause(du, 'vor|haben', { mood: 'question', governs: zu('tun', { object: was }) })],
  [
    'Das sind meine Bücher.',
    clause(word('das'), 'sein', { predicative: the(Buch, { number: 'plural', possessor: ich }) }),
  ],
  ['Ich habe Angst vor dem Mann.', clause(ich, 'Angst haben', { adjuncts: [pp('vor+dat', the(Mann))] })],
  [
    'Ich weiß, dass er größer ist als ich.',
    dass(clause(er, 'sein', { predicative: adjective('groß', { degree: 'comparative' }), adjuncts: [pp('als', ich)] })),
  ],
  ['Es wird getanzt.', clause(undefined, 'tanzen', { passive: 'process' })],
  ['Mir ist kalt.', clause(undefined, 'sein', { indirect: ich, predicative: adjective('kalt') })],
  ['Du kommst, oder?', clause(du, 'kommen', { tag: true })],
]);

check('negation', [
  ['Ich lese das Buch morgen nicht.', clause(ich, 'lesen', { negated: true, object: the(Buch), adjuncts: [morgen] })],
  [
    'Ich kann keinen Kaffee trinken.',
    clause(ich, 'können', { negated: true, governs: bare('trinken', { object: a(Kaffee) }) }),
  ],
  [
    'Ich trinke nicht gern Kaffee.',
    clause(ich, 'trinken', { negated: true, object: a(Kaffee), adjuncts: [adverb('gern', 'manner')] }),
  ],
  ['Ich habe morgen keine Zeit.', clause(ich, 'Zeit haben', { negated: true, adjuncts: [morgen] })],
  [
    'Ich habe noch keinen Hunger.',
    clause(ich, 'Hunger haben', { negated: true, adjuncts: [adverb('noch', 'sentence')] }),
  ],
  ['Ich mache keine Pause.', clause(ich, 'eine Pause machen', { negated: true })],
  ['Ich fahre nicht Auto.', clause(ich, 'Auto fahren', { negated: true })],
  ['Es gibt keinen Kaffee mehr.', clause(es, 'geben', { object: a(Kaffee), adjuncts: [adverb('nicht mehr', 'when')] })],
  ['Er kommt nicht mehr.', clause(er, 'kommen', { negated: true, adjuncts: [adverb('mehr', 'sentence')] })],
  ['Ich sehe nichts.', clause(ich, 'sehen', { negated: true, object: word('etwas') })],
  ['Niemand kommt.', clause(word('jemand'), 'kommen', { negated: true })],
  ['Er ist nicht hier.', clause(er, 'sein', { negated: true, adjuncts: [adverb('hier', 'where')] })],
  [
    'Man darf hier nicht rauchen.',
    clause(word('man'), 'dürfen', { negated: true, governs: bare('rauchen', { adjuncts: [adverb('hier', 'where')] }) }),
  ],
  [
    'Es ist in Kobe nicht kalt.',
    clause(es, 'sein', {
      negated: true,
      predicative: adjective('kalt'),
      adjuncts: [pp('in+dat', name('Kobe'), 'where')],
    }),
  ],
  ['Männer weinen nicht.', clause(a(Mann, { number: 'plural' }), 'weinen', { negated: true })],
  ['Ich habe nicht viel Kaffee.', clause(ich, 'haben', { negated: true, object: a(Kaffee, { determiner: 'viel' }) })],
]);

check('requests', [
  ['Bitte rufen Sie mich an.', clause(Sie, 'an|rufen', { mood: 'imperative', object: ich, please: true })],
  ['Nimm dir Zeit.', clause(du, 'sich+dat Zeit nehmen', { mood: 'imperative' })],
  ['Seid nicht traurig.', clause(ihr, 'traurig sein', { mood: 'imperative', negated: true })],
  ['Wenn es regnet, warte bitte.', clause(du, 'warten', { mood: 'imperative', please: true, preceding: [rain] })],
  ['Lassen Sie es uns versuchen.', clause(Sie, 'versuchen', { mood: 'hortative', object: es })],
  ['Treffen wir uns morgen.', clause(du, 'sich treffen', { mood: 'hortative', adjuncts: [morgen] })],
  [
    'Könnten Sie mir bitte helfen?',
    clause(Sie, 'können', {
      mood: 'question',
      tense: 'conditional',
      please: true,
      governs: bare('helfen', { indirect: ich }),
    }),
  ],
]);

check('dependent clauses', [
  ['Ich glaube, er kommt.', clause(ich, 'glauben', { object: clause(er, 'kommen') })],
  [
    'Ich weiß nicht, was er liest.',
    clause(ich, 'wissen', { negated: true, object: clause(er, 'lesen', { object: was }) }),
  ],
  ['Ich weiß, was ich tun soll.', clause(ich, 'wissen', { object: zu('tun', { subject: ich, object: was }) })],
  [
    'Es ist schwer, früh aufzustehen.',
    clause(zu('auf|stehen', { adjuncts: [adjective('früh')] }), 'sein', { predicative: adjective('schwer') }),
  ],
  ['Es beginnt zu regnen.', clause(es, 'beginnen', { governs: zu('regnen') })],
  ['Ich bitte dich, dich zu beeilen.', clause(ich, 'bitten', { object: du, governs: zu('sich beeilen') })],
  ['Ich weiß, dass er krank zu sein scheint.', dass(clause(er, 'scheinen', { governs: zu('krank sein') }))],
  ['Ich gehe, um mich auszuruhen.', clause(ich, 'gehen', { following: [zu('sich aus|ruhen', { conjunction: 'um' })] })],
  [
    'Ich habe darauf gewartet, dass er kommt.',
    clause(ich, 'warten', { tense: 'past', adjuncts: [pp('auf+acc', clause(er, 'kommen'))] }),
  ],
  [
    'Der Mann, mit dem ich spreche, lacht.',
    clause(the(Mann, { clauses: [clause(ich, 'sprechen', { adjuncts: [pp('mit+dat', relative)] })] }), 'lachen'),
  ],
  [
    'Ich habe die Frau gesehen, deren Buch du liest.',
    clause(ich, 'sehen', {
      tense: 'past',
      object: the(Frau, { clauses: [clause(du, 'lesen', { object: the(Buch, { possessor: relative }) })] }),
    }),
  ],
  [
    'Das ist alles, was ich weiß.',
    clause(word('das'), 'sein', {
      predicative: word('alles', { clauses: [clause(ich, 'wissen', { object: relative })] }),
    }),
  ],
  ['Er sagt: „Ich komme.“', clause(er, 'sagen', { object: clause(ich, 'kommen', { quoted: true }) })],
  [
    'Wenn er fragt: „Kommst du?“, gehe ich.',
    clause(ich, 'gehen', {
      preceding: [
        clause(er, 'fragen', { conjunction: 'wenn', object: clause(du, 'kommen', { quoted: true, mood: 'question' }) }),
      ],
    }),
  ],
]);

check('coordination', [
  [
    'Ich habe gegessen und getrunken.',
    clause(ich, 'trinken', {
      tense: 'past',
      coordinated: [{ clause: clause(ich, 'essen', { tense: 'past' }), conjunction: 'und' }],
    }),
  ],
  [
    'Es regnet, deshalb bleibe ich.',
    clause(ich, 'bleiben', { coordinated: [{ clause: clause(es, 'regnen'), conjunction: 'deshalb' }] }),
  ],
  [
    'Ich gehe, aber er bleibt.',
    clause(er, 'bleiben', { coordinated: [{ clause: clause(ich, 'gehen'), conjunction: 'aber' }] }),
  ],
  [
    'Ich weiß, dass er kommt und bleibt.',
    dass(clause(er, 'bleiben', { coordinated: [{ clause: clause(er, 'kommen'), conjunction: 'und' }] })),
  ],
  [
    'Ich möchte mich setzen und ein Buch lesen.',
    clause(ich, 'möchten', {
      governs: bare('lesen', { object: a(Buch), coordinated: [{ clause: bare('sich setzen'), conjunction: 'und' }] }),
    }),
  ],
  ['Du und ich beeilen uns.', clause({ kind: 'coordination', conjunction: 'und', items: [du, ich] }, 'sich beeilen')],
]);

describe('sentences', () => {
  it('joins parts with commas and gives an ordinal no second dot', () => {
    const coming = clause(ich, 'kommen', { adjuncts: [pp('when', time({ day: 5 }), 'when')] });
    expect(sentenceLike('.', { kind: 'verbatim', text: 'ja' }, coming)).toBe('Ja, ich komme am 5.');
  });

  it('leaves literal text as it is', () => {
    expect(generateGerman({ parts: [{ kind: 'verbatim', text: 'f(a ,b)', literal: true }], end: '' })).toBe('f(a ,b)');
  });
});
