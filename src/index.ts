export type { Tokenizer } from './analysis/tokenizer.js';
export type { Discourse } from './dialogue/discourse.js';
export type { SpeechAct } from './dialogue/speech-acts.js';
export type { TranslatorOptions } from './pipeline/machinery.js';
export type { Guess, Translation } from './pipeline/translation.js';
export type { NounPhraseDecision } from './transfer/derivation.js';
export { createTranslator, type Session, type Translator } from './translator.js';
