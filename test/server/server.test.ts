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

  test('takes parameters as loosely as LibreTranslate does', async () => {
    const expected = { translatedText: 'I bought a book.' };
    expect(await english(BOUGHT, { source: 'JA', target: 'en-US', format: null })).toEqual(expected);
    expect(await english(BOUGHT, { format: '' })).toEqual(expected);
    const query = new URLSearchParams({ q: BOUGHT, source: 'ja', target: 'EN' });
    expect(await (await fetch(`${server.url}/translate?${query}`, { method: 'POST' })).json()).toEqual(expected);
    expect((await server.post('/detect', { q: [BOUGHT, EXPENSIVE] })).body).toEqual([
      { confidence: 100, language: 'ja' },
    ]);
    expect((await server.post('/detect', { q: '我们买了书。' })).body).toMatchObject([{ language: 'zh' }]);
  });

  test('translates a file in its format', async () => {
    const upload = (name: string, content: string) => {
      const form = new FormData();
      form.append('file', new Blob([content]), name);
      form.append('target', 'en');
      return server.post('/translate_file', form);
    };
    const { body } = await upload('記録.csv', `話者,発言\nA,<b>本</b>を買いました。\n`);
    const download = await fetch(body.translatedFileUrl);
    expect(await download.text()).toBe('話者,発言\nA,I bought a <b>book</b>.\n');
    expect(download.headers.get('content-disposition')).toContain(encodeURIComponent('記録_en.csv'));
    expect(await server.get('/frontend/settings')).toMatchObject({
      charLimit: -1,
      supportedFilesFormat: expect.arrayContaining(['.csv']),
    });
    expect(await upload('a.docx', '')).toEqual({ status: 400, body: { error: expect.stringContaining('.srt') } });
    expect((await fetch(`${server.url}/download_file/none.txt`)).status).toBe(404);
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
    [{ q: null, target: 'en' }, 400, 'q must be a text, not null'],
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
    expect(Object.keys(paths).sort()).toEqual([
      '/appointments',
      '/detect',
      '/dialogue',
      '/download_file/{id}',
      '/frontend/settings',
      '/health',
      '/languages',
      '/translate',
      '/translate_file',
    ]);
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

  test('answers a short request before more long ones than it has workers, and drops those when left', async () => {
    const client = new AbortController();
    const long = [
      { q: `${EXPENSIVE}\n`.repeat(30_000) },
      { q: Array(30_000).fill(EXPENSIVE) },
      { q: `<p>${EXPENSIVE}`.repeat(30_000), format: 'html' },
    ].map((body) => server.post('/translate', { ...body, target: 'en' }, client.signal));
    await vi.waitFor(async () => expect(await server.get('/health')).toMatchObject({ busy: 2, waiting: 1 }), 60_000);
    expect(await Promise.race([...long, english(BOUGHT)])).toEqual({ translatedText: 'I bought a book.' });
    client.abort();
    for (const request of long) await expect(request).rejects.toThrow(/abort/);
    await untilBusy(0);
  });

  test.each([
    ['/appointments', { text: `${EXPENSIVE}\n`.repeat(1900) }, { busy: 2, waiting: 1 }],
    ['/dialogue', { utterance: EXPENSIVE.repeat(5000 / EXPENSIVE.length) }, { busy: 1, waiting: 2 }],
  ])('answers a short request while long ones to %s wait', async (route, body, load) => {
    const client = new AbortController();
    const long = [1, 2, 3].map(() => server.post(route, { ...body, target: 'en' }, client.signal));
    await vi.waitFor(async () => expect(await server.get('/health')).toMatchObject(load), 60_000);
    expect(await Promise.race([...long, english(BOUGHT)])).toEqual({ translatedText: 'I bought a book.' });
    client.abort();
    await Promise.allSettled(long);
    await untilBusy(0);
  });

  test('refuses what is over the limits that it was given', async () => {
    const limited = await startServer('--workers', '1', '--char-limit', '8', '--batch-limit', '2');
    const statusOf = async (q: unknown) => (await limited.post('/translate', { q, target: 'en' })).status;
    try {
      expect(await Promise.all([[BOUGHT, BOUGHT], `${BOUGHT}。`, ['', '', '']].map(statusOf))).toEqual([200, 400, 400]);
      expect((await limited.post('/dialogue', { utterance: `${BOUGHT}。`, target: 'en' })).status).toBe(400);
      expect(await limited.get('/frontend/settings')).toMatchObject({ charLimit: 8 });
    } finally {
      await limited.stop();
    }
  });

  test('carries a dialogue from slice to slice', async () => {
    const lines = (await english(`${BOUGHT}\n`.repeat(200))).translatedText.trimEnd().split('\n');
    expect(lines).toEqual(['I bought a book.', ...Array(199).fill('I bought the book.')]);
  });

  test('finishes its requests on SIGTERM, then exits with 0', async () => {
    const running = english(`${BOUGHT}\n`.repeat(40));
    await untilBusy(1);
    const exited = server.stop();
    expect((await running).translatedText.match(/book/g)).toHaveLength(40);
    expect(await exited).toBe(0);
  });
});
