export const PARTS_OF_SPEECH = [
  'n',
  'name',
  'v',
  'adj',
  'adv',
  'conj',
  'phrase',
  'pron',
  'det',
  'postp',
  'counter',
  'title',
] as const;

export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

/** One line of the lexicon: one sense of a word. The columns are described in docs/lexicon.md. */
export interface Entry {
  /** The first spelling, by which rules know the word. */
  word: string;
  spellings: readonly string[];
  pos: PartOfSpeech;
  /** The entry's class and its ancestors, root first. */
  classes: readonly string[];
  en: string;
  de: string;
  count: string;
  gender: string;
  plural: string;
  enFrame: string;
  deFrame: string;
  when: readonly string[];
  flags: readonly string[];
  /** The word that this honorific or variant stands for. */
  plain: string;
  file: string;
  line: number;
}

/** Whether the entry has this flag, or belongs to this class. */
export function has(entry: Entry | undefined, property: string): boolean {
  return entry !== undefined && (entry.flags.includes(property) || entry.classes.includes(property));
}

export const hasAny = (entry: Entry | undefined, ...properties: string[]): boolean =>
  properties.some((property) => has(entry, property));

/** A frame's slots as particle and realisation; a dummy subject is the slot `it`. */
export function frameSlots(frame: string): [string, string][] {
  return frame
    .split(' ')
    .filter(Boolean)
    .map((slot) => {
      const [particle = '', realisation = ''] = slot.split('=');
      return [particle, realisation];
    });
}

const namesSlot = (frame: string, particle: string): boolean =>
  frame.includes(particle) && ` ${frame}`.includes(` ${particle}=`);

/** Whether either frame names the particle. */
export function governs(entry: Entry | undefined, particle: string): boolean {
  return entry !== undefined && (namesSlot(entry.enFrame, particle) || namesSlot(entry.deFrame, particle));
}
