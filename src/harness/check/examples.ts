import type { DataFile } from '../../data-files.js';
import { NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { parseLines } from '../../phrasebook/lines.js';
import { loadMachinery } from '../../pipeline/machinery.js';
import { translateTurn } from '../../pipeline/translation.js';
import { LANGUAGES } from '../suite/suite.js';

/** Each line's example with its translations, for reading. `check` cannot tell whether they are right. */
export async function exampleLines(
  files: readonly DataFile[],
  domains: readonly string[] | undefined,
): Promise<string[]> {
  const machineries = await Promise.all(LANGUAGES.map((to) => loadMachinery({ to, domains })));
  return files
    .flatMap((file) => parseLines(file).lines)
    .map(({ line, example }) => {
      const texts = machineries.map(
        (machinery) => translateTurn(example, 'A', NEW_DISCOURSE, machinery).translation.text,
      );
      return `${line} ${[example, ...texts].join(' | ')}`;
    });
}
