import { describe, expect, it, vi } from 'vitest';
import { loadTokenizer } from '../../src/analysis/tokenizer.js';
import { NEW_DISCOURSE } from '../../src/dialogue/discourse.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import { translateTurn } from '../../src/pipeline/translation.js';
import type { Machinery } from '../../src/pipeline/utterance.js';
import { Recent } from '../../src/recent.js';
import { compound } from '../../src/rqlf/term.js';
import { remembering } from '../../src/transfer/remembering.js';

const DIALOGUE = [
  ['A', '本を買いました。'],
  ['B', '読みましたか。'],
  ['A', 'はい。本を買いました。'],
  ['B', '佐藤さんは「行きます」と言いました。読みましたか。'],
  ['A', '来ませんか。'],
  ['B', 'はい。'],
] as const;

function translations(machineryForTurn: () => Machinery) {
  let discourse = NEW_DISCOURSE;
  return DIALOGUE.map(([speaker, text]) => {
    const turn = translateTurn(text, speaker, discourse, machineryForTurn());
    discourse = turn.discourse;
    return { ...turn.translation, discourse };
  });
}

describe('repeated lines', () => {
  it.each(['de', 'en'] as const)('come out in %s as if they were new, in each state of the dialogue', async (to) => {
    const machinery = await loadMachinery({ to });
    // What is remembered belongs to one machinery, so a copy starts afresh.
    const fresh = translations(() => ({ ...machinery }));
    expect(fresh[2]!.text).not.toContain(fresh[0]!.text);
    for (let round = 0; round < 4; round++) expect(translations(() => machinery)).toEqual(fresh);
  });

  it('are not analysed again', async () => {
    const tokenizer = await loadTokenizer();
    const tokenize = vi.fn((text: string) => tokenizer.tokenize(text));
    const machinery = await loadMachinery({ to: 'en', tokenizer: { tokenize } });
    const translate = () => translateTurn('窓を開けました。', '', NEW_DISCOURSE, machinery).translation.text;
    const first = translate();
    translate();
    tokenize.mockClear();
    expect(translate()).toBe(first);
    expect(tokenize).not.toHaveBeenCalled();
  });
});

it('solves a repeated query no more, unless its facts differ', () => {
  const solve = vi.fn(() => ({ status: 'failed' as const }));
  const engine = remembering({ name: 'tau', solve });
  const ask = (word: string) => engine.solve({ goal: 'goal', template: [], facts: [compound('mentioned', word)] });
  for (let round = 0; round < 9; round++) ask('本');
  expect(solve).toHaveBeenCalledTimes(2);
  ask('机');
  expect(solve).toHaveBeenCalledTimes(3);
});

it('keeps what is in use and forgets the rest', () => {
  const recent = new Recent<number, number>(4);
  for (let key = 0; key < 100; key++) {
    recent.set(key, key);
    expect(recent.get(0)).toBe(0);
  }
  expect([recent.get(50), recent.get(99)]).toEqual([undefined, 99]);
});
