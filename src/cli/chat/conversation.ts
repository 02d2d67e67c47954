import { clockNow } from '../../calendar/dates.js';
import { type Discourse, NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { type Participant, withParticipants } from '../../dialogue/participants.js';
import { discourseFor, type SavedSession } from '../../io/session-file.js';
import { MOST_SAVED_TURNS } from '../../io/session-transcript.js';
import type { Appointments } from '../../negotiation/report.js';
import { appointmentsOf } from '../../pipeline/appointments.js';
import { type DatedTurn, translateDatedTurn } from '../../pipeline/dated-turn.js';
import { loadMachinery, type TranslatorOptions } from '../../pipeline/machinery.js';
import type { Machinery } from '../../pipeline/utterance.js';
import type { Language } from '../../rqlf/target.js';
import type { Target } from './flags.js';

const MOST_UNDOS = 100;

/** An utterance in one target language, with all that is needed to explain it. */
export interface Rendering {
  turn: DatedTurn;
  before: Discourse;
  machinery: Machinery;
}

interface Moment extends SavedSession {
  otherSpeaker?: string;
  last: Rendering[];
}

/** The state of a chat, apart from the terminal. */
export class Conversation {
  private now: Moment;
  private readonly past: Moment[] = [];
  private machineries: Machinery[] = [];

  constructor(
    private readonly options: Omit<TranslatorOptions, 'to'>,
    saved: SavedSession,
    /** The dialogue's local time, if it is not the clock's. */
    private readonly localTime?: string,
  ) {
    this.now = { ...saved, last: [] };
  }

  get saved(): SavedSession {
    return { discourses: this.now.discourses, speaker: this.now.speaker, transcript: this.now.transcript };
  }

  get last(): readonly Rendering[] {
    return this.now.last;
  }

  get languages(): Language[] {
    return this.machineries.map(({ language }) => language);
  }

  discourse(language: Language): Discourse {
    return discourseFor(this.now, language) ?? NEW_DISCOURSE;
  }

  appointments(secondTimezone?: string): [Language, Appointments][] {
    return this.machineries.map((machinery) => [
      machinery.language,
      appointmentsOf(this.discourse(machinery.language), machinery, { secondTimezone }),
    ]);
  }

  async setTarget(target: Target): Promise<void> {
    await this.load(target === 'both' ? ['de', 'en'] : [target], this.machineries);
  }

  /** If the edited files have errors, the rules in use stay. */
  async reload(): Promise<void> {
    await this.load(this.languages, []);
  }

  /** Without a name, the two latest speakers change places. */
  switchSpeaker(name?: string): string {
    const { speaker, otherSpeaker } = this.now;
    const next = name ?? otherSpeaker ?? (speaker === 'B' ? 'A' : 'B');
    if (next !== speaker) this.now = { ...this.now, speaker: next, otherSpeaker: speaker };
    return next;
  }

  describe(participant: Participant): void {
    const described = this.languages.map((to) => [to, withParticipants(this.discourse(to), [participant])] as const);
    this.remember();
    this.now = { ...this.now, discourses: Object.fromEntries(described) };
  }

  say(utterance: string, speaker: string | undefined): readonly Rendering[] {
    this.remember();
    if (speaker !== undefined) this.switchSpeaker(speaker);
    const said = { text: utterance, speaker: this.now.speaker, now: this.localTime ?? clockNow() };
    const last = this.machineries.map((machinery) => {
      const before = this.discourse(machinery.language);
      return {
        turn: translateDatedTurn(said, before, machinery, { trace: true }),
        before,
        machinery,
      };
    });
    const discourses = Object.fromEntries(last.map(({ machinery, turn }) => [machinery.language, turn.discourse]));
    const translated = last.filter(({ turn }) => !turn.translation.language);
    const translations = Object.fromEntries(
      translated.map(({ machinery, turn }) => [machinery.language, turn.translation.text]),
    );
    const saved = { speaker: said.speaker, source: utterance, translations, at: said.now };
    const transcript = [...(this.now.transcript ?? []), saved].slice(-MOST_SAVED_TURNS);
    this.now = { ...this.now, discourses, last, transcript };
    return last;
  }

  reset(): void {
    this.remember();
    this.now = { discourses: {}, last: [] };
  }

  /** False if there is nothing to take back. */
  undo(): boolean {
    const earlier = this.past.pop();
    if (earlier) this.now = earlier;
    return earlier !== undefined;
  }

  private remember(): void {
    if (this.past.push(this.now) > MOST_UNDOS) this.past.shift();
  }

  private async load(languages: readonly Language[], loaded: readonly Machinery[]): Promise<void> {
    const machineries: Machinery[] = [];
    for (const to of languages) {
      machineries.push(
        loaded.find(({ language }) => language === to) ?? (await loadMachinery({ ...this.options, to })),
      );
    }
    this.machineries = machineries;
  }
}
