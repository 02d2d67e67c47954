import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTranslator } from '../../src/index.js';

const translator = await createTranslator({ to: 'en' });
/** A Monday. */
const NOW = '2027-03-01T09:00';

function last(lines: string, now = NOW) {
  const session = translator.session();
  return lines
    .split('|')
    .map((line, index) => session.translate(line, 'AB'[index % 2], { now }))
    .at(-1)!;
}

const spans = (lines: string, now?: string) =>
  last(lines, now)
    .times.map(({ start, end }) => (end ? `${start}/${end}` : start))
    .join(' ');

describe('against now', () => {
  it.each([
    ['来週の火曜に発ちます', '2027-03-09'],
    ['再来週に発ちます', '2027-03-15/2027-03-21'],
    ['月末に発ちます', '2027-03-31'],
    ['第2火曜に発ちます', '2027-03-09'],
    ['次の日曜日に発ちます', '2027-03-07'],
    ['4月中旬に発ちます', '2027-04-11/2027-04-20'],
    ['31日の25時に発ちます', '2027-04-01T01:00'],
    ['今夜1時に発ちます', '2027-03-02T01:00'],
    ['３／５（金）１０：００〜１１：３０です', '2027-03-05T10:00/2027-03-05T11:30'],
    ['明日の11時から1時までです', '2027-03-02T11:00/2027-03-02T13:00'],
    ['今日の22時から2時までです', '2027-03-01T22:00/2027-03-02T02:00'],
    ['30日から2日まで休みます', '2027-03-30/2027-04-02'],
    ['5月3日から2泊します', '2027-05-03/2027-05-05'],
    ['金曜の17時までに出します', '2027-03-05T17:00'],
    ['金曜に着きました', '2027-02-26'],
    ['3週間後に発ちます', '2027-03-22'],
    ['2月29日に発ちます', '2028-02-29'],
    ['How about next Thursday at 4 p.m.?', '2027-03-11T16:00'],
    ['Passt Ihnen der 9. März um halb drei?', '2027-03-09T14:30'],
    ['毎週月曜に泳ぎます', ''],
    ['社員の1/4が朝日を見ました', ''],
    ['1泊2日の旅です', ''],
    ['翌日に届きます', ''],
  ])('%s', (line, expected) => expect(spans(line)).toBe(expected));
});

describe('against the dialogue', () => {
  it.each([
    ['10日の14時はどうですか|翌週の同じ時間はどうですか', '2027-03-17T14:00'],
    ['10日はどうですか|その前日はどうですか', '2027-03-09'],
    ['来週の水曜はどうですか|3時なら空いています', '2027-03-10T15:00'],
    ['来週の水曜はどうですか|木曜はどうですか', '2027-03-11'],
    ['5月はどうですか|15日なら空いています', '2027-05-15'],
    ['明日の朝5時でどう？|6時がいい', '2027-03-02T06:00'],
  ])('%s', (lines, expected) => expect(spans(lines)).toBe(expected));
});

it('gives each time as it was typed', () => {
  expect(last('①３月９日 ②明後日の夕方').times.map(({ text }) => text)).toEqual(['３月９日', '明後日の夕方']);
});

it('warns of a wrong weekday and of a date that does not exist', () => {
  expect(last('3月10日(木)に発ちます。').warnings).toContain(
    'date: 3月10日(木): 2027-03-10 is a Wednesday, not a Thursday',
  );
  expect(last('4月31日に発ちます。')).toMatchObject({ times: [], warnings: ['date: 4月31日: there is no such date'] });
});

it('lists the readings of an ambiguous day', () => {
  const { times, warnings } = last('今度の金曜に発ちます。', '2027-03-05T09:00');
  expect(times[0]?.readings).toEqual(['2027-03-12', '2027-03-05']);
  expect(warnings.join()).toMatch(/2027-03-12 or 2027-03-05/);
});

it('refuses a wrong now', () => {
  expect(() => translator.translate('はい', { now: '2027-02-30' })).toThrow(/now is "2027-02-30"/);
});

it('gives only real dates in order, and a state that can be saved, for any run of time words', async () => {
  const { parseDiscourse } = await import('../../src/io/discourse-schema.js');
  const words =
    '来週 翌月 末 第5 金曜 31日 2月 99999年 半 25時 午後 から まで の 後 前 その日 同じ時間 3泊 30分 早めて どう? はい 無理 、 ~ 0';
  const line = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 7 }).map((parts) => parts.join(''));
  const property = fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
    const session = translator.session();
    for (const { start, end = `${start}~` } of lines.flatMap(
      (text) => session.translate(text, '', { now: NOW }).times,
    )) {
      expect(Date.parse(start)).not.toBeNaN();
      expect(end >= start.slice(0, end.length)).toBe(true);
    }
    parseDiscourse(JSON.parse(JSON.stringify(session.state)));
    session.ics();
  });
  fc.assert(property, { seed: 13, numRuns: 80 });
});
