import { covers, isSame, type Span } from '../calendar/span.js';
import { type Agenda, type Quote, type Slot, SLOT_STATUSES, type SlotStatus } from './agenda.js';

/* The bookkeeping of the moves that the rules choose. */

export interface Table {
  /** A copy for this turn, changed in place. */
  agenda: Agenda;
  quote: Quote;
}

function decide(slot: Slot, status: SlotStatus, { quote }: Table): void {
  Object.assign(slot, { status, decided: quote });
}

function add(when: Span, status: SlotStatus, { agenda, quote }: Table): Slot {
  const line = status === 'refused' ? { decided: quote } : { proposed: quote };
  const slot: Slot = { when, status, owner: quote.speaker, round: agenda.round, ...line };
  agenda.slots.push(slot);
  return slot;
}

/** A new offer ends those of earlier rounds, and completes one that lacked its day or hour. */
function propose(named: Span, table: Table): Slot {
  const { agenda } = table;
  const open = agenda.slots.filter(({ status }) => status === 'proposed');
  const undated = named.clock ? undefined : open.findLast(({ when }) => when.undated && when.clock);
  const when = undated ? { ...named, clock: undated.when.clock } : named;
  for (const slot of open) {
    // 火曜か水曜の2時: an hour after a list of days is for each of them.
    const shares =
      when.clock && slot.proposed === table.quote && !slot.when.clock && !slot.when.dayPart && !slot.when.loose;
    if (slot === undated || covers(slot.when, when)) decide(slot, 'narrowed', table);
    else if (slot.round < agenda.round) decide(slot, 'dropped', table);
    else if (shares) slot.when = { ...slot.when, clock: when.clock };
  }
  agenda.last = when;
  return add(when, 'proposed', table);
}

function accept(chosen: Slot, table: Table): void {
  for (const slot of table.agenda.slots) {
    if (slot === chosen) continue;
    const isSettled = ['agreed', 'standing', 'reopened'].includes(slot.status);
    if (slot.status === 'proposed') decide(slot, 'dropped', table);
    else if (isSettled && (!slot.booked || slot.status === 'reopened'))
      decide(slot, covers(slot.when, chosen.when) ? 'narrowed' : 'moved', table);
  }
  if (chosen.status !== 'agreed') decide(chosen, 'agreed', table);
}

/** A date that replaces another keeps its hour. */
function withHourKept(when: Span, { slots }: Agenda): Span {
  const earlier = slots.findLast(({ proposed }) => proposed)?.when;
  return when.clock || when.dayPart || when.loose || !earlier?.clock || earlier.loose
    ? when
    : { ...when, clock: earlier.clock };
}

/** A change that directly follows a booking is to that booking, and is no second one. */
function changeTo(when: Span, table: Table): void {
  const { agenda } = table;
  const latest = agenda.slots.findLast(({ proposed }) => proposed);
  if (latest?.booked) {
    agenda.details = { ...latest.booked, ...agenda.details };
    delete latest.booked;
  }
  propose(withHourKept(when, agenda), table);
}

const ON_TIMES: Record<string, (when: Span, table: Table) => unknown> = {
  propose,
  change_to: changeTo,
  agree: (when, table) => accept(propose(when, table), table),
  recall: (when, table) => add(when, 'standing', table),
  rule_out: (when, table) =>
    table.agenda.slots.some((slot) => slot.status === 'refused' && isSame(slot.when, when)) ||
    add(when, 'refused', table),
  focus: () => undefined,
};

const ON_SLOTS: Record<string, (slot: Slot, table: Table) => unknown> = {
  accept,
  book(slot, table) {
    accept(slot, table);
    if (slot.booked) return;
    slot.booked = table.agenda.details;
    table.agenda.details = {};
  },
  defer: (slot) => (slot.deferred = true),
  offer_back: (slot, { agenda }) =>
    Object.assign(slot, { status: 'proposed', owner: agenda.speaker, round: agenda.round }),
};

/** Carries out `propose(Time)`, `accept(Slot)`, `mark(Slot, Status)` and the like. Returns what it was about. */
export function applyMove(
  name: string,
  [index, status]: readonly unknown[],
  times: readonly Span[],
  table: Table,
): Span | undefined {
  const [time, slot] = [times[Number(index)], table.agenda.slots[Number(index)]];
  const marked = SLOT_STATUSES.find((known) => known === status);
  if (time && Object.hasOwn(ON_TIMES, name)) {
    table.agenda.last = time;
    ON_TIMES[name]?.(time, table);
    return table.agenda.last;
  }
  if (slot && name === 'mark' && marked) decide(slot, marked, table);
  else if (slot && Object.hasOwn(ON_SLOTS, name)) ON_SLOTS[name]?.(slot, table);
  else return undefined;
  if (name !== 'defer' && marked !== 'corrected') table.agenda.last = slot.when;
  return slot.when;
}
