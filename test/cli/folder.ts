import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder to run the command in, removed after the file's tests. */
export function scratchFolder() {
  const cwd = mkdtempSync(join(tmpdir(), 'tsuyaku-cli-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    write(name: string, content: string | Buffer) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    },
  };
}
