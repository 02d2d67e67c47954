/** Shorter runs show nothing. */
const QUIET_MS = 1500;
const REDRAW_MS = 200;
const ERASE = '\r\x1b[K';

/** One line on a terminal that tells how far a long run has come. */
export class Progress {
  private due: number;
  private isShown = false;
  private utterances = 0;

  constructor(
    private readonly terminal: { write(text: string): unknown; columns?: number } | undefined,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + QUIET_MS;
  }

  /** Counts an utterance. `share` of the file is done, from 0 to 1; a pipe has none. */
  advance(name: string, share: number | undefined): void {
    this.utterances++;
    if (!this.terminal || this.now() < this.due) return;
    const percent = share === undefined ? '' : `${Math.floor(100 * share)}% of `;
    const text = `${this.utterances.toLocaleString('en')} utterances; ${percent}${name}`;
    // A line that wraps cannot be erased, and a Japanese name takes two columns a character.
    const room = (this.terminal.columns || 80) - 1 - text.replace(/[ -~]/g, '').length;
    this.terminal.write(ERASE + text.slice(0, room));
    [this.isShown, this.due] = [true, this.now() + REDRAW_MS];
  }

  /** Makes room for a message, or for the prompt. */
  clear(): void {
    if (this.isShown) this.terminal?.write(ERASE);
    this.isShown = false;
  }
}
