import { CommanderError } from 'commander';
import { causeOf, isSystemError } from '../io/files.js';
import { UserError } from '../user-error.js';

/** Errors in users' data, with their exit codes. They go by name, since their modules are slow to load. */
const DATA_ERRORS = new Map([
  ['DomainError', 2],
  ['LexiconError', 1],
  ['RuleError', 1],
  ['TenseModelError', 1],
]);

/** What to tell the user, or nothing if the error is a bug and deserves its stack trace. */
export function describeFailure(error: unknown): { message: string; exitCode: number } | undefined {
  if (error instanceof UserError) return error;
  if (isSystemError(error)) return { message: [error.path, causeOf(error)].filter(Boolean).join(': '), exitCode: 1 };
  if (!(error instanceof Error)) return undefined;
  const exitCode = DATA_ERRORS.get(error.constructor.name);
  return exitCode === undefined ? undefined : { message: error.message, exitCode };
}

/** Prints a failure and returns the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const failure = describeFailure(error);
  if (!failure) throw error;
  process.stderr.write(`error: ${failure.message}\n`);
  return failure.exitCode;
}

/** A reader such as `head` may stop listening, which is no failure. */
export function endQuietlyOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    process.exit(error.code === 'EPIPE' ? undefined : reportFailure(error));
  });
  process.stderr.on('error', () => undefined);
}
