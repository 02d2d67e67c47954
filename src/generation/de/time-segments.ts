import { adjectiveEnding, type Cell, definiteArticle, derWordEnding } from './endings.js';
import type { Case } from './grammar.js';
import { contract } from './preposition-table.js';
import { join } from './punctuation.js';
import type { TimeNoun } from './time-words.js';

/** One stretch of a time expression. "morgen um 10 Uhr" has two, and a preposition governs only the first. */
export interface Segment {
  /** The answer to "wann?": "am Montag", "nächste Woche". */
  when: string;
  /** With its article, if it can take one: "dem Montag". */
  full(grammaticalCase: Case): string;
  /** Without, if it can do without: "Montag", "nächster Woche". */
  bare?: (grammaticalCase: Case) => string;
}

type Tail = (grammaticalCase: Case) => string;

/** "morgen", "Anfang Juni", "10 Uhr". */
export function invariable(text: string, when = text): Segment {
  return { when, full: () => text, bare: () => text };
}

/** "der 3. Mai", "die zweite Woche". `attribute` gives the word before the noun from its ending. */
export function withArticle(noun: TimeNoun, attribute?: (ending: string) => string): Segment {
  const full = (grammaticalCase: Case): string => {
    const cell: Cell = { gender: noun.gender, case: grammaticalCase };
    return join(definiteArticle(cell), attribute?.(adjectiveEnding('weak', cell)), declined(noun, grammaticalCase));
  };
  return { when: contract(noun.when, full('dat')), full };
}

/** Weekdays and months: "am Montag", but "bis Montag". */
export function named(noun: TimeNoun): Segment {
  return { ...withArticle(noun), bare: () => noun.word };
}

/** "nächsten Montag", "diese Woche", "jedes Jahr". */
export function deictic(stem: string, noun: TimeNoun): Segment {
  const determines = stem === 'dies' || stem === 'jed';
  const bare = (grammaticalCase: Case): string => {
    const cell: Cell = { gender: noun.gender, case: grammaticalCase };
    const ending = determines ? derWordEnding(cell) : adjectiveEnding('strong', cell);
    return `${stem}${ending} ${declined(noun, grammaticalCase)}`;
  };
  return { when: bare('acc'), bare, full: determines ? bare : withArticle(noun, (ending) => stem + ending).full };
}

export function followedBy(segment: Segment, tail: string | Tail): Segment {
  const text: Tail = typeof tail === 'string' ? () => tail : tail;
  const { when, full, bare } = segment;
  return {
    when: join(when, text('dat')),
    full: (grammaticalCase) => join(full(grammaticalCase), text(grammaticalCase)),
    bare: bare && ((grammaticalCase) => join(bare(grammaticalCase), text(grammaticalCase))),
  };
}

export function shortest(segment: Segment, grammaticalCase: Case): string {
  return (segment.bare ?? segment.full)(grammaticalCase);
}

function declined({ word, genitive }: TimeNoun, grammaticalCase: Case): string {
  return grammaticalCase === 'gen' ? (genitive ?? word) : word;
}
