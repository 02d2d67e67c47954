import type { Numeral } from '../../rqlf/time.js';
import { words } from './words.js';

const SMALL = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');
const SCALES: [number, string][] = [
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
];

function inWords(value: number): string | undefined {
  return SMALL[value] ?? TENS[value / 10 - 2];
}

function inDigits(value: number): string {
  for (const [size, name] of SCALES) {
    if (value >= size && value % (size / 10) === 0) return `${inDigits(value / size)} ${name}`;
  }
  return String(value).replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
}

export function cardinal(value: number): string {
  return inWords(value) ?? inDigits(value);
}

/** 1st, 22nd, 13th. */
export function ordinalInDigits(value: number): string {
  const teen = Math.floor(value / 10) % 10 === 1;
  return `${value}${(teen ? undefined : ['th', 'st', 'nd', 'rd'][value % 10]) ?? 'th'}`;
}

export function ordinal(value: number): string {
  return value === -1 ? 'last' : (ORDINALS[value] ?? ordinalInDigits(value));
}

/** `digits` is for prices and measures, which are not spelled out. */
export function numeralPhrase({ value, upTo, ordinal: isOrdinal, qualifier }: Numeral, digits = false): string {
  const spelled = !digits && inWords(value) !== undefined && inWords(upTo ?? value) !== undefined;
  const write = isOrdinal ? ordinal : spelled ? cardinal : inDigits;
  const range = upTo !== undefined && `${upTo === value + 1 ? 'or' : 'to'} ${write(upTo)}`;
  return words(qualifier, write(value), range);
}
