import type { Particulars } from '../analysis/talk/particulars.js';
import type { Agenda, Details } from './agenda.js';

const MOST_NIGHTS = 366;
const MOST_PEOPLE = 99_999;

const upTo = (most: number, count = 0): number | undefined =>
  Number.isInteger(count) && count > 0 && count <= most ? count : undefined;

/** The first purpose stands; a later place or head count replaces an earlier one. */
export function withDetails({ details, slots }: Agenda, said: Particulars): Details {
  const people = upTo(MOST_PEOPLE, said.people) ?? details.people;
  const nights = upTo(MOST_NIGHTS, said.nights) ?? details.nights;
  const place = said.place ?? details.place;
  // Once a time is on the table, 会議があります gives a reason against it.
  const purpose = details.purpose ?? said.occasions.find(({ mayExcuse }) => !mayExcuse || slots.length === 0)?.wording;
  return { ...(nights && { nights }), ...(place && { place }), ...(purpose && { purpose }), ...(people && { people }) };
}
