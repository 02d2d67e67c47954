import type { Discourse } from '../dialogue/discourse.js';
import type { Explanation } from '../harness/explanation.js';
import type { TranslatorOptions } from '../pipeline/machinery.js';
import type { Translation } from '../pipeline/translation.js';
import type { Language } from '../rqlf/target.js';
import type { DecidingRules } from './deciding-rules.js';
import type { Highlight } from './highlights.js';

/* What crosses between the HTTP thread and the workers. */

/** Without an engine, each request gets the one that suits its size. */
export type WorkerSettings = Omit<TranslatorOptions, 'to' | 'tokenizer'>;

export interface TextsRequest {
  texts: string[];
  target: Language;
  format: 'text' | 'html';
  alternatives: number;
}

export interface TranslatedText {
  text: string;
  alternatives: string[];
}

export interface TurnRequest {
  utterance: string;
  speaker: string;
  target: Language;
  state: Discourse;
}

export interface TurnResponse {
  speaker: string;
  translation: Translation;
  highlights: Highlight[];
  explanation: Omit<Explanation, keyof Translation> & { decidingRules: DecidingRules[] };
  state: Discourse;
}

export interface Tasks {
  ready(): Promise<void>;
  texts(request: TextsRequest): Promise<TranslatedText[]>;
  turn(request: TurnRequest): Promise<TurnResponse>;
}

export type Task = { [Name in keyof Tasks]: { name: Name; request: Parameters<Tasks[Name]>[0] } }[keyof Tasks];

/** An error loses its class between threads, so one that is the user's to mend comes back as data. */
export type Outcome<Result> = { result: Result } | { refusal: string; exitCode: 1 | 2 };
