import { everyConstituent, modifiersOf } from '../analysis/traits.js';
import type { Constituent, Lexeme, Sentence } from '../rqlf/source.js';
import type { Phrase } from '../rqlf/target.js';
import type { Step } from '../transfer/derivation.js';
import { Items, text } from '../transfer/items.js';

/* The checks that keep `complete` honest. Each returns warnings. */

const constituentsOf = ({ parts }: Sentence): Constituent[] =>
  parts.flatMap(({ value }) => [...everyConstituent(value)]);

export function unknownWords(sentence: Sentence): string[] {
  return constituentsOf(sentence).flatMap((value) => {
    if (!('word' in value)) return [];
    // A name in kanji has a reading; one in katakana has a foreign spelling that is not known.
    const lexemes: Lexeme[] =
      value.kind === 'name'
        ? [value, ...value.rest].filter(
            ({ word, romanised }) => /^[ァ-ヺー]+$/.test(word) || romanised?.includes('[U+'),
          )
        : [value];
    return lexemes
      .filter(({ entry, romanised }) => !entry && romanised !== undefined)
      .map(({ word, romanised }) => `unknown word: ${word} (${romanised})`);
  });
}

function nodesOf(value: unknown, found: Record<string, unknown>[] = []): Record<string, unknown>[] {
  if (typeof value !== 'object' || value === null) return found;
  found.push(value as Record<string, unknown>);
  for (const field of Array.isArray(value) ? value : Object.values(value)) nodesOf(field, found);
  return found;
}

/** Numbers, dates, names and negations that the target lacks, unless a rule noted them as `expressed` otherwise. */
export function lostFacts(
  sentence: Sentence,
  target: readonly Phrase[],
  steps: readonly Step[],
  output: string,
): string[] {
  const nodes = nodesOf(target);
  const expressed = new Items(steps.map(({ notes }) => notes)).every('expressed').map(([what]) => text(what));
  const values = constituentsOf(sentence);
  const lost: string[] = [];
  for (const value of values) {
    for (const modifier of modifiersOf(value)) {
      const number = modifier.type === 'count' && !modifier.count.vague ? modifier.count.numeral.value : undefined;
      const said =
        number === undefined ||
        nodes.some((node) => node.value === number) ||
        expressed.includes(String(number)) ||
        output.includes(String(number));
      if (!said) lost.push(`the number ${number}`);
    }
    if (value.kind === 'time' && !expressed.includes('time')) {
      const fields = Object.entries(value.time).filter(([, field]) => typeof field === 'number');
      if (
        !nodes.some(
          (node) =>
            node.kind === 'time' &&
            fields.every(([key, field]) => (node.time as Record<string, unknown>)[key] === field),
        )
      )
        lost.push('a date or time');
    }
    if (value.kind === 'name' && !expressed.includes(value.word)) {
      const spellings = value.entry ? [value.entry.de, value.entry.en] : [value.romanised ?? ''];
      if (
        !spellings.some((spelling) =>
          output.toLowerCase().includes(
            spelling
              .replace(/^\S+~ /, '')
              .slice(0, 5)
              .toLowerCase(),
          ),
        )
      )
        lost.push(`the name ${value.word}`);
    }
  }
  const negated = values.filter((value) => value.kind === 'clause' && value.operators.includes('not')).length;
  const kept = nodes.filter((node) => node.negated).length + expressed.filter((what) => what === 'negation').length;
  if (kept < negated) lost.push('a negation');
  return lost.map((what) => `not translated: ${what}`);
}

/** What rules flagged with `note(doubt(Text))`. */
export function doubts(steps: readonly Step[]): string[] {
  return new Items(steps.map(({ notes }) => notes)).every('doubt').map((words) => words.map(text).join(' '));
}
