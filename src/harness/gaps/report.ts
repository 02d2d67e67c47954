import { NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { translateTurn } from '../../pipeline/translation.js';
import type { Machinery } from '../../pipeline/utterance.js';
import type { Language } from '../../rqlf/target.js';
import { groupBy } from '../clauses.js';
import { indent, section } from '../layout.js';
import { type Gap, itemsIn } from './count.js';
import { type Kind, TITLES } from './kinds.js';
import { readLine } from './stored.js';

export interface Selection {
  /** The first and the last rank. */
  ranks: readonly [number, number];
  top: number;
  minCount: number;
  /** As `readLine` gives them. */
  read: ReadonlySet<string>;
}

export interface RankedGap extends Gap {
  rank: number;
}

export interface ListedGap extends Omit<RankedGap, 'examples'> {
  examples: { source: string; translations: string[] }[];
}

/** The kinds whose items go away when the lexicon gets an entry for them. */
const CLOSABLE: readonly Kind[] = ['unknown', 'compound'];

function isOpen({ kind, item, examples }: Gap, machinery: Machinery): boolean {
  return !CLOSABLE.includes(kind) || examples.some((example) => itemsIn(example, [kind], machinery)[0]!.has(item));
}

/** Ranks are given before anything is left out, so that several people can share a list by ranges. */
export function selectGaps(gaps: readonly Gap[], selection: Selection, machinery: Machinery): RankedGap[] {
  const { ranks, top, minCount, read } = selection;
  return [...groupBy(gaps, ({ kind }) => kind).values()].flatMap((ofKind) => {
    const selected: RankedGap[] = [];
    for (const [at, gap] of ofKind.slice(ranks[0] - 1, ranks[1]).entries()) {
      if (selected.length >= top) break;
      if (gap.count >= minCount && !read.has(readLine(gap)) && isOpen(gap, machinery))
        selected.push({ ...gap, rank: ranks[0] + at });
    }
    return selected;
  });
}

/** Translates the first `count` examples of each item, each as a dialogue of its own. */
export function withTranslations(
  gaps: readonly RankedGap[],
  count: number,
  machineries: readonly Machinery[],
): ListedGap[] {
  const known = new Map<string, string[]>();
  const translationsOf = (source: string): string[] => {
    const translate = (machinery: Machinery): string =>
      translateTurn(source, '', NEW_DISCOURSE, machinery).translation.text;
    if (!known.has(source)) known.set(source, machineries.map(translate));
    return known.get(source)!;
  };
  return gaps.map((gap) => ({
    ...gap,
    examples: gap.examples.slice(0, count).map((source) => ({ source, translations: translationsOf(source) })),
  }));
}

export function gapsText(gaps: readonly ListedGap[]): string {
  const gapLines = ({ rank, item, count, examples }: ListedGap): string[] => [
    `${rank}. ${item} (${count})`,
    ...indent(examples.flatMap(({ source, translations }) => [source, ...indent(translations)])),
  ];
  const lists = [...groupBy(gaps, ({ kind }) => kind).values()].map((ofKind) =>
    section(TITLES[ofKind[0]!.kind], ofKind.flatMap(gapLines)).join('\n'),
  );
  return lists.join('\n\n') || 'Nothing to list.';
}

/** A row for each example, or for each item where there are none. */
export function gapsTsv(gaps: readonly ListedGap[], languages: readonly Language[]): string {
  const none = { source: '', translations: languages.map(() => '') };
  const rows = gaps.flatMap(({ kind, item, rank, count, examples }) =>
    (examples.length > 0 ? examples : [none]).map(({ source, translations }) => [
      kind,
      item,
      rank,
      count,
      source,
      ...translations,
    ]),
  );
  return [['kind', 'item', 'rank', 'count', 'ja', ...languages], ...rows].map((cells) => cells.join('\t')).join('\n');
}
