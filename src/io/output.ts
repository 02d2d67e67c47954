import { once } from 'node:events';
import { fstatSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { AtomicFile } from './files.js';

export interface Output {
  write(text: string): Promise<void> | void;
  /** Until then a file keeps its old content. */
  commit(): void;
}

const standardOutput: Output = {
  async write(text) {
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  },
  commit: () => undefined,
};

export function openOutput(path: string | undefined): Output {
  if (path === undefined || path === '-') return standardOutput;
  const file = new AtomicFile(path);
  process.once('exit', () => file.discard());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      file.discard();
      process.kill(process.pid, signal);
    });
  }
  return file;
}

function statOf(file: string | number): Stats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Whether two paths or descriptors lead to one file, also through links or a shell's redirection. */
export function isSameFile(first: string | number, second: string | number): boolean {
  const [one, other] = [statOf(first), statOf(second)];
  if (one && other) return one.isFile() && one.dev === other.dev && one.ino === other.ino;
  return typeof first === 'string' && typeof second === 'string' && resolve(first) === resolve(second);
}
