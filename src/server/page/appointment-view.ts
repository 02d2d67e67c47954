import type { Quote } from '../../negotiation/agenda.js';
import type { Appointments, SlotReport } from '../../negotiation/report.js';
import type { Exchange } from './dialogue.js';
import { byId, element } from './dom.js';
import { download } from './export.js';
import { post } from './requests.js';
import { onlyLanguage, secondTimezone, timezone } from './settings.js';

const STATUS_WORDS = new Map([
  ['standing', 'arranged earlier'],
  ['reopened', 'open again'],
  ['dropped', 'not taken'],
]);

/** The latest request; the answer to an earlier one is stale. */
let wanted: object | undefined;

function quoteView(what: string, quote: Quote | undefined): HTMLElement | undefined {
  return (
    quote &&
    element('p', { class: 'quiet' }, `${what} in turn ${quote.line}: `, element('span', { lang: 'ja' }, quote.text))
  );
}

function slotView({ when, status, proposed, decided }: SlotReport): HTMLElement {
  const word = STATUS_WORDS.get(status) ?? status;
  const summary = element(
    'summary',
    {},
    element('span', {}, when),
    element('span', { class: `badge ${status}` }, word),
  );
  return element(
    'li',
    {},
    element('details', {}, summary, quoteView('proposed', proposed), status !== 'proposed' && quoteView(word, decided)),
  );
}

function agreedView(slot: SlotReport): HTMLElement {
  const { when, purpose, place, people, proposed, decided } = slot;
  const details = [purpose, place, people && `${people} ${people > 1 ? 'people' : 'person'}`]
    .filter(Boolean)
    .join(' · ');
  return element(
    'div',
    { class: 'card agreed' },
    element(
      'div',
      {},
      element('b', {}, when),
      details !== '' && element('p', {}, details),
      quoteView('proposed', proposed),
      quoteView('accepted', decided),
    ),
  );
}

function report(error: unknown): void {
  byId('appointment').replaceChildren(element('p', { class: 'failure' }, `Not available: ${(error as Error).message}`));
}

/** Shows what the dialogue has agreed up to this exchange. */
export async function showAppointment(exchange: Exchange | undefined): Promise<void> {
  const own = (wanted = {});
  const target = onlyLanguage() ?? 'en';
  const state = exchange?.[target].state;
  const body = { state, target, timezone: timezone(), secondTimezone: secondTimezone() };
  try {
    const { agreed, slots } = state?.agenda?.slots.length
      ? ((await (await post('appointments', body)).json()) as Appointments)
      : { agreed: null, slots: [] };
    if (wanted !== own) return;
    const save = element('button', { type: 'button', class: 'primary' }, 'Add to calendar (.ics)');
    save.addEventListener('click', () => {
      post('appointments', { ...body, format: 'ics' })
        .then(async (response) => download('appointment.ics', await response.blob()))
        .catch(report);
    });
    const others = slots.filter(({ status }) => status !== 'agreed');
    byId('appointment').replaceChildren(
      ...(agreed
        ? [...slots.filter(({ status }) => status === 'agreed').map(agreedView), save]
        : [element('p', { class: 'quiet' }, 'Nothing has been agreed.')]),
      ...(others.length > 0
        ? [element('ol', { class: 'mentions slots', 'aria-label': 'Other slots' }, ...others.map(slotView))]
        : []),
    );
  } catch (error) {
    if (wanted === own) report(error);
  }
}
