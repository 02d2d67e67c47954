import type { Analysis } from './index.js';
import { everyConstituent, modifiersOf } from './traits.js';
import type { Category, Unit } from './words/unit.js';
import type { Entry } from '../lexicon/entry.js';
import { isGrammarFile, type Lexicon } from '../lexicon/index.js';
import type { Constituent } from '../rqlf/source.js';

/* From the characters of a sentence to its RQLF. The pipeline's accounting.ts follows the RQLF on to the output. */

const CONTENT: readonly Category[] = ['noun', 'name', 'verb', 'adjective', 'adverb', 'text', 'quotation', 'formula'];
/** Hiragana outside the content words is particles and endings. */
const TELLING = /[\p{Script=Han}\p{Script=Katakana}\p{Script=Latin}\d]/u;

const spellingsOf = (entry: Entry | undefined): readonly string[] => entry?.spellings ?? [];

function wordsIn(value: Constituent): string[] {
  const joining = [...(value.kind === 'clause' ? value.arguments : []), ...modifiersOf(value)].flatMap((part) => {
    if ('postposition' in part) return spellingsOf(part.postposition);
    if ('count' in part) return [...spellingsOf(part.count.counter), part.count.bound ?? ''];
    return 'entry' in part ? spellingsOf(part.entry) : 'affix' in part ? [part.affix] : [];
  });
  const lexemes = value.kind === 'name' ? [value, ...value.rest] : 'word' in value ? [value] : [];
  const own = lexemes.flatMap(({ word, entry }) => [word, ...spellingsOf(entry)]);
  return [
    ...own,
    ...joining,
    ...(value.kind === 'name' ? spellingsOf(value.title) : []),
    value.kind === 'text' ? value.text : '',
  ];
}

/** An idiom or a derived word holds a word without its ending. */
const stemOf = (word: string): string =>
  word.replace(/^[おご御](?=.)/, '').replace(/(?<=[^ぁ-ん])[ぁ-ん]+$|(?<=.)[くに]$/, '');

/** Words that the grammar knows by a flag may turn into an operator, a role or a person. */
const isGrammatical = ({ entries }: Unit, lexicon: Lexicon): boolean =>
  entries.some((entry) => isGrammarFile(entry.file) || entry.plain !== '' || lexicon.isGrouped(entry));

/** Warnings for the stretches of a sentence that are in no phrase, and for words that left no trace in its analysis. */
export function unplacedWords(
  { sentence, phrases }: Pick<Analysis, 'sentence' | 'phrases'>,
  lexicon: Lexicon,
): string[] {
  const values = sentence.parts.flatMap(({ value }) => everyConstituent(value));
  const words = [...values.map(wordsIn), ...sentence.parts.map((part) => spellingsOf(part.postposition))];
  const placed = ([] as string[]).concat(...words).join(' ');
  const holds = (kind: Constituent['kind']): boolean => values.some((value) => value.kind === kind);
  const isPlaced = (unit: Unit): boolean => {
    if (unit.category === 'time') return holds('time');
    if (!CONTENT.includes(unit.category) || isGrammatical(unit, lexicon)) return true;
    if (placed.includes(unit.word)) return true;
    return [unit.word, ...unit.entries.map(({ word }) => word)].some((word) => placed.includes(stemOf(word)));
  };
  const lost = phrases.flatMap(({ words }) => words).filter((unit) => !isPlaced(unit));
  let outside = sentence.text;
  for (const { start, end } of phrases.flatMap((phrase) => [phrase, ...(phrase.covers ?? [])]))
    outside = outside.slice(0, start) + ' '.repeat(Math.max(0, end - start)) + outside.slice(Math.max(start, end));
  const skipped = outside.split(/[ 、]+/).filter((stretch) => TELLING.test(stretch) && !placed.includes(stretch));
  return [...lost.map(({ start, end }) => sentence.text.slice(start, end)), ...skipped].map(
    (words) => `not translated: ${words}`,
  );
}
