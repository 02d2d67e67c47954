import { describe, expect, it } from 'vitest';
import { createTranslator } from '../../src/index.js';
import { parseDiscourse } from '../../src/io/discourse-schema.js';
import { scratchFolder } from '../cli/folder.js';
import { runCli } from '../run-cli.js';
import { startServer } from '../server/start-server.js';

const [en, de] = await Promise.all([createTranslator({ to: 'en' }), createTranslator({ to: 'de' })]);
const { cwd, read } = scratchFolder();
const NUMBER = '予約番号は512です。';

function say(translator, participants, ...lines) {
  const session = translator.session();
  session.describe(participants);
  const texts = lines.map((line) => session.translate(line.slice(2), line[0]).text);
  expect(parseDiscourse(JSON.parse(JSON.stringify(session.state)))).toEqual(session.state);
  return texts.at(-1);
}

describe('stated traits', () => {
  it('give titles, pronouns and feminine nouns', () => {
    const people = { 高橋: ['female'], 森さん: ['male'], A: ['female'] };
    expect(say(de, people, 'B:高橋さんは教師です。')).toBe('Frau Takahashi ist Lehrerin.');
    expect(say(en, people, 'B:森様に電話しました。')).toContain('Mr. Mori');
    expect(say(en, people, 'A:高橋さんはいらっしゃいますか。', 'B:外出しております。')).toMatch(/^She/);
    expect(say(de, people, 'A:私は医者です。')).toBe('Ich bin Ärztin.');
  });

  it('say how each is addressed, whatever the forms', () => {
    const people = { A: ['du'], B: ['Sie'] };
    expect(say(de, people, 'A:明日来る？')).toBe('Kommen Sie morgen?');
    expect(say(de, people, 'A:はい。', 'B:明日来ますか。')).toBe('Kommst du morgen?');
  });

  it('overrule how someone talks', () => {
    expect(say(en, { A: ['staff'] }, `A:${NUMBER}`)).toMatch(/^Your/);
    expect(say(en, { A: ['customer'] }, 'A:かしこまりました。', `A:${NUMBER}`)).toMatch(/^The/);
  });

  it.each([
    [{ A: ['boss'] }, 'participant A has the trait "boss"'],
    [{ A: ['du', 'Sie'] }, 'both du and Sie'],
    [{ A: 'staff' }, 'needs a list'],
    [{ '': ['staff'] }, 'needs a name'],
  ])('are checked: %j', (people, message) => {
    expect(() => en.session().describe(people)).toThrow(message);
  });
});

describe('inferred traits', () => {
  it('tell the clerk by the customer, and last for the dialogue', () => {
    const lines = ['A:予約をお願いします。', 'B:はい。', 'A:二人です。'];
    expect(say(en, {}, ...lines, `B:${NUMBER}`)).toMatch(/^Your/);
    expect(say(en, {}, ...lines, `A:${NUMBER}`)).toMatch(/^The/);
  });

  it('keep Sie across a plain aside', () => {
    expect(say(de, {}, 'A:説明します。', 'A:駅に近い。', 'A:お疲れ様。', 'A:あなたの席だ。')).toContain('Ihr');
  });
});

describe('the edges', () => {
  it('take --participant for every dialogue, and save it', () => {
    const flags = ['translate', '--to', 'en', '--session', 'call.json'];
    const first = runCli([...flags, '--participant', 'B=staff'], { cwd, input: `B: ${NUMBER}\n---\nB: ${NUMBER}\n` });
    expect(first.stdout.match(/Your/g)).toHaveLength(2);
    expect(JSON.parse(read('call.json')).version).toBe(2);
    expect(runCli(flags, { cwd, input: `B: ${NUMBER}\n` }).stdout).toContain('Your');
  });

  it('refuse a wrong flag as wrong usage', () => {
    const result = runCli(['translate', '--to', 'en', '--participant', 'A']);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('NAME=TRAIT') });
  });

  it('take /participant in a chat', () => {
    const input = `/participant 森=female\n森さんが来ました。\n/stacks\n`;
    expect(runCli(['chat', '--to', 'en'], { input }).stdout).toMatch(/Ms\. Mori[^]*participant 森: female/);
  });

  it('take participants on the dialogue route', async () => {
    const server = await startServer('--workers', '1');
    try {
      const turn = (more) => server.post('/dialogue', { utterance: `B: ${NUMBER}`, target: 'en', ...more });
      const { state } = (await turn({ participants: { B: ['staff'] } })).body;
      expect((await turn({ state })).body.translation.text).toMatch(/^Your/);
      expect((await turn({ participants: { B: ['boss'] } })).status).toBe(400);
    } finally {
      await server.stop();
    }
  });
});
