import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../lexicon/entry.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { compound, type Term } from '../rqlf/term.js';
import { cueNames, features, isOpen, wordFeature } from './features.js';
import { decodeUsageModel, OUTCOMES, predict, type UsageModel } from './model.js';

const SHIPPED = join(PACKAGE_ROOT, 'models', 'articles.model');
const ARTICLES = OUTCOMES.indexOf('possessed');

let shipped: UsageModel | undefined;

/**
 * What translators made of this noun among these cues, as more cues: `usage(Outcome, Percent)` for the likeliest article,
 * `definite_share(Percent)` and `usually_possessed(Percent)`.
 * None for a noun that the corpus lacks. The rules decide what follows.
 */
export function usageCues(entry: Entry | undefined, cues: readonly Term[], neighbours: readonly string[]): Term[] {
  if (entry?.pos !== 'n') return [];
  shipped ??= decodeUsageModel(readFileSync(SHIPPED, 'utf8'), SHIPPED);
  const names = [...cueNames(cues), ...neighbours];
  if (!shipped.has(wordFeature(entry)) || !isOpen(names)) return [];
  const odds = predict(shipped, features(entry, names));
  const articles = odds.slice(0, ARTICLES);
  const best = Math.max(...articles);
  const total = articles.reduce((a, b) => a + b);
  return [
    compound('usage', OUTCOMES[articles.indexOf(best)]!, Math.round((100 * best) / total)),
    compound('definite_share', Math.round((100 * articles[0]!) / total)),
    compound('usually_possessed', Math.round(100 * odds[ARTICLES]!)),
  ];
}
