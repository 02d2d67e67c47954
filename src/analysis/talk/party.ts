import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Count } from '../../rqlf/source.js';
import { matchCounts } from '../words/counts.js';
import { NUMBER } from '../words/numbers.js';

/* The number grammar over a whole utterance, so that counts in brackets and in lines that parse badly are found too. */

interface Found {
  start: number;
  end: number;
  count: Count;
}

const NUMERALS = new RegExp(`第?(?:${NUMBER})`, 'g');
/** 2人部屋, 1泊あたり and 10名まで count nobody who comes and no night that is spent. */
const COUNTS_NOTHING = /^(?:[前部用気]|[当あ]たり|まで|につき|ではな|じゃな)/;

/** The longest reading of each numeral that has a counter. */
function countsIn(text: string, lexicon: Lexicon): Found[] {
  const found: Found[] = [];
  for (const { index: start } of text.matchAll(NUMERALS)) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    const longest = matchCounts(text, start, lexicon).findLast(({ count }) => count.counter);
    // 31 名古屋
    if (longest && !text.slice(start, longest.end).includes(' ')) found.push({ start, ...longest });
  }
  return found;
}

/** How many people and how many nights an utterance names, in its order. */
export function partyAndStay(text: string, lexicon: Lexicon): { heads: number[]; nights: number[] } {
  const found = countsIn(text, lexicon);
  const isNights = ({ start, end }: Found): boolean => text.slice(start, end).includes('泊');
  /** 一人5千円 and 一人1泊8千円 give a rate. */
  const isRate = (at: number): boolean => {
    const next = found[at + 1];
    const joint = text.slice(found[at]?.end, next?.start);
    if (!next || !/^[、で]?$/.test(joint)) return false;
    return has(next.count.counter, 'price') || (joint !== 'で' && isNights(next) && isRate(at + 1));
  };
  const stated = found.filter(
    ({ end, count }, at) =>
      !count.numeral.ordinal &&
      !['以上', 'ずつ'].includes(count.bound ?? '') &&
      // 2人前 counts portions.
      text[end - 1] !== '前' &&
      !COUNTS_NOTHING.test(text.slice(end)) &&
      !isRate(at),
  );
  const valueOf = ({ count: { numeral } }: Found): number => numeral.upTo ?? numeral.value;
  return {
    heads: stated.filter(({ count }) => has(count.counter, 'counts-heads')).map(valueOf),
    nights: stated.filter(isNights).map(valueOf),
  };
}
