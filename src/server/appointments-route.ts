import type { FastifyInstance } from 'fastify';
import { clockNow, parseNow } from '../calendar/dates.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { readDialogueLine } from '../io/dialogue-text.js';
import { parseDiscourse } from '../io/discourse-schema.js';
import { toIcs } from '../negotiation/ics.js';
import { checkedZones, type ZoneOptions } from '../negotiation/report.js';
import { calendarWarnings, type DatedUtterance } from '../pipeline/dated-turn.js';
import type { Language } from '../rqlf/target.js';
import { UserError } from '../user-error.js';
import { abandonment, HttpError } from './errors.js';
import type { Pool } from './pool.js';
import { APPOINTMENTS } from './schemas.js';
import { engineFor, runInSlices } from './slices.js';

interface AppointmentsBody extends ZoneOptions {
  text?: string;
  state?: unknown;
  now?: string;
  target: Language;
  format: 'json' | 'ics';
}

function utterancesIn(text: string, now: string): DatedUtterance[] {
  return text.split(/\r?\n/).flatMap((content, index) => {
    const line = readDialogueLine(content);
    if (line.kind === 'separator') throw new UserError(`line ${index + 1} starts another dialogue; send one at a time`);
    return line.kind === 'utterance' ? [{ text: line.text, speaker: line.speaker, now, line: index + 1 }] : [];
  });
}

/** What a dialogue has agreed, from its text or from the state that /dialogue gave. */
export function addAppointmentsRoute(app: FastifyInstance, pool: Pool): void {
  app.post<{ Body: AppointmentsBody }>('/appointments', { schema: APPOINTMENTS }, async ({ body }, reply) => {
    const { text, target, format } = body;
    if (text === undefined && body.state === undefined) throw new UserError('text or state is missing');
    const zones = checkedZones(body);
    const utterances = utterancesIn(text ?? '', body.now === undefined ? clockNow(zones.timezone) : parseNow(body.now));
    const start = parseDiscourse(body.state ?? NEW_DISCOURSE);
    const signal = abandonment(reply);
    const steps = utterances.map((utterance) => ({ kind: 'utterance' as const, ...utterance }));
    const engine = engineFor(text?.length ?? 0);
    const { results, discourse: state } = await runInSlices({ steps, discourse: start, target, engine }, pool, signal);
    const warnings = results.flatMap(({ translated }, at) =>
      calendarWarnings(translated!.translation).map((warning) => `line ${utterances[at]!.line}: ${warning}`),
    );
    const report = { ...(await pool.run('appointments', { state, target, zones }, { signal })), warnings };
    if (format === 'json') return report;
    const calendar = toIcs([report], target);
    if (!calendar) throw new HttpError(422, 'nothing has been agreed, so there is no event to write');
    return reply
      .type('text/calendar; charset=utf-8')
      .header('content-disposition', 'attachment; filename="appointment.ics"')
      .send(calendar);
  });
}
