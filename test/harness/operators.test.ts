import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { normaliseOperators } from '../../src/analysis/clauses/operators.js';
import { parseEndings } from '../../src/analysis/endings/ending.js';
import { shippedEndingFiles } from '../../src/analysis/endings/table.js';
import { filesUnder, readSuite, SUITE_NAME } from '../../src/cli/workbench/suite-files.js';
import { NEW_DISCOURSE } from '../../src/dialogue/discourse.js';
import { subterms } from '../../src/harness/unify.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { translateTurn } from '../../src/pipeline/translation.js';
import { isCompound } from '../../src/rqlf/term.js';

const page = readFileSync(new URL('../../docs/operators.md', import.meta.url), 'utf8');
const documented = new Set([...page.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name));

function expectDocumented(operators: string[]) {
  expect(operators).toContain('past');
  expect(
    [...new Set(operators)].filter((name) => !documented.has(name)),
    'missing from docs/operators.md',
  ).toEqual([]);
}

const effects = shippedEndingFiles().flatMap((file) => parseEndings(file).endings.flatMap((ending) => ending.effects));
const fromEndings = [...new Set(effects.flatMap((effect) => /^!?([a-z].*)/.exec(effect)?.[1] ?? []))];

it('documents the operator of every ending', () => expectDocumented(fromEndings));

it('documents what any two operators are rewritten to', () => {
  const pairs = fromEndings.flatMap((inner) => fromEndings.map((outer) => [inner, outer]));
  expectDocumented(
    pairs.flatMap((pair) => [false, true].flatMap((asks) => normaliseOperators(pair, asks, !asks).operators)),
  );
});

it('documents every operator that reaches the rules in the suites', async () => {
  const machinery = await loadMachinery({ to: 'en', engine: 'swi' });
  const cases = filesUnder('dialogues', SUITE_NAME)
    .flatMap((file) => readSuite(file).dialogues)
    .flatMap((dialogue) => dialogue.cases.filter(({ rqlf }) => !rqlf));
  const terms = cases
    .flatMap(({ source }) => translateTurn(source, '', NEW_DISCOURSE, machinery).sentences)
    .flatMap(({ steps }) => steps.flatMap(({ source }) => [...subterms(source)]));
  expectDocumented(terms.flatMap((term) => (isCompound(term, 'clause') ? (term.args[1] as string[]) : [])));
}, 180_000);
