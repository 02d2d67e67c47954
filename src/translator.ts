import { clockNow, parseNow } from './calendar/dates.js';
import { type Discourse, NEW_DISCOURSE } from './dialogue/discourse.js';
import { checkParticipants, type Participants, withParticipants } from './dialogue/participants.js';
import { toIcs } from './negotiation/ics.js';
import type { Appointments, ZoneOptions } from './negotiation/report.js';
import { appointmentsOf } from './pipeline/appointments.js';
import { type DatedTranslation as Translation, translateDatedTurn } from './pipeline/dated-turn.js';
import { loadMachinery, type TranslatorOptions } from './pipeline/machinery.js';
import type { Machinery } from './pipeline/utterance.js';

export interface TurnOptions {
  /** When it was said, as local time: `2027-03-01T09:00`. Default: the clock. */
  now?: string;
}

/** One dialogue. It remembers who spoke and what was mentioned. */
export interface Session {
  translate(utterance: string, speaker?: string, options?: TurnOptions): Translation;
  /** What has been agreed so far, and the other slots. */
  appointments(zones?: ZoneOptions): Appointments;
  /** The agreed appointment as an iCalendar file; undefined if there is none. */
  ics(zones?: ZoneOptions): string | undefined;
  /** States traits of people for the rest of this dialogue. Throws on an unknown trait. */
  describe(participants: Participants): void;
  /** Plain data; `translator.session(state)` continues from it. */
  readonly state: Discourse;
}

export interface Translator {
  /** Translates one utterance as a dialogue of its own. */
  translate(utterance: string, options?: TurnOptions): Translation;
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
    appointments: (zones) => appointmentsOf(state, machinery, zones),
    ics: (zones) => toIcs([appointmentsOf(state, machinery, zones)], machinery.language),
    translate(utterance, speaker = '', { now } = {}) {
      if (typeof utterance !== 'string' || typeof speaker !== 'string') {
        throw new TypeError('the utterance and the speaker must be strings');
      }
      const said = { text: utterance, speaker, now: now === undefined ? clockNow() : parseNow(now) };
      const turn = translateDatedTurn(said, state, machinery);
      state = turn.discourse;
      return turn.translation;
    },
  };
}

/** Loads the lexicon, rules and tokenizer for one target language. */
export async function createTranslator(options: TranslatorOptions): Promise<Translator> {
  const machinery = await loadMachinery(options);
  return {
    translate: (utterance, options) => openSession(machinery, NEW_DISCOURSE).translate(utterance, '', options),
    session: (state = NEW_DISCOURSE) => openSession(machinery, state),
  };
}
