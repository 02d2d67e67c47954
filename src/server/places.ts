/** Lets so many tasks run at once. The others wait, and leave the queue when their client does. */
export class Places {
  /** New tasks and continuing ones take turns, so that neither kind waits for all of the other. */
  private readonly queues: [Set<() => void>, Set<() => void>] = [new Set(), new Set()];
  private turn: 0 | 1 = 0;
  busy = 0;

  constructor(private readonly size: number) {}

  async hold<Result>(task: () => Promise<Result>, signal?: AbortSignal, continues = false): Promise<Result> {
    await this.acquire(this.queues[continues ? 1 : 0], signal);
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  get waiting(): number {
    return this.queues[0].size + this.queues[1].size;
  }

  clear(): void {
    for (const queue of this.queues) queue.clear();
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

  /** Hands the place on to the next task, if one waits. */
  private release(): void {
    const index = this.queues[this.turn].size > 0 ? this.turn : this.turn ? 0 : 1;
    const [next] = this.queues[index];
    if (!next) return void this.busy--;
    this.queues[index].delete(next);
    this.turn = index ? 0 : 1;
    next();
  }
}
