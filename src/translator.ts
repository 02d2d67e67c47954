import { type Discourse, NEW_DISCOURSE } from './dialogue/discourse.js';
import { checkParticipants, type Participants, withParticipants } from './dialogue/participants.js';
import { loadMachinery, type TranslatorOptions } from './pipeline/machinery.js';
import { translateTurn, type Translation } from './pipeline/translation.js';
import type { Machinery } from './pipeline/utterance.js';

/** One dialogue. It remembers who spoke and what was mentioned. */
export interface Session {
  translate(utterance: string, speaker?: string): Translation;
  /** States traits of people for the rest of this dialogue. Throws on an unknown trait. */
  describe(participants: Participants): void;
  /** Plain data; `translator.session(state)` continues from it. */
  readonly state: Discourse;
}

export interface Translator {
  /** Translates one utterance as a dialogue of its own. */
  translate(utterance: string): Translation;
  session(state?: Discourse): Session;
}

function openSession(machinery: Machinery, start: Discourse): Session {
  let state = start;
  return {
    get state() {
      return state;
    },
    describe(participants) {
      state = withParticipants(state, checkParticipants(participants));
    },
    translate(utterance, speaker = '') {
      if (typeof utterance !== 'string' || typeof speaker !== 'string') {
        throw new TypeError('the utterance and the speaker must be strings');
      }
      const turn = translateTurn(utterance, speaker, state, machinery);
      state = turn.discourse;
      return turn.translation;
    },
  };
}

/** Loads the lexicon, rules and tokenizer for one target language. */
export async function createTranslator(options: TranslatorOptions): Promise<Translator> {
  const machinery = await loadMachinery(options);
  return {
    translate: (utterance) => openSession(machinery, NEW_DISCOURSE).translate(utterance),
    session: (state = NEW_DISCOURSE) => openSession(machinery, state),
  };
}
