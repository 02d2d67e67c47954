import { entryOf, lastWord } from '../analysis/phrases/phrases.js';
import type { Resources } from '../analysis/resources.js';
import type { Unit } from '../analysis/words/unit.js';
import type { Line } from './lines.js';
import { spellingsOf, unlessFaulty } from './notation.js';
import { type Pattern, readingsOf } from './pattern.js';

/** All that must be known of one spelling of a line before a sentence calls for it. */
export interface Card {
  file: string;
  line: number;
  /** As the line spells it, and as it is read. */
  written: string;
  spelling: string;
  keys: string[];
  /** Neighbouring fixed words: their text, the first word, where the second starts, and the second word. */
  runs: [text: string, first: string, offset: number, second: string][];
  /** Fixed words of which the first hangs on the second. */
  pairs: [dependent: string, head: string][];
}

function runsOf({ analysis, slots }: Pattern): Card['runs'] {
  const units = analysis.phrases.flatMap(({ words }) => words).filter(({ category }) => category !== 'prefix');
  const isFixed = ({ word, entries, category }: Unit): boolean =>
    entries.length > 0 && category !== 'count' && !slots.has(word) && !slots.has(entries[0]!.word);
  return units.flatMap((second, at) => {
    const first = units[at - 1];
    if (!first || !isFixed(first) || !isFixed(second) || second.start < first.end) return [];
    // Only the start of a predicate is the same in every form.
    const end = second.chain ? second.start + 1 : second.end;
    return [[analysis.sentence.text.slice(first.start, end), first.word, second.start - first.start, second.word]];
  });
}

function pairsOf({ analysis, keys }: Pattern): Card['pairs'] {
  return analysis.phrases.flatMap((phrase) => {
    const [dependent, head] = [phrase, phrase.head].map((one) => one && (entryOf(one)?.word ?? lastWord(one).word));
    const isFixed = (word: string | undefined): word is string => word !== undefined && keys.includes(word);
    return isFixed(dependent) && isFixed(head) ? [[dependent + (phrase.role ?? phrase.join ?? ''), head]] : [];
  });
}

/** The cards of a line. Those in `known`, by spelling, are not read again. */
export function cardsOf({ ja, file, line }: Line, resources: Resources, known?: ReadonlyMap<string, Card[]>): Card[] {
  return (unlessFaulty(() => spellingsOf(ja)) ?? []).flatMap((written) => {
    const cards = known?.get(written);
    if (cards) return cards.map((card) => ({ ...card, file, line }));
    return (unlessFaulty(() => readingsOf(written, resources)) ?? []).map((pattern) => {
      const { spelling, keys } = pattern;
      return { file, line, written, spelling, keys, runs: runsOf(pattern), pairs: pairsOf(pattern) };
    });
  });
}
