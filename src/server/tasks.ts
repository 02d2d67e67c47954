import type { Discourse } from '../dialogue/discourse.js';
import type { Explanation } from '../harness/explanation.js';
import type { Speech, Translated } from '../io/speech.js';
import type { Appointments, ZoneOptions } from '../negotiation/report.js';
import type { DatedTranslation } from '../pipeline/dated-turn.js';
import type { TranslatorOptions } from '../pipeline/machinery.js';
import type { Translation } from '../pipeline/translation.js';
import type { Language } from '../rqlf/target.js';
import type { EngineName } from '../transfer/engine.js';
import type { DecidingRules } from './deciding-rules.js';
import type { Highlight } from './highlights.js';
import type { Part } from './html-runs.js';

/* What crosses between the main thread and the workers. */

/** From about this many characters in a request on, SWI-Prolog makes up for its slower start. */
export const BULK_CHARACTERS = 1000;

/** Without an engine, each request gets the one that suits its size. */
export type WorkerSettings = Omit<TranslatorOptions, 'to' | 'tokenizer'> & {
  /** The languages to load at the start; both unless given. */
  targets?: Language[];
};

/** The least that a worker does at a time: an utterance, or a paragraph of HTML. */
export type Step = Speech | { kind: 'html'; parts: Part[] };

export interface StepResult {
  translated?: Translated;
  alternatives?: string[];
  html?: string;
}

export interface SliceRequest {
  steps: Step[];
  discourse: Discourse;
  target: Language;
  /** The one that suits the whole request. */
  engine: EngineName;
  alternatives?: number;
  /** After this long the worker starts no further step. */
  milliseconds?: number;
}

export interface SliceResponse {
  /** For the first steps, at least one. */
  results: StepResult[];
  discourse: Discourse;
}

export interface TurnRequest {
  utterance: string;
  speaker: string;
  target: Language;
  state: Discourse;
  now: string;
}

export interface AppointmentsRequest {
  state: Discourse;
  target: Language;
  zones: ZoneOptions;
}

export interface TurnResponse {
  speaker: string;
  translation: DatedTranslation;
  highlights: Highlight[];
  explanation: Omit<Explanation, keyof Translation> & { decidingRules: DecidingRules[] };
  state: Discourse;
}

export interface Tasks {
  ready(): Promise<void>;
  slice(request: SliceRequest): Promise<SliceResponse>;
  turn(request: TurnRequest): Promise<TurnResponse>;
  appointments(request: AppointmentsRequest): Promise<Appointments>;
}

export type Task = { [Name in keyof Tasks]: { name: Name; request: Parameters<Tasks[Name]>[0] } }[keyof Tasks];

/** An error loses its class between threads, so one that is the user's to mend comes back as data. */
export type Outcome<Result> = { result: Result } | { refusal: string; exitCode: 1 | 2 };
