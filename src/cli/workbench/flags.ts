import { InvalidArgumentError, Option } from 'commander';
import type { Kind } from '../../harness/gaps/kinds.js';
import type { Language } from '../../rqlf/target.js';
import type { TranslatorFlags } from '../options.js';

export interface ExplainFlags extends TranslatorFlags {
  to: Language;
  format: 'text' | 'json';
  line?: number;
  now?: string;
  verbose?: boolean;
  whyNot?: string;
  alternatives?: number;
}

export interface EvalFlags extends TranslatorFlags {
  to?: Language;
  format: 'text' | 'json';
  limit?: number;
  top: number;
  save?: string;
  against?: string;
  encoding?: string;
}

export interface CheckFlags {
  examples?: boolean;
  domain?: string[];
  format: 'text' | 'json';
}

export interface TestFlags extends TranslatorFlags {
  to?: Language;
  accept?: boolean;
  watch?: boolean;
  verbose?: boolean;
  junit?: string;
  coverage?: boolean;
  coverageOf?: string;
  minCoverage?: number;
  compareEngines?: boolean;
}

export interface GapsFlags extends TranslatorFlags {
  to?: Language;
  kind?: Kind[];
  ranks?: [number, number];
  top?: number;
  minCount: number;
  examples: number;
  equalWeight?: boolean;
  sample?: number;
  save?: string;
  read?: string[];
  markRead?: boolean;
  format: 'text' | 'tsv';
  encoding?: string;
}

export function languageOption(description: string): Option {
  return new Option('--to <language>', description).choices(['de', 'en']);
}

export function formatOption(): Option {
  return new Option('--format <format>', 'output format').choices(['text', 'json']).default('text');
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

export function percentage(value: string): number {
  const number = /^\d+(?:\.\d+)?%?$/.test(value) ? parseFloat(value) : NaN;
  if (!(number <= 100)) throw new InvalidArgumentError('Give a percentage from 0 to 100.');
  return number;
}
