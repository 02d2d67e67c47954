import { analyse, type Analysis } from '../analysis/index.js';
import type { Resources } from '../analysis/resources.js';
import { everyConstituent, modifiersOf } from '../analysis/traits.js';
import type { Argument, Clause, Constituent } from '../rqlf/source.js';
import { dependentsOf } from './dependents.js';
import { LineError, type Slot, unlessFaulty, type Wording, wordingOf } from './notation.js';
import { numberKey, weekdayKey, withStandIns } from './stand-ins.js';

/** What a pattern can match: a whole sentence, a clause, a noun phrase, or a dependent of any clause. */
export type PatternKind = 'sentence' | 'clause' | 'noun' | 'adverbial';

/** One spelling of a line's Japanese, as a piece of RQLF in which some words stand for slots. */
export interface Pattern {
  spelling: string;
  kind: PatternKind;
  root: Argument;
  asks: boolean;
  slots: ReadonlyMap<string, Slot>;
  /** The words that a sentence must hold, and the operators and links, which start with a colon. */
  keys: string[];
  /** How much it says. The heaviest pattern that matches is used. */
  weight: number;
  analysis: Analysis;
}

/** The slot that a part of a pattern stands for. */
export function slotAt(value: Constituent, slots: Pattern['slots']): Slot | undefined {
  if (value.kind !== 'time') return 'word' in value ? slots.get(value.word) : undefined;
  const { weekday, ...others } = value.time;
  return weekday && Object.keys(others).length === 0 ? slots.get(weekdayKey(weekday)) : undefined;
}

const countsOf = (value: Constituent): { value: number; counter?: string }[] =>
  modifiersOf(value).flatMap((modifier) =>
    modifier.type === 'count' ? [{ value: modifier.count.numeral.value, counter: modifier.count.counter?.word }] : [],
  );

function slotsIn(value: Constituent, slots: Pattern['slots']): (Slot | undefined)[] {
  const numbers = [
    ...countsOf(value).map((count) => count.value),
    ...(value.kind === 'time' ? Object.values(value.time) : []),
  ];
  return [slotAt(value, slots), ...numbers.map((number) => slots.get(numberKey(number as number)))];
}

/** The words of a constituent itself, and those that join its dependents to it. */
export function wordsAt(value: Constituent): string[] {
  const joining = [...(value.kind === 'clause' ? value.arguments : []), ...modifiersOf(value)].flatMap((part) => {
    if ('postposition' in part && part.postposition) return [part.postposition.word];
    if ('affix' in part) return [part.affix];
    return 'entry' in part ? [part.entry.word] : [];
  });
  const counters = countsOf(value).flatMap(({ counter }) => counter ?? []);
  return [...('word' in value && value.word ? [value.word] : []), ...joining, ...counters];
}

/** An operator or link with a Japanese name is one that the table of endings leaves to the phrasebook. */
export const isNamedEnding = (name: string): boolean => !/^[a-z]/.test(name);

export const endingsAt = (value: Constituent): string[] =>
  value.kind === 'clause' ? [...value.operators, ...[value.link].filter(isNamedEnding)] : [];

function keysOf(values: readonly Constituent[], slots: Pattern['slots']): string[] {
  const words = values.flatMap(wordsAt).filter((word) => !slots.has(word));
  const operators = values.flatMap(endingsAt);
  return [...new Set([...words, ...operators.filter((operator) => !isNuance(operator)).map((name) => `:${name}`)])];
}

/** Operators that change the tone of a set phrase and not its translation. */
export const isNuance = (operator: string): boolean => ['agreement', 'undertake', 'softened'].includes(operator);

function weightOf(root: Argument, values: readonly Constituent[], slots: Pattern['slots']): number {
  const clauses = values.filter((value) => value.kind === 'clause');
  const words = values.flatMap(wordsAt).filter((word) => !slots.has(word)).length;
  const fixed = values.filter((value) => !('word' in value) && !slotAt(value, slots)).length;
  const parts = [root, ...clauses.flatMap(dependentsOf)];
  const marks = parts.flatMap((part) => part.marks).filter((mark) => mark !== 'topic').length;
  const endings = clauses.reduce((sum, { operators, question }) => sum + operators.length + Number(question), 0);
  const respect = values.filter((value) => respectOf(value) !== undefined).length;
  const conditions = [...slots.values()].map(({ kind, wanted, refused, optional }) => {
    const named = wanted.some((name) => !/^[a-z]/.test(name)) ? 7 : wanted.length > 0 ? 4 : 0;
    return (optional ? 1 : 3) + named + Number(refused.length > 0) + (kind === 'time' || kind === 'number' ? 4 : 0);
  });
  return 12 * (words + fixed) + 5 * (marks + endings) + 2 * respect + conditions.reduce((a, b) => a + b, 0);
}

/** The politeness that tells who is meant; です and ます do not. */
export function respectOf(value: Constituent): 'honorific' | 'humble' | undefined {
  if (value.kind === 'noun') return value.honorific ? 'honorific' : undefined;
  return value.kind === 'clause'
    ? (['humble', 'honorific'] as const).find((r) => value.registers.includes(r))
    : undefined;
}

/** An adverbial is read before a predicate, on which it hangs or before which it stands. */
function adverbialOf(parts: readonly Argument[], head: string): Argument[] {
  const isHead = (value: Constituent): value is Clause => value.kind === 'clause' && value.word === head;
  return parts.flatMap((part) => (isHead(part.value) ? dependentsOf(part.value) : [part]));
}

function kindOf({ extent }: Wording, { value, role, postposition }: Argument): PatternKind {
  if (extent !== 'phrase') return extent;
  if (value.kind === 'clause') return 'clause';
  if (value.kind === 'formula') throw new LineError('it is read as a formula; end the pattern with 。');
  if (role || postposition || value.kind === 'adverb' || value.kind === 'quality')
    throw new LineError('it is read as an adverbial; end the pattern with …');
  return 'noun';
}

const kept = new WeakMap<Resources, Map<string, Pattern>>();

/** From now on each spelling is read only once with these resources. A check needs most of them three times. */
export function keepPatterns(resources: Resources): void {
  kept.set(resources, new Map());
}

/** Reads one spelling of a pattern. Throws a `LineError` if analysis does not find one piece with all its slots. */
export function readPattern(spelling: string, resources: Resources): Pattern {
  const patterns = kept.get(resources);
  const pattern = patterns?.get(spelling) ?? analysePattern(spelling, resources);
  patterns?.set(spelling, pattern);
  return pattern;
}

function analysePattern(spelling: string, resources: Resources): Pattern {
  const wording = wordingOf(spelling);
  const { text, slots } = withStandIns(wording, resources.lexicon);
  const [head = ''] = resources.lexicon.groupWords('stand-in-head');
  const isAdverbial = wording.extent === 'adverbial';
  const analyses = analyse(text + wording.end + (isAdverbial ? head : ''), resources);
  const parts = analyses.flatMap(({ sentence }) => sentence.parts);
  const [root, ...others] = isAdverbial ? adverbialOf(parts, head) : parts;
  if (!root || others.length > 0)
    throw new LineError(
      `${text} is read as several pieces; shorten it, or make it a word of the lexicon, such as a postp`,
    );
  const values = everyConstituent(root.value);
  const found = new Set(values.flatMap((value) => slotsIn(value, slots)));
  const lost = [...slots.values()].find((slot) => !found.has(slot));
  if (lost) throw new LineError(`in ${text}, the word for {${lost.name}} is not read as a phrase of its own`);
  const kind = kindOf(wording, root);
  const keys = [...keysOf(values, slots), ...(root.postposition ? [root.postposition.word] : [])];
  const weight = weightOf(root, values, slots) + (root.postposition ? 12 : 0) + Number(kind === 'sentence');
  const analysis = analyses[0]!;
  return { spelling, kind, root, asks: analysis.sentence.end === '?', slots, keys, weight, analysis };
}

/** Analysis may take a phrase for another construction once は or も hides its particle. */
function withHiddenParticle(spelling: string): string[] {
  const last = [...spelling.matchAll(/(?<=[}\u30a1-\u9fff]|こと|の)[をがは](?![^{]*\})(?=[^、。?…])/g)].at(-1);
  const hidden = last?.[0] !== 'は' ? 'は' : spelling.endsWith('こと', last.index) ? 'も' : undefined;
  return last && hidden ? [spelling.slice(0, last.index) + hidden + spelling.slice(last.index + 1)] : [];
}

/** A spelling's reading, and any other that it has with は, も or ありません. */
export function readingsOf(spelling: string, resources: Resources): Pattern[] {
  const pattern = readPattern(spelling, resources);
  const differs = (other: Pattern): boolean =>
    other.kind === pattern.kind && other.keys.length > 1 && other.keys.some((key) => !pattern.keys.includes(key));
  const spellings = [spelling, ...withHiddenParticle(spelling)];
  const polite = spellings
    .filter((text) => /[はもが]ない$/.test(text))
    .map((text) => text.replace(/ない$/, 'ありません'));
  const others = [...spellings.slice(1), ...polite].flatMap(
    (text) => unlessFaulty(() => readPattern(text, resources)) ?? [],
  );
  return [pattern, ...others.filter(differs)];
}
