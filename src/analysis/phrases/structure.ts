import { settleAlternatives } from './alternatives.js';
import { findCauses } from './causes.js';
import { parse } from './dependencies.js';
import { toPhrases } from './grouping.js';
import { readingOf, segment } from '../words/lattice.js';
import { is, isCalled, isTime } from './phrase-traits.js';
import { entryOf, isAttributive, lastWord, OPENS_MATTER, type Phrase } from './phrases.js';
import { isMisread } from './misreadings.js';
import { narrowScopes } from './scope.js';
import type { Resources } from '../resources.js';
import type { TokenisedText } from '../words/tokens.js';
import type { Unit } from '../words/unit.js';

/** A sentence's phrases and their dependencies. */
export interface Structure {
  /** As the parser left them. */
  parsed: Phrase[];
  /** Their copies with scopes narrowed, which all that follows refers to. */
  phrases: Phrase[];
  roots: Phrase[];
  /** What each formula of thanks or apology is for. */
  causes: Map<Phrase, Phrase>;
  /** Roots that should have hung on something. */
  orphans: Phrase[];
  cost: number;
}

/** In the lattice's units: what a second reading may cost more, if it leaves one orphan fewer. */
const ORPHAN_COST = 18;
const MOST_ATTEMPTS = 3;
/** A longer sentence is read once, which keeps the time linear. */
const LONGEST_RETRIED = 120;

function findOrphans(roots: readonly Phrase[]): Phrase[] {
  const last = roots.findLast(({ kind }) => kind !== 'aside');
  return roots.filter((root) => {
    if (root.kind === 'aside') return lastWord(root).category === 'stray';
    if (root === last)
      return (
        root.kind !== 'predicate' &&
        roots.some((other) => other.kind === 'predicate' && !other.comma && isAttributive(other))
      );
    const closed =
      root.chain?.form === 'ending' || (root.comma && (root.kind === 'predicate' || (!root.role && !root.join)));
    const offered = root.role === 'を' && is(last, 'please');
    // 8時に駅前: a time and a place make an answer.
    const terse = isTime(root) && last?.kind === 'nominal';
    // まず、お部屋ですが、…
    const leadsIn = root.kind === 'adverb' && root === roots.find(({ kind }) => kind !== 'aside') && roots.length > 2;
    return (
      !leadsIn &&
      !closed &&
      !offered &&
      !terse &&
      !isCalled(root) &&
      !root.marks.includes('も') &&
      root.role !== OPENS_MATTER
    );
  });
}

function attempt(
  sentence: TokenisedText,
  resources: Resources,
  ruledOut: ReadonlySet<string>,
): Structure & { units: Unit[] } {
  const { units, cost } = segment(sentence, resources, ruledOut);
  const phrases = toPhrases(units, resources.lexicon);
  for (const phrase of phrases) {
    phrase.written = sentence.text.slice(phrase.start, phrase.chain?.end ?? phrase.end);
    phrase.patternHeads = resources.phrasebook?.headsOf(
      (entryOf(phrase)?.word ?? '') + (phrase.role ?? phrase.join ?? ''),
    );
  }
  settleAlternatives(phrases);
  parse(phrases, resources.lexicon);
  const narrowed = narrowScopes(phrases, resources.lexicon);
  const all = narrowed.filter(({ head }) => !head);
  const causes = findCauses(all, narrowed);
  const caused = new Set(causes.values());
  const roots = all.filter((root) => !caused.has(root));
  const orphans = findOrphans(roots);
  return {
    units,
    parsed: phrases,
    phrases: narrowed,
    roots,
    causes,
    orphans,
    cost: cost + ORPHAN_COST * orphans.length,
  };
}

/** The words most likely to blame for an orphan: the next one, which failed to be its head, and its own last. */
function suspects({ orphans, units }: Structure & { units: Unit[] }): string[] {
  const orphan = orphans.findLast(({ kind }) => kind !== 'aside');
  const next = orphan && units.find(({ start, category }) => start >= orphan.end && category !== 'comma');
  const blamed = orphan
    ? [next, units.findLast(({ end }) => end <= orphan.end), units.findLast(({ category }) => category !== 'symbol')]
    : [];
  return [...new Set(blamed.flatMap((unit) => (unit ? [readingOf(unit)] : [])))];
}

/** Segments and parses a sentence. If the cheapest words do not make a tree, it tries again without the likeliest culprits. */
export function structureOf(sentence: TokenisedText, resources: Resources): Structure {
  let best = attempt(sentence, resources, new Set());
  if (sentence.text.length > LONGEST_RETRIED) return best;
  const ruledOut = best.units.filter(isMisread).map(readingOf);
  if (ruledOut.length > 0) {
    const literal = attempt(sentence, resources, new Set(ruledOut));
    if (literal.orphans.length <= best.orphans.length) best = literal;
  }
  for (const suspect of suspects(best).slice(0, MOST_ATTEMPTS)) {
    const other = attempt(sentence, resources, new Set([...ruledOut, suspect]));
    if (other.orphans.length < best.orphans.length && other.cost < best.cost) best = other;
    if (best.orphans.length === 0) break;
  }
  return best;
}
