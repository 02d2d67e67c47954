import { createRequire } from 'node:module';
import type * as Luxon from 'luxon';
import { UserError } from '../user-error.js';

/* Local times are reckoned as if in UTC, which has no daylight saving. A zone is added only for display. */

export type Moment = Luxon.DateTime;

/** Without a locale, Luxon would ask Intl for one, which takes longer than a sentence. */
const LOCAL = { zone: 'utc', locale: 'en-US' };
const LOCAL_TIME = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d)?)?$/;

let loaded: typeof Luxon | undefined;

/** Loaded at the first date, so that other input does not wait for it. */
export const luxon = (): typeof Luxon => (loaded ??= createRequire(import.meta.url)('luxon') as typeof Luxon);

export const momentOf = (local: string): Moment => luxon().DateTime.fromISO(local, LOCAL);

/** Undefined if there is no such day. */
export function dayAt(year: number, month: number, day: number): Moment | undefined {
  const moment = luxon().DateTime.fromObject({ year, month, day }, LOCAL);
  return moment.isValid ? moment : undefined;
}

export const isoDay = (moment: Moment): string => moment.toISODate() ?? '';

export const isoClock = (hour: number, minute: number): string =>
  [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');

export const addDays = (day: string, days: number): string => isoDay(momentOf(day).plus({ days }));

/** The clock, as local time in a zone or else on this machine. */
export function clockNow(zone?: string): string {
  if (zone) return luxon().DateTime.now().setZone(zone).toFormat("yyyy-LL-dd'T'HH:mm", LOCAL);
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Checks a local time that a user gave under `name`. */
export function parseNow(value: string, name = 'now'): string {
  const local = String(value).trim().replace(' ', 'T');
  if (LOCAL_TIME.test(local) && momentOf(local).isValid) return local.slice(0, 16);
  throw new UserError(`${name} is "${String(value).slice(0, 40)}"; give a local time such as 2027-03-01T09:00`, 2);
}

export function parseZone(value: string, name: string): string {
  if (luxon().IANAZone.isValidZone(value)) return value;
  throw new UserError(`${name} is "${String(value).slice(0, 40)}"; give a time zone such as Europe/Berlin`, 2);
}
