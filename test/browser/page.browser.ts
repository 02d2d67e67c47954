import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startServer, type TestServer } from '../server/start-server.js';
import { launchChromium } from './chromium.js';

const BOUGHT = '本を買いました。';

let server: TestServer;
let browser: Browser;
let page: Page;
let faults: string[];

beforeAll(async () => {
  server = await startServer();
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server.stop()]));

beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on(
    'request',
    (request) => request.url().startsWith(server.url) || faults.push(`outside asset: ${request.url()}`),
  );
  await page.goto(server.url);
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const input = () => page.getByLabel('Japanese text');
const column = (language: string) => page.locator(`.target[lang="${language}"] > p`).allTextContents();

async function say(text: string) {
  await input().fill(text);
  await input().press('Enter');
  await page.locator('#turns[aria-busy="false"]').waitFor({ state: 'attached' });
}

test('shows a pasted dialogue in both languages, and starts anew after ---', async () => {
  await say(`A: ${BOUGHT}\n\nB: ${BOUGHT}\n---\n${BOUGHT}`);
  expect(await column('en')).toEqual(['I bought a book.', 'I bought the book.', 'I bought a book.']);
  expect((await column('de'))[1]).toContain('das Buch');
  expect(await page.locator('.speaker').allTextContents()).toEqual(['A', 'B']);
});

test('tells why a noun phrase has its article, and shows the stack at that point', async () => {
  await say(`${BOUGHT}\n${BOUGHT}\n机を買いました。`);
  expect(await page.locator('.mentions [lang="ja"]').allTextContents()).toEqual(['机', '本']);
  await page.getByRole('button', { name: 'the book' }).click();
  expect(await page.locator('#why').innerText()).toMatch(/definite[^]*mentioned[^]*\.pl:\d+[^]*singular/);
  expect(await page.locator('.mentions [lang="ja"]').allTextContents()).toEqual(['本']);
});

test('works by keyboard alone', async () => {
  await page.keyboard.insertText(BOUGHT);
  await page.keyboard.press('Shift+Enter');
  expect(await input().inputValue()).toBe(`${BOUGHT}\n`);
  await page.keyboard.press('Enter');
  await expect.poll(() => column('en')).toHaveLength(1);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  expect(await page.locator('#why .title').innerText()).toBe('本 → a book');
});

test('does not submit on the Enter that confirms a conversion', async () => {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Input.imeSetComposition', { text: 'ほん', selectionStart: 2, selectionEnd: 2 });
  await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
  await protocol.send('Input.insertText', { text: '本' });
  // Safari's order: the composition has ended when the key arrives.
  await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  expect(await input().inputValue()).toBe('本');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('.source').allTextContents()).toEqual(['本']);
});

test('highlights guesses and unknown words', async () => {
  await say('ポルモンを買いました。');
  expect(await page.locator('[lang="en"].target .doubt').allTextContents()).toEqual([
    'I',
    expect.stringMatching(/porumon/i),
  ]);
  expect(await page.locator('.notes').innerText()).toMatch(/partial.*ポルモン/s);
});

test('keeps markup in the input as text', async () => {
  const markup = '<img src=x onerror=alert(1)><i>x</i>';
  await say(`<s>: ${BOUGHT}${markup}\n${markup}`);
  expect(await page.locator('.source').last().innerText()).toBe(markup);
  expect(await page.locator('body :is(img, i, s)').count()).toBe(0);
});

test('undo returns the line to the input, and a new dialogue forgets', async () => {
  await say(BOUGHT);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await input().inputValue()).toBe(BOUGHT);
  await say(BOUGHT);
  await page.getByRole('button', { name: 'New dialogue' }).click();
  await say(BOUGHT);
  expect(await column('en')).toEqual(['I bought a book.']);
});

test('keeps the text when the server does not answer', async () => {
  await page.route('**/dialogue', (route) => route.abort());
  await say(`${BOUGHT}\nはい。`);
  expect(await page.getByRole('alert').innerText()).toMatch(/does not answer/);
  expect(await input().inputValue()).toBe(`${BOUGHT}\nはい。`);
});

test('fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await say(`${BOUGHT}https://example.com/${'a'.repeat(80)}`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

const TALK =
  'A: 来週の火曜はいかがですか。\nB: Sorry, I am away. How about Thursday next week at 5 p.m.?\nA: はい、大丈夫です。';

async function setDate() {
  await page.getByText('Date and time zones').click();
  await page.getByLabel('The dialogue took place at').fill('2027-03-01T09:00');
  await page.getByLabel('Also show them in').selectOption('Europe/Berlin');
}

async function downloaded(button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test("dates the times, takes the partner's turn without a warning, and offers the appointment", async () => {
  await setDate();
  await say(TALK);
  expect(await page.locator('time').first().getAttribute('data-date')).toBe('Tue 9 Mar');
  expect(await page.locator('.partner .source').innerText()).toMatch(/Sorry/);
  expect(await page.locator('.partner .notes').count()).toBe(0);
  expect(await page.locator('.card.agreed b').innerText()).toBe(
    'Thursday, March 11, 2027, 17:00 in Tokyo, 9:00 in Berlin',
  );
  expect(await page.locator('.slots').innerText()).toMatch(/March 9.*refused/s);
  expect(await downloaded('Add to calendar')).toContain('DTSTART:20270311T080000Z');
});

test('translates again from an edited turn on', async () => {
  await say(`${BOUGHT}\n${BOUGHT}`);
  await page.getByRole('button', { name: 'Edit this turn' }).first().click();
  await page.getByLabel('Edited turn').fill('机を買いました。');
  await page.keyboard.press('Enter');
  await expect.poll(() => column('en')).toEqual(['I bought a desk.', 'I bought a book.']);
});

test('uses what is said of a participant', async () => {
  await say('A: 鈴木さんが来ます。');
  await page.getByText('Participants').click();
  await page.getByLabel('Name of someone spoken of').fill('鈴木');
  await page.keyboard.press('Enter');
  await page.getByLabel('Sex of 鈴木').selectOption('female');
  await expect.poll(async () => (await column('de'))[0]).toContain('Frau Suzuki');
});

test('shows, copies and exports one language', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await say(`A: ${BOUGHT}`);
  expect(await downloaded('Export')).toMatch(/^A: 本を買いました。\n {2}de: .*Buch.*\n {2}en: I bought a book.\n$/);
  await page.getByLabel('Languages shown').selectOption('en');
  expect(await page.locator('.target:visible').allInnerTexts()).toEqual(['I bought a book.']);
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('A: I bought a book.\n');
});

test('keeps the input in reach on a phone, and opens a reason beside its sentence', async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await say(Array(8).fill(BOUGHT).join('\n'));
  await page.getByRole('button', { name: 'a book' }).click();
  expect(await page.locator('.turn').first().locator('.reason').innerText()).toMatch(/indefinite/);
  for (const shown of [input(), page.locator('.reason .title')]) {
    const { y, height } = (await shown.boundingBox())!;
    expect([y >= 0, y + height <= 640]).toEqual([true, true]);
  }
});
