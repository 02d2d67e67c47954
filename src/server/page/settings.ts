import type { Language } from '../../rqlf/target.js';
import { byId, element } from './dom.js';

/* What the user has said about the dialogue: when it took place, and who takes part. */

const CHOICES = { Sex: ['female', 'male'], Side: ['staff', 'customer'], Address: ['du', 'Sie'] };

const rows = new Map<string, HTMLElement>();

const valueOf = (id: string): string => byId<HTMLInputElement>(id).value;

export const timezone = (): string => valueOf('timezone');
export const secondTimezone = (): string | undefined =>
  (valueOf('second-timezone') !== timezone() && valueOf('second-timezone')) || undefined;

/** The stated time, or else the clock in the dialogue's zone. Swedish writes it as ISO does. */
export const now = (): string =>
  valueOf('now') || new Date().toLocaleString('sv', { timeZone: timezone() }).slice(0, 16).replace(' ', 'T');

/** Undefined while both are shown. */
export const onlyLanguage = (): Language | undefined =>
  (['de', 'en'] as const).find((language) => language === valueOf('view'));

export function participants(): Record<string, string[]> {
  const stated = [...rows].map(
    ([name, row]) => [name, [...row.querySelectorAll('select')].map(({ value }) => value).filter(Boolean)] as const,
  );
  return Object.fromEntries(stated.filter(([, traits]) => traits.length > 0));
}

export function addParticipant(name: string): void {
  if (!name || rows.has(name)) return;
  const selects = Object.entries(CHOICES).map(([label, traits]) =>
    element(
      'select',
      { 'aria-label': `${label} of ${name}` },
      element('option', { value: '' }, label.toLowerCase()),
      ...traits.map((trait) => element('option', {}, trait)),
    ),
  );
  const row = element('li', {}, element('span', { lang: 'ja' }, name), ...selects);
  rows.set(name, row);
  byId('participants').append(row);
}

export function forgetParticipants(): void {
  rows.clear();
  byId('participants').replaceChildren();
}

export function fillZones(): void {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), own])];
  for (const [id, chosen] of [
    ['timezone', 'Asia/Tokyo'],
    ['second-timezone', own],
  ] as const) {
    byId(id).append(...zones.map((zone) => element('option', {}, zone)));
    byId<HTMLSelectElement>(id).value = chosen;
  }
}
