import { expect, it } from 'vitest';
import { ENCODERS } from './encode.js';
import { outputOf, read, sourceOf, timesIn } from './read.js';

const REPLY = `差出人: 森 一郎 <mori@example.com>
送信日時: 2027年5月6日 13:05
宛先: 林 花
件名: RE: «見学の件»

北風産業 総務部
«林様»

«当日は雨の予報ですので、
傘をお持
ちください。»
«よろしくお願いします»

-----
«場所：本社»
«日時：5月7日»
https://example.com/map
-----
・«名札»
・«筆記用具»

2027年5月5日(水) 9:00 林 花 <hayashi@example.com>:
> «何か必要な物は
> ありますか。»
>
> > «見学できます。»

━━━━━━
南風株式会社

森 一郎（もり いちろう）
TEL 03-0000-0000
━━━━━━
`;

it('joins wrapped lines, and keeps fields, addresses, quoting and the signature', async () => {
  expect(await read('a.txt', sourceOf(REPLY))).toEqual({
    said: [
      '4 森 一郎 見学の件',
      '7 森 一郎 林様',
      '9 森 一郎 当日は雨の予報ですので、傘をお持ちください。',
      '12 森 一郎 よろしくお願いします',
      '15 森 一郎 場所：本社',
      '16 森 一郎 日時：5月7日',
      '19 森 一郎 名札',
      '20 森 一郎 筆記用具',
      '23 林 花 何か必要な物はありますか。',
      '26 >> 見学できます。',
    ],
    output: outputOf(REPLY),
  });
});

it('dates the mail and what it quotes', async () => {
  expect([...new Set(await timesIn('a.txt', sourceOf(REPLY)))]).toEqual([
    '2027-05-06T13:05',
    '2027-05-05T09:00',
    undefined,
  ]);
});

it('knows a mail without fields by its salutation', async () => {
  const mail = '«林さん»\n\n«お疲れ様です。»\n«明日の\n朝に伺います。»\n\n森\nmori@example.com\n';
  expect((await read('a.txt', sourceOf(mail))).output).toBe(outputOf(mail));
});

const word = (text: string) => `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=`;
const HEAD = `From: ${word('森 一郎')} <mori@example.com>\r\nSubject: ${word('見学')}\r\nMIME-Version: 1.0\r\n`;
const TEXT = '傘を\r\n持ちます。\r\n';

it.each([
  ['ISO-2022-JP', 'text/plain; charset=ISO-2022-JP', '7bit', ENCODERS['ISO-2022-JP'](TEXT)],
  ['raw Shift_JIS', 'text/plain; charset=Shift_JIS', '8bit', ENCODERS.CP932(TEXT)],
  ['base64', 'text/plain; charset=utf-8', 'base64', Buffer.from(TEXT).toString('base64')],
  ['quoted-printable', 'text/plain; charset=utf-8', 'quoted-printable', encodeURI(TEXT).replaceAll('%', '=')],
  ['HTML alone', 'text/html; charset=utf-8', '8bit', '<style>p{}</style><p>傘を<br><b>持ちます</b>。</p>'],
])('reads an .eml in %s', async (_, type, encoding, body) => {
  const head = `${HEAD}Content-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n`;
  expect(await read('a.eml', Buffer.concat([Buffer.from(head), Buffer.from(body)]))).toEqual({
    said: ['2 森 一郎 見学', '7 森 一郎 傘を持ちます。'],
    output:
      'From: "森 一郎" <mori@example.com>\nSubject: X\nMIME-Version: 1.0\n' +
      'Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: 8bit\n\nX\n',
  });
});

it('keeps the cells of a table in an HTML mail apart', async () => {
  const table = '<table><tr><td>持ち物</td><td>雨具</td></tr></table>';
  const { said } = await read('a.eml', `${HEAD}Content-Type: text/html; charset=utf-8\r\n\r\n${table}`);
  expect(said.slice(1)).toEqual(['7 森 一郎 持ち物', '9 森 一郎 雨具']);
});

it('keeps the attachments of an .eml', async () => {
  const { default: PostalMime } = await import('postal-mime');
  const { output } = await read(
    'a.eml',
    `${HEAD}Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n${TEXT}` +
      `--b\r\nContent-Type: image/png; name="${word('地図.png')}"\r\nContent-Transfer-Encoding: base64\r\n\r\nAAEC\r\n--b--\r\n`,
  );
  const { text, attachments } = await PostalMime.parse(output, { attachmentEncoding: 'base64' });
  expect([text?.trim(), attachments]).toMatchObject(['X', [{ filename: '地図.png', content: 'AAEC' }]]);
});

it('reads an .eml that an editor saved with a byte-order mark', async () => {
  const bytes = ENCODERS['UTF-16LE with a mark'](`${HEAD}Content-Type: text/plain; charset=utf-8\r\n\r\n${TEXT}`);
  expect((await read('a.eml', bytes)).said).toEqual(['2 森 一郎 見学', '7 森 一郎 傘を持ちます。']);
});

it('refuses an .eml that was saved again in another charset', async () => {
  await expect(read('a.eml', `${HEAD}Content-Type: text/plain; charset=ISO-2022-JP\r\n\r\n${TEXT}`)).rejects.toThrow(
    'not in the charset that its header names',
  );
});
