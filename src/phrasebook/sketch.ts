import { modifiersOf } from '../analysis/traits.js';
import type { Argument, Constituent, Modifier } from '../rqlf/source.js';
import { dependentsOf } from './dependents.js';
import { type Pattern, respectOf, slotAt } from './pattern.js';
import { numberKey } from './stand-ins.js';

/* A reading in one line, to set a pattern beside a sentence: 予約する[want](を:部屋(の:{X})). */

type Slots = Pattern['slots'];

const numberOf = (value: unknown, slots: Slots): string => {
  const slot = slots.get(numberKey(value as number));
  return slot ? `{${slot.name}}` : typeof value === 'object' ? Object.values(value!).join(' ') : String(value);
};

function modifierSketch(modifier: Modifier, slots: Slots): string {
  if ('entry' in modifier) return modifier.entry.word;
  if ('affix' in modifier) return modifier.affix;
  if ('count' in modifier) {
    const { numeral, counter, vague, bound } = modifier.count;
    return [vague ?? numberOf(numeral.value, slots), counter?.word, bound].filter(Boolean).join(' ');
  }
  if ('value' in modifier)
    return `${modifier.type === 'of' ? modifier.role : modifier.type}:${valueSketch(modifier.value, slots)}`;
  return valueSketch(
    'clause' in modifier ? modifier.clause : 'quality' in modifier ? modifier.quality : modifier.adverb,
    slots,
  );
}

function headSketch(value: Constituent, slots: Slots): string {
  const slot = slotAt(value, slots);
  if (slot) return `{${slot.name}}`;
  if (value.kind === 'time')
    return Object.entries(value.time)
      .map(([field, number]) => `${field} ${numberOf(number, slots)}`)
      .join(' ');
  if (value.kind === 'person') return `person ${value.person}`;
  if (value.kind === 'formula') return `formula ${value.word}`;
  return 'word' in value
    ? value.word
    : value.kind === 'text'
      ? value.text
      : value.kind === 'coordination'
        ? value.conjunction
        : 'gap';
}

function valueSketch(value: Constituent, slots: Slots): string {
  const link = value.kind === 'clause' && value.link !== 'main' ? `>${value.link}` : '';
  const asks = value.kind === 'clause' && value.question ? '?' : '';
  const forms = [...('operators' in value ? value.operators : []), respectOf(value), asks, link].filter(Boolean);
  const inner =
    value.kind === 'coordination'
      ? value.items
      : value.kind === 'formula' && value.cause
        ? [value.cause]
        : value.kind === 'quality' || value.kind === 'adverb'
          ? value.adverbs
          : [];
  const parts = [
    ...(value.kind === 'clause' ? dependentsOf(value).map((part) => sketch(part, slots)) : []),
    ...modifiersOf(value).map((modifier) => modifierSketch(modifier, slots)),
    ...inner.map((item) => valueSketch(item, slots)),
  ];
  return (
    headSketch(value, slots) +
    (forms.length > 0 ? `[${forms.join(' ')}]` : '') +
    (parts.length > 0 ? `(${parts.join(', ')})` : '')
  );
}

export function sketch({ role, marks, value }: Argument, slots: Slots = new Map()): string {
  const label = [['linked', 'adverb', 'formula'].includes(role) ? '' : role, ...marks].filter(Boolean).join('+');
  return (label && `${label}:`) + valueSketch(value, slots);
}
