import type { Entry } from '../lexicon/entry.js';
import { isCompound, type Term } from '../rqlf/term.js';

/** With one of these the Japanese has settled the determiner, and usage has nothing to add. */
const SETTLED = /^(?:determiner:|numeral:|ordinal|superlative|genitive:person)/;
/** The cues that mean something else for each noun: 電車で, 電車を待つ. */
const COLLOCATING =
  /^(?:role:|object_of|subject_of|goes_with|modifier|adjective$|genitive|topic|subject_is|of_word|adjective:|compound_word|relative)/;
/** The cues that mean something else for a subject, an object and the rest. */
const OF_THE_CLAUSE =
  /^(?:predicate|operator|subject_is|past|negative|question|command|habitual|dated|guessed_subject|link|beside)/;
const POSITIONS = ['subject', 'object', 'oblique'];

export function cueNames(cues: readonly Term[]): string[] {
  return cues.flatMap((cue) => {
    if (!isCompound(cue)) return typeof cue === 'string' ? [cue] : [];
    const [first] = cue.args;
    return cue.args.length === 1 && typeof first !== 'object' ? [`${cue.functor}:${first}`] : [];
  });
}

export const isOpen = (cues: readonly string[]): boolean => !cues.some((cue) => SETTLED.test(cue));

export const wordFeature = (entry: Entry): string => `=${entry.en}`;

export function features(entry: Entry, cues: readonly string[]): string[] {
  const word = wordFeature(entry);
  const role = POSITIONS.find((name) => cues.includes(name)) ?? 'other';
  const position = cues.includes('topic') ? `${role}-topic` : role;
  const flags = entry.flags.filter((flag) => !flag.startsWith('de:'));
  const traits = [`count:${entry.count}`, ...flags, ...entry.classes.slice(1)];
  const modified = cues.some((cue) => /^(?:adjective|genitive|relative|content)/.test(cue));
  return [
    ...new Set([
      position,
      word,
      `=${entry.word}`,
      ...cues,
      ...traits.flatMap((trait) => [`is:${trait}`, `${modified ? 'modified' : position}+is:${trait}`]),
      ...cues.filter((cue) => OF_THE_CLAUSE.test(cue)).map((cue) => `${position}+${cue}`),
      ...cues.filter((cue) => COLLOCATING.test(cue)).map((cue) => `${word}+${cue}`),
    ]),
  ];
}
