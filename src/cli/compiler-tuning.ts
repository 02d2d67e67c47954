import { setFlagsFromString } from 'node:v8';

/**
 * A translation runs through thousands of lukewarm functions, and optimising them all took a third of the CPU time of
 * a bulk run. This lets V8 wait longer and inline less. The library leaves its host's settings alone.
 */
export function tuneCompilerForBulk(): void {
  // Node 20's V8. Later ones have a cheap middle tier, and other flags.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=270000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  setFlagsFromString('--wasm-tiering-budget=6000000');
  // Left alone, V8 lets garbage grow to several times the live heap before it collects.
  setFlagsFromString('--heap-growing-percent=60');
}
