import { describe, expect, it } from 'vitest';
import { createTranslator } from '../../src/translator.js';

const translator = await createTranslator({ to: 'de' });

/** Each row pins only the construction at issue. */
function says(topic: string, rows: [source: string, expected: RegExp][]) {
  describe(topic, () => {
    it.each(rows)('%s', (source, expected) => expect(translator.translate(source).text).toMatch(expected));
  });
}

says('times', [
  ['来週の木曜日に戻ります。', /nächsten Donnerstag/],
  ['午後1時から5時まで働きます。', /von 13 bis 17 Uhr/],
  ['7月6日から9日まで働きます。', /vom 6\. bis zum 9\. Juli/],
  ['5時半に戻ります。', /um halb sechs/],
  ['明日の11時以降に戻ります。', /morgen ab 11 Uhr/i],
  ['6時にしましょう。', /^Sagen wir 6 Uhr/],
  ['では金曜でお願いします。', /^Dann bitte am Freitag/],
  ['部屋を3時間予約しました。', /für drei Stunden/],
]);

says('predicates', [
  ['走るのが好きです。', /^Ich laufe gern/],
  ['彼女は踊るのが上手です。', /kann gut tanzen/],
  ['奈良に行ったことがあります。', /war schon einmal in Nara/],
  ['傘を買えばよかった。', /hätte .* kaufen sollen/],
  ['この切符はいくらですか。', /^Wie viel kostet/],
  ['この字は読みにくい。', /schwer zu lesen/],
  ['地図が欲しいです。', /hätte gern/],
]);

says('linked clauses', [
  ['読んでから寝ます。', /^Nachdem ich .*gelesen habe,/],
  ['彼は泳ぐと思います。', /^Ich glaube, er /],
  ['誰が歌うと思いますか。', /^Was meinen Sie, wer /],
  ['何を食べても太ります。', /^Egal, was /],
  ['待ってくれてありがとう。', /gewartet ha/],
  ['彼は私が箱を運ぶのを手伝った。', /mir.*, .* zu tragen/],
]);

says('negation and particles', [
  ['雪で行けません。', /wegen .* nicht/],
  ['あまりビールを飲みません。', /nicht viel Bier/],
  ['私も歌います。', /^Ich singe auch/],
  ['犬だけでなく猫も好きです。', /nicht nur .*, sondern auch /],
  ['たった二冊しかありません。', /^(?!.*nur nur).*nur/],
]);

says('nouns', [
  ['何か飲むものはありますか。', /etwas zu trinken/],
  ['空港に近いホテルを探しています。', /Hotel in der Nähe des Flughafens/],
  ['姉は医者です。', /ist Ärztin/],
  ['彼女は教師として働いています。', /als Lehrerin/],
  ['タクシーで帰ります。', /mit dem Taxi/],
  ['書き換えが必要です。', /^Eine Überarbeitung/],
]);
