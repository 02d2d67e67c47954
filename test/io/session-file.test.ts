import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { parseDiscourse } from '../../src/io/discourse-schema.js';
import { AtomicFile } from '../../src/io/files.js';
import { loadSession, saveSession } from '../../src/io/session-file.js';
import { UserError } from '../../src/user-error.js';

const FIXTURE = new URL('session-version-1.json', import.meta.url).pathname;
const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-session-'));
const path = join(folder, 'session.json');
afterAll(() => rmSync(folder, { recursive: true }));

it('reads a file of version 1, and writes what it reads', () => {
  const session = loadSession(FIXTURE);
  expect(session).toMatchObject({
    speaker: 'B',
    discourses: { de: { mentions: [{ word: '財布', possessed: true }] } },
  });
  saveSession(path, session);
  expect(loadSession(path)).toEqual(session);
});

it.each([
  ['', 'it is empty'],
  ['{"format": "tsuyaku-se', 'not valid JSON'],
  ['{"name": "other"}', 'not a session file'],
  ['{"format": "tsuyaku-session", "version": 3}', 'version 3, newer'],
  ['{"format": "tsuyaku-session", "version": 1, "discourses": {"de": {}}}', 'state.mentions is missing'],
])('refuses %j', (content, message) => {
  writeFileSync(path, content);
  expect(() => loadSession(path)).toThrow(message);
});

it('bounds a state, and takes no unknown field', () => {
  const mention = { word: '本', number: 'plural', possessed: false };
  expect(() => parseDiscourse({ mentions: Array(51).fill(mention), casualSpeakers: [] })).toThrow('state.mentions');
  expect(() => parseDiscourse({ mentions: [], casualSpeakers: [], rules: '' })).toThrow(
    'state.rules is not a known field',
  );
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(() => parseDiscourse(value)).toThrow(UserError);
    }),
    { seed: 1 },
  );
});

it('keeps the old content and permissions until a file is committed', () => {
  writeFileSync(path, 'old');
  chmodSync(path, 0o600);
  const file = new AtomicFile(path);
  file.write('new');
  expect(readFileSync(path, 'utf8')).toBe('old');
  file.commit();
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, readdirSync(folder)]).toEqual([
    'new',
    0o600,
    ['session.json'],
  ]);
});
