const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** A counter on standard error. It shows only on a terminal, and only once a run takes a while. */
export function progressLine(total: number, noun: string): { show(done: number): void; clear(): void } {
  let last = Date.now();
  return {
    show(done) {
      if (!process.stderr.isTTY || Date.now() - last < QUIET_MILLISECONDS) return;
      last = Date.now();
      process.stderr.write(`${CLEAR_LINE}${done} of ${total} ${noun} (${Math.floor((100 * done) / total)}%)`);
    },
    clear() {
      if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    },
  };
}
