import { fstatSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { clockNow, parseNow } from '../calendar/dates.js';
import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import type { Utterance } from '../io/document.js';
import { Input } from '../io/input.js';
import { isSameFile, openOutput } from '../io/output.js';
import type { SavedTurn } from '../io/session-transcript.js';
import { speechIn, type Translated } from '../io/speech.js';
import type { Translation } from '../pipeline/translation.js';
import { UserError } from '../user-error.js';
import { Progress } from './progress.js';
import type { TranslateFlags } from './translate-flags.js';
import { Runner } from './translate-runner.js';

function refuseOverwriting(paths: readonly string[], { output, session }: TranslateFlags): void {
  const written = output === undefined || output === '-' ? 1 : output;
  const isInput = (file: string | number): boolean => paths.some((path) => isSameFile(path === '-' ? 0 : path, file));
  if (isInput(written))
    throw new UserError(`${output ?? 'standard output'} is also the input; write to another file`, 2);
  if (session !== undefined && (isInput(session) || isSameFile(session, written))) {
    throw new UserError(`${session} is also the input or output; give the session a file of its own`, 2);
  }
}

async function openSession({
  session: path,
  to,
}: TranslateFlags): Promise<{ start: Discourse; save(now: Discourse, said: readonly SavedTurn[]): void }> {
  if (path === undefined) return { start: NEW_DISCOURSE, save: () => undefined };
  const { discourseFor, loadSession, saveSession } = await import('../io/session-file.js');
  const saved = loadSession(path);
  const start = discourseFor(saved, to) ?? NEW_DISCOURSE;
  const save = (now: Discourse, said: readonly SavedTurn[]): void => {
    // The agenda counts the turns since the dialogue began.
    const turns = now.agenda?.turns ?? 0;
    const transcript = turns > 0 ? [...(saved.transcript ?? []), ...said].slice(-turns) : [];
    saveSession(path, now === start ? saved : { ...saved, discourses: { [to]: now }, transcript });
  };
  return { start, save };
}

function reportProblems(
  place: string,
  { status, warnings }: Translation,
  flags: TranslateFlags,
  progress: Progress,
): void {
  if (status === 'refused') process.exitCode = 1;
  if (status === 'refused' || (warnings.length > 0 && flags.format === 'text' && !flags.quiet)) {
    progress.clear();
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
  const runner = new Runner(flags, session.start);
  // Output on the terminal shows the progress by itself, and a pipe may lead to a pager.
  const showsProgress = process.stderr.isTTY && !flags.quiet && (toFile || fstatSync(1).isFile());
  const progress = new Progress(showsProgress ? process.stderr : undefined);
  const said: SavedTurn[] = [];
  let atStart = true;

  const outputOf = (utterance: Utterance, { translation, marked }: Translated, input: Input): string => {
    reportProblems(`${input.name}:${utterance.line}`, translation, flags, progress);
    if (flags.session && translation.status !== 'refused') {
      const { speaker, text: source, sentAt: at = now ?? clockNow() } = utterance;
      said.push({
        speaker,
        source,
        translations: translation.text === source ? {} : { [flags.to]: translation.text },
        at,
      });
    }
    if (flags.format === 'text') return utterance.render(translation.text, marked);
    return jsonLine(utterance, translation, inputs.length > 1 ? input.name : undefined);
  };

  const translateInput = async (input: Input): Promise<void> => {
    let shareDone = 0;
    for await (const pieces of input.pieces()) {
      const translations = await runner.translate(speechIn(pieces, now ?? clockNow(), flags.isolated));
      if (atStart && toFile && flags.format === 'text' && input.isFromSpreadsheet) await output.write('\ufeff');
      atStart = false;
      const { shareRead } = input;
      for (const [at, piece] of pieces.entries()) {
        if (piece.kind === 'utterance') {
          await output.write(outputOf(piece, (await translations.next()).value as Translated, input));
          progress.advance(input.name, shareRead && shareDone + ((shareRead - shareDone) * at) / pieces.length);
        } else if (flags.format === 'text') await output.write(piece.output);
        // Lets a signal or a closed pipe be noticed.
        await setImmediate();
      }
      // A separator may follow the last utterance.
      await translations.next();
      shareDone = shareRead ?? 0;
      // The session must not run ahead of the output, and a file appears only at the end.
      if (!toFile) session.save(runner.discourse, said);
    }
  };

  try {
    for (const input of inputs) {
      if (!flags.session) runner.discourse = NEW_DISCOURSE;
      await translateInput(input);
    }
  } finally {
    progress.clear();
    await runner.close();
  }
  output.commit();
  if (toFile) session.save(runner.discourse, said);
}
