import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import { usualSense } from '../../lexicon/lexicon.js';
import type { Lexeme, Name } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { isKatakana } from '../sentences.js';
import { romaniseName } from '../words/romanise.js';
import type { Unit } from '../words/unit.js';

/* Words and compounds that are a name as a whole. */

export function nameOf(units: readonly Unit[], title: Entry | undefined, builder: Builder): Name {
  const [first, ...rest] = units.map((unit): Lexeme => {
    const entry = unit.category === 'name' ? usualSense(unit.entries) : undefined;
    if (entry) return { word: entry.word, entry };
    const romanised =
      unit.category === 'text'
        ? unit.word
        : (unit.latin ?? romaniseName(builder.sentence.reading(unit.start, unit.end)));
    return { word: unit.word, romanised };
  }) as [Lexeme, ...Lexeme[]];
  const last = units.at(-1);
  const known = usualSense(last?.entries ?? []);
  const byEntry = has(known, 'person') ? 'person' : has(known, 'organisation') ? 'organisation' : known && 'place';
  const type = title && !has(known, 'organisation') ? 'person' : (byEntry ?? last?.nameType ?? 'person');
  return { kind: 'name', ...first, type, rest, ...(title && type === 'person' && { title }), modifiers: [] };
}

export const isPersonalName = (unit: Unit): boolean =>
  unit.category === 'name' && (unit.nameType === 'person' || has(unit.entries[0], 'person'));

export const isPlaceName = (unit: Unit): boolean =>
  unit.category === 'name' &&
  (unit.entries.length > 0
    ? has(unit.entries[0], 'region')
    : unit.nameType === 'place' && /[\u4e00-\u9fff]/.test(unit.word));

/** 森さん, 佐藤部長, 青葉電機: a compound that is a name as a whole. */
export function asName(units: readonly Unit[], builder: Builder): Name | undefined {
  const last = units.at(-1) as Unit;
  const before = units.slice(0, -1);
  const entry = usualSense(last.entries);
  // 京都府宇治市 is Uji in Kyoto.
  if (before.length > 0 && units.every(isPlaceName)) {
    return {
      ...nameOf([last], undefined, builder),
      modifiers: [{ type: 'of', role: 'の', value: asName(before, builder) as Name }],
    };
  }
  if (units.every(({ category }) => category === 'name')) return nameOf(units, undefined, builder);
  if (before.length === 0) return undefined;
  if (last.category === 'title') {
    const named = before.at(-1) as Unit;
    const common = named.category !== 'name' && hasAny(usualSense(named.entries), 'agent', 'building');
    // Foreigners are called by their given names, which take no title.
    const given = has(entry, 'suffix') && before.every(({ word }) => isKatakana(word));
    return common
      ? undefined
      : { ...nameOf(before, given ? undefined : entry, builder), ...(given && { type: 'person' as const }) };
  }
  if (
    has(entry, 'rank') &&
    before.every((unit) => isPersonalName(unit) || (unit.category === 'name' && unit.entries.length === 0))
  ) {
    return nameOf(before, entry, builder);
  }
  if (before[0]?.category === 'name' && (last.entries.length === 0 || has(entry, 'firm')) && last.category === 'noun') {
    return { ...nameOf(units, undefined, builder), type: 'organisation' };
  }
  return undefined;
}

/** 青葉電機の田中: a compound before a person's name names the firm, unless its head is a department or a post. */
export function asFirm(units: readonly Unit[], builder: Builder): Name | undefined {
  const entry = usualSense(units.at(-1)?.entries ?? []);
  const describes = hasAny(entry, 'agent', 'place', 'suffix');
  if (
    units.length < 2 ||
    (describes && !has(entry, 'firm')) ||
    units.some(({ category }) => category !== 'noun' && category !== 'name')
  )
    return undefined;
  const whole = { ...(units[0] as Unit), end: (units.at(-2) as Unit).end, category: 'noun' as const };
  return { ...nameOf([whole, units.at(-1) as Unit], undefined, builder), type: 'organisation' };
}

/** さくら歯科: before a firm or a building, a flower or a word in hiragana is its name. */
export function withProperName(units: readonly Unit[]): Unit[] {
  const [first, last] = units;
  const entry = usualSense(last?.entries ?? []);
  const isNamed = hasAny(entry, 'building', 'company', 'institution') && !has(entry, 'suffix');
  if (units.length !== 2 || first?.category !== 'noun' || !last || !isNamed) return [...units];
  const meaning = usualSense(first.entries);
  const fanciful = /^[ぁ-ん]{2,}$/.test(first.word)
    ? !hasAny(meaning, 'food', 'artifact')
    : !meaning && isKatakana(first.word);
  return fanciful ? [{ ...first, category: 'name', entries: [], nameType: 'organisation' }, last] : [...units];
}
