import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import type { TestProject } from 'vitest/node';
import { bundleCommand } from '../scripts/bundle-command.js';

declare module 'vitest' {
  interface ProvidedContext {
    build: string;
    /** A folder outside the build that is removed after the run. */
    scratch: string;
  }
}

const LINKED = [
  'package.json',
  'node_modules',
  'lexicon',
  'phrasebook',
  'index',
  'endings',
  'transfer-rules',
  'domains',
  'dialogues',
  'models',
  'web',
];

/** Tests of the command run today's source, whatever state dist/ is in. */
export default async function setup(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'tsuyaku-test-'));
  const root = join(scratch, 'build');
  await build({
    entryPoints: ['src/**/*.ts'],
    outdir: join(root, 'dist'),
    outbase: 'src',
    format: 'esm',
    target: 'node20',
  });
  await bundleCommand(join(root, 'dist'));
  mkdirSync('index', { recursive: true });
  for (const name of LINKED.filter(existsSync)) symlinkSync(resolve(name), join(root, name), 'junction');
  // Without an index every test would read all patterns; one from the last build is kept, as it takes long to write.
  const changed = existsSync('index/lexicon.index') ? ['--changed'] : [];
  execFileSync(process.execPath, [join(root, 'dist/build-index.js'), ...changed]);
  project.provide('build', root);
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
