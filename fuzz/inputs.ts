import fc from 'fast-check';
import { variedSentences } from '../bench/sentences.js';
import { parseEndings } from '../src/analysis/endings/ending.js';
import { shippedEndingFiles } from '../src/analysis/endings/table.js';
import { AFFIXES, PARTICLES } from '../src/analysis/phrases/particles.js';
import { PARTS, TIME_WORDS } from '../src/analysis/words/time-words.js';
import { isGrammarFile, type Lexicon } from '../src/lexicon/index.js';

/* Random text seldom gets past a parser's first check, so inputs are built from its own tokens and valid samples. */

const oneOf = (choices: Iterable<string>): fc.Arbitrary<string> => {
  const all = [...choices];
  return fc.noBias(fc.nat(all.length - 1)).map((index) => all[index]!);
};

const joined = (piece: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

/** What means something to one of the parsers, or to JavaScript. */
const SYNTAX = oneOf([
  ...'\n\n\t\t ,;:"\'\\()[]{}|#%-=~_+$.<>&/*\0「」『』（）、。？！・…ー　😀\ud800',
  ...['constructor', '__proto__', 'toString', '---', '-->', ':-', '$&', '$1', '""', '1e999', '0', '-1'],
]);

export const anyText = joined(fc.oneof(SYNTAX, fc.string({ unit: 'binary', maxLength: 3 }), oneOf('はのをた本ヌ')), 20);

/** A sample with a few stretches deleted, replaced, or copied from elsewhere in it. */
export function mutated(samples: readonly string[], insert = SYNTAX): fc.Arbitrary<string> {
  const place = fc.noBias(fc.nat(10_000));
  const edit = fc.tuple(place, fc.nat(12), fc.oneof(insert, place, fc.constant('')));
  return fc.tuple(oneOf(samples), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((text, [at, cut, added]) => {
      const start = at % (text.length + 1);
      const middle = typeof added === 'string' ? added : text.slice(added % (text.length + 1)).slice(0, 12);
      return text.slice(0, start) + middle + text.slice(start + cut);
    }, sample),
  );
}

const TIME_PIECE = fc.oneof(
  fc.nat(32).map(String),
  oneOf([...'〇一二三四五六十百千万億半何数第', '2026', '1,000', '0.5', '令和', '元', 'pm', '最終', '約', 'マイナス']),
  oneOf([...'年月日時分週曜割泊人目台:/-~.・、のにか', 'から', 'まで', 'の間', '前', '頃', '分の', 'いっぱい']),
  oneOf([...TIME_WORDS.keys(), ...PARTS.keys()]),
);

export const timeText = joined(TIME_PIECE, 9);

/** Well-formed sentences, damaged ones, and heaps of words and endings. */
export function japaneseText({ entries }: Lexicon): fc.Arbitrary<string> {
  const spellings = (grammar: boolean): string[] =>
    entries.filter(({ file }) => isGrammarFile(file) === grammar).map(({ word }) => word.replaceAll(' ', ''));
  const word = oneOf(spellings(false));
  const particle = oneOf([...PARTICLES.keys(), ...AFFIXES.keys(), ...'はがをにのでと、'.repeat(8)]);
  const ending = oneOf(
    shippedEndingFiles().flatMap((file) => parseEndings(file).endings.flatMap(({ texts }) => texts)),
  );
  const piece = fc.oneof(word, oneOf(spellings(true)), particle, particle, ending, TIME_PIECE);
  return fc.oneof(
    mutated(variedSentences(500), piece),
    joined(piece, 14),
    joined(fc.oneof({ arbitrary: piece, weight: 4 }, SYNTAX), 14),
  );
}
