import { describe, expect, it } from 'vitest';
import { both } from './reading.js';

const check = (source, en, de) => {
  const output = both(source);
  expect(output.en).toMatch(en);
  expect(output.de).toMatch(de);
};

describe('a copula that does not equate', () => {
  it.each([
    ['妹は今週京都です。', /is in Kyoto/, /ist .*in Kyoto/],
    ['傘は玄関です。', /umbrella is (at|in) the/, /ist (am|im|an der) /],
    ['私は紅茶です。', /^For me, it's/, /^Bei mir/],
    ['明日の長野は雪です。', /snow in Nagano/, /schneit .*in Nagano/],
    ['会員番号は4071となります。', /number is 4071/, /(ist|lautet) 4071/],
    ['娘は高校生となります。', /daughter is a/, /Tochter ist/],
    ['工事が遅れている状況です。', /^(?!.*situation)/, /^(?!.*Situation)/],
  ])('%s', check);

  it('keeps a change where something brings it about', () => {
    expect(both('息子は来年医者になります。').en).toMatch(/become a doctor/);
  });
});

describe('a thing as topic', () => {
  it.each([
    ['行き先は金沢を考えています。', /^For .*, I/, /^Bei.* ich |^Ich .* als Reiseziel /],
    ['部屋は和室がいいです。', /would (prefer|like) a Japanese/, /^Ich möchte ein japanisches Zimmer/],
    [
      'ホテルは駅の近くだと嬉しいです。',
      /^For the hotel, I would like to be near/,
      /^Beim Hotel möchte ich gern in der Nähe/,
    ],
    ['デザートは果物はいかがですか。', /How about fruit/, /mit Obst/],
    ['枕は三つでお願いします。', /three pillows/, /drei \w*[Kk]issen/],
  ])('%s', check);
});

describe('what describes a noun', () => {
  it.each([
    ['庭のある家を探しています。', /a house with a (garden|yard)/, /ein Haus mit (einem )?Garten/],
    ['窓のない部屋で働いた。', /room without/, /ohne/],
    ['景色がきれいな町を探しています。', /town with a beautiful view/, /Stadt mit .*schöne/],
    ['山が見える部屋がいいです。', /a room with a view of the mountain/, /ein Zimmer mit Blick auf/],
  ])('%s', check);

  it('keeps a lasting quality in the present', () => {
    expect(both('米を使ったお菓子を買った。').en).toMatch(/(that uses?|made with) rice/);
  });
});

describe('a predicate that hides in a noun or an ending', () => {
  it.each([
    ['知らないことがあったら調べます。', /there is something/, /Wenn es .* gibt/],
    ['間違えることがあります。', /sometimes/, /manchmal/],
    ['今度の出張は調査が目的です。', /^The purpose of/, /^Der Zweck d/],
    ['席は何かご希望はありますか。', /^Do you have/, /^Haben Sie/],
    ['誰が来るかによって店を変えます。', /depending on who .*\.$/, /je nachdem, wer .*\.$/],
    ['来月は札幌です。', /be in Sapporo|'m in Sapporo/, /bin .*in Sapporo/],
  ])('%s', check);
});

describe('chains of clauses', () => {
  it.each([
    ['工事が終わりまして、入口は東側です。', /^[^.]+\. [^.]+\.$/, /^[^.]+\. [^.]+\.$/],
    ['駅は遠いですが、バスがあるので、歩く必要はありません。', /\. But /, /\. .*[Aa]ber /],
    ['買うか買わないか決めてください。', /^(?!.*(not|n't)).*(whether|if)/, /^(?!.*nicht).*ob/],
    ['休んだ理由は熱があったからです。', /fever, so|because .*fever/, /Fieber, (deshalb|daher)|weil .*Fieber/],
  ])('%s', check);
});
