import { join } from 'node:path';
import { readDataFile } from '../../data-files.js';
import { hasAny } from '../../lexicon/entry.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { placeUnits } from './names/places.js';
import { matchAt } from './numbers.js';
import type { Spot } from './spot.js';
import { impliedParticle } from './time-units.js';
import { type Unit, UNIT_COST } from './unit.js';

/*
 * Search criteria pile up before a noun as clauses with no subject: 駐車場が無料で、予算が安めの宿. Both targets
 * say them as nouns, "with free parking and low prices", so the whole pile is one unit that is spelt out that way.
 */

interface Criterion {
  pattern: RegExp;
  nouns: string[];
}

const GOES_ON = /(?:っ?て|で|り|かつ|且つ|、)(?:、?かつ)?、?/y;
const ENDS = /(?:るような|[るのなた])?、?/y;
const SOME_PLACE = /ところ|所/y;
const DESCRIPTION = /[^、は]{1,14}?(?:[^あ]る|にある|[^ぁ-ん][のな]|め[のな])/y;
const MOST_CRITERIA = 5;

interface Criteria {
  rows: Criterion[];
  /** Matches wherever a row does, so that most positions take one test. */
  any: RegExp;
}

let table: Criteria | undefined;

function criteria(): Criteria {
  if (table) return table;
  const { text } = readDataFile(join(PACKAGE_ROOT, 'lexicon', 'criteria.txt'));
  const rows = [...text.matchAll(/^(?!#|pattern\t)(\S+)\t(\S+)/gm)].map(([, pattern = '', nouns = '']) => ({
    pattern: new RegExp(pattern, 'iy'),
    nouns: nouns.split(','),
  }));
  return (table = { rows, any: new RegExp(rows.map(({ pattern }) => pattern.source).join('|'), 'iy') });
}

interface Wish {
  end: number;
  nouns: readonly string[];
  /** The station that it should be near. */
  near: readonly Unit[];
}

/** The wish to be near the place whose name starts here. */
function nearTo(spot: Spot, word: string): Wish[] {
  const { start, lexicon } = spot;
  const end = start + word.length;
  const entries = lexicon.lookup(word, 'name');
  const listed: Unit = { category: 'name', start, end, word, entries, cost: 0 };
  const name = entries.length > 0 ? listed : placeUnits(spot).find((unit) => unit.end === end);
  return name ? [{ end, nouns: [], near: name.parts ?? [name] }] : [];
}

function wishAt(spot: Spot): Wish | undefined {
  const { text, start } = spot;
  if (!matchAt(criteria().any, text, start)) return undefined;
  const wishes = criteria().rows.flatMap(({ pattern, nouns }): Wish[] => {
    const [written, place] = matchAt(pattern, text, start) ?? [];
    if (!written) return [];
    const end = start + written.length;
    return place && nouns[0] === '-'
      ? nearTo({ ...spot, start: end - place.length }, place)
      : [{ end, nouns, near: [] }];
  });
  return wishes.sort((a, b) => b.end - a.end)[0];
}

function startsVenue({ text, lexicon }: Spot, position: number): boolean {
  const entry = lexicon.usual(lexicon.spellingsAt(text, position).at(-1) ?? '', 'n');
  return matchAt(SOME_PLACE, text, position) !== null || hasAny(entry, 'place', 'company', 'vehicle');
}

/** 駐車場が無料で、本が買える店: one more description may stand before the noun. */
function leadsToVenue(spot: Spot, position: number): boolean {
  const description = matchAt(DESCRIPTION, spot.text, position)?.[0];
  return description !== undefined && startsVenue(spot, position + description.length);
}

function speltOut(wishes: readonly Wish[], { start, lexicon }: Spot, end: number): Unit[] {
  const offers = [...new Set(wishes.flatMap(({ nouns }) => nouns))].flatMap((noun) => lexicon.usual(noun, 'n') ?? []);
  const near = wishes.find((wish) => wish.near.length > 0)?.near;
  const entries = lexicon.supplied('close-to');
  const nearby: Unit = { category: 'postposition', start: end, end, word: entries[0]?.word ?? '', entries, cost: 0 };
  const offering: Unit = { category: 'determiner', start, end, word: '', entries: [], cost: 0, offers };
  return [offering, ...(near ? [...near, nearby, impliedParticle('の', end)] : [])];
}

export function criterionUnits(spot: Spot): Unit[] {
  const { text, start } = spot;
  const wishes: Wish[] = [];
  const upTo = (end: number): Unit[] => {
    const word = text.slice(start, end);
    return [
      { category: 'determiner', start, end, word, entries: [], cost: UNIT_COST, parts: speltOut(wishes, spot, end) },
    ];
  };
  for (let wish = wishAt(spot); wish && wishes.length < MOST_CRITERIA;) {
    wishes.push(wish);
    const link = matchAt(GOES_ON, text, wish.end)?.[0] ?? '';
    const next = link ? wishAt({ ...spot, start: wish.end + link.length }) : undefined;
    const end = wish.end + (matchAt(ENDS, text, wish.end)?.[0].length ?? 0);
    const describes = /[るのなたい]、?$/.test(text.slice(wish.end - 1, end));
    if (!next && describes && startsVenue(spot, end)) return upTo(end);
    const rest = describes ? end : wish.end + link.length;
    if (!next && (describes || link) && leadsToVenue(spot, rest)) return upTo(rest);
    wish = next;
  }
  return [];
}
