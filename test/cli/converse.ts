import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { CLI } from '../run-cli.js';

/** Runs the command on open pipes, to see what it answers before its input ends. */
export function converse(args: string[], cwd?: string) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  return {
    child,
    async ask(line: string): Promise<string> {
      child.stdin.write(`${line}\n`);
      return (await lines.next()).value;
    },
    async end(rest = '') {
      child.stdin.end(rest);
      const [status] = await closed;
      return { status, stderr };
    },
  };
}
