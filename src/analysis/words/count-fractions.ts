import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { CountMatch } from './counts.js';
import { matchAt } from './numbers.js';

/* 1/3 is January 3 unless its neighbours make it a third. */

const SLASHED = /(?<![\d/])([1-9])\/([2-9]|10)(?![\d/])/y;
const MEASURES =
  /以[上下]|程度|ほど|未満|カップ|サイズ|[にへ](?:まで)?(?:減|縮|削減|短縮|圧縮|カット|切)|の(?:量|大きさ|値段|価格)/y;
const DATED = / ?\(|の?(?:\d|午[前後]|朝|昼|夜)|から|まで|以降|、\d/y;
const LONGEST_NOUN = 6;

function followsNoun(text: string, end: number, classes: readonly string[], lexicon: Lexicon): boolean {
  for (let start = Math.max(0, end - LONGEST_NOUN); start < end; start++) {
    const noun = lexicon.usual(text.slice(start, end), 'n');
    if (noun) return !has(noun, 'time') && classes.some((name) => has(noun, name));
  }
  return false;
}

export function matchFraction(text: string, start: number, lexicon: Lexicon): CountMatch | undefined {
  const [written, numerator = '', denominator = ''] = matchAt(SLASHED, text, start) ?? [];
  if (!written || Number(numerator) >= Number(denominator)) return undefined;
  const end = start + written.length;
  // 1/2カップ is half a cup.
  const [unit] = lexicon
    .spellingsAt(text, end)
    .filter((word) => /^[ァ-ヺ本個枚杯]/.test(word) && lexicon.usual(word, 'counter'));
  const value = Number(numerator) / Number(denominator);
  if (unit && Number.isInteger(value * 4))
    return { end: end + unit.length, count: { numeral: { value }, counter: lexicon.usual(unit, 'counter') } };
  const lead = text.charAt(start - 1);
  const isPart =
    matchAt(MEASURES, text, end) ||
    (!matchAt(DATED, text, end) &&
      (lead === '約' ||
        /(?:全体|全員|うち)の$/.test(text.slice(0, start).slice(-3)) ||
        (lead === 'の' && followsNoun(text, start - 1, ['agent', 'food', 'quantity'], lexicon)) ||
        (/[をが]/.test(lead) && followsNoun(text, start - 1, ['quantity'], lexicon))));
  const counter = isPart ? lexicon.usual(`${denominator}分の`, 'counter') : undefined;
  return counter && { end, count: { numeral: { value: Number(numerator) }, counter } };
}
