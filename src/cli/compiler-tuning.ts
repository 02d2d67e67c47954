import { setFlagsFromString } from 'node:v8';

/* The command's settings for V8. The library leaves its host's settings alone. */

function setFlags(...flags: string[]): void {
  // Node 20's V8. Later ones have a cheap middle tier, and other flags.
  if (process.versions.v8.startsWith('11.')) flags.forEach((flag) => setFlagsFromString(flag));
}

/**
 * A translation runs through thousands of lukewarm functions, and optimising them all took a third of the CPU time of
 * a long run. This lets V8 wait longer than it would and inline less. What loading allocates is no garbage, so the young
 * generation grows at once.
 */
export function tuneCompiler(): void {
  setFlags('--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=120', '--wasm-tiering-budget=6000000');
  setFlags('--semi-space-growth-factor=16');
}

/** Loading runs once, so optimising it does not pay. */
export function tuneCompilerForStart(): void {
  setFlags('--interrupt-budget=1000000');
}

export function tuneCompilerForBulk(): void {
  tuneCompiler();
  // Left alone, V8 lets garbage grow to several times the live heap before it collects.
  setFlags('--heap-growing-percent=30');
}
