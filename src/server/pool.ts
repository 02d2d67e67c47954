import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../package-root.js';
import { UserError } from '../user-error.js';
import type { Outcome, Tasks, WorkerSettings } from './tasks.js';

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

export interface RunOptions {
  /** Drops the task if it is still waiting. */
  signal?: AbortSignal;
  /** The signal also stops the running task, at the cost of a new worker. */
  interrupts?: boolean;
  /** The task continues a request that has had a turn, so it waits apart from the new ones. */
  continues?: boolean;
}

/** Translation is synchronous, so it runs on worker threads and leaves the main thread free. */
export class Pool {
  private readonly threads: Piscina;
  /** New tasks and continuing ones take turns, so that neither kind waits for all of the other. */
  private readonly queues: [Set<() => void>, Set<() => void>] = [new Set(), new Set()];
  private turn: 0 | 1 = 0;
  busy = 0;

  constructor(
    settings: WorkerSettings,
    private readonly size: number,
  ) {
    const filename = pathToFileURL(join(PACKAGE_ROOT, 'dist', 'server', 'worker.js')).href;
    this.threads = new Piscina({ filename, workerData: settings, minThreads: size, maxThreads: size });
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    request: Parameters<Tasks[Name]>[0],
    { signal, interrupts, continues }: RunOptions = {},
  ): Promise<Result<Name>> {
    await this.acquire(this.queues[continues ? 1 : 0], signal);
    try {
      const options = interrupts ? { signal } : {};
      const outcome = (await this.threads.run({ name, request }, options)) as Outcome<Result<Name>>;
      if ('refusal' in outcome) throw new UserError(outcome.refusal, outcome.exitCode);
      return outcome.result;
    } finally {
      this.release();
    }
  }

  get waiting(): number {
    return this.queues[0].size + this.queues[1].size;
  }

  close(): Promise<void> {
    for (const queue of this.queues) queue.clear();
    return this.threads.destroy();
  }

  private async acquire(queue: Set<() => void>, signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    if (this.busy < this.size) return void this.busy++;
    await new Promise<void>((resolve, reject) => {
      const start = (): void => {
        signal?.removeEventListener('abort', drop);
        resolve();
      };
      const drop = (): void => {
        queue.delete(start);
        reject(signal?.reason);
      };
      queue.add(start);
      signal?.addEventListener('abort', drop, { once: true });
    });
  }

  /** Hands the worker on to the next task, if one waits. */
  private release(): void {
    const index = this.queues[this.turn].size > 0 ? this.turn : this.turn ? 0 : 1;
    const [next] = this.queues[index];
    if (!next) return void this.busy--;
    this.queues[index].delete(next);
    this.turn = index ? 0 : 1;
    next();
  }
}
