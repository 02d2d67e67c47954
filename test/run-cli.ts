import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inject } from 'vitest';

export const CLI = join(inject('build'), 'dist/cli/main.js');

export function runCli(args: string[], options: { input?: string | Buffer; cwd?: string; env?: object } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input: options.input ?? '',
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  return { status, stdout, stderr };
}
