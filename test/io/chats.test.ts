import { expect, it } from 'vitest';
import { readTimestamp } from '../../src/io/timestamps.js';
import { outputOf, read, sourceOf, speakersIn, timesIn } from './read.js';

it.each([
  [
    'LINE on a phone',
    '[LINE] 登山部のトーク履歴\n保存日時：2027/05/07 8:00\n\n2027/05/06(木)\n午後1:05\t森\t«雨です»\n' +
      '13:06\t\t林が参加しました。\n13:07\t林 花\t"«傘を\n持ちます»\n\n«寒いです»"\n13:08\t森\t[写真]\n13:09\t森\t☎ 通話時間 0:12\n',
    ['森', '林 花', '林 花'],
  ],
  [
    'LINE in English',
    '[LINE] Chat history with Mori\nSaved on: 05/07/2027, 08:00\n\nThu, 05/06/2027\n1:05 PM\tMori\t«雨です»\n1:06 PM\tMori\t[Sticker]\n',
    ['Mori'],
  ],
  [
    'LINE on a computer',
    '2027.05.06 木曜日\n13:05 森 一郎 «雨です»\n«寒いです»\n13:06 はな «了解»\n13:07 はな スタンプ\n13:08 Ann Lee «はい»\n',
    ['森 一郎', '森 一郎', 'はな', 'Ann Lee'],
  ],
  ['one line of LINE', '13:05 森一郎 «雨が降ります。»\n', ['森一郎']],
  [
    'Zoom',
    '13:05:00 From 森 一郎 to Everyone:\n\t«雨です»\n\t«寒いです»\n13:06:00 From 林 To 森 一郎(Direct Message):\n' +
      '\tReplying to "雨です"\n\t\n\t«はい»\n13:07:00 From 林 to Everyone:\n\tReacted to "雨です" with 👍\n',
    ['森 一郎', '森 一郎', '林'],
  ],
  ['older Zoom', '13:05:00\t From  森 一郎 : «雨です»\n13:06:00\t 開始 林 に 全員 : «はい»\n', ['森 一郎', '林']],
  ['Zoom in Japanese', '13:05:00 森 から 全員 へ:\n\t«雨です»\n', ['森']],
  ['a Zoom recording', '00:01:05\t森:\t«雨です»\n«寒いです»\n', ['森', '森']],
  ["Zoom's captions", '[森 一郎] 13:05:00\n«雨です»\n\n[林] 13:05:09\n«はい»\n', ['森 一郎', '林']],
  [
    'Slack',
    '森 一郎  13:05\n@林 «雨です» :umbrella:\n13:06\n«寒いです»（編集済み）\n2 件の返信\n\n林  1:07 PM\n@森 一郎 «はい»\n```\n雨 = 1\n```\n',
    ['森 一郎', '森 一郎', '林'],
  ],
  ['Slack with the time below', '森\n  13:05\n«了解»\n13:06\n«5月6日»\n\n林\n  13:07\n• «はい»\n', ['森', '森', '林']],
  ["Slack's text export", '[2027-05-06 13:05:00] mori: <@U01AB> «雨です» :+1:\n', ['mori']],
  ['Teams', '[2027/05/06 13:05] 森 一郎\n«雨です»\n[2027/05/06 13:06] 林\n«はい»\n', ['森 一郎', '林']],
  [
    'Chatwork',
    '森 一郎 2027年5月6日 13:05\n[To:11]林 花さん «雨です»\n[qt][qtmeta aid=11 time=1809000000]«晴れです»\n«暑いです»[/qt]«いいえ»\n' +
      '[info][title]«天気»[/title]\n«寒いです»\n[/info]\n[code]雨[/code]\n',
    ['森 一郎', '林 花', '林 花', '森 一郎', '森 一郎', '森 一郎'],
  ],
  ['a schedule, which is no chat', '«10:00 東京駅 集合です»\n«11:00 出発 します»\n', ['-', '-']],
  ['an answer with a time, which is no chat', '«明日 10:30»\n«お願いします»\n', ['-', '-']],
])('reads %s', async (_, sample, speakers) => {
  const { said, output } = await read('chat.txt', sourceOf(sample));
  expect(output).toBe(outputOf(sample));
  expect(said.map((turn) => turn.replace(/^\d+ /, ''))).toEqual(
    [...sample.matchAll(/«([^»]*)»/g)].map(([, text], at) => `${speakers[at]} ${text!.replace('\n', '')}`),
  );
});

it("doubles quotation marks inside LINE's", async () => {
  const { said, output } = await read('a.txt', '13:05\t森\t"""雪""です\nはい"\n', {}, '"X"');
  expect([said, speakersIn(said), output]).toEqual([
    ['1 森 "雪"です', '2 森 はい'],
    ['森', '森'],
    '13:05\t森\t"""X""\n""X"""\n',
  ]);
});

it('dates each message by the line above its day, or by its own stamp', async () => {
  expect(await timesIn('a.txt', '2027/05/06(木)\n23:59\t森\tはい\n\n2027/05/07(金)\n0:01\t林\tはい\nどうぞ\n')).toEqual(
    ['2027-05-06T23:59', '2027-05-07T00:01', '2027-05-07T00:01'],
  );
  expect(await timesIn('a.txt', '[0:10] A: はい\n2027/5/6 9:00 B: はい\n---\nA: はい\n')).toEqual([
    undefined,
    '2027-05-06T09:00',
    undefined,
  ]);
});

it.each([
  ['Thu, 6 May 2027 13:05:09 +0900', '2027-05-06T13:05'],
  ['Thursday, May 6th, 2027 at 12:05 AM', '2027-05-06T00:05'],
  ['Thu, 05/06/2027', '2027-05-06'],
  ['令和９年５月６日 午後３時０５分', '2027-05-06T15:05'],
  ['05/06/2027 9:00', undefined],
  ['2027/2/30 9:00', undefined],
  ['5/6 9:00', undefined],
])('reads the timestamp %s', (stamp, expected) => {
  expect(readTimestamp(stamp, '2020-01-01')).toBe(expected);
});
