import { isKatakana } from '../analysis/sentences.js';
import { everyConstituent, modifiersOf } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import { isGrammarFile } from '../lexicon/index.js';
import { memoised } from '../recent.js';
import type { Constituent, Lexeme, Sentence } from '../rqlf/source.js';
import type { Noun, Phrase } from '../rqlf/target.js';
import { isCompound, type Term } from '../rqlf/term.js';
import type { Step } from '../transfer/derivation.js';
import { Items, text } from '../transfer/items.js';

/* The checks that keep `complete` honest. Each returns warnings. */

const constituentsOf = ({ parts }: Sentence): Constituent[] => parts.flatMap(({ value }) => everyConstituent(value));

export function unknownWords(sentence: Sentence): string[] {
  return constituentsOf(sentence).flatMap((value) => {
    if (!('word' in value)) return [];
    // A name in kanji has a reading; one in katakana has a foreign spelling that is not known.
    const lexemes: Lexeme[] =
      value.kind === 'name'
        ? [value, ...value.rest].filter(({ word, romanised }) => isKatakana(word) || romanised?.includes('[U+'))
        : [value];
    return lexemes
      .filter(({ entry, romanised }) => !entry && romanised !== undefined)
      .map(({ word, romanised }) => `unknown word: ${word} (${romanised})`);
  });
}

/** What became of a sentence. */
interface Result {
  /** The target's phrases at every depth, and its numerals. */
  nodes: Record<string, unknown>[];
  steps: readonly Step[];
  /** What rules noted as said in other words. */
  expressed: (string | undefined)[];
  output: string;
}

function nodesOf(value: unknown, found: Result['nodes'] = []): Result['nodes'] {
  if (typeof value !== 'object' || value === null) return found;
  found.push(value as Record<string, unknown>);
  for (const field of Array.isArray(value) ? value : Object.values(value)) nodesOf(field, found);
  return found;
}

function lostNumbers(value: Constituent, { nodes, expressed, output }: Result): string[] {
  return modifiersOf(value).flatMap((modifier) => {
    if (modifier.type !== 'count' || modifier.count.vague) return [];
    const number = modifier.count.numeral.value;
    const said =
      nodes.some((node) => node.value === number) ||
      expressed.includes(String(number)) ||
      output.includes(String(number));
    return said ? [] : [`the number ${number}`];
  });
}

function isLostTime(value: Constituent, { nodes, expressed }: Result): boolean {
  if (value.kind !== 'time' || expressed.includes('time')) return false;
  const fields = Object.entries(value.time).filter(([, field]) => typeof field === 'number');
  return !nodes.some(
    (node) =>
      node.kind === 'time' && fields.every(([key, field]) => (node.time as Record<string, unknown>)[key] === field),
  );
}

/** Without case and accents, so that Mann is found in Männer. */
const folded = (words: string): string =>
  words
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

const wordsOf = memoised((equivalent: string): readonly string[] => folded(equivalent).match(/[a-zß]+/g) ?? []);

/** Whether one of the equivalent's words is there, in whatever inflection. Short words count only on their own. */
function showsIn(foldedText: string, equivalent: string): boolean {
  const words = wordsOf(equivalent);
  const long = words.filter((word) => word.length > 2);
  const stems = (long.length > 0 ? long : words).map((word) => word.slice(0, word.length > 6 ? 5 : 3));
  return stems.length === 0 || stems.some((stem) => foldedText.includes(stem));
}

function isLostName(value: Constituent, { expressed, output }: Result): boolean {
  if (value.kind !== 'name' || expressed.includes(value.word)) return false;
  const spellings = value.entry ? [value.entry.de, value.entry.en] : [value.romanised ?? ''];
  const shown = output.toLowerCase();
  const starts = spellings.map((spelling) => spelling.replace(/^\S+~ /, '').slice(0, 5));
  return !starts.some((start) => shown.includes(start.toLowerCase()));
}

const squeezed = (words: string): string => words.toLowerCase().replace(/[\s-]/g, '');

/** What should reach the output letter by letter: codes, symbols, and every part of a romanised name. */
function lostText({ verbatim = [] }: Sentence, values: readonly Constituent[], { output }: Result): string[] {
  const laterParts = values
    .flatMap((value) => (value.kind === 'name' ? value.rest : []))
    .flatMap(({ romanised }) => romanised ?? []);
  const shown = squeezed(output);
  return [...verbatim, ...laterParts].filter((spelling) => !shown.includes(squeezed(spelling)));
}

function lacksNegation(values: readonly Constituent[], { nodes, expressed }: Result): boolean {
  const negated = values.filter((value) => value.kind === 'clause' && value.operators.includes('not')).length;
  return nodes.filter((node) => node.negated).length + expressed.filter((what) => what === 'negation').length < negated;
}

const CONTENT = new Set(['n', 'v', 'adj', 'adv']);

const isContent = (entry: Entry): boolean =>
  CONTENT.has(entry.pos) && !isGrammarFile(entry.file) && !has(entry, 'silent');

/** The words that a target phrase adds of its own, unless it only refers or asks. */
function contentOf({ kind, wh, lemma, verb, text: words, determiner }: Record<string, unknown>): readonly string[] {
  if (kind === 'word' || kind === 'name' || wh) return [];
  const content = lemma ?? verb ?? words ?? determiner;
  return typeof content === 'string' ? wordsOf(content) : [];
}

/** Every string of the target's phrases. */
function stringsOf(nodes: Result['nodes']): string[] {
  const strings: string[] = [];
  for (const node of nodes) {
    for (const key in node) {
      const field = node[key];
      if (typeof field === 'string' && key !== 'kind' && key !== 'position') strings.push(field);
    }
  }
  return strings;
}

/**
 * Content words that transfer dropped. A rule may translate a word otherwise than the lexicon does, so they count as
 * dropped only if more of them are missing than the target has words of its own.
 */
function untransferred(values: readonly Constituent[], { nodes, steps, expressed }: Result): string[] {
  const equivalents = new Map<string | undefined, string>();
  for (const fact of ([] as Term[]).concat(...steps.map(({ facts }) => facts))) {
    if (!isCompound(fact, 'entry')) continue;
    const [word, , equivalent] = fact.args;
    const lemma = text(isCompound(equivalent) ? equivalent.args[0] : equivalent);
    equivalents.set(text(word), `${equivalents.get(text(word)) ?? ''} ${lemma}`);
  }
  const target = folded(stringsOf(nodes).join(' '));
  const missing = values.flatMap((value) => {
    const entry = value.kind !== 'gap' && 'entry' in value ? value.entry : undefined;
    if (!entry || !isContent(entry) || expressed.includes(entry.word)) return [];
    return showsIn(target, equivalents.get(entry.word) ?? `${entry.en} ${entry.de}`) ? [] : [entry];
  });
  // An adverb alone may have become a tense or a degree.
  if (missing.every(({ pos }) => pos === 'adv')) return [];
  const hasCopula = values.some((value) => value.kind === 'clause' && value.type !== 'verb');
  const offered = new Set([...equivalents.values(), hasCopula ? 'be sein' : ''].flatMap(wordsOf));
  const standIns = nodes.flatMap(contentOf).filter((word) => !offered.has(word));
  return missing.length > standIns.length ? missing.map(({ word }) => word) : [];
}

/** Nouns that generation dropped. A plural may be another word: person, people. */
function ungenerated({ nodes, output }: Result): string[] {
  const shown = folded(output);
  return nodes
    .filter(({ kind, number }) => kind === 'noun' && number === 'singular')
    .map(({ noun }) => (noun as Noun).lemma)
    .filter((lemma) => !showsIn(shown, lemma));
}

/** Numbers, dates, names, negations and content words that the output lacks, unless a rule noted them as `expressed`. */
export function lostFacts(
  sentence: Sentence,
  target: readonly Phrase[],
  steps: readonly Step[],
  output: string,
): string[] {
  const expressed = new Items(steps.map(({ notes }) => notes)).every('expressed').map(([what]) => text(what));
  const result = { nodes: nodesOf(target), steps, expressed, output };
  const values = constituentsOf(sentence);
  const lost: string[] = [];
  for (const value of values) {
    lost.push(...lostNumbers(value, result));
    if (isLostTime(value, result)) lost.push('a date or time');
    if (isLostName(value, result)) lost.push(`the name ${(value as Lexeme).word}`);
  }
  lost.push(...lostText(sentence, values, result).map((spelling) => `the text ${spelling}`));
  if (lacksNegation(values, result)) lost.push('a negation');
  lost.push(...[...untransferred(values, result), ...ungenerated(result)].map((word) => `the word ${word}`));
  return lost.map((what) => `not translated: ${what}`);
}

/** What rules flagged with `note(doubt(Text))`. */
export function doubts(steps: readonly Step[]): string[] {
  return new Items(steps.map(({ notes }) => notes)).every('doubt').map((words) => words.map(text).join(' '));
}
