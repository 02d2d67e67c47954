import { expect, it } from 'vitest';
import { splitSentences } from '../../src/analysis/sentences.js';
import { normalise } from '../../src/analysis/typing.js';
import { splitLabel } from '../../src/io/labels.js';

it.each([
  ['A: ', 'A'],
  ['Ａ：', 'A'],
  ['田中：', '田中'],
  ['田中\t', '田中'],
  ['田中　花子：　', '田中 花子'],
  ['まこと : ', 'まこと'],
  ['Speaker 1: ', 'Speaker 1'],
  ['Ann\u00a0Lee: ', 'Ann Lee'],
  ['話者1：', '話者1'],
  ['[10:30] 田中: ', '田中'],
  ['10:30\t田中\t', '田中'],
  ['2025/04/01(火) 9:05:12 田中：', '田中'],
  ['4/1/25, 9:05 PM - Ann: ', 'Ann'],
  ['田中 (10:30): ', '田中'],
  ['田中 10:30: ', '田中'],
  ['[10:30] ', undefined],
  ['森 一郎 / Ichiro Mori (第二 開発部): ', '森 一郎 / Ichiro Mori (第二 開発部)'],
])('reads and keeps the label %j', (label, speaker) => {
  expect(splitLabel(`${label}10時に来ます。`)).toEqual({ label, speaker, text: '10時に来ます。' });
});

it('reads a speaker before a quotation', () => {
  expect(splitLabel('田中「「雪」を読む。」')).toEqual({ label: '田中: ', speaker: '田中', text: '「雪」を読む。' });
  expect(splitLabel('[9:05] さくら「はい」')).toEqual({ label: '[9:05] さくら: ', speaker: 'さくら', text: 'はい' });
});

it.each([
  '10:30に来ます。',
  '１０：３０に来ます。',
  '明日10:30に来ます。',
  '会議 は 10:30 です。',
  '10:30 に 来ます。',
  '10:00〜11:00です。',
  'https://example.com を見て。',
  '詳細はhttps://example.com です。',
  'C:\\tempにあります。',
  '比率3:1です。',
  '理由は二つです：雨と風。',
  '彼は「行く」',
  '田中さんが「行く」',
  '「はい」',
  '場所：本社',
  '■集合時間：9時',
  '【日　時】：明日',
  '来週の予定「出張」',
  '[To:12]森さん',
  '了解:ok_hand:',
  '映画「雪」と「雨」',
  '映画「雪」を見た。',
])('finds no label in %s', (text) => {
  expect(splitLabel(text)).toEqual({ label: '', speaker: undefined, text });
});

it.each([
  ['データを見ます。', 'ﾃﾞｰﾀを見ます｡'],
  ['データを見ます。', 'データを見ます。'.normalize('NFD')],
  ['データです。', 'テ゛ータて゛す。'],
  ['PCが3台あります。', 'ＰＣ　が　３　台　あります　。'],
  ['はい、そうです。', 'はい， そうです．'],
  ['2、3日です。', '２，３日です．'],
  ['場所はZoom。明日です。', '場所はＺｏｏｍ．明日です．'],
  ['3〜5日', '3 ～ 5日'],
  ['3〜5日', '3∼5日'],
  ['「雪」ですか？', '「 雪 」 です か ?'],
  ['はい。', '\x1b[32mはい。\x1b[0m\0'],
  ['1,000円', '1、000円'],
])('spells %s and %j alike', (usual, variant) => {
  const spelt = (line: string) => splitSentences(normalise(line)).map(({ text, end }) => text + end);
  expect(spelt(variant)).toEqual(spelt(usual));
});
