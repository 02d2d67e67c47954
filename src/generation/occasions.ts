import type { Phrase, Verbatim } from '../rqlf/target.js';

/** The text of a formula with `{0}` where its occasion goes, if it is thanks or an apology that has room for one. */
export type Placing = (text: string) => string | undefined;

const OF_SETTING = /^(?:in|at|bei|auf)(?:\+dat)?$/;

const isOccasion = (phrase: Phrase): boolean =>
  phrase.kind === 'prepositional' &&
  (phrase.position === 'when' || phrase.position === 'where' || OF_SETTING.test(phrase.preposition));

/** A formula's text, and the occasion that transfer has hung on it. */
function formulaOf(part: Phrase): [text: string, occasions: Phrase[]] | undefined {
  if (part.kind === 'verbatim') return part.slots || part.literal ? undefined : [part.text, []];
  if (part.kind !== 'word' || part.clauses?.length) return undefined;
  const modifiers = part.modifiers ?? [];
  const areBare = modifiers.every((item) => item.kind === 'prepositional' && /^(?:when)?$/.test(item.preposition));
  return areBare ? [part.lemma, modifiers] : undefined;
}

/** "At the party, thank you for your help" is "Thank you for your help at the party". */
export function withOccasionsInside(parts: readonly Phrase[], place: Placing): Phrase[] {
  const kept: Phrase[] = [];
  for (const part of parts) {
    const [written = '', own = []] = formulaOf(part) ?? [];
    const text = place(written);
    const before = text ? kept.splice(kept.findLastIndex((other) => !isOccasion(other)) + 1) : [];
    const occasions = [...before, ...own];
    kept.push(
      text && occasions.length > 0 ? ({ kind: 'verbatim', text, slots: [occasions] } satisfies Verbatim) : part,
    );
  }
  return kept;
}
