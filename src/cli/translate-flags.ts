import type { InputOptions } from '../io/input.js';
import type { Language } from '../rqlf/target.js';
import type { TranslatorFlags } from './options.js';

export interface TranslateFlags extends TranslatorFlags, InputOptions {
  to: Language;
  format: 'text' | 'jsonl';
  output?: string;
  isolated?: boolean;
  session?: string;
  now?: string;
  jobs: number | 'auto';
  quiet?: boolean;
}
