import { describe, expect, it } from 'vitest';
import { analyse } from '../../src/analysis/index.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';

const machinery = await loadMachinery({ to: 'en' });

function clauseOf(text) {
  const { sentence } = analyse(text, machinery).at(-1);
  expect(sentence.unparsed).toEqual([]);
  return sentence.parts.findLast(({ value }) => value.kind === 'clause').value;
}

const roles = (clause) => clause.arguments.map(({ role, value }) => `${value.word ?? value.kind}:${role}`);

describe('predicate endings', () => {
  it.each([
    ['手紙を書かなかった。', '書く', 'not past'],
    ['手紙を書いています。', '書く', 'progressive'],
    ['漢字が書けます。', '書く', 'can'],
    ['弟に手紙を書かせた。', '書く', 'causative past'],
    ['手紙を書きましょう。', '書く', 'volitional'],
    ['手紙を書きたいのですが。', '書く', 'want-politely'],
    ['手紙を書かなきゃ。', '書く', 'must'],
    ['もう帰らないと。', '帰る', 'must'],
    ['手紙を書いてもいいですか。', '書く', 'may'],
    ['手紙を書いていただけませんか。', '書く', 'ask-favour'],
    ['手紙を書いていただけると助かります。', '書く', 'appreciate'],
    ['手紙、書いちゃった。', '書く', 'past'],
    ['手紙を書いたことがない。', '書く', 'experience not'],
    ['手紙を書いたほうがいい。', '書く', 'had-better'],
    ['宿題をしてください。', 'する', 'request'],
    ['熱があって行けなかった。', '行く', 'can not past'],
  ])('%s is %s with %s', (text, word, operators) => {
    const clause = clauseOf(text);
    expect(clause.word).toContain(word);
    expect(clause.operators.join(' ')).toBe(operators);
  });

  it.each([
    ['何を召し上がりますか。', '食べる', 'honorific'],
    ['写真を拝見しました。', '見る', 'humble'],
    ['結果をお知らせします。', '知らせる', 'humble'],
  ])('reduces %s to %s and keeps that it is %s', (text, word, register) => {
    const clause = clauseOf(text);
    expect(clause.word).toBe(word);
    expect(clause.registers).toContain(register);
  });
});

describe('roles', () => {
  it('restores dropped particles', () => {
    expect(roles(clauseOf('私、ケーキ食べた。'))).toEqual(['person:が', 'ケーキ:を']);
  });

  it('takes a topic as the object where a person acts', () => {
    expect(roles(clauseOf('地図は私が持っています。'))).toContain('地図:を');
    expect(roles(clauseOf('鈴木さんも誘いましょう。'))).toContain('鈴木:を');
  });

  it('turns a cleft into the plain clause', () => {
    const clause = clauseOf('窓を開けたのは誰ですか。');
    expect([clause.word, clause.question, ...roles(clause)]).toEqual(['開ける', true, '窓:を', '誰:が']);
  });

  it('tells a relative clause from the content of a noun', () => {
    const typeOf = (text) => clauseOf(text).arguments.at(-1).value.modifiers[0].type;
    expect(typeOf('兄が撮った写真を見た。')).toBe('relative');
    expect(typeOf('兄が来るという知らせを聞いた。')).toBe('content');
  });

  it('splits a range into its day and its hours', () => {
    const times = clauseOf('金曜の午後1時から3時まで働きます。').arguments.map(({ role, value }) => [role, value.time]);
    expect(times).toEqual([
      ['time', { weekday: 5 }],
      ['から', { dayPart: 'afternoon', hour: 1 }],
      ['まで', { dayPart: 'afternoon', hour: 3 }],
    ]);
  });

  it('attaches an afterthought to the predicate before it', () => {
    expect(roles(clauseOf('もう読んだよ、その本は。'))).toEqual(['本:を']);
  });
});

describe('linked clauses', () => {
  it.each([
    ['寒いので帰ります。', 'because'],
    ['高いけど買います。', 'but'],
    ['駅に着いたら電話します。', 'when'],
    ['安ければ買います。', 'if'],
    ['安いし、便利です。', 'and'],
    ['歩くのに一時間かかる。', 'purpose'],
    ['約束したのに来なかった。', 'although'],
  ])('%s is linked by %s', (text, link) => {
    expect(clauseOf(text).linked.map((linked) => linked.link)).toEqual([link]);
  });

  it('makes a lead-in before a question a sentence of its own', () => {
    const sentences = analyse('質問があるのですが、明日は来ますか。', machinery);
    expect(sentences.map(({ sentence }) => sentence.end)).toEqual(['.', '?']);
  });
});
