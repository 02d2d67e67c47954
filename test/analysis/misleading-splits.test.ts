import { expect, test } from 'vitest';
import { both, translate } from './reading.js';

/* Word boundaries and readings that would mislead, each beside a sentence that keeps the other reading. */

test.each([
  ['十分眠れました', /enough/],
  ['港から十分かかります', /ten minutes/],
  ['袋はいりません', /don't need/],
  ['お返事が夜となり申し訳ありません', /^(?!.*next door)/],
  ['会費は3~4千円です', /3,000 to 4,000 yen/],
  ['会費は3、4千円です', /3,000 to 4,000 yen/],
  ['会費は500~1万円です', /500 to 10,000 yen/],
  ['合計5万円以内でお願いします', /up to 50,000 yen in total/i],
  ['受付は22:00~翌朝6:00です', /from 10 p\.m\. to 6 a\.m\./],
  ['明日さ、映画に行こうよ', /^Let's .* tomorrow/],
  ['店舗別の売上です', /by stores?/],
  ['明日は別の店にします', /different|another/],
  ['空港近くで食事したいです', /near the airport/],
  ['左から二番目の箱です', /second box from the left/],
  ['4人とも来ます', /All four/],
  ['遅れる、と言っていました', /said/],
  ['その様な予定はありません', /such/],
  ['6千円から9千円の部屋がいいです', /6,000 to 9,000 yen/],
  ['6千円から9千円に上がりました', /from 6,000 yen to 9,000 yen/],
  ['2時から4時の会議に出ます', /from 2 to 4/],
  ['京都から奈良の切符を買います', /from Kyoto to Nara/],
  ['来月発売の本を予約しました', /on sale next month/],
  ['家賃は8万です', /80,000 yen/],
  ['他のを見せてください', /other one/],
  ['開演の3時間前に着きます', /three hours before/],
  ['5時ちょっと前に出ます', /shortly before 5/],
  ['なんにちかかりますか', /How many days/],
  ['034号室です', /room 034/],
  ['〒600-8001 京都市下京区に送ります', /Kyoto 600-8001/],
  ['%d件の予約があります', /%d reservations/],
  ['今日は行けません会議があります', /today\. /],
  ['納期が来週の注文を確認します', /order whose/],
  ['ご説明は以上です', /That is all/],
  ['画面を暗く', /screen/],
  ['と思います', /I think so/],
  ['b. b. c. の番組を見ます', /b\.b\.c\./],
  ['初心者向けとして書きました', /for beginners/],
  ['五分以内のところを探します', /within five minutes/],
  ['7千円台の部屋です', /7,000 to 8,000 yen/],
  ['もう三年ですか', /already/],
  ['公園のすぐ隣です', /right next to the park/],
  ['客のほとんどが帰りました', /Most of/],
  ['費用の約半分です', /about half/],
  ['昼食を取り、そして出発します', /^(?!.*and .*and)/],
  ['~18時なら大丈夫です', /until 6 p\.m\./],
  ['電車で20分、バスで40分かかります', /twenty minutes.* and .*forty minutes/],
  ['4人に1人が答えました', /quarter/],
  ['それぞれ3枚ずつ配ります', /three/],
  ['五日前から使っています', /for five days/],
  ['二か月前から予約できます', /two months in advance/],
  ['名古屋→京都の切符を買います', /from Nagoya to Kyoto/],
  ['受付→面接→試験の順です', /order of .*, and /],
  ['【注意】ドアが閉まります', /^\w+: /],
  ['晴れる…かもしれません', /may/],
  ['●月●日に届きます', /on ●\/●/],
  ['{0}時に始まります', /at \{0\} o'clock/],
  ['会費は{0}円です', /\{0\} yen/],
])('%s is read as %s', (source, english) => {
  expect(both(source).en).toMatch(english);
});

test.each(['出発地は上野駅で、目的地は品川駅です。', '駐車場が無料の旅館を探しています。'])(
  'a label or criterion that is said another way is not reported as lost in %s',
  (source) => {
    expect(translate('en', source).warnings.join()).not.toMatch(/not translated/);
  },
);
