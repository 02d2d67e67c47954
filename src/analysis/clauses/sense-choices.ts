import type { Entry } from '../../lexicon/entry.js';
import type { Constituent } from '../../rqlf/source.js';

/** How one of a word's senses was picked, kept for `explain`. */
export interface SenseChoice {
  senses: readonly Entry[];
  /** For each sense, its first condition that did not hold. */
  unmet: readonly (string | undefined)[];
  chosen: Entry | undefined;
}

/** Beside the analysis rather than in it, since no translation may depend on them. */
const choices = new WeakMap<Constituent, SenseChoice[]>();

export function recordChoice(testedAgainst: Constituent | undefined, choice: SenseChoice): void {
  if (!testedAgainst || choice.senses.every(({ when }) => when.length === 0)) return;
  if (!choices.get(testedAgainst)?.push(choice)) choices.set(testedAgainst, [choice]);
}

/** The choices whose conditions were tested against this clause or noun, in order. */
export const choicesAt = (value: Constituent): readonly SenseChoice[] => choices.get(value) ?? [];
