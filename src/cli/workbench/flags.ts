import type { Language } from '../../rqlf/target.js';
import type { TranslatorFlags } from '../options.js';

export interface ExplainFlags extends TranslatorFlags {
  to: Language;
  format: 'text' | 'json';
  line?: number;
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
