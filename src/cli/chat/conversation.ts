import { type Discourse, NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { type Participant, withParticipants } from '../../dialogue/participants.js';
import { discourseFor, type SavedSession } from '../../io/session-file.js';
import { loadMachinery, type TranslatorOptions } from '../../pipeline/machinery.js';
import { translateTurn, type Turn } from '../../pipeline/translation.js';
import type { Machinery } from '../../pipeline/utterance.js';
import type { Language } from '../../rqlf/target.js';
import type { Target } from './flags.js';

const MOST_UNDOS = 100;

/** An utterance in one target language, with all that is needed to explain it. */
export interface Rendering {
  turn: Turn;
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
  ) {
    this.now = { ...saved, last: [] };
  }

  get saved(): SavedSession {
    return { discourses: this.now.discourses, speaker: this.now.speaker };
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
    const last = this.machineries.map((machinery) => {
      const before = this.discourse(machinery.language);
      return {
        turn: translateTurn(utterance, this.now.speaker ?? '', before, machinery, { trace: true }),
        before,
        machinery,
      };
    });
    const discourses = Object.fromEntries(last.map(({ machinery, turn }) => [machinery.language, turn.discourse]));
    this.now = { ...this.now, discourses, last };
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
