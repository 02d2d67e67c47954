import type { Analysis } from '../analysis/index.js';
import { type Moment, momentOf } from '../calendar/dates.js';
import type { Setting } from '../calendar/days.js';
import { japaneseTimes } from '../calendar/japanese.js';
import { namesDay, type TimeMention } from '../calendar/mention.js';
import { partnerTimes } from '../calendar/partner.js';
import { type PlainText, plainText } from '../calendar/plain-text.js';
import { resolve } from '../calendar/resolve.js';
import { endOf, type Span, startOf } from '../calendar/span.js';
import type { SpeechAct } from '../dialogue/speech-acts.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Language } from '../rqlf/target.js';
import { compound, isCompound, isList, type Term } from '../rqlf/term.js';
import type { Engine } from '../transfer/engine.js';
import { type Agenda, focusOf, isLive, LONGEST_QUOTE, MOST_SLOTS } from './agenda.js';
import { type CueFinder, cueFinder } from './cues.js';
import { withDetails } from './details.js';
import { type Named, slotFacts } from './facts.js';
import { applyMove, type Table } from './moves.js';
import { type Stretch, stretchesOf } from './stretches.js';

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
  text: string;
  speaker: string;
  language: Language | 'ja';
  now: string;
  line?: number;
  sentences: readonly (Analysis & { speechAct: SpeechAct })[];
}

export interface Followed {
  agenda: Agenda;
  times: ResolvedTime[];
  moves: Move[];
  warnings: string[];
}

const MOVES = { variable: 'Moves' };
const CUE_REACH = 30;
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
  private readonly cuesOf: CueFinder;

  constructor(
    private readonly said: Said,
    private readonly plain: PlainText,
    private readonly table: Table,
    private readonly engine: Engine,
  ) {
    this.cuesOf = cueFinder(engine);
  }

  follow(mentions: readonly TimeMention[]): void {
    const { language } = this.said;
    const stretches = stretchesOf(this.plain.text, mentions, language === 'ja');
    const cues = stretches.map(({ masked }) => this.cuesOf(language, masked));
    const now = momentOf(this.said.now);
    if (cues.some((found) => found.includes('evening'))) this.table.agenda.evening = true;
    const corrects = cues.some((found) => found.includes('correct'));
    stretches.forEach((stretch, index) => {
      const own = cues[index] ?? [];
      const named = stretch.mentions.flatMap(
        (mention) => this.name(mention, now, own.includes('past') && !corrects) ?? [],
      );
      const act = this.actOf(stretch);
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

  /** A sentence's act is that of its last clause. */
  private actOf({ start, end, endsSentence }: Stretch): SpeechAct {
    const tail = this.plain.text
      .slice(start, end)
      .replace(/[。!?…\s]+$/, '')
      .slice(-8);
    return (
      (endsSentence && tail && this.said.sentences.find(({ sentence }) => sentence.text.endsWith(tail))?.speechAct) ||
      'inform'
    );
  }

  private name({ start, end, time }: TimeMention, now: Moment, past: boolean): Named | undefined {
    const { agenda } = this.table;
    const { text } = this.plain;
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
    const typed = this.plain.typed(start, end);
    if (problem) this.warnings.push(`date: ${typed}: ${problem}`);
    if (!span) return undefined;
    const [first, last] = [startOf(span), endOf(span)];
    this.times.push({
      text: typed,
      start: first,
      ...(last && { end: last }),
      ...(others.length > 0 && { readings: [first, ...others] }),
    });
    this.inTurn = this.inSentence = span;
    const isOver = (last ?? first) < this.said.now.slice(0, (last ?? first).length) && !span.undated;
    const roles = [
      ...this.cuesOf('before', text.slice(Math.max(0, start - CUE_REACH), start)),
      ...this.cuesOf('after', text.slice(end, end + CUE_REACH)),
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

  private move(stretch: Stretch, named: readonly Named[], facts: readonly Term[]): void {
    const { agenda } = this.table;
    const outcome = this.engine.solve({
      goal: compound('negotiation', MOVES),
      template: MOVES,
      facts: [...facts, ...slotFacts(agenda, named)],
    });
    if ('message' in outcome) this.warnings.push(`negotiation: ${outcome.message}`);
    const answer = outcome.status === 'solved' ? outcome.solutions[0]?.answer : [];
    const spans = named.map(({ span }) => span);
    const text = this.plain.typed(stretch.start, stretch.end).trim();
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
export function followTurn(
  said: Said,
  before: Agenda,
  { engine, lexicon }: { engine: Engine; lexicon: Lexicon },
): Followed {
  const { speaker, language } = said;
  const plain = plainText(said.text);
  const mentions =
    language === 'ja' ? japaneseTimes(plain.text, lexicon) : partnerTimes(plain.text, language, momentOf(said.now));
  // The lines of an unlabelled list are one speaker's.
  const goesOn = speaker ? speaker === before.speaker : /^\s*(?:[・\-*]|#\d|\(?\d[.)])/.test(plain.text);
  const agenda: Agenda = {
    ...before,
    slots: before.slots.map((slot) => ({ ...slot })),
    round: before.round + Number(!goesOn),
    turns: before.turns + 1,
    speaker,
    now: said.now,
    details: withDetails(before, plain.text, said.sentences),
  };
  if (mentions.length === 0 && agenda.slots.length === 0) return { agenda, times: [], moves: [], warnings: [] };
  const quote = { line: said.line ?? agenda.turns, speaker, text: [...said.text].slice(0, LONGEST_QUOTE).join('') };
  const follower = new Follower(said, plain, { agenda, quote }, engine);
  follower.follow(mentions);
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
