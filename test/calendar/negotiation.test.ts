import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ICAL from 'ical.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createTranslator, type Translator } from '../../src/index.js';

const english = await createTranslator({ to: 'en' });
const NOW = '2027-03-01T09:00';

function talk(text: string, now = NOW, translator: Translator = english) {
  const session = translator.session();
  for (const [, speaker, line] of text.matchAll(/^(\w): (.*)/gm)) session.translate(line!, speaker, { now });
  return session;
}

const eventIn = (ics: string | undefined) =>
  new ICAL.Event(new ICAL.Component(ICAL.parse(ics ?? '')).getFirstSubcomponent('vevent')!);

const dialogues = readFileSync(new URL('negotiations.txt', import.meta.url), 'utf8')
  .split(/^--- /m)
  .slice(1)
  .map((block) => /^now=(\S+) agreed=(\S+)\n((.*)[^]*)/.exec(block)!)
  .map(([, now, agreed, text, title]) => ({ now, agreed, text: text!, title }));

it.each(dialogues)('follows $title', ({ now, agreed, text }) => {
  expect(talk(text, now).appointments().agreed?.start ?? 'none').toBe(agreed);
});

it('lists the other slots with their lines, and the details', () => {
  const { agreed, slots } = talk(
    'A: 打ち合わせは火曜の10時でどうですか。\nB: 火曜は出張です。木曜の17時に本社でいかがですか。\nA: 大丈夫です。3名で伺います。',
  ).appointments();
  expect(slots[0]).toMatchObject({
    start: '2027-03-02T10:00',
    status: 'refused',
    proposed: { line: 1 },
    decided: { line: 2, speaker: 'B' },
  });
  expect(agreed).toMatchObject({ start: '2027-03-04T17:00', people: 3, decided: { line: 3 } });
  expect(`${agreed?.purpose} ${agreed?.place}`).toMatch(/meeting.*(head office|headquarters)/i);
});

it('keeps two bookings apart, and a stay as long as was last said', () => {
  const { slots } = talk(
    'A: 8日から3泊で予約できますか。\nB: あいにく満室です。\nA: 2泊ならどうですか。\nB: ご予約を承りました。\nA: 9日の19時に夕食も予約したいです。\nB: 承りました。',
  ).appointments();
  expect(slots.map(({ start, end, status }) => [start, end, status])).toEqual([
    ['2027-03-08', '2027-03-10', 'agreed'],
    ['2027-03-09T19:00', undefined, 'agreed'],
  ]);
});

it('moves a booking that is changed', () => {
  const { slots } = talk(
    'A: 8日の19時に予約したいです。\nB: 承りました。\nA: 9日に変更してください。\nB: 承りました。',
  ).appointments();
  expect(slots.map(({ start, status }) => `${start} ${status}`)).toEqual([
    '2027-03-08T19:00 moved',
    '2027-03-09T19:00 agreed',
  ]);
});

it.each([
  ['3月25日の17時', 'Thursday, March 25, 2027, 17:00 in Tokyo, 9:00 in Berlin'],
  ['4月1日の17時', 'Thursday, April 1, 2027, 17:00 in Tokyo, 10:00 in Berlin'],
  ['4月1日の朝6時', 'Thursday, April 1, 2027, 6:00 in Tokyo, Wednesday 23:00 in Berlin'],
])('shows %s in a second zone', (time, expected) => {
  const session = talk(`A: ${time}はどうですか。\nB: いいですよ。`);
  expect(session.appointments({ secondTimezone: 'Europe/Berlin' }).agreed?.when).toBe(expected);
});

describe('the calendar file', () => {
  it('is read back by another library, with the text as text', () => {
    const session = english.session();
    session.translate('4日の17時から18時はどうですか。;a,b\\n\r\nEND:VEVENT\rSUMMARY:x', 'A', { now: NOW });
    session.translate('いいですよ。', 'B', { now: NOW });
    const ics = session.ics();
    const { startDate, endDate, summary, description } = eventIn(ics);
    expect([startDate, endDate].map((time) => time.toJSDate().toISOString().slice(0, 16))).toEqual([
      '2027-03-04T08:00',
      '2027-03-04T09:00',
    ]);
    expect(summary).toBe('Appointment');
    expect(description).toContain(';a,b\\n END:VEVENT SUMMARY:x');
    expect(ics?.match(/^END:VEVENT/gm)).toHaveLength(1);
    expect(
      eventIn(session.ics({ timezone: 'Europe/Berlin' }))
        .startDate.toJSDate()
        .getUTCHours(),
    ).toBe(16);
  });

  it('has a whole day where no hour was agreed, and nothing where nothing was', () => {
    const { startDate, endDate } = eventIn(talk('A: 6日はどうですか。\nB: いいですよ。').ics());
    expect([startDate, endDate].map(String)).toEqual(['2027-03-06', '2027-03-07']);
    expect(talk('A: 6日はどうですか。').ics()).toBeUndefined();
  });
});

it('lets a domain add cues and rules, and ask for the slots in transfer', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'domain.pl'),
    `cue_pattern(ja, yes, '合点').
     cue_pattern(ja, drill, '訓練').
     time_moves(Time, [ignore(Time)], drill) :- cue(drill).
     unique('箱') :- slot_time(agreed, date(2027, 3, _), clock(10, 0)).`,
  );
  const translator = await createTranslator({ to: 'en', domains: [folder] });
  const session = talk('A: 5日の10時はどうですか。\nB: 合点。', NOW, translator);
  expect(session.appointments().agreed?.start).toBe('2027-03-05T10:00');
  expect(session.translate('箱を買いました。').text).toContain('the box');
  expect(translator.translate('箱を買いました。').text).toContain('a box');
  expect(talk('A: 訓練は5日の10時でどうですか。\nB: はい。', NOW, translator).appointments().slots).toEqual([]);
});
