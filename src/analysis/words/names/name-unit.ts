import { madeEntry } from '../made-entry.js';
import type { Spot } from '../spot.js';
import { type Unit, UNIT_COST } from '../unit.js';

export type NameKind = 'building' | 'firm' | 'region';

const CLASSES: Record<NameKind, string[]> = {
  building: ['entity', 'concrete', 'place', 'building'],
  firm: ['entity', 'concrete', 'agent', 'organisation', 'company'],
  region: ['entity', 'concrete', 'place', 'region'],
};
const FLAGS: Record<NameKind, string[]> = { building: ['en:at', 'de:the'], firm: ['en:at', 'de:bei'], region: [] };

/** A name that was put together from the text, with the entry that it would have in the lexicon. */
export function nameUnit({ text, start }: Spot, end: number, kind: NameKind, latin: string, cost = UNIT_COST): Unit {
  const word = text.slice(start, end);
  const gender = kind === 'building' ? 'n' : '';
  const entry = madeEntry(word, {
    pos: 'name',
    classes: CLASSES[kind],
    en: latin,
    de: latin,
    gender,
    flags: FLAGS[kind],
  });
  // Without an entry, a character that has no reading is reported.
  const entries = latin.includes('[U+') ? [] : [entry];
  return {
    category: 'name',
    start,
    end,
    word,
    entries,
    latin,
    nameType: kind === 'firm' ? 'organisation' : 'place',
    cost,
  };
}
