import { availableParallelism } from 'node:os';
import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { type Speech, type Translated, translateSpeech } from '../io/speech.js';
import { loadMachinery } from '../pipeline/machinery.js';
import { LONGEST_UTTERANCE } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { SliceResponse } from '../server/tasks.js';
import { tuneCompilerForBulk } from './compiler-tuning.js';
import { translatorOptions } from './options.js';
import type { Threads } from './threads.js';
import type { TranslateFlags } from './translate-flags.js';

/** From this many characters on, swi's speed pays for its slower start. */
const BULK_CHARACTERS = 2500;
/** A second thread must load and warm up as the first did, which pays from about a thousand sentences on. */
const SHARED_CHARACTERS = 18_000;
/** Each thread takes nearly the memory of a whole run, so more are left to the user. */
const MOST_AUTO_JOBS = 2;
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

const opensDialogue = ([first]: readonly Speech[]): boolean => first?.kind === 'separator';

/** Translates the input as it arrives: in this thread or, if it is long, one dialogue beside another. */
export class Runner {
  private characters = 0;
  private machinery: Machinery | undefined;
  private threads: Threads | undefined;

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
    const options = { ...translatorOptions(flags, isBulk && !flags.session ? 'swi' : 'tau'), to: flags.to };
    const batches = batchesOf(speeches);
    const jobs = isBulk ? this.jobs() : 1;
    // The workers start first, so that they load while this thread does.
    if (!this.threads && jobs > 1 && batches.slice(1).some(opensDialogue)) {
      this.threads = new (await import('./threads.js')).Threads(options, jobs);
    }
    if (!this.machinery || this.machinery.engine.name !== options.engine) this.machinery = await loadMachinery(options);
    return this.threads ? this.inThreads(batches, this.threads, this.machinery) : this.here(speeches, this.machinery);
  }

  async close(): Promise<void> {
    await this.threads?.close();
  }

  private jobs(): number {
    if (this.flags.jobs !== 'auto') return this.flags.jobs;
    return this.characters > SHARED_CHARACTERS ? Math.min(availableParallelism(), MOST_AUTO_JOBS) : 1;
  }

  private *here(speeches: readonly Speech[], machinery: Machinery): Generator<Translated> {
    for (const speech of speeches) {
      const { translated, discourse } = translateSpeech(speech, this.discourse, machinery);
      this.discourse = discourse;
      if (translated) yield translated;
    }
  }

  /** A batch that continues a dialogue waits for the one before it; all others start at once. */
  private async *inThreads(
    batches: readonly Speech[][],
    threads: Threads,
    machinery: Machinery,
  ): AsyncGenerator<Translated> {
    let previous: Promise<Pick<SliceResponse, 'discourse'>> = Promise.resolve({ discourse: this.discourse });
    const running = batches.map((steps) => {
      const before = opensDialogue(steps) ? Promise.resolve({ discourse: NEW_DISCOURSE }) : previous;
      const batch = before.then(({ discourse }) => threads.translate(steps, discourse, machinery));
      // A failure is reported in its turn, below.
      batch.catch(() => undefined);
      return (previous = batch);
    });
    for (const batch of running) {
      const { results, discourse } = await batch;
      this.discourse = discourse;
      for (const { translated } of results) if (translated) yield translated;
    }
  }
}
