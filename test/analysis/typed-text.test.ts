import { describe, expect, it } from 'vitest';
import { Contexts } from '../../src/analysis/words/contexts.js';
import { both, translate, wordsOf } from './reading.js';

const english = (source: string) => translate('en', source).text;

describe('sentences without a full stop', () => {
  it.each([
    ['今週は忙しいです 来週は暇です', /this week\. .*next week/],
    ['資料を送りました確認してください', /documents\. Please/],
    ['先日いただきました資料を読みました', /^I read the documents [^.]+\.$/],
    ['寝坊しました笑 今から行きます', /overslept\. Ha ha\. /],
    ['遅れてすみません(>_<)すぐ行きます', /\. \(>_<\) I/],
    ['1. 資料を送る 2. 部屋を予約する', /^1\. .*documents\. 2\. .*room/],
    ['・人数は大人5名', /^• /],
  ])('%s', (source, expected) => expect(english(source)).toMatch(expected));
});

it.each([
  ['今から帰りまーす', '今から帰ります'],
  ['ありがとー！', 'ありがとう！'],
  ['窓を開けてくださ〜い', '窓を開けてください'],
  ['でんしゃがおくれています', '電車が遅れています'],
])('reads %s as %s', (typed, usual) => expect(both(typed)).toEqual(both(usual)));

it.each([
  ['{user}さんが来ます。', '{user}'],
  ['%sを削除しました。', '%s'],
  ['バージョン3.10を使っています。', '3.10'],
  ['内線は〇一二です。', '012'],
  ['@鈴木 会議室を予約しました :tada:', '@Suzuki I'],
  ['ホテルニュー松島屋アネックスに泊まります。', 'Hotel New Matsushimaya Annex'],
  ['若葉神社まで行きたいです。', 'Wakaba Shrine'],
  ['焼肉ひまわり 神田店で会いましょう。', 'Yakiniku Himawari Kanda-ten'],
  ['（株）山川交通を予約しました。', 'Yamakawa Kotsu'],
  ['住所は大阪府大阪市北区梅田7丁目2-3 山田ビル5Fです。', 'Yamada Building 5F, 7-2-3 Umeda, Kita-ku, Osaka'],
  ['山本さん（医者）と森田さんが来ます。', 'Yamamoto-san ('],
])('keeps the name or code in %s', (source, kept) => expect(english(source)).toContain(kept));

it.each(['川がある草津温泉', 'インスタント書類', '大阪支店', '田中家'])('takes %s for no single name', (source) =>
  expect(wordsOf(source).map(({ word }) => word)).not.toContain(source),
);

it.each([
  ['何泊をお考えでしょうか', '考える', ['progressive-or-plain', 'probably']],
  ['お昼は召し上がられますか', '召し上がる', []],
  ['切符をご購入されました', '購入する', ['past']],
  ['塩を入れないでください', '入れる', ['not', 'for-me', 'request']],
])('reads the verb of %s', (source, word, operators) =>
  expect(wordsOf(source).at(-1)).toMatchObject({ word, chain: { operators } }),
);

it('names the line of a faulty context', () => {
  expect(() => new Contexts({ name: 'splits', text: '\nただ\t*\t-\t(\t3' })).toThrow(/^splits:2: /);
});
