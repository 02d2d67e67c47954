import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { isSystemError } from '../../io/files.js';
import { filesUnder } from './suite-files.js';

const POLL_MILLISECONDS = 250;
const WATCHED = /\.(?:pl|tsv|suite|suite\.txt)$/i;

/** Polling also sees editors that save by renaming, and files on network drives. */
function fingerprint(paths: readonly string[]): string {
  try {
    const files = paths.flatMap((path) => filesUnder(path, WATCHED));
    return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join('\n');
  } catch (error) {
    if (isSystemError(error)) return error.message;
    throw error;
  }
}

/** Repeats this command without --watch after each change. A process of its own starts with nothing cached. */
export async function repeatOnChange(watched: () => string[]): Promise<never> {
  const args = [...process.execArgv, ...process.argv.slice(1).filter((argument) => argument !== '--watch')];
  for (;;) {
    const paths = watched();
    const seen = fingerprint(paths);
    console.clear();
    spawnSync(process.execPath, args, { stdio: 'inherit' });
    console.log('Watching for changes; Ctrl-C ends it.');
    while (fingerprint(paths) === seen) await setTimeout(POLL_MILLISECONDS);
  }
}
