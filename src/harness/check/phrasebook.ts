import { analyse } from '../../analysis/index.js';
import { loadResources } from '../../analysis/load.js';
import type { DataFile } from '../../data-files.js';
import { LexiconError } from '../../lexicon/index.js';
import { fold } from '../../phrasebook/fold.js';
import { loadPhrasebook } from '../../phrasebook/index.js';
import { parseLines, placeOfLine } from '../../phrasebook/lines.js';
import { keepPatterns } from '../../phrasebook/pattern.js';
import { faultsOf } from '../../phrasebook/validate.js';
import type { Problem } from '../../rqlf/read.js';
import type { Domain } from '../../transfer/domains.js';
import { LANGUAGES } from '../suite/suite.js';
import { whyNotLine } from '../why-not/line.js';
import type { Findings } from './index.js';

function problemOf({ file, line }: { file: string; line: number }, message: string): Problem {
  const [cause = '', ...mend] = message.split('; ');
  return { file, line, cause, mend: mend.join('; ') || 'see docs/phrasebook.md' };
}

/** Checks the lines of these files, which are shipped or belong to the domains, and that each example uses its line. */
export async function checkPhrasebooks(files: readonly DataFile[], domains: readonly Domain[]): Promise<Findings> {
  const names = files.map(({ name }) => name);
  const parsed = files.map(parseLines);
  const problems = parsed.flatMap((file) => file.problems).map((problem) => problemOf(problem, problem.message));
  const lines = parsed.flatMap((file) => file.lines);
  if (lines.length === 0) return { problems, files: names };
  const resources = await loadResources(domains).catch((error: unknown) => {
    // The check of the lexicon reports it.
    if (error instanceof LexiconError) return undefined;
    throw error;
  });
  if (!resources) return { problems, files: names };
  keepPatterns(resources);
  const phrasebook = loadPhrasebook(resources, domains, [], names);
  for (const line of lines) {
    const faults = faultsOf(line, resources);
    problems.push(...faults.map((fault) => problemOf(line, fault)));
    if (faults.length > 0) continue;
    if (!line.example) {
      problems.push(problemOf(line, 'the line has no example; write a sentence that uses it'));
      continue;
    }
    const sentences = analyse(line.example, { ...resources, phrasebook }).map(({ sentence }) => sentence);
    for (const language of LANGUAGES) {
      const setting = { language, lexicon: resources.lexicon, formal: true };
      const attempts = sentences.map((literal) => ({
        literal,
        uses: fold(literal, phrasebook.candidatesFor(literal), setting).uses,
      }));
      if (attempts.some(({ uses }) => uses.some((use) => placeOfLine(use.line) === placeOfLine(line)))) continue;
      const { reason, details } = whyNotLine(line, attempts, resources, setting);
      const mend = details.join(', ') || 'drop one of the lines, or give an example that tells them apart';
      problems.push({
        file: line.file,
        line: line.line,
        cause: `the example does not use ${line.ja} for ${language}: ${reason}`,
        mend,
      });
      break;
    }
  }
  return { problems, files: names };
}
