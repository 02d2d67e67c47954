import { createInterface } from 'node:readline';
import { parseNow } from '../../calendar/dates.js';
import { Input } from '../../io/input.js';
import { openOutput } from '../../io/output.js';
import { loadSession, saveSession } from '../../io/session-file.js';
import type { ChatFlags } from './flags.js';
import { describeFailure } from '../errors.js';
import { translatorOptions } from '../options.js';
import { answer, COMMAND_NAMES } from './commands.js';
import { Conversation } from './conversation.js';
import { paint, showTranscript } from './display.js';

async function* typedLines(prompt: () => string): AsyncGenerator<string> {
  const completer = (line: string): [string[], string] => [
    COMMAND_NAMES.filter((name) => line && name.startsWith(line)),
    line,
  ];
  // The prompt goes to standard error if the translations are being piped away.
  const output = process.stdout.isTTY ? process.stdout : process.stderr;
  const terminal = createInterface({ input: process.stdin, output, completer, prompt: prompt() });
  let closed = false;
  terminal.once('close', () => (closed = true));
  output.write(`${paint('dim', 'Type Japanese. /help lists the commands, and /quit leaves.')}\n`);
  terminal.prompt();
  try {
    for await (const line of terminal) {
      yield line;
      terminal.setPrompt(prompt());
      if (!closed) terminal.prompt();
    }
    output.write('\n');
  } finally {
    terminal.close();
  }
}

async function* pipedLines(encoding: string | undefined): AsyncGenerator<string> {
  for await (const lines of new Input('-', { encoding }).lines()) yield* lines;
}

export async function runChat(flags: ChatFlags): Promise<void> {
  const { session } = flags;
  const now = flags.now === undefined ? undefined : parseNow(flags.now, '--now');
  const saved = session === undefined ? { discourses: {} } : loadSession(session);
  const conversation = new Conversation(translatorOptions(flags, 'tau'), saved, now);
  await conversation.setTarget(flags.to);
  const output = openOutput(undefined);
  const typed = process.stdin.isTTY;
  // As the prompt does, the reminder stays out of piped translations.
  for (const line of showTranscript(conversation.saved.transcript ?? []))
    (process.stdout.isTTY ? process.stdout : process.stderr).write(`${line}\n`);
  for await (const line of typed
    ? typedLines(() => `${conversation.saved.speaker ?? ''}> `)
    : pipedLines(flags.encoding)) {
    let failed: boolean;
    try {
      const lines = await answer({ conversation, domains: flags.domain }, line);
      if (!lines) break;
      await output.write(lines.map((text) => `${text}\n`).join(''));
      if (session !== undefined) saveSession(session, conversation.saved);
      failed = conversation.last.some(({ turn }) => turn.translation.status === 'refused');
    } catch (error) {
      const failure = describeFailure(error);
      if (!failure) throw error;
      process.stderr.write(`error: ${failure.message}\n`);
      failed = true;
    }
    // A person has seen the error and carried on; a script needs to be told.
    if (failed && !typed) process.exitCode = 1;
  }
}
