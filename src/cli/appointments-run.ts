import { clockNow, parseNow } from '../calendar/dates.js';
import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { Input } from '../io/input.js';
import { isSameFile, openOutput } from '../io/output.js';
import { toIcs } from '../negotiation/ics.js';
import { type Appointments, checkedZones, reportText } from '../negotiation/report.js';
import { appointmentsOf } from '../pipeline/appointments.js';
import { calendarWarnings, translateDatedTurn } from '../pipeline/dated-turn.js';
import { loadMachinery } from '../pipeline/machinery.js';
import type { Machinery } from '../pipeline/utterance.js';
import { UserError } from '../user-error.js';
import type { AppointmentsFlags } from './appointments.js';
import { translatorOptions } from './options.js';

interface Dialogue {
  /** Its first line. */
  line: number;
  discourse: Discourse;
  warnings: string[];
}

async function* dialoguesIn(input: Input, start: string, machinery: Machinery): AsyncGenerator<Dialogue> {
  let dialogue: Dialogue | undefined;
  let now = start;
  for await (const pieces of input.pieces()) {
    for (const piece of pieces) {
      if (piece.kind === 'separator' && dialogue) yield dialogue;
      if (piece.kind === 'separator') dialogue = undefined;
      if (piece.kind !== 'utterance') continue;
      dialogue ??= { line: piece.line, discourse: NEW_DISCOURSE, warnings: [] };
      now = piece.sentAt ?? now;
      const { translation, discourse } = translateDatedTurn({ ...piece, now }, dialogue.discourse, machinery);
      if (translation.status === 'refused') process.exitCode = 1;
      dialogue.warnings.push(
        ...calendarWarnings(translation).map((warning) => `${input.name}:${piece.line}: ${warning}`),
      );
      dialogue.discourse = discourse;
    }
  }
  if (dialogue) yield dialogue;
}

export async function reportAppointments(paths: readonly string[], flags: AppointmentsFlags): Promise<void> {
  const { to, format, output: target } = flags;
  const zones = checkedZones(flags, ['--timezone', '--second-timezone']);
  const now = flags.now === undefined ? clockNow(zones.timezone) : parseNow(flags.now, '--now');
  const inputs = paths.map((path) => new Input(path, flags));
  if (paths.some((path) => isSameFile(path === '-' ? 0 : path, target === undefined || target === '-' ? 1 : target)))
    throw new UserError(`${target ?? 'standard output'} is also the input; write to another file`, 2);
  const machinery = await loadMachinery({ ...translatorOptions(flags, 'tau'), to });
  const output = openOutput(target);
  const reports: Appointments[] = [];
  for (const input of inputs) {
    for await (const { line, discourse, warnings } of dialoguesIn(input, now, machinery)) {
      const report = appointmentsOf(discourse, machinery, zones);
      const file = inputs.length > 1 ? input.name : undefined;
      if (format === 'jsonl') await output.write(`${JSON.stringify({ file, line, ...report, warnings })}\n`);
      else process.stderr.write(warnings.map((warning) => `${warning}\n`).join(''));
      if (format === 'text') await output.write(`${reports.length > 0 ? '---\n' : ''}${reportText(report, to)}`);
      reports.push(report);
    }
  }
  if (format === 'text' && reports.length === 0)
    await output.write(reportText(appointmentsOf(NEW_DISCOURSE, machinery), to));
  if (format === 'ics') {
    const calendar = toIcs(reports, to);
    if (!calendar) throw new UserError('nothing has been agreed, so there is no event to write');
    await output.write(calendar);
  }
  output.commit();
}
