import type { ResolvedTime } from '../../negotiation/follow.js';
import type { TurnResponse } from '../tasks.js';
import { element } from './dom.js';

const DAY = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });

const dayText = (local: string): string => DAY.format(new Date(`${local.slice(0, 10)}T00:00Z`)).replace(',', '');
const pointText = (local: string): string => `${dayText(local)} ${local.slice(11)}`.trim();

function timeView({ text, start, end, readings }: ResolvedTime): HTMLElement {
  const until = end && (end.slice(0, 10) === start.slice(0, 10) ? end.slice(11) : pointText(end));
  const date = `${(readings ?? [start]).map(pointText).join(' or ')}${until ? `–${until}` : ''}`;
  const title = [start, end].filter(Boolean).join(' – ').replaceAll('T', ' ');
  return element('time', { datetime: start, title, 'data-date': date, ...(readings && { class: 'unsure' }) }, text);
}

/** What was said, with its date on each time expression. */
export function sourceView({ speaker, translation: { source, times, language } }: TurnResponse): HTMLElement {
  const view = element(
    'p',
    { class: 'source', lang: language ?? 'ja' },
    speaker !== '' && element('b', { class: 'speaker' }, speaker),
  );
  let position = 0;
  for (const time of times) {
    const start = source.indexOf(time.text, position);
    if (start < 0) continue;
    view.append(source.slice(position, start), timeView(time));
    position = start + time.text.length;
  }
  view.append(source.slice(position));
  return view;
}
