import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI } from '../run-cli.js';

/** Runs `tsuyaku serve` on a free port of the loopback interface. */
export async function startServer(...flags: string[]) {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit').then(([code]) => code as number | null);
  const [line] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then((code) => Promise.reject(new Error(`the server ended with ${code}`))),
  ]);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))![0];
  return {
    url,
    async post(path: string, body: unknown, signal?: AbortSignal) {
      const isForm = body instanceof FormData || body instanceof URLSearchParams;
      const response = await fetch(url + path, {
        method: 'POST',
        signal,
        ...(isForm ? { body } : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } }),
      });
      return { status: response.status, body: await response.json() };
    },
    get: async (path: string) => (await fetch(url + path)).json(),
    stop() {
      child.kill('SIGTERM');
      return exited;
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
