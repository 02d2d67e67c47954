import { describe, expect, it } from 'vitest';
import { MOST_MENTIONS } from '../../src/dialogue/discourse.js';
import { createTranslator } from '../../src/index.js';

const [en, de] = await Promise.all([createTranslator({ to: 'en' }), createTranslator({ to: 'de' })]);

function lastOf(translator, ...lines) {
  const session = translator.session();
  return lines.map((line, index) => session.translate(line, index % 2 ? 'B' : 'A')).at(-1);
}

describe('omitted subjects', () => {
  it.each([
    ['明日伺います。', 'speaker'],
    ['明日いらっしゃいますか。', 'hearer'],
    ['地図を見てください。', 'hearer'],
    ['写真を撮ってもいいですか。', 'speaker'],
    ['少し休みましょう。', 'both'],
    ['何時に集まる？', 'both'],
    ['もう食べましたか。', 'hearer'],
  ])('%s is said of %s', (line, referent) => {
    expect(en.translate(line).guesses.find(({ role }) => role === 'subject').referent).toBe(referent);
  });

  it('keeps talking about a colleague who was asked for', () => {
    expect(lastOf(en, '山田さんはいらっしゃいますか。', '外出しております。', '何時に戻りますか。').text).toMatch(
      /\bhe\b/,
    );
  });

  it('gives a German pronoun the gender of the thing last named', () => {
    expect(lastOf(de, '新しい机が届きました。', 'どこに置きますか。').text).toMatch(/\bihn\b/);
  });
});

describe('speech acts', () => {
  it.each([
    ['金曜日はいかがですか。', 'propose'],
    ['金曜日は大丈夫です。', 'accept'],
    ['金曜日は無理です。', 'reject'],
    ['金曜日に来てください。', 'request'],
    ['金曜日の3時ですね。', 'confirm'],
    ['こんにちは。', 'greet'],
  ])('%s is to %s', (line, act) => {
    expect(en.translate(line).speechAct).toBe(act);
  });
});

describe('answers to a negative question', () => {
  it('says no for はい', () => {
    expect(lastOf(en, 'まだ食べていないんですか。', 'はい、食べていません。').text).toMatch(/^No,/);
  });

  it('says doch for いいえ', () => {
    expect(lastOf(de, 'まだ食べていないんですか。', 'いいえ、食べました。').text).toMatch(/^Doch,/);
  });

  it('leaves them alone after a plain question', () => {
    expect(lastOf(de, 'もう食べましたか。', 'はい、食べました。').text).toMatch(/^Ja,/);
  });
});

describe('a session', () => {
  it('chooses Sie or du for each speaker', () => {
    expect(lastOf(de, '明日来る？').text).toMatch(/\bdu\b/);
    expect(lastOf(de, '明日来る？', '明日来ますか。').text).toMatch(/\bSie\b/);
  });

  it('continues from its state', () => {
    const first = en.session();
    first.translate('犬を二匹見ました。');
    expect(en.session(structuredClone(first.state)).translate('犬は元気でした。').text).toMatch(/^The dogs/);
  });

  it('keeps the last prompt and the name that was called in its state', () => {
    const first = en.session();
    first.translate('森さん、遅れてすみません。', 'A');
    const second = en.session(structuredClone(first.state));
    expect(second.translate('いいですよ。', 'B').text).toBe("That's all right.");
    expect(second.translate('森さんは料理が得意ですよね。', 'A').text).toMatch(/^You /);
  });

  it('keeps its discourse stack bounded', () => {
    const mentions = Array.from({ length: MOST_MENTIONS }, (_, index) => ({
      word: `語${index}`,
      number: 'singular',
      possessed: false,
    }));
    const session = en.session({ mentions, casualSpeakers: [] });
    session.translate('りんごを買いました。');
    expect(session.state.mentions).toHaveLength(MOST_MENTIONS);
    expect(session.state.mentions[0].word).not.toBe('語0');
  });
});
