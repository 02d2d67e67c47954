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
  ['書き写しが必要です。', /Abschreib/],
]);

says('motion', [
  ['兄の車で帰ります。', /^Ich fahre .* nach Hause/],
  ['箱から人形を出した。', /aus \S+ Kiste genommen/],
]);

says('amounts', [
  ['ほとんど毎日泳ぎます。', /fast jeden Tag/],
  ['そんなにたくさんの本は読めません。', /nicht so viele Bücher/],
  ['りんごを少し買いました。', /ein paar Äpfel/],
  ['妹は手紙を書くのが好きです。', /schreibt gern Briefe/],
  ['明朝早く出発します。', /morgen früh auf/],
]);

says('the scope of negation', [
  ['どの学生も歌が好きとは限らない。', /^Nicht jeder Student/],
  ['彼は来ないことが多い。', /oft nicht/],
  ['全然走る気になれない。', /überhaupt keine Lust/],
  ['母さえ知らない。', /^Nicht einmal meine Mutter/],
  ['電気を消しませんでした。', /das Licht nicht ausgemacht/],
]);

says('clauses that German builds otherwise', [
  ['この店は安いし、近い。', /ist günstig und n/],
  ['あなたがこの箱を運ぶのは難しい。', /für \S+ schwierig, diese Kiste zu tragen/],
  ['彼は私を子供のように扱った。', /wie ein(?:en)? /],
  ['私以外はみんな泳げます。', /^Außer mir /],
]);
