import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/**
 * Replaces the command and its worker in a compiled `dist` by bundles. Finding and reading 400 modules took a third of
 * a start. The library stays as it was compiled.
 */
export async function bundleCommand(dist: string): Promise<void> {
  for (const name of readdirSync(dist)) if (name.startsWith('chunk-')) rmSync(join(dist, name));
  await build({
    entryPoints: ['src/cli/main.ts', 'src/server/worker.ts'],
    outdir: dist,
    outbase: 'src',
    // Directly in `dist`, from where package-root.ts finds the data.
    chunkNames: 'chunk-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
  });
}
