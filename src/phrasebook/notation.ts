import { expandAlternatives } from '../text/alternatives.js';

/* The Japanese side of a line, as it is written. */

/** A line cannot be read; the message says how to mend it. */
export class LineError extends Error {}

/** What `read` gives, or nothing if the line is faulty. `tsuyaku check` tells why. */
export function unlessFaulty<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof LineError) return undefined;
    throw error;
  }
}

export type SlotKind = 'noun' | 'clause' | 'number' | 'time' | 'adjective';

export interface Slot {
  name: string;
  kind: SlotKind;
  /** Classes, flags or words, of which the filler must be one. */
  wanted: string[];
  refused: string[];
  optional: boolean;
}

/** `sentence` ends in 。 or ？, `adverbial` in …, and a `phrase` is a clause or a noun phrase. */
export type Extent = 'sentence' | 'adverbial' | 'phrase';

export interface Wording {
  /** Literal text and slots, in order. */
  pieces: (string | Slot)[];
  extent: Extent;
  end: string;
}

const MOST_WORDINGS = 64;

const SLOT = /\{([A-Z]\w*)(\??)(?::([^{}|]*?)(\??))?\}/g;
const KIND_BY_LETTER: Record<string, SlotKind> = { S: 'clause', V: 'clause', N: 'number', T: 'time', A: 'adjective' };
const NAMED_KINDS = ['noun', 'clause', 'number', 'adjective'];

function slotOf([, name = '', before, conditions = '', after]: RegExpMatchArray): Slot {
  const asked = conditions.split('/').filter(Boolean);
  const named = asked.find((condition) => NAMED_KINDS.includes(condition)) as SlotKind | undefined;
  const classes = asked.filter((condition) => condition !== named);
  return {
    name,
    kind: named ?? KIND_BY_LETTER[name.charAt(0)] ?? 'noun',
    wanted: classes.filter((condition) => !condition.startsWith('!')),
    refused: classes.filter((condition) => condition.startsWith('!')).map((condition) => condition.slice(1)),
    optional: Boolean(before || after),
  };
}

/** A pattern with its choices spelt out. */
export function spellingsOf(ja: string): string[] {
  const hidden = ja.normalize('NFKC').replace(SLOT, (slot) => `\0${slot.slice(1, -1)}\0`);
  const spelt = expandAlternatives(hidden.replaceAll('...', '…'), '|');
  if (spelt.length > MOST_WORDINGS)
    throw new LineError(`the pattern has more than ${MOST_WORDINGS} spellings; split it`);
  if (spelt.some((text) => /[{|}]/.test(text)))
    throw new LineError('a brace is not closed; write a slot as {X} and a choice as {a|b}');
  return spelt.map((text) => text.replace(/\0([^\0]*)\0/g, '{$1}'));
}

export function wordingOf(spelling: string): Wording {
  const [closing = ''] = /[、,]?…$|[。?!]$/.exec(spelling) ?? [];
  const body = spelling.slice(0, spelling.length - closing.length);
  const pieces: Wording['pieces'] = [];
  let position = 0;
  for (const found of body.matchAll(SLOT)) {
    pieces.push(body.slice(position, found.index), slotOf(found));
    position = found.index + found[0].length;
  }
  pieces.push(body.slice(position));
  const extent = closing.endsWith('…') ? 'adverbial' : closing ? 'sentence' : 'phrase';
  return { pieces: pieces.filter(Boolean), extent, end: closing.replace('…', '') };
}
