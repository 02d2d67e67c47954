import { readFileSync } from 'node:fs';
import { translate as libreTranslate } from 'libretranslate';
import { Translate } from 'translate';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { runCli } from '../run-cli.js';
import { startServer, type TestServer } from './start-server.js';

const BOUGHT = '本を買いました。';
const EXPENSIVE = '本は高かったです。';

let server: TestServer;
beforeAll(async () => void (server = await startServer('--workers', '2')));
afterAll(() => server.stop());

const english = async (q: unknown, more = {}) =>
  (await server.post('/translate', { q, source: 'ja', target: 'en', ...more })).body;
const untilBusy = (busy: number) =>
  vi.waitFor(async () => expect(await server.get('/health')).toMatchObject({ status: 'ok', busy }), 60_000);

describe('the LibreTranslate protocol', () => {
  test('answers a string with a string, and an array with separate translations', async () => {
    expect(await english(BOUGHT)).toEqual({ translatedText: 'I bought a book.' });
    expect(await english([BOUGHT, '', BOUGHT])).toEqual({
      translatedText: ['I bought a book.', '', 'I bought a book.'],
    });
    expect(await english([BOUGHT], { api_key: null })).toEqual({ translatedText: ['I bought a book.'] });
  });

  test('reads lines as a dialogue, and keeps labels and line ends', async () => {
    const { translatedText } = await english(`A: ${BOUGHT}\r\n\r\nB: ${BOUGHT}\n---\n${BOUGHT}\n`);
    expect(translatedText).toBe('A: I bought a book.\r\n\r\nB: I bought the book.\n---\nI bought a book.\n');
  });

  test('takes both kinds of form', async () => {
    const fields = new URLSearchParams({
      q: BOUGHT,
      source: 'ja',
      target: 'en',
      format: '',
      alternatives: '0',
      api_key: 'x',
    });
    expect((await server.post('/translate', fields)).body).toEqual({ translatedText: 'I bought a book.' });
    const multipart = new FormData();
    for (const [name, value] of [...fields, ['q', BOUGHT]]) multipart.append(name!, value!);
    expect((await server.post('/translate', multipart)).body.translatedText).toHaveLength(2);
  });

  test('reports the detected language for auto', async () => {
    const japanese = { confidence: 100, language: 'ja' };
    expect((await english(BOUGHT, { source: 'auto' })).detectedLanguage).toEqual(japanese);
    expect((await english([BOUGHT, 'Hi'], { source: 'auto' })).detectedLanguage).toMatchObject([
      japanese,
      { confidence: 0 },
    ]);
    expect((await server.post('/detect', { q: BOUGHT })).body).toEqual([japanese]);
  });

  test('gives alternatives on request', async () => {
    const { translatedText, alternatives } = await english(BOUGHT, { alternatives: 2 });
    expect(alternatives.length).toBeLessThanOrEqual(2);
    expect(alternatives).not.toContain(translatedText);
    expect((await english([BOUGHT], { alternatives: 2 })).alternatives).toEqual([alternatives]);
  });

  test.each([
    [
      `<p class='本'>${BOUGHT}</p><!-- 本 --><br/><img alt="本">`,
      `<p class='本'>I bought a book.</p><!-- 本 --><br/><img alt="本">`,
    ],
    [
      '<p><a href="/x?a&amp;b"><b>本</b></a>を買いました。</p>',
      '<p>I bought a <a href="/x?a&amp;b"><b>book</b></a>.</p>',
    ],
    [
      `<ul><li> <em>${BOUGHT}</em>\n<li>${BOUGHT}</ul>`,
      '<ul><li> <em>I bought a book.</em>\n<li>I bought the book.</ul>',
    ],
    ['<ruby>本<rp>(</rp><rt>ほん</rt><rp>)</rp></ruby>を買いました。', 'I bought a book.'],
    ['<h1>本を買いました</h1>', '<h1>I bought a book</h1>'],
    ['&#x672C;を買いました。', 'I bought a book.'],
    [
      '<script>a<b; "本"</script><p translate="no">本</p>R&amp;D &copy;',
      '<script>a<b; "本"</script><p translate="no">本</p>R&amp;D &copy;',
    ],
  ])('keeps the markup of %s', async (html, expected) => {
    expect(await english(html, { format: 'html' })).toEqual({ translatedText: expected });
  });

  test('makes no markup of escaped text, and loses no tag inside a word', async () => {
    expect((await english(`${BOUGHT}&lt;i&gt;`, { format: 'html' })).translatedText).not.toMatch(/[<>]/);
    expect((await english('本を買い<b>ました</b>。', { format: 'html' })).translatedText).toMatch(/book.*<b>.*<\/b>/);
  });

  test('works with the npm clients', async () => {
    const viaTranslate = Translate({ engine: 'libre', url: `${server.url}/translate`, from: 'ja' } as object);
    expect(await viaTranslate(BOUGHT, { to: 'de' })).toMatch(/ein Buch/);
    await expect(viaTranslate(BOUGHT, { to: 'fr' })).rejects.toThrow('target must be one of de, en');
    expect(await libreTranslate({ query: BOUGHT, target: 'en', apiurl: server.url })).toBe('I bought a book.');
    expect(await server.get('/languages')).toContainEqual({ code: 'ja', name: 'Japanese', targets: ['de', 'en'] });
  });

  test.each([
    [{ target: 'en' }, 400, 'q is missing'],
    [{ q: {}, target: 'en' }, 400, 'q must be'],
    [{ q: BOUGHT, source: 'de', target: 'en' }, 400, 'source must be one of ja, auto'],
    [{ q: BOUGHT, target: 'en', alternatives: -1 }, 400, 'alternatives must be'],
    [{ q: `${BOUGHT}\n${'あ'.repeat(5001)}`, target: 'en' }, 400, 'line 2 of q is longer than 5000'],
    [{ q: 'x'.repeat(1024 * 1024), target: 'en' }, 413, 'limit of 1 MB'],
    [{ q: 'x'.repeat(8_000_000), target: 'en' }, 413, 'limit of 1 MB'],
  ])('refuses bad request %#', async (body, status, message) => {
    expect(await server.post('/translate', body)).toEqual({
      status,
      body: { error: expect.stringContaining(message) },
    });
  });

  test.each([
    ['application/json', 400],
    ['multipart/form-data', 400],
    ['text/plain', 415],
  ])('refuses a bad %s body', async (type, status) => {
    const response = await fetch(`${server.url}/translate`, {
      method: 'POST',
      body: '{',
      headers: { 'content-type': type },
    });
    expect([response.status, await response.json()]).toEqual([status, { error: expect.any(String) }]);
  });
});

describe('the dialogue route', () => {
  const turn = async (utterance: string, state?: unknown, target = 'en') =>
    (await server.post('/dialogue', { utterance, target, state })).body;

  test('continues from the state that it is given, and explains', async () => {
    const first = await turn(`田中: ${BOUGHT}`);
    expect(first).toMatchObject({ speaker: '田中', translation: { text: 'I bought a book.', status: 'complete' } });
    expect(first.highlights).toEqual([
      { start: 0, end: 1, doubt: expect.any(String) },
      expect.objectContaining({ start: 9, end: 15, nounPhrase: 0 }),
    ]);
    const second = await turn(BOUGHT, first.state);
    expect(second.translation.text).toBe('I bought the book.');
    const { file, line } = second.explanation.decidingRules[0].definiteness;
    expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain(
      second.translation.nounPhrases[0].reasons.definiteness,
    );
    expect((await turn(BOUGHT, null)).translation.text).toBe('I bought a book.');
  });

  test('validates the state, and takes its words as data', async () => {
    expect(await turn(BOUGHT, { mentions: 3 })).toEqual({ error: expect.stringContaining('state.mentions') });
    const { state } = await turn(BOUGHT);
    const words = ["'), halt. %", '\\', 'constructor', '__proto__'];
    const answer = await turn(BOUGHT, { ...state, mentions: words.map((word) => ({ ...state.mentions[0], word })) });
    expect(answer.translation.text).toBe('I bought a book.');
    expect(answer.state.mentions.map(({ word }: { word: string }) => word)).toEqual(['本', ...words]);
  });

  test('gives fifty interleaved dialogues the same output as each alone', async () => {
    const nouns = ['本', '机', '鞄', '時計', '辞書'];
    const hold = async (number: number) => {
      const target = number < 25 ? 'de' : 'en';
      const first = await turn(`A: ${nouns[number % 5]}を買いました。`, undefined, target);
      return [first, await turn(`B: ${nouns[Math.floor(number / 5) % 5]}を見ました。`, first.state, target)];
    };
    const numbers = [...Array(50).keys()];
    const alone = [];
    for (const number of numbers) alone.push(await hold(number));
    expect(new Set(alone.map((turns) => turns.map(({ translation }) => translation.text).join())).size).toBe(50);
    expect(await Promise.all(numbers.map(hold))).toEqual(alone);
  });
});

describe('the server', () => {
  test('describes its routes, and answers others with an error', async () => {
    const { openapi, paths } = await server.get('/openapi.json');
    expect(openapi).toMatch(/^3\./);
    expect(Object.keys(paths).sort()).toEqual(['/detect', '/dialogue', '/health', '/languages', '/translate']);
    expect(await server.post('/nothing', {})).toEqual({
      status: 404,
      body: { error: expect.stringContaining('/nothing') },
    });
  });

  test('reports a port in use and a missing domain in one line', () => {
    const taken = runCli(['serve', '--workers', '1', '--port', new URL(server.url).port]);
    expect(taken).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*the port is in use.*\n$/) });
    expect(runCli(['serve', '--workers', '1', '--port', '0', '--domain', 'nowhere']).stderr).toMatch(
      /^error: .*nowhere.*\n$/,
    );
    expect(runCli(['serve', '--port', 'many']).status).toBe(2);
  });

  test('answers others during a long request, and drops that when its client leaves', async () => {
    const client = new AbortController();
    const long = server.post('/translate', { q: `${EXPENSIVE}\n`.repeat(30_000), target: 'de' }, client.signal);
    await untilBusy(1);
    expect(await english(BOUGHT)).toEqual({ translatedText: 'I bought a book.' });
    client.abort();
    await expect(long).rejects.toThrow(/abort/);
    await untilBusy(0);
  });

  test('finishes its requests on SIGTERM, then exits with 0', async () => {
    const running = english(`${BOUGHT}\n`.repeat(40));
    await untilBusy(1);
    const exited = server.stop();
    expect((await running).translatedText.match(/book/g)).toHaveLength(40);
    expect(await exited).toBe(0);
  });
});
