import type { Entry } from '../../lexicon/entry.js';
import { usualSense } from '../../lexicon/lexicon.js';
import { type Chain, countsAs } from '../words/chain.js';
import type { Unit } from '../words/unit.js';

/** A bunsetsu: a head with its particles. A copula is a phrase of its own, after its complement. */
export interface Phrase {
  kind: 'nominal' | 'predicate' | 'adverb' | 'determiner' | 'aside';
  /** The head: several units for a compound, otherwise one. */
  words: Unit[];
  chain?: Chain;
  role?: string;
  postpositions?: readonly Entry[];
  marks: string[];
  /** の, a coordinator or という: the phrase hangs on a later noun. */
  join?: string;
  /** It is the complement of the copula that follows. */
  predicative?: boolean;
  /** Its text up to the end of its endings. */
  written?: string;
  /** An earlier topic names a person, who will claim the main clause. */
  afterTopic?: boolean;
  /** どの or 何の stands before it. */
  afterWh?: boolean;
  /** The words on which it hangs in a pattern of the phrasebook. */
  patternHeads?: readonly string[];
  /** What the place is asked to have: 駐車場が無料の宿. */
  offers?: readonly Entry[];
  /** Stretches of the text that it stands in for, such as the label of its value. */
  covers?: readonly { start: number; end: number }[];
  /** The later item of its list, where grouping has settled that. */
  partner?: Phrase;
  /** The lexicon knows it together with its head. */
  fixed?: boolean;
  comma: boolean;
  start: number;
  end: number;
  head?: Phrase;
  dependents: Phrase[];
}

export const lastWord = ({ words }: Phrase): Unit =>
  (words.findLast(({ category, entries }) => category !== 'title' && (category !== 'affix' || entries.length > 0)) ??
    words[0]) as Unit;

export const entryOf = (phrase: Phrase): Entry | undefined => usualSense(lastWord(phrase).entries);

/** Where it starts with all that hangs on it. */
export const startOf = (phrase: Phrase): number =>
  phrase.dependents[0] ? startOf(phrase.dependents[0]) : phrase.start;

export const isTopic = ({ marks }: Phrase): boolean =>
  marks.some((mark) => ['は', 'なら', 'というのは', 'こそ'].includes(mark));

export function isAttributive({ chain }: Phrase): boolean {
  return chain !== undefined && (chain.form === 'content' || chain.form === 'na' || countsAs(chain.form, 'attr'));
}

export function openPhrase(kind: Phrase['kind'], unit: Unit): Phrase {
  const { chain, start, end } = unit;
  return { kind, words: [unit], ...(chain && { chain }), marks: [], comma: false, start, end, dependents: [] };
}

/** The role of 会議の件ですが、…, which names what the sentence is about and stands outside it. */
export const OPENS_MATTER = 'のことですが';
