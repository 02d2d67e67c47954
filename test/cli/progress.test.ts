import { expect, it } from 'vitest';
import { Progress } from '../../src/cli/progress.js';

it('shows nothing at first, then one line that it redraws and takes away', () => {
  const written: string[] = [];
  let now = 0;
  const progress = new Progress({ write: (text) => written.push(text), columns: 27 }, () => now);
  for (now of [100, 2000, 2010]) progress.advance('a.txt', now / 4000);
  now = 3000;
  progress.advance('standard input', undefined);
  progress.clear();
  progress.clear();
  expect(written).toEqual(['\r\x1b[K2 utterances; 50% of a.txt', '\r\x1b[K4 utterances; standard inp', '\r\x1b[K']);
});
