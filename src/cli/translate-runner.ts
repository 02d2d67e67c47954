import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { type Speech, type Translated, translateSpeech } from '../io/speech.js';
import { loadMachinery } from '../pipeline/machinery.js';
import { LONGEST_UTTERANCE } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { Pool } from '../server/pool.js';
import type { SliceResponse } from '../server/tasks.js';
import type { EngineName } from '../transfer/engine.js';
import { tuneCompilerForBulk } from './compiler-tuning.js';
import { translatorOptions } from './options.js';
import type { TranslateFlags } from './translate-flags.js';

/** From this many characters on, swi's speed pays for its slower start, and threads for theirs. */
const BULK_CHARACTERS = 2500;
const BATCH = 40;

/** Cuts before a separator once a batch is full, and inside a dialogue only if that is long. */
function batchesOf(speeches: readonly Speech[]): Speech[][] {
  const batches: Speech[][] = [];
  for (const speech of speeches) {
    const size = batches.at(-1)?.length ?? Infinity;
    if (size >= (speech.kind === 'separator' ? BATCH : 5 * BATCH)) batches.push([]);
    batches.at(-1)?.push(speech);
  }
  return batches;
}

/** Translates the input as it arrives: in this thread or, with `--jobs`, one dialogue beside another. */
export class Runner {
  private characters = 0;
  private machinery: Machinery | undefined;
  private pool: Pool | undefined;

  constructor(
    private readonly flags: TranslateFlags,
    public discourse: Discourse,
  ) {}

  /** The translations of the utterances, in order. With `--engine auto`, a pipe that turns out long changes to swi. */
  async translate(speeches: readonly Speech[]): Promise<Iterator<Translated> | AsyncIterator<Translated>> {
    const { flags } = this;
    const wasBulk = this.characters > BULK_CHARACTERS;
    for (const speech of speeches) {
      if (speech.kind === 'utterance' && speech.text.length <= LONGEST_UTTERANCE) this.characters += speech.text.length;
    }
    const isBulk = this.characters > BULK_CHARACTERS;
    if (isBulk && !wasBulk) tuneCompilerForBulk();
    const options = translatorOptions(flags, isBulk && !flags.session ? 'swi' : 'tau');
    if (isBulk && flags.jobs > 1) {
      if (!this.pool) {
        this.pool = new (await import('../server/pool.js')).Pool({ ...options, targets: [flags.to] }, flags.jobs);
        await this.pool.run('ready', undefined);
      }
      return this.inThreads(speeches, this.pool, options.engine ?? 'swi');
    }
    if (!this.machinery || this.machinery.engine.name !== options.engine) {
      this.machinery = await loadMachinery({ ...options, to: flags.to });
    }
    return this.here(speeches, this.machinery);
  }

  async close(): Promise<void> {
    await this.pool?.close();
  }

  private *here(speeches: readonly Speech[], machinery: Machinery): Generator<Translated> {
    for (const speech of speeches) {
      const { translated, discourse } = translateSpeech(speech, this.discourse, machinery);
      this.discourse = discourse;
      if (translated) yield translated;
    }
  }

  /** A batch that continues a dialogue waits for the one before it; all others start at once. */
  private async *inThreads(speeches: readonly Speech[], pool: Pool, engine: EngineName): AsyncGenerator<Translated> {
    let previous: Promise<Pick<SliceResponse, 'discourse'>> = Promise.resolve({ discourse: this.discourse });
    const batches = batchesOf(speeches).map((steps) => {
      const before = steps[0]?.kind === 'separator' ? Promise.resolve({ discourse: NEW_DISCOURSE }) : previous;
      const batch = before.then(({ discourse }) =>
        pool.run('slice', { steps, discourse, target: this.flags.to, engine }),
      );
      // A failure is reported in its turn, below.
      batch.catch(() => undefined);
      return (previous = batch);
    });
    for (const batch of batches) {
      const { results, discourse } = await batch;
      this.discourse = discourse;
      for (const { translated } of results) if (translated) yield translated;
    }
  }
}
