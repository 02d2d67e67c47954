import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CONTEXT_NAMES } from '../../src/transfer/context.js';

it('documents every context, and no other', () => {
  const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
  const section = page.split(/^## /m).find((text) => text.startsWith('Contexts'));
  const cells = section.match(/^\| `[^|]+/gm).join('');
  expect(cells.match(/\w+/g).toSorted()).toEqual(CONTEXT_NAMES.toSorted());
});
