import { choicesAt, type SenseChoice } from '../analysis/clauses/sense-choices.js';
import { childrenOf, modifiersOf } from '../analysis/traits.js';
import type { Entry } from '../lexicon/entry.js';
import type { Machinery, SentenceDerivation } from '../pipeline/utterance.js';
import type { Constituent, Lexeme } from '../rqlf/source.js';
import type { Language } from '../rqlf/target.js';
import { sourceOf } from './clauses.js';
import { subterms } from './unify.js';

/** One line of the lexicon. */
export interface SenseExplanation {
  file: string;
  line: number;
  equivalent: string;
  frame: string;
  /** The conditions of its `when` column. */
  when: readonly string[];
}

export interface WordExplanation {
  word: string;
  pos: string | null;
  /** Its narrowest class. */
  class: string | null;
  /** Null for an unknown word. */
  sense: SenseExplanation | null;
  lost: (SenseExplanation & { reason: string })[];
  /** Applied transfer rules that name the word, and so may have overruled its entry. */
  rules: { file: string; line: number }[];
}

/** A word, and the constituents that its conditions may have been tested against, the likeliest first. */
interface Occurrence extends Lexeme {
  surroundings: readonly Constituent[];
}

/** Entries that stand in a constituent without being one: particles, determiners, counters and titles. */
function attachedEntries(value: Constituent): (Entry | undefined)[] {
  if (value.kind === 'clause') return value.arguments.map(({ postposition }) => postposition);
  const title = value.kind === 'name' ? value.title : undefined;
  const modifying = modifiersOf(value).map((modifier) => {
    if (modifier.type === 'determiner') return modifier.entry;
    if (modifier.type === 'count') return modifier.count.counter;
    return modifier.type === 'of' ? modifier.postposition : undefined;
  });
  return [title, ...modifying];
}

function occurrencesIn(value: Constituent, above: readonly Constituent[]): Occurrence[] {
  const children = childrenOf(value);
  const own: Lexeme[] = value.kind === 'name' ? [value, ...value.rest] : 'word' in value ? [value] : [];
  const attached = attachedEntries(value).flatMap((entry) => (entry ? [{ word: entry.word, entry }] : []));
  return [
    ...children.flatMap((child) => occurrencesIn(child, [value, ...above])),
    ...[...attached, ...own]
      .filter(({ entry, romanised }: Lexeme) => entry !== undefined || romanised !== undefined)
      .map(({ word, entry }) => ({ word, entry, surroundings: [value, ...children, ...above] })),
  ];
}

/** Analysis copies an entry to adjust it, so the place tells them apart. */
const isSameLine = (one: Entry, other: Entry): boolean => one.file === other.file && one.line === other.line;

function choiceOf(entry: Entry, surroundings: readonly Constituent[]): SenseChoice | undefined {
  for (const value of surroundings) {
    const choice = choicesAt(value).findLast(({ chosen }) => chosen !== undefined && isSameLine(chosen, entry));
    if (choice) return choice;
  }
  return undefined;
}

function whyLost(rival: Entry, winner: Entry, choice: SenseChoice | undefined): string {
  const unmet = choice?.unmet[choice.senses.indexOf(rival)];
  if (unmet) return `${unmet} does not hold`;
  if (rival.when.length === 0) return winner.when.length > 0 ? 'has no condition' : 'comes later';
  return choice
    ? `${rival.when.join(' ')} holds, but is no more specific`
    : `${rival.when.join(' ')} is not tested here`;
}

function senseOf(entry: Entry, language: Language): SenseExplanation {
  const { file, line, when, plain } = entry;
  const frame = language === 'de' ? entry.deFrame : entry.enFrame;
  return { file, line, equivalent: entry[language] || plain, frame, when };
}

/** Each word of a sentence with the lexicon line that was used for it, in the order of the text. */
export function explainWords(
  { sentence, phrases, steps, uses }: SentenceDerivation,
  { lexicon, language }: Machinery,
): WordExplanation[] {
  const units = phrases.flatMap(({ words }) => words);
  const positionOf = ({ word, entry }: Occurrence): number =>
    units.find((unit) => unit.word === word || unit.entries.some((other) => other === entry || other.plain === word))
      ?.start ?? sentence.text.length;
  const applied = [...new Set(steps.flatMap((step) => step.applied))];
  const words = sentence.parts
    .flatMap(({ value }) => occurrencesIn(value, []))
    .filter(({ word }) => !uses.some((use) => use.word === word))
    .sort((one, other) => positionOf(one) - positionOf(other))
    .map(({ word, entry, surroundings }): WordExplanation => {
      const rules = applied
        .filter(({ head }) => [...subterms(sourceOf(head) ?? [])].includes(word))
        .map(({ file, line }) => ({ file, line }));
      if (!entry) return { word, pos: null, class: null, sense: null, lost: [], rules };
      const choice = choiceOf(entry, surroundings);
      const lost = (choice?.senses ?? lexicon.lookup(entry.word, entry.pos))
        .filter((rival) => !isSameLine(rival, entry))
        .map((rival) => ({ ...senseOf(rival, language), reason: whyLost(rival, entry, choice) }));
      return {
        word,
        pos: entry.pos,
        class: entry.classes.at(-1) ?? null,
        sense: senseOf(entry, language),
        lost,
        rules,
      };
    });
  return [...new Map(words.map((word) => [JSON.stringify(word), word])).values()];
}
