import { Piscina } from 'piscina';
import { UserError } from '../user-error.js';
import { HttpError } from './errors.js';
import type { Outcome, Tasks, WorkerSettings } from './tasks.js';

const MOST_WAITING = 500;

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Translation is synchronous, so it runs on worker threads and leaves the HTTP thread free. */
export class Pool {
  private readonly threads: Piscina;

  constructor(settings: WorkerSettings, size: number) {
    const filename = new URL('./worker.js', import.meta.url).href;
    this.threads = new Piscina({ filename, workerData: settings, minThreads: size, maxThreads: size });
  }

  /** `signal` drops a waiting task, and replaces the worker of a running one. */
  async run<Name extends keyof Tasks>(
    name: Name,
    request: Parameters<Tasks[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Result<Name>> {
    if (this.waiting >= MOST_WAITING) throw new HttpError(503, 'too many requests are waiting; try again shortly');
    const outcome = (await this.threads.run({ name, request }, { signal })) as Outcome<Result<Name>>;
    if ('refusal' in outcome) throw new UserError(outcome.refusal, outcome.exitCode);
    return outcome.result;
  }

  get busy(): number {
    return this.threads.threads.length - this.threads.idleThreads;
  }

  get waiting(): number {
    return this.threads.queueSize;
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
