import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

/** A temporary folder that holds these files. */
export function workspace(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(inject('scratch'), 'tsuyaku-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const tsv = (...rows: string[]) => rows.map((row) => `${row.replaceAll(';', '\t')}\n`).join('');
