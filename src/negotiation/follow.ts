import type { Talk } from '../analysis/talk/index.js';
import type { CuedTime, Stretch } from '../analysis/talk/stretches.js';
import { type Moment, momentOf } from '../calendar/dates.js';
import type { Setting } from '../calendar/days.js';
import { namesDay } from '../calendar/mention.js';
import { resolve } from '../calendar/resolve.js';
import { endOf, type Span, startOf } from '../calendar/span.js';
import type { SpeechAct } from '../dialogue/speech-acts.js';
import { compound, isCompound, isList, type Term } from '../rqlf/term.js';
import type { Engine } from '../transfer/engine.js';
import { type Agenda, focusOf, isLive, LONGEST_QUOTE, MOST_SLOTS } from './agenda.js';
import { withDetails } from './details.js';
import { type Named, slotFacts } from './facts.js';
import { applyMove, type Table } from './moves.js';

/** A time expression on the calendar, in local time: `2027-03-04` or `2027-03-04T10:00`. */
export interface ResolvedTime {
  text: string;
  start: string;
  end?: string;
  /** Where it is ambiguous: every start that it may have, the chosen one first. */
  readings?: string[];
}

/** A move in the negotiation, with the name that its rule gives as the reason. */
export interface Move {
  text: string;
  move: string;
  start: string;
  reason: string;
}

export interface Said {
  /** Only for quoting it. */
  text: string;
  speaker: string;
  now: string;
  line?: number;
  talk: Talk;
  /** Of each sentence. */
  speechActs: readonly SpeechAct[];
}

export interface Followed {
  agenda: Agenda;
  times: ResolvedTime[];
  moves: Move[];
  warnings: string[];
}

const MOVES = { variable: 'Moves' };
/** A line with more is a table, and no offer. Its times are still resolved. */
const MOST_STRETCHES = 40;
const MOST_TIMES = 12;

class Follower {
  readonly times: ResolvedTime[] = [];
  readonly moves: Move[] = [];
  readonly warnings: string[] = [];
  /** The time named last in this turn, and in this sentence. */
  private inTurn?: Span;
  private inSentence?: Span;

  constructor(
    private readonly said: Said,
    private readonly table: Table,
    private readonly engine: Engine,
  ) {}

  follow(stretches: readonly Stretch[]): void {
    const cues = stretches.map((stretch) => stretch.cues);
    const now = momentOf(this.said.now);
    if (cues.some((found) => found.includes('evening'))) this.table.agenda.evening = true;
    const corrects = cues.some((found) => found.includes('correct'));
    stretches.forEach((stretch, index) => {
      const own = stretch.cues;
      const named = stretch.times.flatMap((time) => this.name(time, now, own.includes('past') && !corrects) ?? []);
      // A sentence's act is that of its last clause.
      const act = this.said.speechActs[stretch.sentence ?? -1] ?? 'inform';
      if (
        (named.length > 0 || own.length > 0 || act !== 'inform') &&
        index < MOST_STRETCHES &&
        named.length <= MOST_TIMES
      ) {
        this.move(stretch, named, [
          compound('speech_act', act),
          ...own.map((cue) => compound('cue', cue)),
          ...cues.slice(0, index).map((found) => compound('earlier_cues', found)),
          ...cues.slice(index + 1, MOST_STRETCHES).map((found) => compound('later_cues', found)),
        ]);
      }
      if (stretch.endsSentence) this.inSentence = undefined;
    });
  }

  private name({ text, time, cues }: CuedTime, now: Moment, past: boolean): Named | undefined {
    const { agenda } = this.table;
    const focus = this.inSentence ?? focusOf(agenda);
    const known = agenda.slots
      .filter((slot) => isLive(slot) || slot.status === 'dropped')
      .map(({ when }) => when)
      .reverse();
    const offered = this.inSentence
      ? []
      : agenda.slots
          .filter(isLive)
          .map(({ when }) => when)
          .reverse();
    const clocked = agenda.slots.findLast(({ when, proposed }) => proposed && when.clock)?.when;
    const setting: Setting = {
      now,
      focus,
      named: this.inTurn ?? agenda.last,
      pointedAt: this.inTurn ?? focus,
      known,
      offered,
      clocked,
      past,
      evening: agenda.evening,
    };
    const { span, others = [], problem } = resolve(time, setting);
    if (problem) this.warnings.push(`date: ${text}: ${problem}`);
    if (!span) return undefined;
    const [first, last] = [startOf(span), endOf(span)];
    this.times.push({
      text,
      start: first,
      ...(last && { end: last }),
      ...(others.length > 0 && { readings: [first, ...others] }),
    });
    this.inTurn = this.inSentence = span;
    const isOver = (last ?? first) < this.said.now.slice(0, (last ?? first).length) && !span.undated;
    const roles = [
      ...cues,
      ...(isOver || past ? ['over'] : []),
      ...(time.shift && time.anchored ? ['shifted'] : []),
      ...(time.shift && !time.anchored && Object.values(time.shift).some((amount) => amount < 0) ? ['over'] : []),
      ...((time.sameDay && time.hour === undefined && !time.dayPart) || (time.sameClock && !namesDay(time))
        ? ['referred']
        : []),
    ];
    // 10日まで休みです rules out every day up to it.
    const today = this.said.now.slice(0, 10);
    const isLimit = roles.includes('until') && !last && !span.clock && today < span.day;
    return { span: isLimit ? { day: today, lastDay: span.day, loose: true } : span, roles };
  }

  private move({ text }: Stretch, named: readonly Named[], facts: readonly Term[]): void {
    const { agenda } = this.table;
    const outcome = this.engine.solve({
      goal: compound('negotiation', MOVES),
      template: MOVES,
      facts: [...facts, ...slotFacts(agenda, named)],
    });
    if ('message' in outcome) this.warnings.push(`negotiation: ${outcome.message}`);
    const answer = outcome.status === 'solved' ? outcome.solutions[0]?.answer : [];
    const spans = named.map(({ span }) => span);
    for (const pair of isList(answer) ? answer : []) {
      const [move, reason] = isCompound(pair, '-') ? pair.args : [];
      if (!isCompound(move)) continue;
      const about =
        move.functor === 'ignore' ? spans[Number(move.args[0])] : applyMove(move.functor, move.args, spans, this.table);
      const name = move.functor === 'mark' ? `mark ${String(move.args[1])}` : move.functor;
      if (about) this.moves.push({ text, move: name, start: startOf(about), reason: String(reason) });
      // After 水曜は無理なので, a bare hour is no longer on Wednesday.
      if (about && move.functor !== 'ignore') this.inSentence = undefined;
    }
    if (!agenda.slots.some(isLive)) agenda.last = this.inTurn ?? agenda.last;
  }
}

/** Puts the times of one utterance on the calendar, and lets the rules move the negotiation on. */
export function followTurn(said: Said, before: Agenda, engine: Engine): Followed {
  const { speaker, talk } = said;
  // The lines of an unlabelled list are one speaker's.
  const goesOn = speaker ? speaker === before.speaker : talk.isListItem;
  const agenda: Agenda = {
    ...before,
    slots: before.slots.map((slot) => ({ ...slot })),
    round: before.round + Number(!goesOn),
    turns: before.turns + 1,
    speaker,
    now: said.now,
    details: withDetails(before, talk),
  };
  if (!talk.namesTime && agenda.slots.length === 0) return { agenda, times: [], moves: [], warnings: [] };
  const quote = { line: said.line ?? agenda.turns, speaker, text: [...said.text].slice(0, LONGEST_QUOTE).join('') };
  const follower = new Follower(said, { agenda, quote }, engine);
  follower.follow(talk.stretches());
  while (agenda.slots.length > MOST_SLOTS) {
    agenda.slots.splice(
      Math.max(
        0,
        agenda.slots.findIndex(({ status }) => status !== 'agreed'),
      ),
      1,
    );
  }
  const { times, moves, warnings } = follower;
  return { agenda, times, moves, warnings };
}
