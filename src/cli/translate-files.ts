import { setImmediate } from 'node:timers/promises';
import { clockNow, parseNow } from '../calendar/dates.js';
import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import type { Piece, Utterance } from '../io/document.js';
import { Input } from '../io/input.js';
import { isSameFile, openOutput } from '../io/output.js';
import { translateDatedTurn } from '../pipeline/dated-turn.js';
import { loadMachinery } from '../pipeline/machinery.js';
import { LONGEST_UTTERANCE, type Translation } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { UserError } from '../user-error.js';
import { tuneCompilerForBulk } from './compiler-tuning.js';
import { translatorOptions } from './options.js';
import type { TranslateFlags } from './translate-flags.js';

/** From this many characters on, swi's speed pays for its slower start. */
const BULK_CHARACTERS = 2500;

function refuseOverwriting(paths: readonly string[], { output, session }: TranslateFlags): void {
  const written = output === undefined || output === '-' ? 1 : output;
  const isInput = (file: string | number): boolean => paths.some((path) => isSameFile(path === '-' ? 0 : path, file));
  if (isInput(written))
    throw new UserError(`${output ?? 'standard output'} is also the input; write to another file`, 2);
  if (session !== undefined && (isInput(session) || isSameFile(session, written))) {
    throw new UserError(`${session} is also the input or output; give the session a file of its own`, 2);
  }
}

/** Gives the machinery for the input so far. With `--engine auto`, a pipe that turns out long changes over to swi. */
function machineryLoader(flags: TranslateFlags): (pieces: readonly Piece[]) => Promise<Machinery> {
  let machinery: Machinery | undefined;
  let characters = 0;
  return async (pieces) => {
    for (const piece of pieces) {
      if (piece.kind === 'utterance' && piece.text.length <= LONGEST_UTTERANCE) characters += piece.text.length;
    }
    if (characters > BULK_CHARACTERS && machinery?.engine.name !== 'swi') tuneCompilerForBulk();
    const options = translatorOptions(flags, characters > BULK_CHARACTERS && !flags.session ? 'swi' : 'tau');
    if (!machinery || machinery.engine.name !== options.engine)
      machinery = await loadMachinery({ ...options, to: flags.to });
    return machinery;
  };
}

async function openSession({
  session: path,
  to,
}: TranslateFlags): Promise<{ start: Discourse; save(now: Discourse): void }> {
  if (path === undefined) return { start: NEW_DISCOURSE, save: () => undefined };
  const { discourseFor, loadSession, saveSession } = await import('../io/session-file.js');
  const saved = loadSession(path);
  const start = discourseFor(saved, to) ?? NEW_DISCOURSE;
  return { start, save: (now) => saveSession(path, now === start ? saved : { ...saved, discourses: { [to]: now } }) };
}

function reportProblems(place: string, { status, warnings }: Translation, flags: TranslateFlags): void {
  if (status === 'refused') process.exitCode = 1;
  if (status === 'refused' || (warnings.length > 0 && flags.format === 'text' && !flags.quiet)) {
    process.stderr.write(`${place}: ${status}: ${warnings.join('; ')}\n`);
  }
}

function jsonLine({ line, speaker }: Utterance, translation: Translation, file: string | undefined): string {
  return `${JSON.stringify({ file, line, speaker: speaker ?? null, ...translation })}\n`;
}

export async function translateFiles(paths: readonly string[], flags: TranslateFlags): Promise<void> {
  const now = flags.now === undefined ? undefined : parseNow(flags.now, '--now');
  const inputs = paths.map((path) => new Input(path, flags));
  refuseOverwriting(paths, flags);
  const session = await openSession(flags);
  const output = openOutput(flags.output);
  const toFile = flags.output !== undefined && flags.output !== '-';
  const machineryFor = machineryLoader(flags);
  let discourse = session.start;
  let atStart = true;

  const translate = (piece: Piece, input: Input, machinery: Machinery): string => {
    if (piece.kind === 'separator' || flags.isolated) discourse = NEW_DISCOURSE;
    if (piece.kind !== 'utterance') return flags.format === 'text' ? piece.output : '';
    const { translation, discourse: next } = translateDatedTurn(
      { ...piece, now: piece.sentAt ?? now ?? clockNow() },
      discourse,
      machinery,
    );
    discourse = next;
    reportProblems(`${input.name}:${piece.line}`, translation, flags);
    if (flags.format === 'text') return piece.render(translation.text);
    return jsonLine(piece, translation, inputs.length > 1 ? input.name : undefined);
  };

  for (const input of inputs) {
    if (!flags.session) discourse = NEW_DISCOURSE;
    for await (const pieces of input.pieces()) {
      const machinery = await machineryFor(pieces);
      if (atStart && toFile && flags.format === 'text' && input.isFromSpreadsheet) await output.write('\ufeff');
      atStart = false;
      for (const piece of pieces) {
        await output.write(translate(piece, input, machinery));
        // Lets a signal or a closed pipe be noticed.
        await setImmediate();
      }
      // The session must not run ahead of the output, and a file appears only at the end.
      if (!toFile) session.save(discourse);
    }
  }
  output.commit();
  if (toFile) session.save(discourse);
}
