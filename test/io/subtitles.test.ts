import { expect, it } from 'vitest';
import { ENCODERS } from './encode.js';
import { read } from './read.js';

const timing = (second: number) => `00:00:${10 + second},000 --> 00:00:${11 + second},000`;
const srt = (...texts: string[]) => texts.map((text, at) => `${at + 1}\n${timing(at)}\n${text}\n`).join('\n');
const texts = async (name: string, content: string | Buffer) =>
  (await read(name, content)).said.map((turn) => turn.replace(/^\d+ /, ''));

it('translates a sentence of several cues whole, and shares it out', async () => {
  expect(
    await read('a.srt', srt('<i>雨が降ったら</i>', '山には→', '登りません', '晴れです'), {}, 'a b, c d e f'),
  ).toEqual({
    said: ['3 - 雨が降ったら山には登りません', '15 - 晴れです'],
    output: srt('<i>a b,</i>', 'c d', 'e f', 'a b, c d e f'),
  });
  expect((await read('a.srt', srt('それは', '違います'), {}, 'No.')).output).toBe(srt('No.', 'No.'));
});

it('joins nothing across a pause, a new speaker, a sound or a phrase that can end', async () => {
  expect(await texts('a.srt', `1\n${timing(0)}\n私は\n\n2\n${timing(9)}\n雨です\n`)).toHaveLength(2);
  expect(await texts('a.srt', srt('私は', '（林）雨が', '（雷の音）', 'こんにちは', '待って', '行こう'))).toHaveLength(
    6,
  );
});

it('follows one speaker through captions that have full stops', async () => {
  expect(await texts('a.srt', srt('森: はい。', '森: 雨です。', '森: 昨日買った', '森: 傘です。'))).toEqual([
    '森 はい。',
    '森 雨です。',
    '森 昨日買った傘です。',
  ]);
});

it('keeps two sentences of a cue apart, under one speaker', async () => {
  expect(await read('a.srt', srt('<i>（森）雨です\n傘(かさ)をください</i>'))).toEqual({
    said: ['3 森 雨です', '4 森 傘をください'],
    output: srt('<i>（森）X\nX</i>'),
  });
});

it("tells digits that are text from a cue's number", async () => {
  expect(await read('a.srt', srt('番号は\n110', '1500\n円です'))).toEqual({
    said: ['3 - 番号は 110', '8 - 1500 円です'],
    output: srt('X', 'X'),
  });
});

it('reads a Shift_JIS file that ends in Ctrl-Z', async () => {
  const bytes = Buffer.concat([ENCODERS.CP932(srt('雨です')), Buffer.of(0x1a)]);
  expect(await read('a.srt', bytes)).toEqual({ said: ['3 - 雨です'], output: srt('X') });
});

it("reads WebVTT's lines of spaces, references and voices", async () => {
  const vtt = (one: string, two: string, three: string) =>
    `WEBVTT\n\n00:01.000 --> 00:02.000\n \n${one}\n \n名前\n00:02.000 --> 00:03.000\n<v 森>${two}</v> <v 林>${three}</v>\n`;
  expect(await read('a.vtt', vtt('&#x96E8;です&hellip;&#12290;', 'はい', 'いいえ'))).toEqual({
    said: ['5 - 雨です…。', '9 森 はい', '9 林 いいえ'],
    output: vtt('X', 'X', 'X'),
  });
});

it('reads SubStation events, and leaves comments and drawings alone', async () => {
  const event = (second: number, name: string, text: string) =>
    `Dialogue: 0:00:0${second}.00,0:00:0${second + 1}.00,${name},${text}\n`;
  const script = (...lines: string[]) =>
    '[Script Info]\nTitle: 雨\n\n[Events]\nFormat: Start, End, Name, Text\nComment: 0:00:00.00,0:00:01.00,,メモ\n' +
    event(0, '', '{\\p1}m 0 0 l 1 1') +
    lines.map((text, at) => event(at + 1, at < 2 ? '森' : '林', text)).join('');
  expect(
    await read('a.ssa', script('{\\pos(1,2)}1,000円の\\N{\\i1}傘を', '買います', 'はい\\Nどうぞ'), {}, 'a b'),
  ).toEqual({
    said: ['8 森 1,000円の 傘を買います', '10 林 はい', '10 林 どうぞ'],
    output: script('{\\pos(1,2)}a', 'b', 'a b\\Na b'),
  });
});
