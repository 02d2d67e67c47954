import { join } from 'node:path';
import { type DataFile, filesIn, readDataFile } from '../data-files.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Language } from '../rqlf/target.js';
import { compound } from '../rqlf/term.js';
import type { Domain } from './domains.js';
import type { Rule } from './engine.js';
import { parseRules } from './rules.js';

export const STRATEGIES = ['combined', 'siegel', 'murata-nagao', 'bond'] as const;

export type Strategy = (typeof STRATEGIES)[number];

const FOLDER = join(PACKAGE_ROOT, 'transfer-rules');

/** The rule files in the order they are tried: domains, the phrasebook, one language's, both, the general ones. */
export function ruleFiles(language: Language, domains: readonly Domain[]): DataFile[] {
  const shipped = ['phrasebook', language, 'common', 'general', 'negotiation']
    .flatMap((folder) => filesIn(join(FOLDER, folder), '.pl'))
    .map(readDataFile);
  return [...domains.flatMap((domain) => domain.rules(language)), ...shipped];
}

export function loadRules(language: Language, domains: readonly Domain[], strategy: Strategy): Rule[] {
  const settings = [
    compound('target', language),
    compound('strategy', strategy),
    ...domains.map(({ name }) => compound('domain', name)),
  ];
  return [
    ...settings.map((head) => ({ head, body: 'true', file: 'settings', line: 0 })),
    ...ruleFiles(language, domains).flatMap(({ text, name }) => parseRules(text, name)),
  ];
}
