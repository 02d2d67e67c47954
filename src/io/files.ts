import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../text/decode.js';
import { UserError } from '../user-error.js';

export const STANDARD_INPUT = 'standard input';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program has it open',
};

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

export const causeOf = (error: NodeJS.ErrnoException): string => CAUSES[error.code ?? ''] ?? error.message;

/** Rewords a failure of the file system for users; any other error is returned as it is. */
export function fileError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  return isSystemError(error) ? new UserError(`cannot ${verb} ${path}: ${causeOf(error)}`) : error;
}

function attempt<T>(verb: 'read' | 'write', path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, verb, path);
  }
}

/** A file's text with `\n` line ends. The encoding is guessed unless given. */
export function readTextFile(path: string, encoding?: string): string {
  return decodeText(
    attempt('read', path, () => readFileSync(path)),
    path,
    encoding,
  );
}

/** The same for a file or, with no path or `-`, for standard input. */
export async function readInput(path?: string, encoding?: string): Promise<string> {
  if (path !== undefined && path !== '-') return readTextFile(path, encoding);
  return decodeText(await buffer(process.stdin), STANDARD_INPUT, encoding);
}

/** A file that is written beside its place and renamed into it, so that readers see all of it or the old one. */
export class AtomicFile {
  private readonly descriptor: number;
  /** None for a device or a named pipe, which cannot be replaced and is written directly. */
  private readonly temporary: string | undefined;
  private readonly target: string;
  private open = true;

  constructor(private readonly path: string) {
    const existing = attempt('write', path, () => statSync(path, { throwIfNoEntry: false }));
    this.target = existing?.isFile() ? realpathSync(path) : path;
    const beside = join(dirname(this.target), `.${basename(this.target)}.${process.pid}.tmp`);
    this.temporary = !existing || existing.isFile() ? beside : undefined;
    this.descriptor = attempt('write', path, () => openSync(this.temporary ?? path, 'w'));
    if (existing?.isFile()) fchmodSync(this.descriptor, existing.mode);
  }

  write(content: string | Uint8Array): void {
    attempt('write', this.path, () => writeFileSync(this.descriptor, content));
  }

  commit(): void {
    attempt('write', this.path, () => {
      if (this.temporary) fsyncSync(this.descriptor);
      this.close();
      if (this.temporary) renameSync(this.temporary, this.target);
    });
  }

  /** Leaves the old file as it was. After `commit` it does nothing. */
  discard(): void {
    this.close();
    if (this.temporary) rmSync(this.temporary, { force: true });
  }

  private close(): void {
    if (this.open) closeSync(this.descriptor);
    this.open = false;
  }
}

export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  const file = new AtomicFile(path);
  try {
    file.write(content);
    file.commit();
  } finally {
    file.discard();
  }
}
