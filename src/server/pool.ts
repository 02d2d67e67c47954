import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../package-root.js';
import { UserError } from '../user-error.js';
import { Places } from './places.js';
import type { Outcome, Tasks, WorkerSettings } from './tasks.js';

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

export interface RunOptions {
  /** Drops the task if it is still waiting. */
  signal?: AbortSignal;
  /** The signal also stops the running task, at the cost of a new worker. */
  interrupts?: boolean;
  /** The task continues a request that has had a turn, so it waits apart from the new ones. */
  continues?: boolean;
  /** The task is long and cannot be sliced, so such tasks leave one worker to the others. */
  isLong?: boolean;
}

/** Translation is synchronous, so it runs on worker threads and leaves the main thread free. */
export class Pool {
  private readonly threads: Piscina;
  private readonly workers: Places;
  private readonly longTasks: Places;

  constructor(settings: WorkerSettings, size: number) {
    const filename = pathToFileURL(join(PACKAGE_ROOT, 'dist', 'server', 'worker.js')).href;
    this.threads = new Piscina({ filename, workerData: settings, minThreads: size, maxThreads: size });
    this.workers = new Places(size);
    this.longTasks = new Places(Math.max(1, size - 1));
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    request: Parameters<Tasks[Name]>[0],
    { signal, interrupts, continues, isLong }: RunOptions = {},
  ): Promise<Result<Name>> {
    const perform = (): Promise<Outcome<Result<Name>>> =>
      this.threads.run({ name, request }, interrupts ? { signal } : {});
    const onWorker = (): ReturnType<typeof perform> => this.workers.hold(perform, signal, continues || isLong);
    const outcome = await (isLong ? this.longTasks.hold(onWorker, signal) : onWorker());
    if ('refusal' in outcome) throw new UserError(outcome.refusal, outcome.exitCode);
    return outcome.result;
  }

  get busy(): number {
    return this.workers.busy;
  }

  get waiting(): number {
    return this.workers.waiting + this.longTasks.waiting;
  }

  close(): Promise<void> {
    this.longTasks.clear();
    this.workers.clear();
    return this.threads.destroy();
  }
}
