import { compoundVerb, conversionVerb } from '../../lexicon/derivation.js';
import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Table } from '../../lexicon/tables.js';
import { inflectedUnits, STEM_ENDINGS } from './predicate-units.js';
import { type Stem, stemsAt, verbStems } from './stems.js';
import type { Spot } from './spot.js';
import { type Unit, UNIT_COST } from './unit.js';

export const SECOND_VERBS: Table = {
  name: 'second-verb',
  keysOf: (entry) => (entry.pos === 'adv' && has(entry, 'second-verb') ? [''] : []),
};

/* Predicates made by productive word formation. Each costs more than an entry of its own, and less than two words. */

const COST = UNIT_COST + 5;
const LONGEST_BASE = 10;

/** What a prefix does to a verbal noun or a な adjective: 再確認する, 未確認の, 非効率な. */
const PREFIXES = new Map<string, { takes: string; form?: string; effects: string[] }>([
  ['再', { takes: 'verbal', effects: ['again'] }],
  ['未', { takes: 'verbal', form: 'auxnoun', effects: ['resultative', 'not'] }],
  ['非', { takes: 'na', effects: ['not'] }],
  ['不', { takes: 'na', effects: ['not'] }],
]);

const predicatesOnly = (units: Unit[]): Unit[] => units.filter(({ chain }) => chain && chain.form !== 'bare');

function prefixed(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const prefix = text.charAt(start);
  const rule = PREFIXES.get(prefix);
  if (!rule) return [];
  return stemsAt(text, start + 1, lexicon)
    .filter(({ form }) => form === rule.takes)
    .flatMap((stem) => {
      const derived = { ...stem, text: prefix + stem.text, form: rule.form ?? stem.form, effects: rule.effects };
      return predicatesOnly(
        inflectedUnits(spot, derived, lexicon.lookup(stem.word, stem.category === 'verb' ? 'v' : 'adj'), COST),
      );
    });
}

/** 簡略化する, データ化する. */
function converted(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const suffix = text.indexOf('化', start + 2);
  if (suffix < 0 || suffix > start + LONGEST_BASE) return [];
  const written = text.slice(start, suffix);
  const base = lexicon.usual(written, 'adj') ?? lexicon.usual(written, 'n');
  if (!base || base.en.startsWith('v:') || base.de.startsWith('v:')) return [];
  const entry = conversionVerb(base);
  const stem: Stem = { text: `${written}化`, word: entry.word, category: 'verb', form: 'verbal', penalty: 0 };
  return predicatesOnly(inflectedUnits(spot, stem, [entry], COST));
}

const secondVerbs = new WeakMap<Lexicon, Map<string, [Stem, Entry][]>>();

/** By their first character. */
function secondVerbsOf(lexicon: Lexicon): Map<string, [Stem, Entry][]> {
  let index = secondVerbs.get(lexicon);
  if (index) return index;
  secondVerbs.set(lexicon, (index = new Map()));
  for (const entry of lexicon.by(SECOND_VERBS).find('')) {
    for (const spelling of entry.spellings) {
      const [stem] = verbStems(spelling, entry.word) as [Stem];
      index.set(spelling.charAt(0), [...(index.get(spelling.charAt(0)) ?? []), [stem, entry]]);
    }
  }
  return index;
}

/** 運び込む, 持ち去る: the second verb gives a direction. */
function compounded(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const seconds = secondVerbsOf(lexicon);
  const mayFollow = (offset: number): boolean => seconds.has(text.charAt(start + offset));
  if (text.charAt(start) < '\u4e00' || !(mayFollow(1) || mayFollow(2) || mayFollow(3))) return [];
  return stemsAt(text, start, lexicon).flatMap((stem) => {
    const ending = stem.text && stem.form !== 'verbal' ? STEM_ENDINGS.get(stem.form) : undefined;
    const joint = start + stem.text.length + (ending?.length ?? 0);
    if (ending === undefined || !text.startsWith(stem.text + ending, start)) return [];
    return (seconds.get(text.charAt(joint)) ?? [])
      .filter(([second]) => text.startsWith(second.text, joint))
      .flatMap(([second, particle]) => {
        const word = stem.text + ending + second.word;
        const first = lexicon.usual(stem.word, 'v');
        if (!first || first.plain) return [];
        const whole = { ...second, word, text: stem.text + ending + second.text };
        return inflectedUnits(spot, whole, [compoundVerb(first, particle, word)], COST + stem.penalty + 2);
      });
  });
}

export function derivedUnits(spot: Spot): Unit[] {
  return [...prefixed(spot), ...converted(spot), ...compounded(spot)];
}
