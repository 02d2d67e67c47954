import { expect, it } from 'vitest';
import { withLines } from './book.js';

it('translates a set phrase in pieces when one of its parts has no place in it', async () => {
  const translate = await withLines([
    '期待していてください。 ; expect great things. ; es wird gut. ; 期待していてください。',
  ]);
  const [en, de] = translate('どうぞ期待していてください。');
  expect(en).toMatch(/expect great things/i);
  expect(de).toMatch(/es wird gut/i);
});
