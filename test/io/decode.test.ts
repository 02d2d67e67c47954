import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, StreamDecoder } from '../../src/text/decode.js';
import { UserError } from '../../src/user-error.js';
import { ENCODERS } from './encode.js';

const DIALOGUE = 'Notes\n田中：上の階でデータを見ます。\n\nB: はい。\n';

describe.each(Object.entries(ENCODERS))('%s', (_, encode) => {
  it.each(['\n', '\r\n', '\r'])('is recognised with the line end %j, however the bytes arrive', (end) => {
    const bytes = encode(DIALOGUE.replaceAll('\n', end));
    expect(decodeText(bytes, 'f')).toBe(DIALOGUE);
    for (const size of [1, 2, 7]) {
      const decoder = new StreamDecoder('f');
      let text = '';
      for (let at = 0; at < bytes.length; at += size) text += decoder.write(bytes.subarray(at, at + size));
      expect(text + decoder.write(Buffer.alloc(0), true)).toBe(DIALOGUE);
    }
  });

  it.each(['はい。', '明日会議です', '了解\n', `${'plain\n'.repeat(5000)}はい。`])(
    'is recognised from little Japanese (%#)',
    (text) => {
      expect(decodeText(encode(text), 'f')).toBe(text);
    },
  );
});

it('reads half-width katakana and vendor characters in CP932', () => {
  expect(decodeText(ENCODERS.CP932('①ﾃﾞｰﾀを見ます。'), 'f')).toBe('①ﾃﾞｰﾀを見ます。');
});

it('takes a given encoding over the guess', () => {
  expect(decodeText(ENCODERS.CP932('ﾃｽﾄﾃﾞｽ'), 'f', 'CP932')).toBe('ﾃｽﾄﾃﾞｽ');
  expect(decodeText(ENCODERS['UTF-16BE']('はい。'), 'f', 'utf-16')).toBe('はい。');
  expect(() => decodeText(ENCODERS.CP932('はい。'), 'f', 'utf8')).toThrow('f:1: not valid utf-8; check --encoding');
  expect(() => decodeText(Buffer.from('a'), 'f', 'morse')).toThrow('unknown encoding "morse"');
});

it('names the line of a damaged byte', () => {
  const bytes = Buffer.concat([Buffer.from('はい。\r\nいいえ。\r\nそう'), Buffer.of(0xff), Buffer.from('です。\r\n')]);
  expect(() => decodeText(bytes, 'f')).toThrow('f:3: not valid utf-8');
});

it('refuses umlauts in a Western code page instead of reading them as kanji', () => {
  expect(() => decodeText(Buffer.from("adverb('früh').", 'latin1'), 'f')).toThrow('Western code page');
});

it('refuses binary data', () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04\x14\0\0\0\x08\0\0\0\x01\x02', 'latin1'), 'f')).toThrow(
    'save it as CSV',
  );
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 400, maxLength: 800 }), (bytes) => {
      expect(() => decodeText(Buffer.from(bytes), 'f')).toThrow(UserError);
    }),
    { seed: 1 },
  );
});
