import type { Numeral } from '../../rqlf/time.js';
import { wordsOf } from './grammar.js';
import { join } from './punctuation.js';

const CARDINALS = wordsOf('null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf');
const ORDINALS = wordsOf('nullt erst zweit dritt viert fünft sechst siebt acht neunt zehnt elft zwölft');
const LARGE_UNITS = [
  { size: 1e12, one: 'Billion', many: 'Billionen' },
  { size: 1e9, one: 'Milliarde', many: 'Milliarden' },
  { size: 1e6, one: 'Million', many: 'Millionen' },
];

export function cardinal(value: number): string {
  const unit = LARGE_UNITS.find(({ size }) => value >= size);
  if (unit && value % (unit.size / 100) === 0 && value < unit.size * 1000) {
    return value === unit.size ? `eine ${unit.one}` : `${cardinal(value / unit.size)} ${unit.many}`;
  }
  return CARDINALS[value] ?? digits(value);
}

export function ordinal(value: number, ending: string): string {
  if (value === -1) return `letzt${ending}`;
  const stem = ORDINALS[value];
  return stem ? stem + ending : `${digits(value)}.`;
}

/** `ending` is that of an ordinal, or of ein for the number 1. */
export function numeral({ value, upTo, ordinal: isOrdinal, qualifier }: Numeral, ending: string): string {
  if (isOrdinal) return join(qualifier, ordinal(value, ending), upTo !== undefined && `bis ${ordinal(upTo, ending)}`);
  if (upTo === undefined) return join(qualifier, value === 1 ? `ein${ending}` : cardinal(value));
  const inWords = CARDINALS[value] !== undefined && CARDINALS[upTo] !== undefined;
  const range = inWords ? [value === 1 ? 'ein' : cardinal(value), cardinal(upTo)] : [digits(value), digits(upTo)];
  return join(qualifier, range.join(' bis '));
}

/** Exactly one, which inflects like the indefinite article. */
export function isOne(count: Numeral): boolean {
  return count.value === 1 && count.upTo === undefined && !count.ordinal;
}

function digits(value: number): string {
  const [whole = '', fraction] = String(value).split('.');
  return whole.replace(/\B(?=(?:\d{3})+$)/g, '.') + (fraction ? `,${fraction}` : '');
}
