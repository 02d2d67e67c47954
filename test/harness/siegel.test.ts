import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NEW_DISCOURSE } from '../../src/dialogue/discourse.js';
import { checkDomains } from '../../src/harness/check/index.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { translateTurn } from '../../src/pipeline/translation.js';
import { openDomain } from '../../src/transfer/domains.js';
import { workspace } from './workspace.js';

it("the counterparts of Siegel's rules are sound, and each translates its example", async () => {
  const page = readFileSync(new URL('../../docs/siegel.md', import.meta.url), 'utf8');
  const text = [...page.matchAll(/```prolog\n([^]*?)```/g)].map(([, rules]) => rules).join('');
  const folder = workspace({ 'domain.pl': text });
  expect(checkDomains([openDomain(folder)], false).problems).toEqual([]);
  const machinery = await loadMachinery({ to: 'de', domains: [folder] });
  const examples = text.split('\n').flatMap((line, at) => (line.startsWith('% ') ? { line, ruleLine: at + 2 } : []));
  expect(examples.length).toBeGreaterThan(3);
  for (const { line, ruleLine } of examples) {
    const [source, german] = line.slice(2).split(' → ');
    const { translation, sentences } = translateTurn(source!, '', NEW_DISCOURSE, machinery, { trace: true });
    const applied = sentences.flatMap(({ steps }) => steps.flatMap((step) => step.applied));
    expect.soft(translation.text).toBe(german);
    expect
      .soft(
        applied.filter(({ file }) => file.endsWith('domain.pl')).map((rule) => rule.line),
        source,
      )
      .toContain(ruleLine);
  }
}, 60_000);
