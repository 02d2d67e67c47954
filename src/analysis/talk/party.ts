import { NUMBER, numberValue } from '../words/numbers.js';

/* The number grammar over a whole utterance, so that counts in brackets and in lines that parse badly are found too. */

const PRICE = '[、で]?\\d+(?:,\\d+)?[千万]?円';
/** 一人5千円 and 10名まで入れます count nobody who comes. */
const NO_PARTY = `様?(?:${PRICE}|\\d+泊\\d|まで|以上|につき|ずつ)`;
const HEADS = new RegExp(`(?<![\\d第])(${NUMBER})(?:名(?!前)|人(?![前目部用気]|[当あ]たり))(?!${NO_PARTY})`, 'g');
const NIGHTS = new RegExp(`(${NUMBER})泊(?![あ当]たり|目|${PRICE}|ではな|じゃな)`, 'g');

const valuesOf = (pattern: RegExp, text: string): number[] =>
  [...text.matchAll(pattern)].map(([, number = '']) => numberValue(number));

export const headCounts = (text: string): number[] => valuesOf(HEADS, text);

export const nightCounts = (text: string): number[] => valuesOf(NIGHTS, text);
