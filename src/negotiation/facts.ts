import { covers, isSame, type Span } from '../calendar/span.js';
import { compound, type Term } from '../rqlf/term.js';
import type { Agenda, Slot } from './agenda.js';

export const NEGOTIATION_FACTS = (
  'slot_time/3 slot_status/3 slot_is/2 slot_list/1 named_time/2 time_is/2 same/2 covers/2 narrows/2 ' +
  'cue/1 earlier_cues/1 later_cues/1'
).split(' ');

/** A time in the stretch at hand. */
export interface Named {
  span: Span;
  /** The cues beside it, and `over`, `shifted` or `referred`. */
  roles: string[];
}

const grainOf = ({ loose, clock }: Span): string => (loose ? 'loose' : clock ? 'clock' : 'day');

const numbersIn = (text: string): number[] => text.split(/\D/).map(Number);

/** `slot_time(Status, date(2027, 3, 4), clock(10, 0))`, latest first; transfer rules get these too. */
export function agendaFacts(agenda: Agenda | undefined): Term[] {
  return (agenda?.slots ?? [])
    .map(({ status, when }) =>
      compound(
        'slot_time',
        status,
        compound('date', ...numbersIn(when.day)),
        when.clock ? compound('clock', ...numbersIn(when.clock)) : 'none',
      ),
    )
    .reverse();
}

function traitsOf(slot: Slot, { speaker }: Agenda): string[] {
  const isBystander = speaker !== slot.owner && speaker !== slot.decided?.speaker;
  return [
    grainOf(slot.when),
    slot.proposed && 'offered',
    slot.deferred && 'deferred',
    slot.booked && 'booked',
    isBystander && 'bystander',
  ].filter((trait) => typeof trait === 'string');
}

/** Slots are numbered by their place in the agenda, and listed latest first. */
export function slotFacts(agenda: Agenda, named: readonly Named[]): Term[] {
  const { slots, speaker, round } = agenda;
  // Without labels, the speakers are taken to alternate.
  const isMine = (slot: Slot): boolean => (speaker ? slot.owner === speaker : (round - slot.round) % 2 === 0);
  const perSlot = slots.map((slot, id) => [
    compound('slot_status', id, slot.status, isMine(slot) ? 'mine' : 'theirs'),
    ...traitsOf(slot, agenda).map((trait) => compound('slot_is', id, trait)),
    ...named.flatMap(({ span }, time) => {
      if (isSame(span, slot.when)) return [compound('same', time, id), compound('covers', time, id)];
      if (covers(span, slot.when)) return [compound('covers', time, id)];
      return covers(slot.when, span) ? [compound('narrows', time, id)] : [];
    }),
  ]);
  const listed = slots.findLast(({ status }) => status === 'proposed')?.round;
  const list = slots.flatMap((slot, id) =>
    slot.round === listed && slot.proposed && slot.status !== 'narrowed' ? [id] : [],
  );
  return [
    ...perSlot.reverse().flat(),
    compound('slot_list', list),
    ...named.flatMap(({ span, roles }, time) => [
      compound('named_time', time, grainOf(span)),
      ...roles.map((role) => compound('time_is', time, role)),
    ]),
    ...agendaFacts(agenda),
  ];
}
