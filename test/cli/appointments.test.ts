import { expect, it } from 'vitest';
import { runCli } from '../run-cli.js';
import { scratchFolder } from './folder.js';

const { cwd, read, write } = scratchFolder();
const NOW = ['--now', '2027-03-01T09:00'];
const TALK =
  'A: 火曜の10時はいかがですか。\nB: Leider nicht. Geht es am Donnerstag um 17 Uhr?\nA: はい、大丈夫です。\n';
const run = (args: string[], input = TALK) => runCli(args, { cwd, input });

it('reports each dialogue, and says so where nothing is agreed', () => {
  const args = ['appointments', ...NOW, '--to', 'de', '--second-timezone', 'Europe/Berlin'];
  const [first, second] = run(args, `${TALK}---\nこんにちは。`).stdout.split('---\n');
  expect(first).toMatch(/^Vereinbart: Donnerstag, 4. März 2027, 17:00 Uhr in Tokio, 9:00 Uhr in Berlin\n/);
  expect(first).toContain('abgelehnt, Zeile 2: B: Leider nicht.');
  expect(second).toBe('Es wurde nichts vereinbart.\n');
});

it("prefers a transcript's timestamps to --now", () => {
  write('log.csv', '日時,話者,発言\n2026/05/11 10:00,A,明日の10時はどうですか。\n2026/05/11 10:05,B,いいですよ。\n');
  const { stdout } = run(['appointments', 'log.csv', ...NOW, '--format', 'jsonl']);
  expect(JSON.parse(stdout).agreed.start).toBe('2026-05-12T10:00');
});

it('writes a calendar file only for an agreement, and names a wrong flag', () => {
  const args = ['appointments', ...NOW, '--format', 'ics', '-o', 'a.ics'];
  run(args);
  expect(run(args, 'はい。')).toMatchObject({ status: 1, stderr: expect.stringContaining('nothing has been agreed') });
  expect(read('a.ics')).toContain('DTSTART:20270304T080000Z');
  expect(run(['appointments', '--timezone', 'Tokio'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--timezone is "Tokio"'),
  });
});

it('explains the moves', () => {
  expect(run(['explain', ...NOW, '--line', '3']).stdout).toMatch(
    /accept 2027-03-04T17:00, by \w+[^]*2027-03-02T10:00 {2}refused/,
  );
});

it('keeps the transcript and the slots in a session, from translate to chat', () => {
  const session = ['--to', 'en', '--session', 's.json', ...NOW];
  run(['translate', ...session], 'A: 木曜の17時はいかがですか。');
  const { stdout, stderr } = run(['chat', ...session], 'B: Yes, that works.\n/appointments');
  expect(stderr).toMatch(/resuming after 1 turn\nA: 木曜の17時はいかがですか。\n {2}en: How about/);
  expect(stdout).toMatch(/^en: Yes, that works.\n {2}= agreed: 2027-03-04T17:00\nAgreed: Thursday/);
  expect(JSON.parse(read('s.json')).transcript).toHaveLength(2);
});
