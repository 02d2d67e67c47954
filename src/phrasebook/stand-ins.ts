import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import { LineError, type Slot, type Wording } from './notation.js';

/* Analysis reads a pattern as any other Japanese, once a plain word stands in for each slot. */

/** Each can be a day, a month and an hour. */
const NUMBERS = [7, 11, 9, 8];
const WEEKDAYS: [string, number][] = [
  ['火曜日', 2],
  ['木曜日', 4],
  ['土曜日', 6],
];
/** Endings that follow a verb's stem. Before anything else, a clause has its plain form. */
const AFTER_STEM =
  /^(?:[てる]|た(?![めびちだと])|な[いくけきかさ]|ながら|ま[すしせ]|れば|ず|られ|させ|ちゃ|と[きく]ま)/;
const AFTER_VERB_STEM =
  /^(?:そう|よう(?:と|か|$)|に(?:行|来|な|い[くき]|伺)|方|次第|[やに]?[すく][いぎ]|づら|かね|[いく]ただ|くださ|す[るま]|し|でき)/;
const AFTER_ADJECTIVE_STEM = /^(?:[いくさめ]|かっ|けれ|す?ぎ|そう)/;

export interface FilledWording {
  text: string;
  /** By the word, number or weekday that stands in. */
  slots: Map<string, Slot>;
}

export const numberKey = (value: number): string => `#${value}`;
export const weekdayKey = (weekday: number): string => `@${weekday}`;

function candidates(slot: Slot, following: string, lexicon: Lexicon): [text: string, key: string][] {
  const words = (pos: string): string[] => lexicon.groupWords(`stand-in-${pos}`);
  switch (slot.kind) {
    case 'number':
      return NUMBERS.map((value) => [String(value), numberKey(value)]);
    case 'time':
      return WEEKDAYS.map(([text, weekday]) => [text, weekdayKey(weekday)]);
    case 'adjective':
      return words('adj').map((word) => [AFTER_ADJECTIVE_STEM.test(following) ? word.slice(0, -1) : word, word]);
    case 'clause': {
      const isStem = AFTER_STEM.test(following) || (slot.name.startsWith('V') && AFTER_VERB_STEM.test(following));
      return words('v').map((word) => [isStem ? word.slice(0, -1) : word, word]);
    }
    case 'noun': {
      const [first = ''] = slot.wanted;
      const named = lexicon.lookup(first).filter(({ pos }) => pos === 'n' || pos === 'pron');
      const ofClass = words('n').filter((word) => has(lexicon.usual(word, 'n'), first));
      const plain = [...ofClass, ...words('n')].map((word): [string, string] => [word, word]);
      return [...named.map(({ word }): [string, string] => [first, word]), ...plain];
    }
  }
}

export function withStandIns({ pieces }: Wording, lexicon: Lexicon): FilledWording {
  const literal = pieces.filter((piece) => typeof piece === 'string').join(' ');
  const slots = new Map<string, Slot>();
  const texts = pieces.map((piece, at) => {
    if (typeof piece === 'string') return piece;
    const next = pieces[at + 1];
    const free = candidates(piece, typeof next === 'string' ? next : '', lexicon).find(
      ([text, key]) => !slots.has(key) && !literal.includes(text),
    );
    if (!free) throw new LineError(`the pattern has too many slots of the kind ${piece.kind}; split it`);
    slots.set(free[1], piece);
    return free[0];
  });
  return { text: texts.join(''), slots };
}
