import { setImmediate } from 'node:timers/promises';
import type { Discourse } from '../dialogue/discourse.js';
import { type Speech, translateSpeech } from '../io/speech.js';
import type { TranslatorOptions } from '../pipeline/machinery.js';
import type { Machinery } from '../pipeline/utterance.js';
import { Pool } from '../server/pool.js';
import type { SliceResponse } from '../server/tasks.js';

type Lane = 'here' | 'worker';

/** Shares batches out among the workers and this thread, which would otherwise take memory only to wait. */
export class Threads {
  private readonly pool: Pool;
  private readonly idle: Lane[];
  private readonly waiting: ((lane: Lane) => void)[] = [];
  private isClosed = false;

  constructor({ to, ...options }: Omit<TranslatorOptions, 'tokenizer'>, count: number) {
    this.pool = new Pool({ ...options, targets: [to] }, count - 1);
    this.idle = ['here', ...Array<Lane>(count - 1).fill('worker')];
  }

  async translate(steps: Speech[], discourse: Discourse, machinery: Machinery): Promise<SliceResponse> {
    const lane = this.idle.shift() ?? (await new Promise<Lane>((resolve) => this.waiting.push(resolve)));
    try {
      if (lane === 'here') return await this.here(steps, discourse, machinery);
      const { language: target, engine } = machinery;
      return await this.pool.run('slice', { steps, discourse, target, engine: engine.name });
    } finally {
      const next = this.waiting.shift();
      if (next) next(lane);
      else this.idle.push(lane);
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    this.waiting.length = 0;
    return this.pool.close();
  }

  private async here(steps: readonly Speech[], start: Discourse, machinery: Machinery): Promise<SliceResponse> {
    const results: SliceResponse['results'] = [];
    let discourse = start;
    for (const step of steps) {
      // Lets a worker that has finished get its next batch, and the output go on.
      await setImmediate();
      if (this.isClosed) break;
      const done = translateSpeech(step, discourse, machinery);
      results.push({ translated: done.translated });
      discourse = done.discourse;
    }
    return { results, discourse };
  }
}
